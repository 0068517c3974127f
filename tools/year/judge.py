# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""The judge, which shares no code with the collection. It follows the timetable, and holds each run to the rules."""

from __future__ import annotations

from ..virtual_time import VirtualTime
from . import verdicts
from .runs import Run, Visit
from .screen_rules import ScreenRules, names_the_memory
from .undo_rules import UndoRules
from .venue import Group, Screen, Venue
from .verdicts import Verdicts


class Judge:
    def __init__(self, clock: VirtualTime, venue: Venue, found: Verdicts) -> None:
        self.screens: dict[Screen, ScreenRules] = {}
        self.screens.update({screen: ScreenRules(screen, found, self.screens) for screen in venue.screens})
        self._undo = UndoRules(self.screens, found)
        self._clock = clock
        self._venue = venue
        self._found = found
        self._scenes: dict[Group, str] = {}
        self._contents: dict[Group, object] = {}

    def watch_the_timetable(self) -> bool:
        """Say whether the scene that holds has changed, or been edited, anywhere since the last call."""
        changed = False
        for group in self._venue.groups:
            scene = self._scenes[group] = self._venue.scene(group)
            content = (scene, dict(group.scenes.get(scene, {})))
            if group.is_timed and content != self._contents.get(group):
                self._contents[group], changed = content, True
                for screen in group.screens:
                    self._found.tell(screen, f"the timetable says {scene}: {group.switched(scene)}")
                    self.screens[screen].change(scene)
        return changed

    def judge(self, run: Run) -> None:
        heading = run.describe()
        for screen, visit in run.visits.items():
            visit.wanted = self._wanted(run, visit)
            text = visit.describe()
            is_routine = run.kind == "turn" and run.report and not (run.extra or visit.written)
            if visit.is_chosen and not (is_routine and screen.story[-1].endswith(text)):
                self._found.tell(screen, f"{heading}: {text}")
        if run.job == "undo":
            self._undo.judge(run)
        elif run.kind in ("rollout", "scene by hand"):
            self._undo.note(run)
        for screen, visit in run.visits.items():
            if run.kind == "turn":
                self.screens[screen].judge_turn(run, visit, self._scenes[screen.group], self._clock.monotonic())
            else:
                self.screens[screen].judge_command(run, visit)
        self._judge_the_report(run)

    def _wanted(self, run: Run, visit: Visit) -> dict[str, object]:
        group, by_hand = visit.screen.group, run.extra.get("display_scene")
        if run.job == "rollout":
            values = group.declared(self._scenes[group])
        else:
            values = group.switched(by_hand) if by_hand == "default" or by_hand in group.scenes else {}
        return {name: values[name] for name in values if visit.is_chosen and run.may_touch(name)}

    def _judge_the_report(self, run: Run) -> None:
        for screen, visit in run.visits.items():
            if "internal error" in (visit.shown.get("error") or ""):
                self._found.breach(verdicts.CRASH, screen, visit.shown["error"])
        witness = max(run.visits, key=lambda screen: len(run.visits[screen].written))
        if run.crash:
            self._found.breach(verdicts.CRASH, witness, run.crash)
        elif run.disk_full and run.report and run.wrote and run.kind in ("turn", "rollout"):
            is_said = names_the_memory(run) if run.kind == "turn" else "cannot be undone" in str(run.report)
            if not is_said:
                self._found.breach(verdicts.SILENT_LOSS, witness, run.describe())
