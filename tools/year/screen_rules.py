# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""Rules 1 and 2 at one screen: it follows the timetable or is named, and gets no write that nothing asked for."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

from . import verdicts
from .makes import MUTES, PER_INPUT
from .runs import Declared, Run, Visit
from .venue import Screen
from .verdicts import Verdicts

PATIENCE = 300  # seconds
REFUSALS = 3  # After so many, a debt is no longer sent.
TYPO = 99  # The level of a bad rollout. Nothing else declares it.


def names_the_memory(run: Run) -> bool:
    return bool(re.search("logbook|memory", run.report.get("error") or ""))


class ScreenRules:
    def __init__(self, screen: Screen, found: Verdicts, all_screens: Mapping[Screen, ScreenRules]) -> None:
        self.memory_was_lost = False  # The disk has been full since the last turn that could keep a record.
        self.mutes_are_loose = False  # A run may have ended a mute in passing, and a later one may put it back.
        self.is_prompt = False  # No turn has come and gone since the change.
        self.overdue: dict[str, float] = {}  # since when each is wrong without a cause
        self._screen = screen
        self._found = found
        self._all_screens = all_screens
        self._scene = "default"
        self._is_news = False  # No turn has met the change.
        self._due: set[str] = set()  # What the timer must set. A touch releases it from that,
        self._allowed: set[str] = set()  # but it may go on until it has said that the debt is paid.
        self._strayed: set[str] = set()  # perhaps at a value that no run has seen
        self._doubted: set[Declared] = set()  # the values of rollouts that were killed or undone
        self._undone_typos: set[str] = set()
        self._hindered_runs = 0

    def change(self, scene: str) -> None:
        self._scene, self._due = scene, set(self._screen.group.switched(scene))
        self._is_news = self.is_prompt = True
        self._hindered_runs = 0
        self.overdue.clear()

    def touch(self, settings: set[str]) -> None:
        self._due -= settings
        self._strayed |= settings

    def forget_typos(self) -> None:
        self._undone_typos.clear()

    def doubt(self, rollout: Visit, *, undone: bool) -> None:
        self._doubted |= rollout.declared
        for screen, other in self._all_screens.items():  # The same new value, where the rollout has not been.
            other._doubted |= {
                (name, value, scene)
                for name, value, scene in rollout.declared
                if name in screen.make.codes
                and screen.group.scenes.get(scene, screen.group.variables).get(name) == value != screen.has(name)
            }
        if undone:
            self._undone_typos |= {name for name in rollout.written if rollout.wanted.get(name) == TYPO}

    def judge_turn(self, run: Run, visit: Visit, scene: str, now: float) -> None:
        wanted = self._screen.group.switched(scene) if self._screen.group.is_timed else {}
        if self._is_news:
            self._allowed |= wanted.keys()
        anew = (not run.report or names_the_memory(run)) if run.disk_full else self.memory_was_lost
        if anew:
            if visit.written & wanted.keys() - self._allowed:
                self._found.count(
                    f"Rule 2 excused: the scene set anew {'on' if run.disk_full else 'after'} a full disk"
                )
            self._allowed |= wanted.keys()
        self._judge_writes(visit, {name for name in self._allowed if run.may_touch(name)})
        for name in sorted(self._undone_typos & visit.written):
            if self._screen.has(name) == TYPO and not run.disk_full:
                self._found.breach(verdicts.UNDONE_VALUE, self._screen, f"{name} is {TYPO} again")
        self._due &= wanted.keys()
        if run.report:
            self._judge_debts(run, visit, wanted, now)
            self.memory_was_lost = run.disk_full
        self._settle(run, visit, wanted)
        if run.report:
            self._allowed -= {name for name in wanted if self._is_truly_paid(run, visit, name, wanted)}
        self._is_news = self.is_prompt = False

    def judge_command(self, run: Run, visit: Visit) -> None:
        self._judge_writes(
            visit, set(self._screen.make.codes) | {"timezone"} if run.job == "undo" else set(visit.wanted)
        )
        self.touch(visit.written)
        if not visit.wanted:
            return
        self._settle(run, visit, visit.wanted)
        if run.job == "scene":  # It pays with its own values.
            self._due = {name for name in self._due if run.report and visit.owes(name)}
            return
        self.forget_typos()
        visit.declared = {self._declared(name, value) for name, value in visit.wanted.items()}
        if not run.report:
            self.doubt(visit, undone=False)
        elif run.report["passed"] and not (run.extra or run.disk_full or visit.shown["unverified"]):
            self._doubted -= visit.declared

    def _declared(self, name: str, value: Any) -> Declared:
        return name, value, self._scene if name in self._screen.group.scenes.get(self._scene, ()) else ""

    def _is_right(self, setting: str, wanted: dict[str, Any]) -> bool:
        return setting in self._screen.make.codes and bool(self._screen.has(setting) == wanted[setting])

    def _is_truly_paid(self, run: Run, visit: Visit, name: str, wanted: dict[str, Any]) -> bool:
        """Whatever the turn says is owed. Otherwise a timer that never settled could fight the staff unseen."""
        could_be_seen = self._screen.has("power") == "on" or (name == "power" and name in visit.written)
        return could_be_seen and self._is_right(name, wanted) and not self._cause(run, visit, name, wanted[name])

    def _settle(self, run: Run, visit: Visit, wanted: dict[str, Any]) -> None:
        """A killed run may have paid what is right, and does not say."""
        self._hindered_runs += self._screen.is_reachable and bool(visit.hindrance)
        self._strayed |= visit.written
        if self._screen.is_reachable and (self._due or visit.written):
            right = {name for name in wanted if self._is_right(name, wanted)}
            seen = self._due | visit.written
            self._due -= {name for name in right if not (run.report and visit.owes(name))}
            self._strayed -= {name for name in right & seen if not visit.names(name)}
        if visit.shown:
            self._allowed = set(filter(visit.owes, self._allowed))

    def _judge_debts(self, run: Run, visit: Visit, wanted: dict[str, Any], now: float) -> None:
        screen, found, overdue, self.overdue = self._screen, self._found, self.overdue, {}
        for name in sorted(self._due):
            found.count("Rule 1 applied to a setting")
            if self._is_right(name, wanted):
                continue
            cause = self._cause(run, visit, name, wanted[name])
            evidence = f"{name} is {screen.has(name)}, not {wanted[name]}"
            if not visit.names(name):
                if not screen.is_reachable:
                    found.count("Rule 1 excused: out of reach")
                elif screen.has("power") == wanted.get("power") == "off":
                    found.count("Rule 1 excused: rightly off, with another value behind that")
                else:
                    found.breach(verdicts.UNNAMED, screen, evidence)
                    self._due.remove(name)
            elif cause:
                found.count(f"Rule 1 met only by naming: {cause}")
                if visit.warns_of(name) and not visit.owes(name):
                    self._due.remove(name)
            elif now - overdue.get(name, now) < PATIENCE:
                found.count("Rule 1 met only by naming: the first five minutes")
                self.overdue[name] = overdue.get(name, now)
            else:
                found.breach(verdicts.MERELY_NAMED, screen, evidence)
                self._due.remove(name)

    def _cause(self, run: Run, visit: Visit, name: str, value: Any) -> str | None:
        screen = self._screen
        if visit.hindrance:
            return visit.hindrance
        causes = {
            "display_only": not run.may_touch(name),
            "standby": name != "power" and screen.has("power") != "on",
            "another input on view": name in PER_INPUT and screen.has("input") != screen.group.variables["input"],
            "a third value": name != "power" and name in self._strayed and visit.warns_of(name) and not self.is_prompt,
            "its rollout was killed or undone": self._declared(name, value) in self._doubted and name != "power",
            "three refusals": self._hindered_runs >= REFUSALS,
        }
        return next((cause for cause in causes if causes[cause]), None)

    def _judge_writes(self, visit: Visit, asked: set[str]) -> None:
        screen, make = self._screen, self._screen.make
        if not visit.written:
            return
        self._found.count("Rule 2 applied to a written setting", len(visit.written))
        asked |= {each for name in asked & MUTES for each in make.settings_behind(make.codes[name])}
        unasked, may_end_a_mute = visit.written - asked, bool(visit.written & {"volume", "input"})
        moved = {name for name in MUTES - asked if visit.before[name, ""] != visit.after[name, ""]}
        ended = {name for name in moved if not screen.has(name)}
        put_back = unasked & MUTES if self.mutes_are_loose or (may_end_a_mute and moved == ended) else set()
        if put_back:
            self._found.count("Rule 2 excused: a mute put back")
        if unasked - put_back:
            self._found.breach(verdicts.UNASKED, screen, ", ".join(sorted(unasked - put_back)))
        for name in sorted(ended):
            if not visit.names(name):
                self._found.breach(verdicts.MUTE_ENDED, screen, name)
        if may_end_a_mute and (visit.failed or ended):
            self.mutes_are_loose = True
        elif not visit.failed and visit.before["power", ""] == "on":
            self.mutes_are_loose = False
