# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""Settings that are one byte, by name or by code."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

from ..._errors import BadInput, Refused, Unsupported, WriteOnly
from ..._protocol.access import Access, Keyed, Scaled
from ..._protocol.declaration import Declaration
from ..._protocol.display import Display
from ..._protocol.session import write_one_of
from ..._protocol.stage import Stage
from ..._values.kinds import Pattern, raw_code
from ..._values.raw import RawParameters
from ..._values.scales import Coded, Linear, Scale
from .commands import get, put

_DTV_CABLE = 0x01
_HIGHEST = 0xFE  # FF asks for the value.
# A manual, a library or a capture shows that FF reads these. To another command, FF might be a value.
_READABLE = {*"kb kc kd ke kf kg kh ki kj kk kl km kr ks kt ku mg xb xu jq dx di dj fg mn".split(), "sn 0c"}  # noqa: SIM905
_READINGS = ("dl", "dn", "dp", "dw", "dz", "fv", "fy", "fz", "kz", "sv")


class Parameter(Scaled):
    def __init__(self, code: str, scale: Scale) -> None:
        super().__init__(scale, code)
        self.code = code

    def check(self, want: Any, declaration: Declaration) -> None:
        if self.scale.encode(want) > _HIGHEST:
            raise Unsupported(f"its codes end at {raw_code(_HIGHEST)}")

    async def read(self, display: Display, want: Any) -> Any:
        return self.scale.decode(await self.read_code(display))

    async def read_code(self, display: Display) -> int:
        return self.noting(display, int(await display.session.read(get(self.code)), 16))

    async def write(self, display: Display, want: Any) -> None:
        await display.session.write(put(self.code, self.scale.encode(want)))


class Worded(Parameter):
    """A parameter whose codes go by other names on some models.

    A code reads back under its second name only if that is the declared one. So `general` is reported as `general`,
    and a display on which nothing is declared never claims a name that its model may not have.
    """

    scale: Coded

    def __init__(
        self,
        code: str,
        scale: Coded,
        *,
        second_names: Mapping[str, int | tuple[int, ...]] | None = None,
        aliases: Mapping[str, str] | None = None,
    ) -> None:
        self._second_names = second_names or {}
        super().__init__(code, Coded({**scale.table, **self._second_names}, aliases or scale.aliases))

    def expect(self, want: Any) -> Any:
        return want if want in self._second_names else super().expect(want)

    async def read(self, display: Display, want: Any) -> Any:
        code = await self.read_code(display)
        return want if want in self._second_names and code in self.scale.codes(want) else self.scale.decode(code)


class Input(Worded):
    """Compares connectors, not bytes, since one connector has several codes. `tv` stands for any of the tuners."""

    def expect(self, want: Any) -> Any:
        return want if want == "tv" else super().expect(want)

    def same(self, want: Any, have: Any) -> bool:
        if want in self._second_names:
            return bool(want == have)
        return have in map(self.scale.decode, self.scale.codes(want))

    async def write(self, display: Display, want: Any) -> None:
        """Models have a connector under different codes, so each is tried until one is accepted."""
        codes = self.scale.codes(want)
        if want == "tv" and display.declaration.wanted.get("channel_band") == "cable" and _DTV_CABLE in codes:
            codes = (_DTV_CABLE, *codes)
        with display.changing_input():
            try:
                await write_one_of(display.session, [put(self.code, code) for code in codes])
            except Refused as refusal:
                shared = " or ".join(name for name in self._second_names if want in name.split("_"))
                advice = f" (if its manual lists {want} together with another input, use {shared})" if shared else ""
                raise Refused(f"{refusal}{advice}") from None


class WhitePoint(Parameter):
    """`xu` is a level from 00 to 64 on some sets and kelvin from 70 to D2 on others. Only the answer shows which."""

    scale: Linear

    def __init__(self, scale: Linear, *, otherwise: str) -> None:
        super().__init__("xu", scale)
        self.hint = f"if its menu has another scale, declare display_{otherwise}; else {self.hint}"

    async def read(self, display: Display, want: Any) -> Any:
        code = await self.read_code(display)
        if self.scale.kind.holds(self.scale.decode(code)):
            return self.scale.decode(code)
        if want is None:
            raise Refused("the display has the other scale of colour temperature")
        return raw_code(code)


class _Byte(Scale):
    kind = Pattern("0x[0-9A-F]{2}", "a byte")

    def encode(self, value: str) -> int:
        return int(value, 16)

    def decode(self, code: int) -> str:
        return raw_code(code)


class _RawCode(Parameter):
    async def read(self, display: Display, want: Any) -> Any:
        if self.code not in _READABLE:
            raise WriteOnly(f"no source shows that {self.code} can be read")
        return await super().read(display, want)


def _parse_code(key: Any) -> str:
    code = str(key).strip().lower()
    if not isinstance(key, str) or not re.fullmatch(r"[a-z]{2}(?: (?!ff)[0-9a-f]{2})?", code):
        raise BadInput('this is not a command; write its two letters, such as kt, or with an item, such as "sn 0c"')
    return code


class RawCodes(Keyed):
    kind = RawParameters(
        _parse_code,
        {
            **dict.fromkeys(_READINGS, "can only be read"),
            **dict.fromkeys(("mb", "mc", "ju"), "is an action, not a state"),
            **dict.fromkeys(("xb", "kb"), "is the input, which display_input declares"),
            "fk": "resets the display",
            "ka": "is the power state, which display_power declares",
            "ma": "is the channel, which display_channel declares",
            "dd": "is the tile mode, which display_tile declares",
        },
        highest=_HIGHEST,
        show=raw_code,
        example='{kt: "0x32"}',
    )

    def entry(self, key: str) -> Access:
        access = _RawCode(key, _Byte())
        if key in ("sn 0c", "fw"):
            access.stage = Stage.LINK
        return access
