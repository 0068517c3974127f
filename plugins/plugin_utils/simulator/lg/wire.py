# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)
"""LG's request lines and replies, as a set reads and writes them."""

from __future__ import annotations

import re

from ..request import Request

LINE = rb"[a-z]{2} [0-9A-Fa-f]{1,4}(?: [0-9A-Fa-f]{1,2}){1,8} ?\r"
READ = 0xFF
REPLY = re.compile(rb"([a-z]) ([0-9A-Fa-f]{1,4}) (OK|NG)([!-~]*?)x")
HEX = re.compile(rb"[0-9A-Fa-f]+")
SERIAL_NUMBER, HOURS = "fy", "dl"


class LgRequest(Request):
    protocol = "lg"
    display_id: int

    def __init__(self, raw: bytes) -> None:
        self.raw = raw
        self.text = raw[:-1].decode("ascii")
        self.code, self._id_text, *data = self.text.split()
        self.display_id = int(self._id_text, 16)
        self.data = tuple(int(byte, 16) for byte in data)
        self.kind = self._kind()

    @property
    def powers_on(self) -> bool:
        return (self.code, self.data) == ("ka", (1,))

    def reply(self, status: str, data: str) -> bytes:
        return f"{self.code[1]} {self._id_text.lower():0>2} {status}{data}x".encode("latin-1")

    def foreign_reply(self, reply: bytes) -> bytes:
        real = REPLY.search(reply)
        data = real[4].decode() if real else "00"
        other = data[:-1] + ("0" if data.endswith("1") else "1")
        return f"{self.code[1]} {self.display_id % 99 + 1:02x} OK{other}x".encode()

    def hides_damage(self, reply: bytes, damaged: bytes) -> bool:
        real, seen = REPLY.search(reply), REPLY.search(damaged)
        if not real or not seen or (seen[1], int(seen[2], 16), seen[3]) != (real[1], int(real[2], 16), b"OK"):
            return False
        if self.code == SERIAL_NUMBER:
            return seen[4] != real[4]
        right_length = self.code == HOURS or len(seen[4]) == len(real[4])
        return right_length and bool(HEX.fullmatch(seen[4])) and seen[4].lower() != real[4].lower()

    def _kind(self) -> str:
        if self.code == "mc":
            return "key"
        # To dd, FF is a wall of 15 by 15. In a longer ma it is one byte of a number.
        asks = self.data[-1] == READ and len(self.data) <= 2 and self.code != "dd"
        return "read" if asks else "write"


def hex_bytes(*values: int) -> str:
    return bytes(values).hex()
