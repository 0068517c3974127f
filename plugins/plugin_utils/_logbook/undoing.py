# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""Which run `undo` takes back, and which host gets each of its records. It never settles for an older run."""

from __future__ import annotations

import contextlib
import heapq
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import takewhile
from sqlite3 import Connection

from ...module_utils._engine.scheduler import Results
from ...module_utils._errors import DisplayError
from ...module_utils._memory.records import PLAIN_UNDO, Origin, Record, merged
from ...module_utils._memory.write_notes import KEPT_RUNS
from . import runs
from .bookkeeping import Bookkeeping
from .file import Unusable
from .owners import Owners
from .rolled_out import RolledOut
from .scope import Scope

_BY_ID = "To take back a run of your choice, give -e display_run=ID"


@dataclass
class Choice:
    run: str
    records: dict[str, list[Record]] = field(default_factory=dict)  # by the host that is to get them
    out_of_reach: list[str] = field(default_factory=list)  # a line for each display that no host can serve
    warnings: list[str] = field(default_factory=list)


def choose(books: Bookkeeping, named: str | None, found: Results) -> Choice:
    """`found` has the notes of the machines that hold the links. Raises DisplayError if there is nothing to go by."""
    errors = [result.error for name, result in found.items() if result.error and not books.scope.entries[name].away]
    if errors and not named:
        raise DisplayError(f"nothing was undone, as it is not known which run wrote last: {errors[0]}. {_BY_ID}")
    if not named and books.has_missed_writes:
        raise DisplayError(f"nothing was undone, as the last run could keep no record of its writes. {_BY_ID}")
    notes = [note for result in found.values() for note in result.handover.records]
    claimed = {note.file for note in notes if note.address}
    notes = [note for note in notes if note.address or note.file not in claimed]
    try:
        return books.logbook.read(lambda db: _Chooser(db, books.scope, notes, str(books.logbook.path)).choose(named))
    except Unusable as error:
        raise DisplayError(f"nothing was undone, as {error}") from None
    except DisplayError as error:
        raise DisplayError(". ".join([*errors[:1], str(error)])) from None


def bar_its_values(books: Bookkeeping, choice: Choice) -> None:
    """The inventory may still declare them, and the timer's next change would bring them back."""

    def enter(db: Connection) -> None:
        for name, entry in books.scope.entries.items():
            records = [record for record in choice.records.get(name, ()) if record.origin is Origin.ROLLOUT]
            written = {write.setting: write.new for record in records for write in record.writes if not write.is_mend}
            if entry.declaration:
                RolledOut(db, books.scope, choice.run).undo(name, written, entry.declaration.instructions.only)

    with contextlib.suppress(Unusable):
        books.logbook.write(enter)


class _Chooser:
    def __init__(self, db: Connection, scope: Scope, notes: Sequence[Record], logbook: str) -> None:
        self._db = db
        self._scope = scope
        self._notes = merged(notes)
        self._logbook = logbook
        self._elsewhere = f"{logbook} does not know what was written over the controller's own links"
        self._owners = Owners(db, scope, self._notes)

    def choose(self, named: str | None) -> Choice:
        choice = Choice(named or "")
        if not named:
            last = next((record for record in self._commands() if record.origin in PLAIN_UNDO), None)
            self._refuse_to_reach_back(last)
            if not last:
                raise self._no_record("any run")
            choice = Choice(last.run, warnings=list(self._other_runs(last)))
        known = [*runs.records_where(self._db, "run = ?", choice.run), *self._notes]
        records = merged(record for record in known if record.is_part_of(choice.run))
        records = [record for record in records if self._owners.is_chosen(record) and (record.address or record.host)]
        if not records:
            raise self._no_record(f"the run {choice.run}")
        if any(map(self._was_kept_elsewhere, records)):
            if not named:
                raise DisplayError(
                    f"nothing was undone, as it is not known which run wrote last. Only a gateway knows of "
                    f"{choice.run}, and {self._elsewhere}. Give undo that run's display_state_dir. {_BY_ID}"
                )
            choice.warnings.append(f"only a gateway knows of that run, and {self._elsewhere}")
        for record in records:
            self._hand_out(record, choice)
        return choice

    def _commands(self) -> Iterator[Record]:
        """What people have had written to the chosen hosts, the last first."""
        kept = runs.records_where(self._db, "origin != 'timer'")
        for record in heapq.merge(kept, reversed(self._notes), key=lambda each: each.last, reverse=True):
            if self._owners.is_of_this_venue(record) and self._owners.is_chosen(record):
                yield record

    def _other_runs(self, last: Record) -> Iterator[str]:
        """Those that the user may have meant instead."""
        others = (record for record in self._commands() if record.run != last.run)
        for record in takewhile(lambda record: record.last > last.last, others):
            if record.origin is Origin.MODULE and _is_pending(record):
                yield f"a module has written since, which only -e display_run={record.run} takes back"
                break
        rollouts = (record for record in self._commands() if record.origin is Origin.ROLLOUT)
        if last.origin is Origin.SCENE and (rollout := next(rollouts, None)) and _is_pending(rollout):
            yield f"that run gave a scene by hand; -e display_run={rollout.run} takes back the last rollout"

    def _was_kept_elsewhere(self, record: Record) -> bool:
        """Whether its run had another logbook, which alone knows of the controller's own links."""
        is_gateways_note = bool(record.began) and ", via " in str(record.address)  # Release 0.2.0 had no logbook.
        if not (is_gateways_note and self._has_own_links):
            return False
        return not self._db.execute("SELECT 1 FROM runs WHERE id = ? AND hosts NOT NULL", [record.run]).fetchone()

    @cached_property
    def _has_own_links(self) -> bool:
        return any(entry.is_served and not entry.gateway for entry in self._scope.entries.values())

    def _refuse_to_reach_back(self, last: Record | None) -> None:
        """Where something may have written later than the last record."""
        rows = self._db.execute(
            """SELECT id, gap, inventory, hosts FROM runs
               WHERE position > ? AND finished IS NULL AND origin IN (?, ?) ORDER BY position DESC""",
            [last.last if last else 0, *(origin.value for origin in PLAIN_UNDO)],
        )
        hint = f"The last one on record is {last.run}. {_BY_ID}" if last else "No other run is on record"
        for run, gap, inventory, hosts in rows.fetchall():
            if gap:
                if inventory in (None, self._scope.inventory) or self._owners.run_is_of_this_venue(run):
                    raise DisplayError(f"nothing was undone, as it is not known which run wrote last: {gap}. {hint}")
            elif self._owners.run_is_of_this_venue(run) and not self._has_records(run):
                blanks = (Record(run, Origin.ROLLOUT, *host, 0, 0) for host in runs.hosts_in(self._db, hosts))
                if any(map(self._owners.is_chosen, blanks)):
                    raise DisplayError(
                        f"nothing was undone: the last run, {run}, was stopped, lost a gateway or is still running, "
                        f"and no write of it is on record. {hint}"
                    )

    def _has_records(self, run: str) -> bool:
        return any(note.run == run for note in self._notes) or any(runs.records_where(self._db, "run = ?", run))

    def _hand_out(self, record: Record, choice: Choice) -> None:
        owner = self._owners.of(record)
        entry = self._scope.entries.get(owner or "")
        if owner and not entry:  # It is in another batch of `serial`.
            return
        if owner and entry and record.address:
            choice.records.setdefault(owner, []).append(record)
        if not _is_pending(record) or (entry and record.address and not entry.away):
            return
        if entry and entry.away:
            why = "is away; bring it back and undo again"
        elif entry:
            why = "was at another address; give it that one for one undo"
        else:
            why = "is no longer among the displays; list it again and undo again"
            why = f"at {record.address} {why}" if record.address else why
        settings = ", ".join(dict.fromkeys(write.setting for write in record.writes if not write.undone))
        choice.out_of_reach.append(
            f"{settings or 'what the run wrote'} is not put back, as {record.host or 'the display'} {why}"
        )

    def _no_record(self, run: str) -> DisplayError:
        return DisplayError(
            f"there is no record that {run} wrote to these displays. The logbook {self._logbook} keeps "
            f"{runs.KEPT_DAYS} days, and a gateway only each display's last {KEPT_RUNS} runs; "
            "give undo the same display_state_dir as that run"
        )


def _is_pending(record: Record) -> bool:
    return bool(record.problem) or not all(write.undone for write in record.writes)
