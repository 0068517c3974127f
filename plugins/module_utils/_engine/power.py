# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""Switching a display on or off, and waiting until it has happened."""

from __future__ import annotations

import asyncio
import contextlib
import enum
import time
from collections.abc import AsyncIterator, Awaitable, Iterator
from typing import Callable

from .._errors import Busy, NotApplied, Refused, Unacknowledged, Unreachable
from .._link.wake import send_magic_packet
from .._protocol.display import Display
from .._protocol.request import Verdict
from .._protocol.session import acknowledged
from .._values.power import Power
from .contact import awake_or_asleep, looks_like_standby


class Stagger:
    """Spaces the power-ons of one run, to spare the breakers."""

    def __init__(self, seconds: float = 0) -> None:
        self._seconds = seconds
        self._next = 0.0
        self._queue: asyncio.Lock | None = None

    @contextlib.asynccontextmanager
    async def turn(self) -> AsyncIterator[None]:
        if not self._seconds:
            yield
            return
        self._queue = self._queue or asyncio.Lock()  # Python 3.9 can make one only inside the loop.
        async with self._queue:
            await asyncio.sleep(self._next - time.monotonic())
            try:
                yield
            finally:
                self._next = time.monotonic() + self._seconds


def may_be_waking(display: Display) -> bool:
    """Whether a run that was cut short has just switched this display, which then may not answer yet."""
    return time.time() < (display.journal.get("switching_until") or 0)


@contextlib.contextmanager
def _switching(display: Display, seconds: float) -> Iterator[None]:
    """Leave a note for `may_be_waking`. It stays if this run is killed or interrupted."""
    display.journal.note("switching_until", time.time() + seconds)
    try:
        yield
    except Exception:
        display.journal.note("switching_until", None)
        raise
    display.journal.note("switching_until", None)


class PowerOn:
    """Power-on is a goal, not one command: send it until it is accepted, then wait until the display is on."""

    def __init__(self, display: Display, while_awake: Callable[[], Awaitable[None]] | None = None) -> None:
        """`while_awake` runs straight after waking a display that sleeps without a signal, before it sleeps again."""
        self._display = display
        self._session = display.session
        self._while_awake = while_awake
        self._own_delay = display.declaration.wanted.get("power_on_delay", 0)
        self._patience = display.power_wait + display.options.ready_timeout + self._own_delay
        self._sent_at = self._deadline = 0.0
        self._refusals = 0

    async def run(self, stagger: Stagger) -> None:
        self._session.standby = True
        self._session.hold(0, "waiting its turn to power on")
        with contextlib.ExitStack() as until_done:
            async with stagger.turn():
                until_done.enter_context(_switching(self._display, self._patience))
                accepted = await self._send()
            self._deadline = time.monotonic() + self._patience
            await self._let_it_wake()
            if accepted or await self._send_until_accepted():
                await self._wait_until_on()

    async def _send_until_accepted(self) -> bool:
        """False if it turns out to be on already, because only the acknowledgement was lost."""
        while await self._read_power(patient=False) is not Power.ON:
            await self._session.pause()
            if await self._send():
                await self._let_it_wake()
                return True
        return False

    async def _wait_until_on(self) -> None:
        # Silence now means warming up, except in a family that is silent in standby: there it may still be off.
        patient = not self._display.profile.silent_in_standby
        while (power := await self._read_power(patient=patient)) is not Power.ON:
            await self._session.pause()
            # A set that is still shutting down acknowledges the command and ignores it.
            ignored = not (power and power.is_changing) and time.monotonic() > self._sent_at + self._own_delay
            if ignored and await self._send():
                await self._let_it_wake()

    async def _send(self) -> bool:
        """Say whether the display accepted it."""
        options = self._display.options
        if options.mac:
            send_magic_packet(options.mac, options.wake_address)
        self._sent_at = time.monotonic()
        try:
            reply = await self._session.send_once(self._display.driver.power_command(Power.ON))
        except Unacknowledged:
            return False
        self._refusals += reply.verdict is Verdict.REFUSED
        return reply.verdict is Verdict.OK

    async def _let_it_wake(self) -> None:
        if self._while_awake and self._display.power is Power.POWER_SAVE:
            await self._while_awake()
        self._session.hold(self._display.power_wait, "warming up")

    async def _read_power(self, *, patient: bool) -> Power | None:
        """None while there is no answer. Raises when there is no more hope."""
        try:
            power = await self._display.read_power(patient=patient)
        except (Unreachable, Busy):
            if patient or time.monotonic() >= self._deadline:
                raise
            return None
        hopeless = self._refusals > self._display.options.retries or time.monotonic() >= self._deadline
        if power is not Power.ON and hopeless:
            hint = _HINTS.get(power, "check its main switch and its locks")
            raise NotApplied(f"power: wrote on, but the display reads back {power}; {hint}")
        return power


_HINTS = {Power.POWER_SAVE: "it may have no signal to show", Power.WARMING: "raise display_ready_timeout"}


class Proof(enum.Enum):
    """How well it is known that a display went off. Many stop answering once they have."""

    READ_BACK = enum.auto()
    ACKNOWLEDGED = enum.auto()
    SILENCE = enum.auto()


async def switch_off(display: Display) -> Proof:
    options, session = display.options, display.session
    with _switching(display, display.power_wait + options.ready_timeout):
        for _attempt in range(options.retries + 1):
            try:
                accepted = await acknowledged(session.write(display.driver.power_command(Power.OFF)))
            except Refused as error:
                raise NotApplied(f"power: {error}; check its locks") from None
            session.hold(display.power_wait, "switching off")
            try:
                power = await _read_until_off(display)
            except (Unreachable, Busy) as error:
                if accepted or looks_like_standby(display, error):
                    display.power = None
                    return Proof.ACKNOWLEDGED if accepted else Proof.SILENCE
                raise
            if power is Power.OFF:
                return Proof.READ_BACK
            if accepted:
                break
    raise NotApplied(f"power: wrote off, but the display reads back {power}; raise display_power_wait if it is slow")


async def _read_until_off(display: Display) -> Power:
    for _attempt in range(display.options.retries):
        if await awake_or_asleep(display, await display.read_power()) is Power.OFF:
            return Power.OFF
        await display.session.pause()
    return await awake_or_asleep(display, await display.read_power())
