# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""Mistakes in an inventory that Ansible passes over in silence, so that a run would compare less than was meant."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence

from ...module_utils._values.kinds import Collect
from .description import Inventory
from .entry import Entry
from .file_warnings import unread_files
from .host import Host
from .name_warnings import NameCheck
from .spelling import misspelt, newest_spelling
from .variables import ADDRESSES, ROW_WITHOUT_ADDRESS, is_setting, kind_of
from .vars_files import Definitions, VarsFiles

_NAMED_HOSTS = 10


def inventory_warnings(
    hosts: Sequence[Host], entries: Mapping[str, Entry], inventory: Inventory, *, thorough: bool
) -> list[str]:
    """Every kind of run hears of a misspelt name, since `-e scene=match` would else do something else in silence."""
    files = VarsFiles(inventory)
    present = {host.name: host for host in hosts if not entries[host.name].away}
    names = NameCheck(inventory, files)
    hosts_by_warning: dict[str, list[str]] = {}
    for name, host in present.items():
        entries[name].warnings += names.warnings(host)
        entries[name].warnings += _missing_address(host, inventory) if thorough else ()
        for warning in dict.fromkeys(entries[name].warnings):
            hosts_by_warning.setdefault(warning, []).append(name)
    warnings: list[str] = []
    if thorough:  # These come first, as they are often the cause of those about hosts.
        warnings += unread_files(inventory, files)
        warnings += _overridden_group_values(inventory, files, present)
        warnings += _displays_outside_the_group(inventory, files)
    return warnings + [f"{_some(concerned)}: {warning}" for warning, concerned in hosts_by_warning.items()]


def mild_warnings(hosts: Sequence[Host]) -> list[str]:
    """Those that `display_strict` lets pass."""
    concerned: dict[str, list[str]] = {}
    for host in hosts:
        for name in host.names:
            if (meant := newest_spelling(name)) and meant not in host.names:
                concerned.setdefault(misspelt(name, meant), []).append(host.name)
    return [f"{_some(names)}: {warning}" for warning, names in concerned.items()]


def _missing_address(host: Host, inventory: Inventory) -> Iterator[str]:
    """Only now is it known whether a group gives the address that a list left out."""
    if row := inventory.host_variables(host.name).get(ROW_WITHOUT_ADDRESS):
        with Collect([]):
            if not any(map(host.get, ADDRESSES)):
                yield f"{row} has no address, so the name is tried as one; fill it in, or list it under skip_rows"


def _overridden_group_values(inventory: Inventory, files: VarsFiles, served: Collection[str]) -> Iterator[str]:
    for group, definitions in files.groups.items():
        settings = [name for name, each in definitions.items() if is_setting(str(name)) and each.value is not None]
        members = [host for host in inventory.groups[group] if host in inventory.displays] if settings else []
        if not any(host in served for host in members):
            continue
        for host in members:
            own = files.of_host(host)
            if not (settings := [name for name in settings if name in own]):
                break
        for name in settings:
            yield (
                f"{name} for the group {group} ({definitions[name].place}) has no effect, as each of its hosts has its "
                f"own, such as {members[0]} ({files.of_host(members[0])[name].place}); remove the group's or the hosts'"
            )


def _displays_outside_the_group(inventory: Inventory, files: VarsFiles) -> Iterator[str]:
    allowed = frozenset(inventory.hosts if inventory.limit is None else inventory.limit)
    group = inventory.groups.get("displays", ())
    if not group or not allowed.intersection(group).issubset(inventory.play_hosts):
        return  # The run is for a part of the venue, so it is not meant to serve every display.
    outside = {host: files.of_host(host) for host in allowed - inventory.displays}
    for name in inventory.groups if outside else ():
        # An address for all, as in a test bed, does not make a gateway a display.
        for host in outside.keys() & inventory.groups[name] if name != "all" else ():
            outside[host] = {**files.groups[name], **outside[host]}
    if strays := sorted(host for host, definitions in outside.items() if _is_a_display_in_use(definitions)):
        yield (
            f"{_some(strays)}: it has a display's address, but is not in the group displays, so it is not served; "
            "put its group under the children of displays, or set display_away"
        )


def _is_a_display_in_use(definitions: Definitions) -> bool:
    values = {name: each.value for name, each in definitions.items() if each.value is not None}
    with Collect([]):
        if kind_of("display_away").parse(values.get("display_away", False)):
            return False
    return bool(values.get("display_host") or values.get("display_serial_port"))


def _some(names: Sequence[str]) -> str:
    rest = len(names) - _NAMED_HOSTS
    return ", ".join(names[:_NAMED_HOSTS]) + (f" and {rest} more" if rest > 0 else "")
