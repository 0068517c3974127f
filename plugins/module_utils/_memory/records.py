# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""What a run wrote to one display, with the old values. `undo` goes by it."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from datetime import datetime, timezone
from typing import Any

from .._values.kinds import Word

RUN_ID = r"[0-9]{8}-[0-9]{6}-[0-9a-f]{6}"


def new_run_id() -> str:
    """The time in UTC, and two random digits for runs that start in the same moment."""
    now = datetime.now(timezone.utc)
    return f"{now:%Y%m%d-%H%M%S}-{now.microsecond // 100:04}{os.urandom(1).hex()}"


class Origin(Word):
    """Who asked for a write."""

    ROLLOUT = "rollout"  # also through a role
    SCENE = "scene"  # given by hand
    TIMER = "timer"
    MODULE = "module"
    UNDO = "undo"


PLAIN_UNDO = (Origin.ROLLOUT, Origin.SCENE)  # The others are taken back only by their run's ID.
_TYPES: dict[str, Any] = {"run": str, "origin": Origin, "host": str, "began": float, "last": float, "revision": int}


@dataclass
class Write:
    setting: str
    key: str | None  # within a mapping, such as the input that is named
    old: Any  # None if it could not be read
    new: Any
    old_code: int | None = None  # where the value alone would not bring that state back
    new_code: int | None = None
    on_view: dict[str, Any] = field(default_factory=dict)  # the input and picture mode that the value belongs to
    # A tile or a schedule takes several requests. If the run ended among them, the display has neither old nor new.
    half_done: bool = False
    undone: bool = False
    is_mend: bool = False  # of what an earlier run had left changed
    during: float = 0  # for a power-on, `changed_at` of the timer's account

    @property
    def has_several_steps(self) -> bool:
        return any(isinstance(value, (dict, list)) for value in (self.old, self.new))


@dataclass
class Record:
    """There is one for each task that wrote to the display.

    `began` and `last` give the order of writes. They are times, but never run backwards as a clock can.
    """

    run: str
    origin: Origin
    host: str  # empty for a module that was given an address
    address: str | None  # None in a note of release 0.2.0 for which no host has been found
    began: float
    last: float
    serial_number: str | None = None
    writes: list[Write] = field(default_factory=list)
    revision: int = 0  # Of two copies, the higher one is newer.
    problem: str | None = None  # why its writes cannot be read
    file: str | None = None  # its note, on the machine that holds the link
    inventory: str = ""  # for a controller that finds the note, and does not know the run

    @property
    def key(self) -> tuple[str, str | None, float]:
        return self.run, self.address, self.began

    def is_part_of(self, run: str | None) -> bool:
        """For `undo`, whose own writes are never taken back. In a `rescue`, they have the ID of the failed rollout."""
        return self.run == run and self.origin is not Origin.UNDO

    @classmethod
    def from_dict(cls, plain: Mapping[str, Any]) -> Record:
        """Raises ValueError, TypeError or KeyError if it is damaged."""
        typed = {key: kind(plain[key]) for key, kind in _TYPES.items()}
        typed.update({key: plain[key] and str(plain[key]) for key in ("address", "serial_number")})
        typed["writes"] = [Write(**each) for each in plain["writes"]]
        return cls(**{**plain, **typed})


def merged(records: Iterable[Record]) -> list[Record]:
    """The newest copy of each, in the order of their writes. Of equal copies, the later one is taken."""
    newest = {record.key: record for record in sorted(records, key=lambda record: record.revision)}
    return sorted(newest.values(), key=lambda record: (record.last, record.run))
