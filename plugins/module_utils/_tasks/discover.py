# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""The module that finds the displays on the links that the user lists."""

from __future__ import annotations

import re
from typing import Any, NamedTuple

from .._engine.declare import PARSERS, declare
from .._engine.discover import Found, Search
from .._engine.recorder import Action, Recorder
from .._engine.scheduler import Results
from .._errors import BadInput, DisplayError
from .._link.address import Address, resolve
from .._protocol.declaration import Declaration
from .._protocol.display import Display
from .._values.kinds import Collect, Kind, Record, as_list
from .._vendors.registry import VENDORS
from .context import Context
from .task import Params, Result, Task, spec_of

PATIENCE = ("timeout", "retries", "command_gap", "ready_timeout", "lock_timeout", "password")
ADDRESS = ("host", "port", "serial_port", "baudrate")


class _Ids(Kind):
    def parse(self, value: Any) -> list[int]:
        ids: set[int] = set()
        for item in value if isinstance(value, list) else [value]:
            for span in re.findall(r"[^\s,]+", re.sub(r"\s*-\s*", "-", str(item))):
                first, _dash, last = span.partition("-")
                ids.update(range(PARSERS["display_id"].parse(first), PARSERS["display_id"].parse(last or first) + 1))
        if not ids:
            raise self.reject(value)
        return sorted(ids)

    def describe(self) -> str:
        return "IDs such as [1, 2, 5] or 1-9"


class _Links(Kind):
    _LINK = Record({**{name: PARSERS[name] for name in (*ADDRESS, "protocol")}, "ids": _Ids()})

    def parse(self, value: Any) -> list[dict[str, Any]]:
        links = []
        mistakes: list[str] = []
        for number, link in enumerate(as_list(value, self), 1):
            with Collect(mistakes, f"link {number}"):
                links.append(self._LINK.parse(link))
        if mistakes or not links:
            raise BadInput(*mistakes) if mistakes else self.reject(value)
        return links

    def describe(self) -> str:
        return "a list of {host, port} or {serial_port}, each with optional ids and protocol"


LINKS = _Links()


class _Listed(NamedTuple):
    """A link as the user listed it."""

    given: dict[str, Any]
    lines: list[Declaration]  # An address alone stands for one line at each vendor's port.


def _identity(address: Address) -> str:
    try:
        return resolve(address).identity
    except DisplayError:  # The search reports it, beside the other links' results.
        return str(address)


def _read_links(params: Params) -> list[_Listed]:
    patience = {name: params[name] for name in PATIENCE if params.get(name) is not None}
    listed, identities = [], set()
    for link in LINKS.parse(params.get("links")):
        values = {**patience, **{key: link[key] for key in link if key != "ids"}}
        address = declare("", values, label=str).address
        if (identity := _identity(address)) in identities:
            raise BadInput(f"{address} is listed twice, perhaps under two names; keep one")
        identities.add(identity)
        listed.append(_Listed(link, [declare(str(address), values)]))
    for link, lines in listed:
        if not link.keys() & {"port", "serial_port", "protocol"}:
            for vendor in VENDORS.values():
                address = lines[0].address._replace(port=vendor.port)
                if (identity := _identity(address)) not in identities:
                    identities.add(identity)
                    lines.append(declare(str(address), {**lines[0].values, "port": vendor.port}))
    return listed


def _perform(params: Params, context: Context) -> Result:
    mistakes: list[str] = []
    with Collect(mistakes, "display_links"):
        listed = _read_links(params)
    if mistakes:
        raise BadInput(*mistakes)
    ids = {line.name: link.given.get("ids", ()) for link in listed for line in link.lines}
    found: dict[str, list[Found]] = {}

    async def search(display: Display, recorder: Recorder) -> None:
        name = display.declaration.name
        found[name] = await Search(display, ids[name]).run()

    results = context.scheduler(search, Action.REPORT).run([line for link in listed for line in link.lines])
    answer: Result = {"changed": False, "displays": [], "problems": {}, "warnings": []}
    for link in listed:
        _add_findings(answer, link, found, results)
    answer["frames"] = [f"{name} {frame}" for name, result in results.items() for frame in result.frames]
    return answer


def _add_findings(answer: Result, link: _Listed, found: dict[str, list[Found]], results: Results) -> None:
    findings = [(line, each) for line in link.lines for each in found.get(line.name, ())]
    # Many displays speak PJLink beside their maker's own protocol, which can do more. Each is listed once.
    findings = [(line, each) for line, each in findings if VENDORS[each.protocol].ids] or findings
    for line, each in findings:
        place = {key: link.given[key] for key in ADDRESS if key in link.given}
        if "serial_port" not in place:
            place["port"] = line.address.port
        answer["displays"].append(
            {
                **place,
                **{key: getattr(each, key) for key in ("protocol", "display_id", "model")},
                "profile": None if VENDORS[each.protocol].finds_its_profile else each.profile,
                "found_profile": each.profile,
            }
        )
        if each.warning:
            answer["warnings"].append(each.warning if line.name in each.warning else f"{line.name}: {each.warning}")
    if not findings:
        # A port that is open tells more than the ones at which nothing listens.
        errors = [str(results[line.name].error) for line in link.lines]
        error = next((error for error in errors if not error.startswith("nothing listens")), errors[0])
        if error is errors[0] and len(errors) > 1:
            error += f". The ports {', '.join(str(line.address.port) for line in link.lines[1:])} were tried too"
        answer["problems"][link.lines[0].name] = error


DISPLAY_DISCOVER = Task(
    {"links": {"type": "raw"}, "inventory_file": {"type": "path"}, "overwrite": {"type": "bool"}, **spec_of(PATIENCE)},
    _perform,
)
