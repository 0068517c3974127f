# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""What holds for a whole run, whichever displays it serves."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Callable

from .._engine.lockout import LockOut, NotesOfLink
from .._engine.recorder import Action
from .._engine.result import to_plain
from .._engine.scheduler import Scheduler, Shortcut, Work
from .._memory.briefing import Briefing
from .._memory.keeper import Keeper, Recall
from .._protocol.state_directory import StateDirectory

# What a gateway needs to know, beside check mode, which Ansible passes on by itself.
_CARRIED = ("trace", "stagger", "run", "undo_run", "identify_seconds", "briefing")


@dataclass(frozen=True)
class Context:
    name: str = ""  # what a module's messages call its display
    check_mode: bool = False
    trace: bool = False
    progress: Callable[[str], None] | None = None
    stagger: float = 0  # seconds between power-ons
    run: str | None = None  # this run's ID; without one, its writes are not recorded
    undo_run: str | None = None
    identify_seconds: float = 10
    briefing: Briefing = field(default_factory=Briefing)
    is_gateway: bool = False
    # These are only for the controller.
    state_dir: Path | None = None
    notes_of_link: NotesOfLink | None = None
    recall: Recall | None = None

    @property
    def action(self) -> Action:
        """For work that writes."""
        return Action.PREDICT if self.check_mode else Action.WRITE

    def scheduler(
        self, work: Work | None, action: Action, shortcut: Shortcut | None = None, *, timed: bool = False
    ) -> Scheduler:
        """`timed` says that a timer may start such a run every few minutes."""
        directory = StateDirectory(self.state_dir)
        keeper = Keeper(directory, self.run, self.briefing, is_gateway=self.is_gateway, recall=self.recall)
        lock_out = LockOut(self.run, timed)
        return Scheduler(work, action, shortcut, lock_out, keeper, self.notes_of_link, self.trace, self.progress)

    def for_gateway(self) -> dict[str, Any]:
        return {name: to_plain(getattr(self, name)) for name in _CARRIED}

    def on_gateway(self, carried: Mapping[str, Any] | None) -> Context:
        if not carried:
            return self
        return replace(self, **{**carried, "briefing": Briefing.from_dict(carried["briefing"])}, is_gateway=True)
