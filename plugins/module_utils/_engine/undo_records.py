# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""Finding what `undo` is to take back, on the machine that holds the link. No display is contacted for it."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator

from .._errors import DisplayError
from .._memory.briefing import Handover
from .._memory.keeper import Memory
from .._memory.records import PLAIN_UNDO, Record, Write, merged
from .._protocol.catalogue import CATALOGUE
from .._protocol.declaration import Declaration
from .result import DisplayResult


class NoteFinder:
    """Finds the notes of one run, or else of the run that a plain undo would take back on each display."""

    def __init__(self, run: str | None) -> None:
        self._run = run
        self._has_looked_everywhere = False

    def __call__(self, declaration: Declaration, memory: Memory) -> DisplayResult:
        with _refusing_the_unreadable():
            found = self._wanted(memory.noted_records())
            if not self._has_looked_everywhere:  # A host that has moved or gone has left its notes at another place.
                self._has_looked_everywhere, notes = True, memory.keeper.write_notes
                found += [record for place in notes.places() for record in self._wanted(notes.read(place, None))]
        return DisplayResult(handover=Handover(found))

    def _wanted(self, records: list[Record]) -> list[Record]:
        run = self._run or next((each.run for each in reversed(records) if each.origin in PLAIN_UNDO), None)
        return [record for record in records if record.is_part_of(run)]


@contextlib.contextmanager
def _refusing_the_unreadable() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise DisplayError(f"cannot read the notes in {error.filename} ({error.strerror})") from None


def records_of(run: str, memory: Memory) -> list[Record]:
    """The logbook's, unless another undo has gone further since and left a note here."""
    recalled = memory.recalled
    known = {record.key for record in recalled.records}
    with _refusing_the_unreadable():
        noted = [each for each in memory.noted_records() if each.is_part_of(run)]
    own = [
        each
        for each in noted
        if each.key in known or (each.address == recalled.address and each.host in ("", recalled.host))
    ]
    records = merged([*recalled.records, *own])
    if problems := [record.problem for record in records if record.problem]:
        raise DisplayError(f"nothing was put back, as the old values are not known: {problems[0]}")
    return records


def left_to_undo(records: list[Record], declaration: Declaration) -> list[tuple[Record, Write]]:
    """Last first. What `display_only` leaves out stays on record, for a later undo."""

    def is_chosen(setting: str) -> bool:
        return declaration.may_touch(setting) or (
            setting in CATALOGUE and declaration.may_touch(CATALOGUE[setting].qualifies)
        )

    writes = [(record, write) for record in records for write in record.writes]
    return [(record, write) for record, write in reversed(writes) if not write.undone and is_chosen(write.setting)]


def skip_if_nothing_to_undo(run: str, declaration: Declaration, memory: Memory) -> DisplayResult | None:
    records = records_of(run, memory)
    unsaved = records and memory.journal.get("unsaved")  # An undo was killed after its last write.
    return None if unsaved or left_to_undo(records, declaration) else DisplayResult()
