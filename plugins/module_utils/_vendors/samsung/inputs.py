# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""The inputs, among them the built-in players, and the two that automatic switching prefers."""

from __future__ import annotations

from typing import Any

from ..._errors import Refused
from ..._protocol.display import Display, optional
from ..._protocol.session import write_one_of
from ..._protocol.visit import set_for_a_moment, visit_input
from ..._values.inputs import connectors
from ..._values.scales import Coded, words
from .commands import BYTE, Command, get, put, read_bytes
from .parameters import Parameter

# fmt: off
INPUTS = connectors(
    hdmi1=(0x21, 0x22), hdmi2=(0x23, 0x24), hdmi3=(0x31, 0x32), hdmi4=(0x33, 0x34), dvi=(0x18, 0x1F),
    displayport1=0x25, displayport2=0x26, displayport3=0x27, hdbaset=0x55,
    vga=0x14, rgb_hv=0x1E, component1=0x08, video=0x0C, video2=0x0D, s_video=0x04, tv=(0x40, 0x30), option=0x50,
    media_player=(0x60, 0x20), url_launcher=0x63, whiteboard=0x64, web_browser=0x65, usb=0x62, screen_mirroring=0x61,
)
# fmt: on
# A display tells these for a connector with a certain kind of signal, and never takes them.
_ONLY_READ = (0x22, 0x24, 0x32, 0x34, 0x1F)
_PLAYERS = words(media_player=0, url_launcher=1, whiteboard=2)
_PLAY_VIA = Parameter("c7 81", _PLAYERS)
_NEUTRAL_INPUT = "hdmi1"


def writable_codes(connector: str) -> list[int]:
    """The usual code first, then that of old models."""
    first, *others = INPUTS.codes(connector)
    return [first, *(code for code in others if code not in _ONLY_READ)]


class Input(Parameter):
    """Compares connectors, not bytes, since one connector has several codes."""

    def __init__(self) -> None:
        super().__init__("14", INPUTS, also_set_by=_PLAY_VIA.codes, hint="check that this model has that input")

    async def write(self, display: Display, want: Any) -> None:
        try:
            await self._select(display, want)
        except Refused:
            chosen = await optional(_PLAY_VIA.read(display, None)) if want in _PLAYERS.values else None
            if chosen in (None, want):
                raise
            await self._change_player(display, want, chosen)

    def last_code(self, display: Display) -> int | None:
        """Of a connector's codes, the display chooses by the signal."""
        return None

    async def _select(self, display: Display, connector: str) -> None:
        # The acknowledgement may name the connector by its other code.
        any_code = "|".join(f"{code:02x}" for code in INPUTS.codes(connector))
        commands = [Command("14", bytes([code]), any_code) for code in writable_codes(connector)]
        with display.changing_input():
            await write_one_of(display.session, commands)

    async def _change_player(self, display: Display, player: str, chosen: str) -> None:
        """A display offers only the player that its "Play via" names, and that cannot be changed while one runs."""
        on_view = await self.read(display, None)
        if on_view in _PLAYERS.values:
            await visit_input(display, _NEUTRAL_INPUT, on_view)
        await set_for_a_moment(display, _PLAY_VIA, player)
        try:
            await self._select(display, player)
        except Refused:
            await set_for_a_moment(display, _PLAY_VIA, chosen)
            raise


class Priority(Parameter):
    """One byte of a record of three: whether to return to the first input, the first input, and the second."""

    _READ = get("ca 82", BYTE * 3)

    def __init__(self, place: int, scale: Coded) -> None:
        super().__init__("ca 82", scale, hint="check that this model has that input")
        self._place = place

    async def read_code(self, display: Display) -> int:
        return (await read_bytes(display.session, self._READ))[self._place]

    async def write(self, display: Display, want: Any) -> None:
        record = await read_bytes(display.session, self._READ)
        before, after = record[: self._place], record[self._place + 1 :]
        codes = [0] if want == "any" else writable_codes(want)
        await write_one_of(display.session, [put(self.code, *before, code, *after) for code in codes])


FIRST_PRIORITY = Priority(1, connectors(any=0, **INPUTS.table))
SECOND_PRIORITY = Priority(2, INPUTS)
INPUT = Input()
