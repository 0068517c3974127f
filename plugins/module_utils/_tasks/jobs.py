# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""The kinds of run: what each needs, what it does to a display, and which files come of it."""

from __future__ import annotations

import enum
from dataclasses import dataclass
from functools import partial
from typing import Callable

from .._engine.converge import Convergence, converge
from .._engine.facts import read_baseline, read_facts, survey
from .._engine.health import check_health
from .._engine.identify import identify
from .._engine.power import Stagger
from .._engine.scene import InputsFirst, SceneChange
from .._engine.scheduler import Shortcut, Work
from .._engine.timer import TimedChange, skip_if_nothing_is_due
from .._engine.undo import Undo
from .._engine.undo_records import NoteFinder, skip_if_nothing_to_undo
from .._memory.records import Origin
from .context import Context


class Files(enum.Enum):
    NONE = "none"
    REPORTS = "reports"
    SURVEY = "survey"
    SNAPSHOTS = "snapshots"
    BASELINES = "baselines"


@dataclass(frozen=True)
class Job:
    name: str
    title: str
    # Each of the two is called once for a run, and gives what is then called for each display.
    work: Callable[[Context], Work] | None = None
    shortcut: Callable[[Context], Shortcut] | None = None
    needs_settings: bool = True  # Otherwise a mistake in one does not keep the display from being served.
    writes_to_displays: bool = False
    origin: Origin | None = None  # under which its writes are recorded, if they are meant to stay
    files: Files = Files.REPORTS
    checks_inventory: bool = False  # It gives the warnings about the inventory, and `display_strict` fails it.
    is_check: bool = False  # It is meant for a timer, and so has `since`, metrics and `display_fail_on_unverified`.
    follows_scenes: bool = False  # It serves only hosts that have scenes, and only the settings that those name.
    one_at_a_time: bool = False

    @property
    def contacts_displays(self) -> bool:
        return self.work is not None


def _roll_out(context: Context) -> Work:
    stagger = Stagger(context.stagger)
    return lambda display, recorder: Convergence(display, recorder, stagger).run()


def _change_scene(context: Context) -> Work:
    stagger, chains = Stagger(context.stagger), InputsFirst()
    change = TimedChange if context.briefing.origin is Origin.TIMER else SceneChange
    return lambda display, recorder: change(display, recorder, stagger, chains).run()


def _undo(context: Context) -> Work:
    stagger = Stagger(context.stagger)
    return lambda display, recorder: Undo(display, recorder, context.undo_run or "", stagger).run()


_JOBS = (
    Job("rollout", "Rollout", work=_roll_out, writes_to_displays=True, origin=Origin.ROLLOUT, checks_inventory=True),
    Job("drift", "Drift check", work=lambda _context: converge, checks_inventory=True, is_check=True),
    Job("validate", "Inventory check", files=Files.NONE, checks_inventory=True),
    Job(
        "snapshot",
        "Snapshot",
        work=lambda _context: partial(read_facts, subsets=("settings",)),
        needs_settings=False,
        files=Files.SNAPSHOTS,
    ),
    Job("survey", "Survey", work=lambda _context: survey, needs_settings=False, files=Files.SURVEY),
    Job("adopt", "Adoption", work=lambda _context: read_baseline, needs_settings=False, files=Files.BASELINES),
    Job(
        "scene",
        "Scene",
        work=_change_scene,
        shortcut=lambda _context: skip_if_nothing_is_due,
        origin=Origin.SCENE,
        writes_to_displays=True,
        follows_scenes=True,
    ),
    Job("health", "Health check", work=lambda _context: check_health, is_check=True),
    Job(
        "undo",
        "Undo",
        work=_undo,
        shortcut=lambda context: partial(skip_if_nothing_to_undo, context.undo_run or ""),
        writes_to_displays=True,
        origin=Origin.UNDO,
    ),
    Job(
        "identify",
        "Identification",
        work=lambda context: partial(identify, seconds=context.identify_seconds),
        needs_settings=False,
        writes_to_displays=True,
        one_at_a_time=True,
    ),
    # The first step of `undo`: what has each machine noted that the logbook may not know?
    Job(
        "history",
        "History",
        shortcut=lambda context: NoteFinder(context.undo_run),
        needs_settings=False,
        files=Files.NONE,
    ),
)
JOBS = {job.name: job for job in _JOBS}
