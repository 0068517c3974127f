# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)
"""Decides which exchanges on a line go wrong, at a seeded rate or by script."""

from __future__ import annotations

import random
from dataclasses import dataclass
from typing import Callable

from .log import Entry
from .registry import VENDORS
from .request import Request
from .spec import LineSpec

SHARED_KINDS = (
    "drop",
    "damage",
    "double",
    "late",
    "split",
    "foreign",
    "echo",
    "noise",
    "stale",
    "reset",
    "gateway_text",
    "refuse_after_wake",
    "not_stored",
    "vanish",
    "half",
    "garble",
    "hang_up",
)
KINDS = (*SHARED_KINDS, *sorted({kind for vendor in VENDORS.values() for kind in vendor.own_faults}))
# A device that has vanished stays away until it is plugged in again, so no run could recover by itself.
RECOVERABLE = tuple(kind for kind in KINDS if kind != "vanish")
# These must be asked for by name, so that a seed gives the faults that it gave in release 0.1.0.
DEFAULT_MIX = tuple(kind for kind in RECOVERABLE if kind not in ("half", "garble", "hang_up"))


@dataclass
class Scripted:
    kind: str
    match: Callable[[Entry], object] | None
    times: int


class Faults:
    def __init__(self, line: LineSpec, on_script: Callable[[], None]) -> None:
        self.rate = line.faults.rate
        self.kinds = DEFAULT_MIX if line.faults.kinds is None else tuple(line.faults.kinds)
        self.late_by = line.faults.late_by
        self.double_after = line.faults.double_after
        self.refuse_for = line.faults.refuse_for
        self.injected: list[tuple[str, Entry]] = []
        self._line = line
        self._on_script = on_script
        self._script: list[Scripted] = []
        self._streams: dict[str, random.Random] = {}

    def random(self, entry: Entry) -> random.Random:
        """Each display of a chain has a stream of its own, so it does not matter whose request arrives first."""
        # With the name in it, lines that share a seed do not fail in step.
        seed = f"{self._line.faults.seed} {self._line.name}"
        if len(self._line.displays) > 1:
            seed += f" {entry.display or entry.display_id}"
        if seed not in self._streams:
            self._streams[seed] = random.Random(seed)
        return self._streams[seed]

    def script(self, kind: str, match: Callable[[Entry], object] | None = None, times: int = 1) -> None:
        """Inject a fault into the next requests that it can befall and for whose log entry match() is true."""
        if kind not in KINDS:
            raise ValueError(f"unknown fault {kind!r}; use one of " + ", ".join(KINDS))
        self._script.append(Scripted(kind, match, times))
        self._on_script()

    def stop(self) -> None:
        self.rate = 0
        self._script = []

    def for_request(self, entry: Entry, request: Request) -> str | None:
        if not self.rate and not self._script:
            return None
        return self._choose(entry, lambda kind: self._can_befall(kind, request))

    def for_connection(self, entry: Entry, scripted_only: bool = False) -> str | None:
        return self._choose(entry, lambda kind: kind == "stale", scripted_only)

    def _can_befall(self, kind: str, request: Request) -> bool:
        if kind not in SHARED_KINDS:
            return kind in VENDORS[request.protocol].own_faults
        if kind == "not_stored":
            return request.kind == "write"
        if kind == "hang_up":
            return self._line.transport == "tcp"
        if kind == "refuse_after_wake":
            return request.powers_on and self._line.transport == "tcp"
        return kind != "stale"

    def _choose(self, entry: Entry, possible: Callable[[str], bool], scripted_only: bool = False) -> str | None:
        kind = self._next_scripted(entry, possible) or (None if scripted_only else self._draw(entry, possible))
        if kind:
            entry.fault = kind
            self.injected.append((kind, entry))
        return kind

    def _next_scripted(self, entry: Entry, possible: Callable[[str], bool]) -> str | None:
        for step in self._script:
            if step.times > 0 and possible(step.kind) and (step.match is None or step.match(entry)):
                step.times -= 1
                return step.kind
        return None

    def _draw(self, entry: Entry, possible: Callable[[str], bool]) -> str | None:
        if not self.rate or self.random(entry).random() >= self.rate:
            return None
        kinds = [kind for kind in self.kinds if possible(kind)]
        return self.random(entry).choice(kinds) if kinds else None
