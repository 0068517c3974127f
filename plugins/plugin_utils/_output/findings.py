# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""A report's displays with the problems first, and its verdict in a few words."""

from __future__ import annotations

import re
from collections import Counter
from typing import NamedTuple

from ...module_utils._engine.result import Status
from ...module_utils._tasks.jobs import JOBS
from ...module_utils._values.kinds import quote
from .report import DisplayReport, Report
from .row import NOTHING_COMPARED, Row
from .text import counted, one_line, printable
from .wording import wording_of

# Fault, overheating and problem occur only in a survey, in place of the status of a display that passes.
_WORST_FIRST = "fault overheating unreachable failed unhealthy problem drifted changed unverified away ok"
_RANKS = {status: rank for rank, status in enumerate(_WORST_FIRST.split())}
_DIGITS = re.compile(r"[0-9]+")


class StatusCount(NamedTuple):
    status: str
    label: str
    displays: int


class Findings:
    """Like a row's, all its text is printable and on one line."""

    def __init__(self, report: Report) -> None:
        self.report = report
        self.wording = wording_of(report.job)
        is_preview = report.check_mode and self.wording.sets_displays
        self.title = JOBS[report.job].title + (" preview" if is_preview else "")
        self.error = one_line(report.error or "")
        self.warnings = [one_line(warning) for warning in report.warnings]
        rows = (Row(name, each, report.job, check_mode=report.check_mode) for name, each in report.displays.items())
        self.rows = sorted(rows, key=_problems_first)
        self.walls = [[[printable(name) for name in line] for line in wall] for wall in report.walls_of_this_run()]
        counts = Counter((row.status, row.label) for row in sorted(self.rows, key=lambda row: _RANKS[row.status]))
        self.counts = [StatusCount(status, label, count) for (status, label), count in counts.items()]
        self.headline = self._headline()

    def _headline(self) -> str:
        rows, total = self.rows, counted(len(self.rows), "display")
        troubled = sum(row.passed and row.has_problem for row in rows)
        report_a_problem = f"{'reports' if troubled == 1 else 'report'} a problem"
        if failing := sum(not row.passed for row in rows):
            others = f", and {troubled:,} more {report_a_problem}" if troubled else ""
            return f"{failing:,} of {total} {'needs' if failing == 1 else 'need'} attention{others}"
        if self.error:
            return "failed"
        if left := sum(bool(row.not_restored) for row in rows):
            return f"{left:,} of {total} {'would not be' if self.report.check_mode else 'not'} fully put back"
        if troubled:
            return f"{troubled:,} of {total} {report_a_problem}"
        for status, label, count in self.counts:
            if status == Status.CHANGED:
                return f"{count:,} of {total} {label}"
        return f"{total}, {self._verdict_on_a_quiet_run()}" if rows else "No displays"

    def _verdict_on_a_quiet_run(self) -> str:
        """Nothing failed or changed. But all is well only if the run has looked at all that it should."""
        rows = [row for row in self.rows if row.status != Status.AWAY]
        if not rows:
            return f"all away, so {NOTHING_COMPARED}" if self.wording.compares_settings else "all away"
        if all(row.result.scene_unchanged for row in rows):
            return "no scene has changed"
        if self.wording.compares_settings and not any(row.result.compared for row in rows):
            return NOTHING_COMPARED
        doubts = []
        if unverified := sum(row.status == Status.UNVERIFIED or row.nothing_compared for row in rows):
            doubts.append(f"{unverified:,} not fully verified")
        if self.warnings:
            doubts.append(counted(len(self.warnings), "inventory warning"))
        if doubts:
            return ", ".join(doubts)
        if count := sum(row.only_power_known for row in rows):
            return f"{self.wording.all_is_well} found, but of {count:,} only the power is known"
        return self.wording.all_is_well


def why_not_passed(display: DisplayReport) -> str:
    """The message with which Ansible fails the host."""
    row = Row("", display, "drift", check_mode=False)
    if row.errors:
        return "; ".join(row.errors)
    if differences := display.result.differences:
        drift = "; ".join(f"{each.setting} is {quote(each.have)}, not {quote(each.want)}" for each in differences)
        return f"{drift}; run the rollout to put it right, or change the inventory"
    unverified = [f"cannot verify {', '.join(settings)} ({reason})" for reason, settings in row.unverified.items()]
    return "; ".join(unverified or row.warnings)


def _problems_first(row: Row) -> tuple[bool, bool, int, bool, str]:
    counting_order = _DIGITS.sub(lambda digits: digits[0].zfill(10), row.name)  # gate-2 before gate-10
    is_little_known = row.nothing_compared or row.only_power_known
    return not row.has_problem, not row.not_restored, _RANKS[row.status], not is_little_known, counting_order
