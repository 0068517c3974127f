# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)
"""NEC frames, as a display reads and writes them."""

from __future__ import annotations

from functools import reduce
from operator import xor

from ..request import EVERY_DISPLAY, Request

SOH, STX, ETX = b"\x01", b"\x02", b"\x03"
FRAME = rb"\x010..[A-Z][0-9A-Fa-f]{2}\x02[^\x01-\x03]{0,253}\x03.\r"
COMMAND, GET, SET = "A", "C", "E"
REPLY_TYPES = {COMMAND: "B", GET: "D", SET: "F"}
NULL = "BE"

ALL_ADDRESS = 0x2A
FIRST_GROUP, LAST_GROUP = 0x31, 0x3A
ID_OFFSET = 0x40

ONE_BYTE_COMMANDS = {"07", "0C", "B1", "F3"}
INDEXED_COMMANDS = {"C203", "CA01", "CA03", "CA04", "CA0A", "CA0B", "CA0C", "CA0E", "CA0F", "CA15", "CA19", "CA1A"}
# A command that is not known to be harmless is logged as a write.
COMMAND_KINDS = {
    "0C": "save",
    "C210": "key",
    **dict.fromkeys(("01D6", "07", "B1", "F3", "C00B", "C03F", "CA02", "CA32"), "read"),
    **dict.fromkeys(("C211", "C213", "C216", "C217", "C21A", "C220", "C221", "C22A", "C22C", "C230", "C23D"), "read"),
    **dict.fromkeys(("CA0100", "CA0102", "CA0304", "CA0400", "CA0403", "CA0B00", "CA0B02", "CA0B04"), "read"),
    **dict.fromkeys(("CA0C02", "CA0E00", "CA0F00", "CA1501", "CA1502", "CA1503", "CA1900", "CA1A00"), "read"),
}
SENSOR_SELECTORS = {"0278", "027A"}


class NecRequest(Request):
    protocol = "nec"

    def __init__(self, raw: bytes) -> None:
        address = raw[2]
        self.raw = raw
        self.type = chr(raw[4])
        self.text = raw[8:-3].decode("latin-1")
        self.group = address - FIRST_GROUP if FIRST_GROUP <= address <= LAST_GROUP else None
        self.display_id = (
            EVERY_DISPLAY if address == ALL_ADDRESS else address - ID_OFFSET if address > ID_OFFSET else None
        )
        self.intact = int(raw[5:7], 16) == len(raw) - 9 and check_code(raw[1:-2]) == raw[-2]
        self.code = self.text[: self._code_length()].upper()
        self.data = self.text[len(self.code) :]
        self.kind = self._kind()

    @property
    def powers_on(self) -> bool:
        return self.text == "C203D60001"

    def foreign_reply(self, reply: bytes) -> bytes:
        payload = reply[8 : reply.index(ETX, 8)].decode("latin-1")
        if payload != NULL:
            payload = payload[:-1] + ("4" if payload.endswith("1") else "1")
        return frame((reply[3] - ID_OFFSET) % 100 + 1, chr(reply[4]), payload)

    def _code_length(self) -> int:
        if self.type != COMMAND:
            return 4
        if self.text[:2].upper() in ONE_BYTE_COMMANDS:
            return 2
        return 6 if self.text[:4].upper() in INDEXED_COMMANDS else 4

    def _kind(self) -> str:
        if self.type == GET:
            return "read"
        if self.type == SET:
            return "selector" if self.code in SENSOR_SELECTORS else "write"
        return COMMAND_KINDS.get(self.code, "write")


def check_code(data: bytes) -> int:
    return reduce(xor, data)


def frame(display_id: int, message_type: str, payload: str) -> bytes:
    """A reply from that display to the controller."""
    body = f"00{ID_OFFSET + display_id:c}{message_type}{len(payload) + 2:02X}\x02{payload}\x03".encode("latin-1")
    return SOH + body + bytes([check_code(body)]) + b"\r"


def hex_bytes(*values: int) -> str:
    return bytes(values).hex().upper()


def hex_text(text: str) -> str:
    return text.encode("latin-1").hex().upper()
