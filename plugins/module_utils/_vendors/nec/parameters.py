# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""Settings that are one number: VCP parameters, by name or by code, and commands that work like them."""

from __future__ import annotations

import contextlib
import re
from typing import Any

from ..._errors import BadInput, Refused, Unsupported
from ..._protocol.access import Access, Keyed, Scaled
from ..._protocol.display import Display
from ..._protocol.stage import Stage
from ..._values.raw import RawParameters
from ..._values.scales import Coded, Linear, Scale
from .commands import BYTE, Command, get, parse_parameter, put, with_status

_RESETS = (0x0004, 0x0005, 0x0006, 0x0008, 0x000A, 0x00B0, 0x0231, 0x02CB, 0x02E4, 0x02F8, 0x1070, 0x1071, 0x10BF)
_ACTIONS = (
    *(0x001E, 0x0276, 0x1002, 0x1179),  # auto setup, capture a still, copy ISF data, search for CEC devices
    *(0x008B, 0x10AD, 0x02E5, 0x02E6),  # step the channel or the volume, enable or disable a schedule
    *(0x10C2, 0x10C3, 0x119E, 0x11DB, 0x11DC, 0x11E0, 0x11E1),  # start, stop or reset a slot-in computer
)
_ADDRESSES = (0x023E, 0x107F, 0x10BD)  # 10BD resets the IDs of a whole chain.
_READINGS = (0x00FA, 0x00FF, 0x0279, 0x027B, 0x02B4, 0x1011, 0x1027, 0x11FA, 0x11FB, 0x11FC, 0x11FE, 0x11FF)
_CUT_THE_LINK = (0x103E, 0x114F, 0x11CF, 0x11F4)
_CUT_IT_IN_STANDBY = (0x029A, 0x10D3, 0x11EE)


def code_name(code: int) -> str:
    return f"0x{code:04X}"


class Parameter(Scaled):
    """A VCP parameter. `also_known_as` are other codes for the same control, which raw parameters may not repeat."""

    def __init__(self, code: int, scale: Scale, *, also_known_as: tuple[int, ...] = ()) -> None:
        super().__init__(scale, *map(code_name, (code, *also_known_as)))
        self.code = code
        self.cuts_link = code in _CUT_THE_LINK
        if code in _CUT_THE_LINK + _CUT_IT_IN_STANDBY:
            self.stage = Stage.LINK

    def only(self, names: str) -> Parameter:
        """The same parameter with only these of its words, which are separated by spaces."""
        return Parameter(self.code, self._words.only(*names.split()))

    def without(self, names: str) -> Parameter:
        lacking = self._words.only(*names.split()).values  # A misspelt word raises.
        return self.only(" ".join(name for name in self._words.values if name not in lacking))

    @property
    def _words(self) -> Coded:
        if not isinstance(self.scale, Coded):
            raise TypeError(f"{code_name(self.code)} is a number, and has no words to choose from")
        return self.scale

    async def read(self, display: Display, want: Any) -> Any:
        highest, value = parse_parameter(await display.session.read(get(self.code)))
        display.remembered[f"maximum of {self.code}"] = highest
        return self.scale.decode(self.noting(display, value))

    async def write(self, display: Display, want: Any) -> None:
        value, highest = self.scale.encode(want), display.remembered.get(f"maximum of {self.code}")
        # No manual says what a display does with more than its maximum.
        if isinstance(self.scale, Linear) and highest and value > highest:
            raise Unsupported(f"{display.title} cannot take {want}; it offers up to {self.scale.decode(highest)}")
        await display.session.write(put(self.code, value))


class Connector(Parameter):
    """A parameter that names an input. On an unknown model an input can have two codes, which are tried in turn."""

    scale: Coded

    async def write(self, display: Display, want: Any) -> None:
        *likelier, last = self.scale.codes(want)
        for code in likelier:
            with contextlib.suppress(Refused):
                await self._select(display, code)
                if self.same(want, await self.read(display, want)):  # The acknowledgement is only an echo.
                    return
        await self._select(display, last)

    async def _select(self, display: Display, code: int) -> None:
        await display.session.write(put(self.code, code))


class Input(Connector):
    async def _select(self, display: Display, code: int) -> None:
        with display.changing_input():
            await super()._select(display, code)


class PowerSave(Scaled):
    """A value under command CA0B, where an even index reads and the next one writes."""

    def __init__(self, index: int, scale: Scale, *, also_known_as: tuple[int, ...] = ()) -> None:
        super().__init__(scale, *map(code_name, also_known_as))
        self._read, self._write = f"0B{index:02X}", f"0B{index + 1:02X}"

    async def read(self, display: Display, want: Any) -> Any:
        data = await display.session.read(Command("read power save", f"CA{self._read}", f"CB{self._read}({BYTE})"))
        return self.scale.decode(self.noting(display, int(data, 16)))

    async def write(self, display: Display, want: Any) -> None:
        payload = f"CA{self._write}{self.scale.encode(want):02X}"
        await display.session.write(with_status("write power save", payload, f"CB{self._write}"))


def _parse_code(key: Any) -> str:
    if not isinstance(key, str) or not re.fullmatch(r"0x[0-9a-f]{1,4}", key.strip().lower()):
        raise BadInput('this could be decimal or hex; write page and code in quotes, such as "0x1109"')
    return code_name(int(key, 16))


class RawCodes(Keyed):
    kind = RawParameters(
        _parse_code,
        {
            **{code_name(code): "resets the display" for code in _RESETS},
            **{code_name(code): "is an action, not a state" for code in _ACTIONS},
            **{code_name(code): "can only be read" for code in _READINGS},
            **{code_name(code): "changes the display's address" for code in _ADDRESSES},
            **{code_name(code): "is the input, which display_input declares" for code in (0x0060, 0x1106)},
            code_name(0x00D6): "is the power state, which display_power declares",
        },
        highest=0xFFFF,
        show=int,
        example='{"0x1109": 2}',
    )

    def entry(self, key: str) -> Access:
        return Parameter(int(key, 16), Linear(0, 0xFFFF))
