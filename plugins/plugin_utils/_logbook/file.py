# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""logbook.sqlite, the venue's one memory: opening it, its transactions, and what happens when it cannot be used.

Several users and containers may share it. So it has SQLite's rollback journal, which needs no shared memory, and no
transaction lasts across a wait.
"""

from __future__ import annotations

import contextlib
import fcntl
import os
import sqlite3
import time
from pathlib import Path
from sqlite3 import Connection
from typing import Callable, TypeVar

from ...module_utils._errors import BadInput, DisplayError
from ...module_utils._protocol.state_directory import StateDirectory, explain
from .runs import enter_gap
from .schema import APPLICATION_ID, MIGRATIONS

Outcome = TypeVar("Outcome")

NAME = "logbook.sqlite"
LOCK_WAIT = 15.0  # seconds
_DAMAGED = (11, 26)  # SQLITE_CORRUPT and SQLITE_NOTADB. A lock or a full disk is no damage.


class Unusable(DisplayError):
    """The logbook cannot be read or written now. Its `problems` have the reason too."""


class Logbook:
    def __init__(self, state_dir: Path | None = None) -> None:
        self.directory = StateDirectory(state_dir and state_dir.absolute())
        self.problems: list[str] = []  # Whoever has used it tells the user of these.
        self._connection: Connection | None = None
        self._inode = 0

    def __enter__(self) -> Logbook:
        return self

    def __exit__(self, *_error: object) -> None:
        """It opens again when it is next used."""
        if self._connection:
            self._connection.close()
            self._connection = None

    @property
    def path(self) -> Path:
        return self.directory.path / NAME

    def require_the_directory(self) -> None:
        named = self.directory.named
        if named and not os.path.isdir(named):  # noqa: PTH112 - Path.is_dir raises where it may not look.
            raise BadInput(f"display_state_dir: {named} is not a directory; mount or create it")

    def read(self, work: Callable[[Connection], Outcome]) -> Outcome:
        return self._transact("BEGIN", work)

    def write(self, work: Callable[[Connection], Outcome]) -> Outcome:
        """All or nothing. The work is done a second time if the file turns out to be damaged."""
        return self._transact("BEGIN IMMEDIATE", work)

    def _transact(self, begin: str, work: Callable[[Connection], Outcome]) -> Outcome:
        try:
            try:
                return self._attempt(begin, work)
            except sqlite3.DatabaseError as error:
                if getattr(error, "sqlite_errorcode", 0) & 0xFF not in _DAMAGED:
                    raise
                self._set_aside()
            return self._attempt(begin, work)
        except OSError as error:
            problem = f"the logbook cannot be kept ({explain(error, self.directory)}); see display_state_dir"
        except (sqlite3.Error, UnicodeError) as error:
            problem = f"the logbook {self.path} cannot be kept ({error}); check the disk and the permissions there"
        except (ValueError, TypeError, KeyError) as error:
            problem = f"the logbook {self.path} has an entry that makes no sense ({error!r}); move it away"
        except (BadInput, Unusable) as error:
            problem = str(error)
        if problem not in self.problems:
            self.problems.append(problem)
        raise Unusable(problem)

    def _attempt(self, begin: str, work: Callable[[Connection], Outcome]) -> Outcome:
        try:
            connection = self._connection or self._connect()
            connection.execute(begin)
            outcome = work(connection)
            connection.execute("COMMIT")
        except BaseException:
            self.__exit__()  # That rolls back.
            raise
        return outcome

    def _connect(self) -> Connection:
        self.require_the_directory()
        if not self.path.exists():  # SQLite would make it without the group's permissions.
            os.close(self.directory.open(self.path))
        self._inode = self.path.stat().st_ino
        # One wait for a lock that does not go is enough for a run.
        timeout = LOCK_WAIT / 30 if self.problems else LOCK_WAIT
        connection = self._connection = sqlite3.connect(self.path, timeout=timeout, isolation_level=None)
        connection.execute("BEGIN")
        is_current = self._format(connection) == len(MIGRATIONS)
        connection.execute("COMMIT")
        if not is_current:
            connection.execute("BEGIN IMMEDIATE")
            for statements in MIGRATIONS[self._format(connection) :]:  # Another run may have been quicker.
                for statement in statements:
                    connection.execute(statement)
            connection.execute(f"PRAGMA application_id = {APPLICATION_ID}")
            connection.execute(f"PRAGMA user_version = {len(MIGRATIONS)}")
            connection.execute("COMMIT")
        return connection

    def _format(self, connection: Connection) -> int:
        number, owner, tables = (
            connection.execute(query).fetchone()[0]
            for query in ("PRAGMA user_version", "PRAGMA application_id", "SELECT count(*) FROM sqlite_master")
        )
        if number > len(MIGRATIONS):
            raise Unusable(
                f"the logbook {self.path} has format {number}, of a newer release, so it is left as it is; "
                "upgrade the collection, or give this one a display_state_dir of its own"
            )
        if tables and owner != APPLICATION_ID:
            raise Unusable(f"{self.path} is another program's database, so it is left as it is; move it away")
        return int(number)

    def _set_aside(self) -> None:
        aside = self.path.with_name(f"{NAME}.damaged-{time.strftime('%Y%m%d-%H%M%S')}-{os.urandom(2).hex()}")
        descriptor = os.open(self.directory.path, os.O_RDONLY)
        try:
            fcntl.flock(descriptor, fcntl.LOCK_EX)
            if not self.path.exists() or self.path.stat().st_ino != self._inode:  # Another run has just done it.
                return
            with contextlib.suppress(FileNotFoundError):  # It would be played back into the new file.
                self.path.with_name(f"{NAME}-journal").rename(f"{aside}-journal")
            self.path.rename(aside)
        finally:
            os.close(descriptor)
        problem = f"the logbook was damaged, and is set aside as {aside}"
        self._attempt("BEGIN IMMEDIATE", lambda connection: enter_gap(connection, problem))
        self.problems.append(f"{problem}; a new one has begun, without its history")
