# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)
"""A whole simulated venue, running in the background of the process that made it."""

from __future__ import annotations

import asyncio
import dataclasses
import time
from collections.abc import Mapping
from typing import Any, TextIO

from .display import Display
from .errors import VenueError
from .line import Line
from .log import Entry, Log
from .registry import VENDORS
from .runner import Runner
from .spec import DisplaySpec, LineSpec
from .venue_file import parse_line
from .wake import WakeListener


class Simulator:
    """Use it as a context manager. Everything on it, its lines and its displays may be used from any thread."""

    def __init__(
        self,
        *,
        keep_log: bool = True,
        log_file: TextIO | None = None,
        wake_port: int = 0,
        loop: asyncio.AbstractEventLoop | None = None,
    ) -> None:
        """With a `loop`, which it closes in the end, it works only while the caller runs that, and on that thread."""
        self._log = Log(keep_log, log_file)
        self._lines: dict[str, Line] = {}
        self._displays: dict[str, Display] = {}
        self._built = 0  # Numbers the serial numbers and MAC addresses.
        self._runner = Runner(loop)
        try:
            self._wake = self._runner.call(lambda: WakeListener(self._runner.loop, wake_port, self._wake_display))
        except VenueError:
            self._runner.stop()
            raise

    def __enter__(self) -> Simulator:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    @property
    def lines(self) -> list[Line]:
        return list(self._lines.values())

    @property
    def wake_port(self) -> int:
        return self._wake.port

    @property
    def log(self) -> list[Entry]:
        return list(self._log.entries)

    def clear_log(self) -> None:
        self._log.entries.clear()

    def note(self, kind: str, display: str | None, text: bytes) -> None:
        """Log something that happened apart from any line."""
        entry = Entry(time.monotonic(), "", 0, text, kind, request=text.decode(errors="replace"), display=display)
        self._runner.call(lambda: self._log.add(entry))

    def hear_datagram(self, data: bytes) -> None:
        """As if it had come to the port for Wake-on-LAN."""
        self._runner.call(lambda: self._wake.hear(data))

    def line(self, name: str) -> Line:
        return self._lines[name]

    def display(self, name: str) -> Any:
        """The display of that name, as its vendor's class."""
        return self._displays[name]

    def add_line(self, line: Mapping[str, Any] | LineSpec) -> Line:
        """Start a line, described as under ``lines`` in a venue file."""
        spec = line if isinstance(line, LineSpec) else parse_line(dict(line), len(self._lines) + 1, {})
        return self._runner.call(lambda: self._add_line(spec))

    def swap(self, name: str) -> Any:
        """Put a spare in a display's place and return it. It starts as that one did, with an identity of its own."""
        return self._runner.call(lambda: self._swap(self._displays[name]))

    def inventory(self) -> dict[str, Any]:
        """An Ansible inventory that says where each display listens."""
        hosts = {display.name: _address(line) for line in self.lines for display in line.displays}
        return {"all": {"hosts": hosts}}

    def close(self) -> None:
        if not self._runner.loop.is_closed():
            self._runner.call(self._close_ports)
            self._runner.stop()

    def _close_ports(self) -> None:
        self._wake.close()
        for line in self._lines.values():
            line.close()

    def _add_line(self, spec: LineSpec) -> Line:
        if spec.name in self._lines:
            raise VenueError(f"two lines are named {spec.name!r}")
        displays: dict[str, Display] = {}
        for each in spec.displays:
            display = _build_display(each, spec, self._built + len(displays) + 1)
            taken = any((other.protocol, other.id) == (display.protocol, display.id) for other in displays.values())
            if taken and not spec.shared_ids:
                raise VenueError(
                    f"line {spec.name!r}: two displays have the id {display.id}; "
                    "to rehearse that, name them and give the line shared_ids: true"
                )
            if display.name in self._displays or display.name in displays:
                raise VenueError(f"two displays are named {display.name!r}")
            displays[display.name] = display
        line = self._lines[spec.name] = self._open_line(spec, list(displays.values()))
        self._displays.update(displays)
        self._built += len(displays)
        return line

    def _swap(self, old: Display) -> Display:
        line = next(each for each in self.lines if old in each.displays)
        self._built += 1
        spare = dataclasses.replace(old.spec, serial_number="", mac="")
        new = self._displays[old.name] = _build_display(spare, line.spec, self._built)
        line.swap(old, new)
        return new

    def _open_line(self, spec: LineSpec, displays: list[Display]) -> Line:
        line = None
        try:
            line = Line(spec, displays, self._runner, self._log)
            line.update_port()
        except OSError as error:
            if line:
                line.close()
            place = f"{spec.host}:{spec.port}" if spec.transport == "tcp" else spec.path or "a pseudo-terminal"
            raise VenueError(f"line {spec.name!r}: cannot listen on {place}: {error.strerror}") from None
        return line

    def _wake_display(self, mac: bytes) -> None:
        for display in self._displays.values():
            if display.mac_bytes == mac:
                display.wake_on_lan()
                display.on_tampering()


def _build_display(spec: DisplaySpec, line: LineSpec, number: int) -> Display:
    vendor = VENDORS[spec.protocol]
    if line.transport not in vendor.transports:
        raise VenueError(f"line {line.name!r}: {vendor.protocol} does not run over {line.transport}")
    if not vendor.has_ids and len(line.displays) > 1:
        raise VenueError(f"line {line.name!r}: {vendor.protocol} has no IDs, so each display needs a line of its own")
    spec = dataclasses.replace(
        spec,
        name=spec.name or f"{line.name}-{spec.id}",
        serial_number=spec.serial_number or f"SIM{number:09d}",
        mac=spec.mac or (b"\x02" + number.to_bytes(5, "big")).hex(":"),  # 02: locally administered
    )
    display = vendor.build_display(spec, line)
    display.start()
    return display


def _address(line: Line) -> dict[str, object]:
    if line.path:
        return {"display_serial_port": line.path}
    return {"display_host": line.host, "display_port": line.port}
