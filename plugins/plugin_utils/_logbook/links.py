# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""When the password of one of the controller's own links was refused."""

from __future__ import annotations

import contextlib
import json
from dataclasses import replace
from functools import partial
from sqlite3 import Connection
from typing import Any

from ...module_utils._protocol.journal import Journal
from ...module_utils._tasks.context import Context
from .file import Logbook, Unusable


def with_logbook(context: Context, logbook: Logbook) -> Context:
    return replace(context, state_dir=logbook.directory.named, notes_of_link=partial(_LinkEntries, logbook))


class _LinkEntries:
    """A journal stands in while the logbook cannot be used. The logbook takes it over, as it does that of 0.2.0."""

    def __init__(self, logbook: Logbook, line: str) -> None:
        self._logbook = logbook
        self._line = line
        self._journal = Journal(logbook.directory, line, "link")
        self._notes: dict[str, Any] = {}
        if not logbook.problems:  # Otherwise each of a thousand links would wait for it in turn.
            with contextlib.suppress(Unusable):
                self._notes = logbook.read(self._load)
        for key, note in list(self._journal.notes.items()):
            self.note(key, note)

    def get(self, key: str) -> Any:
        return self._notes.get(key)

    def note(self, key: str, value: Any) -> None:
        is_new, self._notes[key] = self._notes.get(key) != value, value
        with contextlib.suppress(Unusable):
            if is_new and not self._logbook.problems:
                self._logbook.write(lambda db: self._store(db, key, value))
        self._journal.note(key, value if self._logbook.problems else None)

    def _load(self, db: Connection) -> dict[str, Any]:
        rows = db.execute("SELECT key, note FROM links WHERE line = ?", [self._line])
        return {key: json.loads(note) for key, note in rows}

    def _store(self, db: Connection, key: str, value: Any) -> None:
        db.execute("DELETE FROM links WHERE line = ? AND key = ?", [self._line, key])
        if value is not None:
            db.execute("INSERT INTO links VALUES (?, ?, ?)", [self._line, key, json.dumps(value)])
