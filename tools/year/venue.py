# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""The venue as it is now: its inventory, and the true state of its displays."""

from __future__ import annotations

import copy
from collections import deque
from dataclasses import dataclass, field
from typing import Any

from ..virtual_time import VirtualTime
from .floor_plan import GROUPS
from .makes import MAKES, PER_INPUT, Cell, State
from .timetable import ZONE, Timetable

# Damage is left out: without a checksum, no client could notice it. The soak counts those cases.
FAULTS = ["drop", "double", "late", "split", "foreign", "echo", "noise", "reset", "gateway_text", "half", "hang_up"]
STORY_LINES = 30


@dataclass(eq=False)
class Group:
    name: str
    variables: dict[str, Any]
    scenes: dict[str, dict[str, Any]]
    screens: list[Screen] = field(default_factory=list)

    @property
    def is_timed(self) -> bool:
        return "closed" in self.scenes

    def declared(self, scene: str) -> dict[str, Any]:
        values, own = self.variables, self.scenes.get(scene, {})
        if own.get("input", values["input"]) != values["input"]:
            values = {name: values[name] for name in values if name not in PER_INPUT}
        return {**values, **own, "timezone": ZONE}

    def switched(self, scene: str) -> dict[str, Any]:
        """What a change to this scene sets."""
        named = {name for settings in self.scenes.values() for name in settings}
        return {name: value for name, value in self.declared(scene).items() if name in named}


class Screen:
    """A place in the venue. It stays the same when its host is renamed, or its display is swapped."""

    def __init__(self, group: Group, line: Any, display: Any) -> None:
        self.group = group
        self.line = line
        self.display = display
        self.host: str = display.name
        self.make = MAKES[display.protocol]
        self.plugged = True
        self.story: deque[str] = deque(maxlen=STORY_LINES)
        self.state: State = self.make.state(display)

    @property
    def is_reachable(self) -> bool:
        return self.plugged and bool(self.display.mains)

    @property
    def hindrance(self) -> str | None:
        if not self.is_reachable:
            return "out of reach"
        if self.line.faults.rate:
            return "a faulty line"
        return "a display that refuses" if self.display.refuse or self.display.ignore else None

    @property
    def tells_its_serial_number(self) -> bool:
        return bool(self.display.protocol != "lg" or self.display.profile.name == "signage")

    def look(self) -> None:
        """Reading the state takes time, so it is read only when something may have changed it."""
        self.state = self.make.state(self.display)

    def cell(self, setting: str) -> Cell:
        """The copy that is on view."""
        return setting, self.has("input") if setting in self.make.per_input else ""

    def has(self, setting: str) -> Any:
        return self.make.word(setting, self.state[self.cell(setting)])


class Venue:
    def __init__(self, clock: VirtualTime, seed: int) -> None:
        self.timetable = Timetable()
        self.groups: list[Group] = []
        self._clock = clock
        for name, plan in copy.deepcopy(GROUPS).items():
            self.groups.append(group := Group(name, plan["variables"], plan["scenes"]))
            for number, chain in enumerate(plan["lines"], 1):
                displays = [{**each, "id": place} for place, each in enumerate(chain, 1)]
                faults = {"seed": seed, "kinds": FAULTS}
                line = clock.simulator.add_line({"name": f"{name}{number}", "displays": displays, "faults": faults})
                group.screens += [Screen(group, line, display) for display in line.displays]
        self.screens = [screen for group in self.groups for screen in group.screens]

    def scene(self, group: Group) -> str:
        return self.timetable.scene(self._clock.time(), group.scenes if group.is_timed else ())

    def inventory(self) -> dict[str, dict[str, Any]]:
        hosts, timetable = {}, self.timetable.as_variable()
        for group in self.groups:
            shared = {**group.variables, "timezone": ZONE, **({"timetable": timetable} if group.is_timed else {})}
            shared.update({f"scene_{name}": dict(settings) for name, settings in group.scenes.items()})
            for screen in group.screens:
                variables = {**shared, **self._address(screen)}
                hosts[screen.host] = {f"display_{name}": value for name, value in variables.items()}
        return hosts

    def _address(self, screen: Screen) -> dict[str, Any]:
        display = screen.display
        address = {"host": screen.line.host, "port": screen.line.port, "protocol": display.protocol}
        if display.protocol == "pjlink":
            address["password"] = display.password or None
        else:
            address["id"] = display.id
        if display.protocol == "lg":
            address["profile"] = display.profile.name
        if display.spec.deep_standby:
            address.update(mac=display.mac, wake_address=f"127.0.0.1:{self._clock.simulator.wake_port}")
        return address
