# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)
"""Text that a controller can store: input names and the asset tag."""

from __future__ import annotations

from ..errors import Refused
from .state import NecState
from .wire import hex_bytes, hex_text

LONGEST_NAME = 14
EVERY_INPUT = 0
ASSET_SIZE, ASSET_PIECE = 64, 32


def read_current(display: NecState, data: bytes) -> str:
    return "CB0400" + _name(display, display.input)


def write_current(display: NecState, data: bytes) -> str:
    _rename(display, display.input, data)
    return _reply_code(display) + "0100"


def reset_current(display: NecState, data: bytes) -> str:
    display.input_names.pop(display.input, None)
    return _reply_code(display) + "0200"


def read_given(display: NecState, data: bytes) -> str:
    return "CB040300" + hex_bytes(*data) + _name(display, _terminal(display, data))


def write_given(display: NecState, data: bytes) -> str:
    _rename(display, _terminal(display, data), data[1:])
    return "CB040400"


def reset_given(display: NecState, data: bytes) -> str:
    if data[0] == EVERY_INPUT:
        display.input_names.clear()
    else:
        display.input_names.pop(_terminal(display, data), None)
    return "CB040500"


def read_asset(display: NecState, data: bytes) -> str:
    offset, length = data
    if length > ASSET_PIECE or offset + length > ASSET_SIZE:
        raise Refused
    return "C10B" + display.asset_tag.ljust(ASSET_SIZE, "\0")[offset : offset + length]


def write_asset(display: NecState, data: bytes) -> str:
    """Overwrites only as much as it is sent, so a shorter tag keeps the tail of a longer one unless padded."""
    offset, text = int(data[:2], 16), data[2:].decode("latin-1")
    if len(text) > ASSET_PIECE or not 0 <= offset <= ASSET_SIZE - len(text):
        raise Refused
    store = display.asset_tag.ljust(ASSET_SIZE, "\0")
    display.asset_tag = (store[:offset] + text + store[offset + len(text) :]).rstrip("\0")
    return f"00C00E{offset:02X}{text}"


def _name(display: NecState, terminal: int) -> str:
    return hex_text(display.input_names.get(terminal, display.profile.inputs.get(terminal, "")))


def _rename(display: NecState, terminal: int, name: bytes) -> None:
    if len(name) > LONGEST_NAME or not all(0x20 <= character < 0x7F for character in name):
        raise Refused
    display.input_names[terminal] = name.decode("ascii")


def _terminal(display: NecState, data: bytes) -> int:
    if not data or data[0] not in display.profile.inputs:
        raise Refused
    return data[0]


def _reply_code(display: NecState) -> str:
    return display.spec.name_reply if display.profile.name in ("g2", "g3", "g4") else "CB04"
