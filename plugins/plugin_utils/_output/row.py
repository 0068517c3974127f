# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""One display as people read about it, in the words that all formats share.

All text in here is printable and on one line. Each format adds only the escaping of its own syntax.
"""

from __future__ import annotations

from typing import NamedTuple

from ...module_utils._engine.result import Difference, DisplayResult, Status, Trouble
from ...module_utils._protocol.facts import Health, Identity
from ...module_utils._values.power import Power
from .report import DisplayReport
from .text import counted, one_line, printable, readable_time, value_in_one_line, value_lines
from .wording import POWER_WORDS, wording_of

NOTHING_COMPARED = "nothing was compared"
ONLY_POWER_KNOWN = "on, nothing else known"

# A survey passes every display that it can read, but people must not see a green "ok" on one that has a problem.
OTHER_PROBLEM = "problem"
_SURVEY_STATUSES = {Trouble.FAULT: "fault", Trouble.TEMPERATURE: "overheating"}
# A value from the `display_*` variables needs no remark, since that is where people look first.
_LAYER_WORDS = {"baseline": "from the baseline", "scene": "from the scene", "extra_vars": "from -e"}


class DifferenceLines(NamedTuple):
    """A value takes several lines if it is a mapping or a list."""

    setting: str
    want: list[str]
    have: list[str]
    origin: str  # where `want` was declared, or nothing

    @classmethod
    def of(cls, difference: Difference) -> DifferenceLines:
        want, have = value_lines(difference.want), value_lines(difference.have)
        return cls(printable(difference.setting), want, have, _LAYER_WORDS.get(difference.layer or "", ""))


class Row:
    def __init__(self, name: str, display: DisplayReport, job: str, *, check_mode: bool) -> None:
        result = self.result = display.result
        wording = wording_of(display.earlier_job or job)
        self.host = name  # as the inventory spells it, and so not yet printable
        self.name = printable(name)
        self.groups = [printable(group) for group in display.groups]
        self.address = printable(display.address or "")
        self.model = printable(result.model or "")
        self.scene = printable(display.scene or "")
        self.away_reason = one_line(display.away or "")

        self.passed = display.passed
        self.has_problem = not display.passed or bool(result.problems)
        self.since = display.since
        self.since_words = f"since {readable_time(display.since)}" if display.since and self.has_problem else ""
        self.status = _status(result)
        self.is_preview = check_mode or display.check_mode
        changed = wording.would_change if self.is_preview else wording.changed
        self.label = changed if result.status is Status.CHANGED else self.status
        # A run that writes has already replaced the value that it found.
        self.have_word = "was" if wording.sets_displays and not self.is_preview else "have"

        self.errors = [one_line(problem.text) for problem in result.problems]
        if result.error:
            self.errors.append(one_line(result.error))
        self.differences = [DifferenceLines.of(each) for each in result.differences]
        self.unverified: dict[str, list[str]] = {}  # the settings, by reason
        if result.power or not result.error:  # Of a display that never answered, the error says it all.
            for setting, reason in result.unverified_reasons.items():
                self.unverified.setdefault(str(reason), []).append(printable(setting))
        self.not_restored = list(dict.fromkeys(map(one_line, result.not_restored)))
        self.warnings = list(dict.fromkeys([*self.not_restored, *map(one_line, result.warnings)]))
        self.owed = [printable(setting) for setting in result.owed]

        is_plain_ok = result.status is Status.OK and not result.problems and not result.scene_unchanged
        self.nothing_compared = is_plain_ok and wording.compares_settings and not result.compared
        self.only_power_known = (
            is_plain_ok and wording.asks_for_health and result.power is Power.ON and not _tells_its_state(self.health)
        )
        self._wording = wording

    @property
    def identity(self) -> Identity:
        return (self.result.facts and self.result.facts.identity) or Identity()

    @property
    def health(self) -> Health:
        return (self.result.facts and self.result.facts.health) or Health()

    @property
    def power(self) -> str:
        if self.only_power_known:
            return ONLY_POWER_KNOWN
        return POWER_WORDS[self.result.power] if self.result.power else ""

    @property
    def why_dark(self) -> str:
        """Why visitors see no picture on it, rightly or not. Empty if they do, or if the run cannot tell."""
        for problem in self.result.problems:
            if problem.dark:
                return one_line(problem.text)
        if self.result.power not in (None, Power.ON):
            return self.power
        is_muted = (self.result.before if self.is_preview else self.result.after).get("screen_mute") is True
        return "picture muted" if is_muted else ""

    def checked(self) -> list[str]:
        """What the run looked at and found in order, as short phrases."""
        result = self.result
        phrases = [self.power]
        if self._wording.asks_for_health and result.power is Power.ON and not self.only_power_known:
            phrases += _health_phrases(self.health)
        if result.compared and self._wording.counts_settings:
            phrases.append(f"{counted(result.compared, 'setting')} compared")
        elif self.nothing_compared:
            phrases.append(NOTHING_COMPARED)
        elif result.scene_unchanged:
            phrases.append("not contacted, since its scene has not changed")
        elif result.status is Status.AWAY:
            phrases.append("not contacted")
        if self.owed:
            phrases.append(f"still owed: {', '.join(self.owed)}")
        return [phrase for phrase in phrases if phrase]

    def details(self) -> list[str]:
        """What is wrong, changed or unknown, in plain lines."""
        lines = list(self.errors)
        for setting, want, have, origin in self.differences:
            wanted = value_in_one_line(want) + (f" ({origin})" if origin else "")
            lines.append(f"{setting}: want {wanted}, {self.have_word} {value_in_one_line(have)}")
        lines += [f"not verified ({reason}): {', '.join(settings)}" for reason, settings in self.unverified.items()]
        if self.away_reason:
            lines.append(f"away: {self.away_reason}")
        return lines + [f"warning: {warning}" for warning in self.warnings]


def _status(result: DisplayResult) -> str:
    if result.problems and result.status in (Status.OK, Status.UNVERIFIED):
        kinds = {problem.kind for problem in result.problems}
        for kind, status in _SURVEY_STATUSES.items():
            if kind in kinds:
                return status
        return OTHER_PROBLEM
    return result.status.value


def _tells_its_state(health: Health) -> bool:
    """Hour counters say nothing about whether a display is well right now."""
    told = (health.signal, health.faults, health.overheating)
    return any(each is not None for each in told) or bool(health.fans or health.temperatures)


def _health_phrases(health: Health) -> list[str]:
    degrees = [value for value in health.temperatures or () if value is not None]
    return [
        {True: "signal present", False: "no signal", None: "signal unknown"}[health.signal],
        "faults unknown" if health.faults is None else "" if health.faults else "no faults",
        f"{max(degrees):g} °C" if degrees else "",
    ]
