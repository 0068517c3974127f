# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""A display's place in a video wall."""

from __future__ import annotations

from typing import Any

from .._errors import BadInput
from .kinds import Kind, Number, Record, Switch

GEOMETRY = ("columns", "rows", "position")
_FIELDS = Record(
    {
        "columns": Number(1, 15),
        "rows": Number(1, 15),
        "position": Number(1, 225),
        "bezel_compensation": Switch(),
        "enabled": Switch(),
    }
)


class Tile(Kind):
    """False, or a mapping. A geometry without `enabled` means that tiling is on."""

    def parse(self, value: Any) -> Any:
        if str(value).strip().lower() in ("false", "off", "no"):
            return False
        tile = _FIELDS.parse(value)
        missing = [key for key in GEOMETRY if key not in tile]
        if not tile or 0 < len(missing) < len(GEOMETRY):
            raise BadInput(f"{', '.join(missing)} missing; give columns, rows and position together")
        if not missing and tile["position"] > tile["columns"] * tile["rows"]:
            raise BadInput(
                f"position {tile['position']} is outside a wall of {tile['columns']} x {tile['rows']}; "
                f"use 1 to {tile['columns'] * tile['rows']}, counted along the rows from the top left"
            )
        return tile

    def describe(self) -> str:
        return "false, or a mapping with columns, rows, position and optionally bezel_compensation"


def tile_parts(tile: Any) -> dict[str, Any]:
    """Spell out everything that a declared tile asks for."""
    if tile is False:
        return {"enabled": False}
    return {"enabled": True, **tile} if "position" in tile else dict(tile)


def as_declared(parts: dict[str, Any], want: Any) -> Any:
    """Shape what was read like the declared tile, so that undeclared parts are never compared."""
    if want and ("enabled" in want or "position" not in want):
        return {key: parts.get(key) for key in want}
    if not parts["enabled"]:
        return False
    return {key: parts.get(key) for key in want or parts if key != "enabled"}


TILE = Tile()
