# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""What the judge gets to see of a run: the writes that arrived, the true states, and the report."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from .venue import Screen

Declared = tuple[str, Any, str]  # a setting, its value, and the scene if the value is that scene's own


def mentions(lines: Iterable[str], setting: str) -> bool:
    return any(line.startswith(setting) for line in lines)


class Visit:
    """One run at one screen."""

    def __init__(self, screen: Screen, is_chosen: bool) -> None:
        self.screen = screen
        self.is_chosen = is_chosen  # by --limit
        self.host = screen.host
        self.display = screen.display
        self.hindrance = screen.hindrance
        self.before = self.after = screen.state
        self.wanted: dict[str, Any] = {}  # what a rollout or a scene by hand is to set
        self.declared: set[Declared] = set()  # the same, for a rollout
        self.written: set[str] = set()
        self.shown: Mapping[str, Any] = {}  # its entry in the report
        self.failed = False  # or killed

    def finish(self, shown: Mapping[str, Any], *, killed: bool) -> None:
        self.shown, self.failed = shown, killed or not shown.get("passed", True)
        if self.display.power != self.before["power", ""]:  # Wake-on-LAN is in no line's log.
            self.written.add("power")
        if self.written:
            self.screen.look()
            self.after = self.screen.state

    def owes(self, setting: str) -> bool:
        """A killed run has no report, and may have left anything unpaid."""
        return setting in self.shown["owed"] if self.shown else self.failed

    def warns_of(self, setting: str) -> bool:
        return mentions(self.shown.get("warnings", ()), setting)

    def names(self, setting: str) -> bool:
        listed = any(setting in self.shown.get(key, ()) for key in ("owed", "unverified"))
        return self.failed or listed or self.warns_of(setting)

    def describe(self) -> str:
        changes = [
            f"{' on '.join(filter(None, cell))} {old} -> {self.after[cell]}"
            for cell, old in self.before.items()
            if old != self.after[cell]
        ]
        keys = ("status", "error", "owed", "unverified", "not_restored", "warnings")
        said = {key: self.shown[key] for key in keys if self.shown.get(key)}
        return f"wrote {sorted(self.written)}, changed {changes}, said {said}" if self.written else f"said {said}"


@dataclass
class Run:
    job: str
    id: str
    extra: Mapping[str, Any]  # given with -e
    visits: dict[Screen, Visit]
    disk_full: bool
    report: Mapping[str, Any] = field(default_factory=dict)  # empty if it was killed
    crash: str | None = None
    requests: int = 0

    @property
    def kind(self) -> str:
        if self.job != "scene":
            return self.job
        return "scene by hand" if "display_scene" in self.extra else "turn"

    @property
    def wrote(self) -> bool:
        return any(visit.written for visit in self.visits.values())

    def may_touch(self, setting: str) -> bool:
        return bool(self.extra.get("display_only", setting) == setting)

    def describe(self) -> str:
        remarks = {"killed": not self.report, "on a full disk": self.disk_full}
        facts = [*(name for name in remarks if remarks[name]), *(f"{key}={self.extra[key]}" for key in self.extra)]
        facts += [f"{key}: {self.report[key]}" for key in ("error", "undone_run") if self.report.get(key)]
        return ", ".join([f"{self.kind} {self.id}", *facts])
