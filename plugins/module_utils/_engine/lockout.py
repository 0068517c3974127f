# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""Keeping a refused password from being sent again and again, since displays lock out after a few tries."""

from __future__ import annotations

import contextlib
import time
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Callable, Protocol

from .._errors import DisplayError, PasswordRefused, PasswordUnanswered
from .._link.link import Link
from .._protocol.declaration import Declaration

_REST_FOR_TIMED_RUNS = 3600
_REST_FOR_MODULES = 60  # A module on a gateway does not know its run, so this is what covers a play's next tasks.


class LinkNotes(Protocol):
    """On the controller they are in the logbook, and on a gateway in a journal."""

    def get(self, key: str) -> Any: ...

    def note(self, key: str, value: Any) -> None: ...


NotesOfLink = Callable[[str], LinkNotes]


@dataclass(frozen=True)
class LockOut:
    """The note says only when, and in which run. Even a digest of a four-digit PIN would give it away."""

    run: str | None = None
    timed: bool = False  # a check or a scene that a timer may start every few minutes

    @contextlib.contextmanager
    def guarding(self, link: Link, member: Declaration, notes_of: NotesOfLink) -> Iterator[None]:
        """Raises instead of letting the link be used, while a refusal is recent."""
        if member.options.password is None:
            yield
            return
        journal = notes_of(link.endpoint.identity)
        if refusal := journal.get("password_refused"):
            self._respect(refusal["run"], time.time() - refusal["at"], link)
        unanswered = journal.get("password_unanswered")
        if unanswered and self.run and unanswered["run"] == self.run:
            raise DisplayError(f"{link.address} gave no answer to the password, so it is not sent again in this run")
        yield
        problem, note = link.password_problem, {"run": self.run, "at": time.time()}
        if isinstance(problem, PasswordRefused) or (isinstance(problem, PasswordUnanswered) and unanswered):
            journal.note("password_refused", note)
        elif isinstance(problem, PasswordUnanswered):
            journal.note("password_unanswered", note)
        elif link.answers:
            journal.note("password_refused", None)
            journal.note("password_unanswered", None)

    def _respect(self, refused_in: str | None, age: float, link: Link) -> None:
        rest = _REST_FOR_TIMED_RUNS if self.timed else 0 if self.run and refused_in else _REST_FOR_MODULES
        if 0 <= age < rest or (self.run and refused_in == self.run):
            raise DisplayError(
                f"{link.address} refused the password {age / 60:.0f} min ago, so it is not sent again now, as displays "
                "lock out; correct display_password, wait a minute, and try it with the playbook rollout and --check"
            )
