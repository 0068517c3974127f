# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)
"""What displays of every vendor have in common: power, signal, health, a clock, and the switches that tests turn."""

from __future__ import annotations

import copy
import time
from abc import ABC, abstractmethod
from collections.abc import Collection, Iterable, Mapping
from datetime import date, datetime
from enum import Enum
from typing import Any, Callable, TypeVar

from . import checks
from .clock import Clock, Event
from .errors import VenueError
from .request import GARBLE
from .spec import DisplaySpec

Profile = TypeVar("Profile")
OVERHEATED_CELSIUS = 90


class Scope(Enum):
    """How many copies of a value a display keeps."""

    SHARED = "one"
    INPUT = "one per input"
    PICTURE = "one per input and picture mode"
    TILE = "one, or one per input, as the tile matrix memory is set"


def span(low: int, high: int) -> range:
    """The values from low to high, both included, as manuals give them."""
    return range(low, high + 1)


def choose_profile(spec: DisplaySpec, profiles: Mapping[str, Profile], default: str) -> Profile:
    name = spec.profile or default
    if name not in profiles:
        raise VenueError(f"display {spec.name!r}: {spec.protocol} has no profile {name!r}; use " + ", ".join(profiles))
    return profiles[name]


class Display(ABC):
    protocol: str
    profile: Any
    temperature: float = 32

    def __init__(self, spec: DisplaySpec, highest_id: int = 1, lowest_id: int = 1) -> None:
        if not lowest_id <= spec.id <= highest_id:
            raise VenueError(f"display {spec.name!r}: id must be from {lowest_id} to {highest_id}, not {spec.id}")
        self.spec = spec
        self.name = spec.name
        self.id = spec.id
        self.serial_number = spec.serial_number
        self.mac = spec.mac
        self.warm_up = spec.warm_up
        self.input_busy = spec.input_busy
        self.silent = spec.silent
        self.garbled = spec.garbled
        self.half_replies = spec.half_replies
        self.lag = spec.lag
        self.shut_down = spec.shut_down
        self.sleep_after = spec.sleep_after
        self.fan_fault = spec.fan_fault
        self.refuse = set(spec.refuse)
        self.refuse_reads = set(spec.refuse_reads)
        self.ignore = set(spec.ignore)
        self.keys_pressed: list[Any] = []
        self.on_tampering: Callable[[], None] = _do_nothing
        self._mains = True
        self._power = spec.power
        self._busy_until = 0.0
        self._shutting_down_until = 0.0
        self._signal = spec.signal
        self._dead_inputs = frozenset(spec.dead_inputs)
        self._no_signal_since: float | None = None
        self._usual_temperature: float | None = None  # Kept while it is overheated.
        self._clock = Clock()

    def start(self) -> None:
        """Apply the parts of the spec that need the vendor's own state to be there."""
        if self.spec.temperature is not None:
            self.temperature = self.spec.temperature
        self.overheated = self.spec.overheated
        if self.spec.clock:
            self.clock = self.spec.clock
        self._catch_up()

    @property
    def power(self) -> str:
        self._catch_up()
        return self._power

    @power.setter
    def power(self, state: str | bool) -> None:
        """Put the display in that state at once, with no warm-up."""
        self._power = checks.power(state)
        self._shutting_down_until = 0
        self._no_signal_since = None
        self.busy_for(0)
        self._catch_up()
        self.on_tampering()

    @property
    def mains(self) -> bool:
        """Without it the display is off, and hears nothing. It comes back in standby."""
        return self._mains

    @mains.setter
    def mains(self, present: bool) -> None:
        self._catch_up()
        self._mains = present
        if not present:
            self.power = "off"
            self.mains_cut()
        self.on_tampering()

    @property
    def signal(self) -> bool:
        """Whether the present input has a signal. Setting it to False takes the signal from every input."""
        return self._signal and not (self._dead_inputs and self._shows_one_of(self._dead_inputs))

    @signal.setter
    def signal(self, present: bool) -> None:
        self._catch_up()
        self._signal = present
        self._catch_up()

    @property
    def dead_inputs(self) -> Collection[int | str]:
        return self._dead_inputs

    @dead_inputs.setter
    def dead_inputs(self, codes: Collection[int | str]) -> None:
        self._catch_up()
        self._dead_inputs = frozenset(codes)
        self._catch_up()

    @property
    def overheated(self) -> bool:
        return self._usual_temperature is not None

    @overheated.setter
    def overheated(self, hot: bool) -> None:
        if hot and self._usual_temperature is None:
            self._usual_temperature, self.temperature = self.temperature, OVERHEATED_CELSIUS
        elif not hot and self._usual_temperature is not None:
            self.temperature, self._usual_temperature = self._usual_temperature, None

    @property
    def clock(self) -> datetime:
        return self._clock.now

    @clock.setter
    def clock(self, moment: datetime) -> None:
        self._clock.set(moment)

    def pass_time(self, seconds: float) -> None:
        """Move the clock forward, and carry out the scheduled events on the way."""
        if not self.spec.run_schedules:
            self._clock.set(self.clock)  # Forgets the events that real time has passed.
        self._clock.advance(seconds)
        self._run_schedules()
        self.on_tampering()

    @property
    def busy(self) -> bool:
        return time.monotonic() < self._busy_until

    @property
    def connected(self) -> bool:
        """False while the display has shut the interface that its line is plugged into."""
        return not (self.spec.deep_standby and self._power == "off")

    @property
    def mac_bytes(self) -> bytes:
        return bytes.fromhex(self.mac.replace(":", "").replace("-", ""))

    def busy_for(self, seconds: float) -> None:
        self._busy_until = time.monotonic() + seconds

    def mains_cut(self) -> None:  # noqa: B027
        """Lose what does not outlast a cut. Most makes keep each value at once."""

    def switch_on(self) -> None:
        if self._mains and self._power != "on" and time.monotonic() >= self._shutting_down_until:
            self._power = "on"
            self._no_signal_since = None
            self._start_warming_up()

    def switch_off(self) -> None:
        if self._power == "on":
            self._shutting_down_until = time.monotonic() + self.shut_down
        self._power = "off"
        self.busy_for(0)

    def toggle_power(self) -> None:
        if self._power == "on":
            self.switch_off()
        else:
            self.switch_on()

    def wake_on_lan(self) -> None:
        if self.spec.deep_standby:
            self.switch_on()

    def receive(self, request: Any, store: bool = True) -> bytes:
        """Act on a request in this display's protocol and return the reply, which is empty for silence."""
        self._catch_up()
        if self.silent or not (self._mains and self.connected):
            return b""
        if self.garbled:
            return GARBLE if self._power == "on" else b""
        forgets = request.kind != "read" and (not store or request.code in self.ignore)
        reply = (self.stand_in() if forgets else self).answer(request)
        self._catch_up()
        return reply[: len(reply) // 2] if self.half_replies else reply

    def stand_in(self) -> Display:
        """A throwaway copy, which behaves exactly as this display would while this one stays as it is."""
        shared = {id(self.profile): self.profile, id(self.spec): self.spec, id(self.on_tampering): _do_nothing}
        return copy.deepcopy(self, shared)

    def refuses(self, code: str, kind: str) -> bool:
        return code in self.refuse or (kind == "read" and code in self.refuse_reads)

    @abstractmethod
    def hears(self, request: Any) -> bool:
        """Whether a request in this display's protocol is addressed to it."""

    @abstractmethod
    def answer(self, request: Any) -> bytes:
        """The protocol's part of receive()."""

    @abstractmethod
    def old_reply(self) -> bytes:
        """A reply that the display might have given earlier, and that is no longer true."""

    @abstractmethod
    def get(self, code: str) -> Any:
        """The value for the present input and picture mode."""

    @abstractmethod
    def set(self, code: str, value: Any) -> None:
        """Change a value as a person with a remote would: at once, for good, and unseen by the log."""

    def scheduled_events(self, day: date) -> Iterable[Event]:
        """What the display's own schedules make it do on that day."""
        return ()

    def _obey(self, event: Event) -> None:
        """The event may lie long ago, so it leaves no warm-up or shutting down behind."""
        self._power = "on" if event.switches_on else "off"
        self._no_signal_since = None

    def _shows_one_of(self, codes: Collection[int | str]) -> bool:
        return getattr(self, "input", None) in codes

    def _state_without_signal(self) -> str:
        """The power state that the display goes to after ``sleep_after``."""
        return "power_save"

    def _catch_up(self) -> None:
        """Do what time has brought about. No timers run: a display looks at the time whenever it is looked at."""
        if self.spec.run_schedules:
            self._run_schedules()
        if self.sleep_after is not None:
            self._sleep_or_wake(self.sleep_after)

    def _run_schedules(self) -> None:
        for event in self._clock.take_due(self.scheduled_events):
            if self._mains:
                self._obey(event)

    def _sleep_or_wake(self, patience: float) -> None:
        if self.signal:
            self._no_signal_since = None
            if self._power == "power_save":
                self._power = "on"
        elif self._power == "on":
            if self._no_signal_since is None:
                self._no_signal_since = max(time.monotonic(), self._busy_until)
            if time.monotonic() >= self._no_signal_since + patience:
                self._power = self._state_without_signal()

    def _start_warming_up(self) -> None:
        self.busy_for(self.warm_up)

    def _set_initial_values(self, first: tuple[str, ...]) -> None:
        """Apply the spec's values, beginning with the codes that decide where the others are kept."""
        rank = {code.lower(): position for position, code in enumerate(first)}
        for code in sorted(self.spec.values, key=lambda code: rank.get(code.lower(), len(rank))):
            try:
                self.set(code, self.spec.values[code])
            except ValueError as error:
                raise VenueError(f"display {self.name!r}: values: {error}") from None


def _do_nothing() -> None:
    pass
