# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)
"""The record of what the displays were sent."""

from __future__ import annotations

import json
from dataclasses import dataclass
from typing import TextIO


@dataclass
class Entry:
    time: float
    line: str
    connection: int
    raw: bytes
    kind: str = "garbage"
    code: str = ""
    request: str = ""
    display: str | None = None
    display_id: int | None = None
    reply: bytes = b""  # As the display gave it, before any fault.
    replied_at: float | None = None
    fault: str | None = None
    undetectable: bool = False

    def to_json(self) -> str:
        fields = {**vars(self), "raw": self.raw.hex(), "reply": self.reply.hex()}
        # The file is written ahead of the reply, so that a client never outruns it. These are known only later.
        del fields["replied_at"], fields["undetectable"]
        return json.dumps(fields)


class Log:
    def __init__(self, keep: bool, file: TextIO | None) -> None:
        self.entries: list[Entry] = []
        self._keep = keep
        self._file = file

    def add(self, entry: Entry) -> None:
        if self._keep:
            self.entries.append(entry)
        if self._file:
            self._file.write(entry.to_json() + "\n")
            self._file.flush()
