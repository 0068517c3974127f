# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)
"""Cuts the bytes that a client sends into requests."""

from __future__ import annotations

import re

from .lg import wire as lg
from .nec import wire as nec
from .request import Request

# Both protocols are recognised on every line, so that the log tells a probe in the wrong one from garbage.
REQUEST = re.compile(nec.FRAME + b"|" + lg.LINE, re.DOTALL)
LONGEST_REQUEST = 264


class Framer:
    def __init__(self) -> None:
        self._buffer = b""

    def feed(self, data: bytes) -> list[Request | bytes]:
        """Return the requests that are now complete, and as plain bytes whatever lay between them."""
        buffer, position = self._buffer + data, 0
        found: list[Request | bytes] = []
        for match in REQUEST.finditer(buffer):
            if garbage := buffer[position : match.start()].strip(b"\n"):
                found.append(garbage)
            raw, position = match[0], match.end()
            found.append(nec.NecRequest(raw) if raw.startswith(nec.SOH) else lg.LgRequest(raw))
        rest = buffer[position:]
        end = _end_of_garbage(rest)
        if end:
            found.append(rest[:end])
        self._buffer = rest[end:]
        return found


def _end_of_garbage(rest: bytes) -> int:
    """How many leading bytes can no longer become part of a request."""
    # A CR straight after ETX is a check code, and its frame is still open.
    if rest.endswith(b"\r") and not rest.endswith(nec.ETX + b"\r"):
        return len(rest)
    return max(0, len(rest) - LONGEST_REQUEST)
