# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""The entry point: from plain variables and the time to one entry for each host, and the inventory's warnings."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime

from ...module_utils._engine.scheduler import same_display
from ...module_utils._tasks.jobs import Job
from ...module_utils._values.kinds import Collect
from .description import Inventory
from .entry import Entry
from .host import Host, parsed
from .host_reader import HostReader, Request, Run
from .layout import Layout
from .walls import Wall
from .warnings import inventory_warnings, mild_warnings

__all__ = ["Layout", "Request", "Venue", "read_venue"]

_STOPPED = "not contacted, since the inventory has warnings and display_strict is on; mend what they name"


@dataclass
class Venue:
    entries: dict[str, Entry]
    layout: Layout
    warnings: list[str]
    stopped: bool = False  # by display_strict, which gives every entry a mistake
    is_listed: bool = False  # by the task itself

    @property
    def walls(self) -> list[Wall]:
        return self.layout.walls


def read_venue(
    requests: Sequence[Request],
    others: Iterable[Host],
    inventory: Inventory,
    job: Job,
    now: datetime,
) -> Venue:
    """`others` are the displays that are not served now."""
    layout = Layout()
    for host in others:
        layout.note_wall_and_scenes(host, inventory.hosts)
        layout.note_other_address(host, inventory.route_to)
    hosts = [request.host for request in requests]
    for host in hosts:
        layout.note_wall_and_scenes(host, inventory.hosts)
    run = Run(inventory, job, now, layout.walls_by_host(), frozenset(layout.scenes))
    entries = {request.host.name: HostReader(request, run).read() for request in requests}
    _refuse_shared_addresses(entries, layout)

    venue = Venue(entries, layout, inventory_warnings(hosts, entries, inventory, thorough=job.checks_inventory))
    venue.stopped = job.checks_inventory and _is_strict(hosts, entries) and bool(venue.warnings)
    for entry in entries.values() if venue.stopped else ():
        if entry.is_served:
            entry.mistakes.append(_STOPPED)
    venue.warnings += mild_warnings(hosts)
    return venue


def _refuse_shared_addresses(entries: dict[str, Entry], layout: Layout) -> None:
    for entry in entries.values():
        if entry.declaration and not entry.away:  # A spare may stand in for a display that is away.
            layout.note_address(entry.declaration, entry.route)
    for name, rivals in layout.rivals().items():
        if (own := entries.get(name)) and own.declaration and not own.left_out:
            own.mistakes.append(str(same_display(name, rivals, own.declaration.location)))


def _is_strict(hosts: Sequence[Host], entries: dict[str, Entry]) -> bool:
    strict = False
    for host in hosts:
        if "display_strict" in host.names and not entries[host.name].away:
            with Collect(entries[host.name].mistakes):
                strict = parsed(host, "display_strict") or strict
    return strict
