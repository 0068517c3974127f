# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)
"""What each fault makes of a reply on its way to the client."""

from __future__ import annotations

import random

from .faults import Faults
from .log import Entry
from .registry import VENDORS
from .request import GARBLE, Request
from .vendor import Pieces

SPLIT_PAUSE = 0.02


def distort(entry: Entry, request: Request, faults: Faults) -> Pieces:
    """The pieces to send in place of the entry's reply, each with its delay in seconds."""
    fault, reply, chance = entry.fault, entry.reply, faults.random(entry)
    if fault == "echo":
        return [(0, request.raw + reply)]
    if fault == "noise":
        return [(0, noise(chance, request.noise) + reply)]
    if fault in ("drop", "vanish") or not reply:
        return []
    if own_fault := VENDORS[request.protocol].own_faults.get(fault or ""):
        return own_fault(request, reply, chance)
    if fault == "damage":
        damaged = _damage(reply, chance)
        entry.undetectable = request.hides_damage(reply, damaged)
        return [(0, damaged)]
    if fault == "half":
        return [(0, reply[: len(reply) // 2])]
    if fault == "garble":
        return [(0, GARBLE)]
    if fault == "double":
        return [(0, reply), (faults.double_after, reply)] if faults.double_after else [(0, reply * 2)]
    if fault == "late":
        return [(faults.late_by, reply)]
    if fault == "foreign":
        return [(0, request.foreign_reply(reply) + chance.choice((reply, b"")))]
    if fault in ("split", "reset"):
        cut = chance.randrange(1, len(reply))
        return [(0, reply[:cut])] if fault == "reset" else [(0, reply[:cut]), (SPLIT_PAUSE, reply[cut:])]
    return [(0, reply)]


def noise(chance: random.Random, alphabet: bytes = Request.noise) -> bytes:
    return bytes(chance.choices(alphabet, k=chance.randint(1, 8)))


def _damage(reply: bytes, chance: random.Random) -> bytes:
    """Change, lose or add one byte."""
    position = chance.randrange(len(reply))
    flipped = bytes([reply[position] ^ 1 << chance.randrange(8)])
    replacement = chance.choice((flipped, b"", flipped + reply[position : position + 1]))
    return reply[:position] + replacement + reply[position + 1 :]
