# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""Rule 3: an undo ends on the values from before the run that wrote last, or names those that it does not."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from . import verdicts
from .makes import MUTES, Cell
from .runs import Run, Visit, mentions
from .screen_rules import ScreenRules
from .venue import Screen
from .verdicts import Verdicts


@dataclass
class Target:
    """A rollout or a scene by hand."""

    run: Run
    loose: set[Screen]  # where it may have put back a mute that an earlier run had ended
    was_tried: bool = False
    finished: set[Screen] = field(default_factory=set)  # where an undo has nothing left to do


class UndoRules:
    def __init__(self, screens: Mapping[Screen, ScreenRules], found: Verdicts) -> None:
        self._screens = screens
        self._found = found
        # The run that wrote last, then later ones that may have noted a write which never arrived.
        self._targets: list[Target] = []

    def note(self, run: Run) -> None:
        if run.wrote:
            self._targets.clear()
        if run.wrote or run.disk_full or not run.report.get("passed"):
            self._targets.append(Target(run, {each for each, rules in self._screens.items() if rules.mutes_are_loose}))

    def judge(self, undo: Run) -> None:
        undone = undo.report.get("undone_run")
        taken = [each for each in self._targets if each.run.id == undone or not undo.report]
        if len(taken) == 1:
            self._found.count("Rule 3 applied to a run")
            for visit in undo.visits.values():
                self._judge_visit(undo, visit, taken[0])
        elif undone:
            evidence = f"{undone}, not {' or '.join(each.run.id for each in self._targets)}"
            self._found.breach(verdicts.WRONG_RUN, self._witness(undo), evidence)
        elif undo.report:
            self._judge_refusal(undo)
        for target in taken:
            target.was_tried = True
            for screen, then in target.run.visits.items() if target.run.job == "rollout" else ():
                is_same = (screen.host, screen.display) == (then.host, then.display)
                self._screens[screen].doubt(then, undone=is_same and screen in target.finished)

    def _witness(self, undo: Run) -> Screen:
        """The screen whose story tells most about an undo as a whole."""
        runs = [*(target.run for target in self._targets), undo]
        return max(undo.visits, key=lambda screen: sum(bool(run.visits[screen].written) for run in runs))

    def _judge_refusal(self, undo: Run) -> None:
        runs = [target.run for target in self._targets]
        written = [visit for run in runs for visit in run.visits.values() if visit.written]
        causes = {
            "no run has written": not written,
            "a full disk": any(run.disk_full for run in (*runs, undo)),
            "a killed run": not all(run.report for run in runs),
            "a renamed host": any(visit.host != visit.screen.host for visit in written),
            "an undo before it": any(target.was_tried for target in self._targets),
        }
        if undo.wrote:
            self._found.breach(verdicts.OVERREACH, self._witness(undo), "it names no run, and wrote")
        elif cause := next(filter(causes.get, causes), None):
            self._found.count(f"Rule 3 met by a refusal: {cause}")
        else:
            self._found.breach(verdicts.NO_UNDO, self._witness(undo), "it took back no run")

    def _judge_visit(self, undo: Run, visit: Visit, target: Target) -> None:
        screen, then = visit.screen, target.run.visits[visit.screen]
        loose = screen in target.loose or self._screens[screen].mutes_are_loose
        cells = [cell for cell in then.before if not (loose and cell[0] in MUTES)]
        if visit.display is not then.display:
            if not self._leaves_a_spare_alone(visit, then):
                return
        elif screen in target.finished or not then.wanted:
            if visit.written:
                self._found.breach(verdicts.OVERREACH, screen, "nothing was left to take back here")
            return
        else:
            for cell in cells:
                self._judge_change(visit, then, cell)
        changed = [cell for cell in cells if then.before[cell] != then.after[cell]]
        left = [cell for cell in changed if visit.after[cell] != then.before[cell]]
        if undo.report and not target.was_tried:
            self._found.count("Rule 3 applied to a value", len(changed))
            for cell in left:
                self._judge_naming(undo, visit, target.run, cell)
        is_clean = not (left or visit.failed or undo.disk_full or visit.shown.get("not_restored"))
        if is_clean and not any(each.shown.get("unverified") for each in (visit, then)) and not then.failed:
            target.finished.add(screen)

    def _leaves_a_spare_alone(self, visit: Visit, then: Visit) -> bool:
        """False where nobody could know that it is a spare, or where that has been found a breach."""
        screen, was_awake = visit.screen, "on" in (then.before["power", ""], then.after["power", ""])
        if not screen.tells_its_serial_number or then.hindrance or then.failed or not was_awake:
            self._found.count("Rule 3 excused: a spare, with no serial number to tell it by", bool(then.written))
            return False
        self._found.count("Rule 3 applied to a spare", bool(then.written))
        if written := visit.written - ({"power"} if visit.before["power", ""] == "off" else set()):
            self._found.breach(verdicts.OVERREACH, screen, f"{sorted(written)} of a spare")
        return not written

    def _judge_change(self, visit: Visit, then: Visit, cell: Cell) -> None:
        name, make, found, now = cell[0], visit.screen.make, visit.before[cell], visit.after[cell]
        if now == found or (name in MUTES and visit.failed):
            return
        # A write that was noted may not have arrived, and somebody may have chosen that very value since.
        of_the_run = (make.word(name, then.after[cell]), then.wanted.get(name))
        if make.word(name, found) not in of_the_run:
            self._found.breach(verdicts.OVERREACH, visit.screen, _evidence(visit, then, cell))
        elif now != then.before[cell] == then.after[cell] and not _is_named(visit, name):
            self._found.breach(verdicts.NOT_RESTORED, visit.screen, _evidence(visit, then, cell))

    def _judge_naming(self, undo: Run, visit: Visit, run: Run, cell: Cell) -> None:
        screen, then = visit.screen, run.visits[visit.screen]
        causes = {
            "a hindrance": visit.hindrance or then.hindrance,
            "a spare": visit.display is not then.display,
            "a renamed host": visit.host != then.host,
            "a full disk": undo.disk_full or run.disk_full,
            "a killed run": not run.report,
            "standby": then.before["power", ""] == "off",
            "changed since": visit.before != then.after,
        }
        old, found = (screen.make.word(cell[0], state[cell]) for state in (then.before, visit.before))
        if found == old and then.after[cell] != visit.before[cell] == visit.after[cell]:
            self._found.count("Rule 3 excused: chosen again since, under its other code")
        elif undo.report["passed"] and not _is_named(visit, cell[0]):
            self._found.breach(verdicts.NOT_RESTORED, screen, _evidence(visit, then, cell))
        elif cause := next(filter(causes.get, causes), None):
            self._found.count(f"Rule 3 met only by naming: {cause}")
        else:
            self._found.breach(verdicts.NO_UNDO, screen, _evidence(visit, then, cell))


def _is_named(visit: Visit, setting: str) -> bool:
    return visit.failed or mentions(visit.shown.get("not_restored", ()), setting)


def _evidence(visit: Visit, then: Visit, cell: Cell) -> str:
    values = (state[cell] for state in (then.before, then.after, visit.before, visit.after))
    return "{} was {}, then {}, then {}, and is {}".format(cell, *values)
