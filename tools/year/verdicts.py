# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""What the judge has counted and found."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from datetime import datetime
from zoneinfo import ZoneInfo

from .timetable import ZONE
from .venue import Screen

UNNAMED = "Rule 1: wrong, and not named"
MERELY_NAMED = "Rule 1: wrong for five minutes, and named without a cause"
UNASKED = "Rule 2: a write that nothing asked for"
MUTE_ENDED = "Rule 2: a mute ended by another write, and not named"
UNDONE_VALUE = "Rule 2: the timer wrote a value that was undone"
WRONG_RUN = "Rule 3: another run than the last was taken back"
NO_UNDO = "Rule 3: refused or only named, without a cause"
NOT_RESTORED = "Rule 3: not as before the run, and not named"
OVERREACH = "Rule 3: a write to what was to be left alone"
SILENT_LOSS = "A full disk that the run did not mention"
CRASH = "Crashes, and runs that never end"
BREACHES = (
    UNNAMED,
    MERELY_NAMED,
    UNASKED,
    MUTE_ENDED,
    UNDONE_VALUE,
    WRONG_RUN,
    NO_UNDO,
    NOT_RESTORED,
    OVERREACH,
    SILENT_LOSS,
    CRASH,
)
MOST_STORIES = 20  # for each kind of breach in one venue


class Verdicts:
    def __init__(self, seed: int, time: Callable[[], float]) -> None:
        self.counts = Counter[str]()
        self.findings: list[str] = []
        self._seed = seed
        self._time = time

    def count(self, what: str, number: int = 1) -> None:
        self.counts[what] += number

    def tell(self, screen: Screen, text: str) -> None:
        screen.story.append(f"{datetime.fromtimestamp(self._time(), ZoneInfo(ZONE)):%a %Y-%m-%d %H:%M:%S} {text}")

    def breach(self, kind: str, screen: Screen, evidence: str) -> None:
        self.count(kind)
        self.tell(screen, f"{kind}: {evidence}")
        if self.counts[kind] <= MOST_STORIES:
            model = f"{screen.display.protocol} {screen.display.profile.name}"
            place = f"--seed {self._seed} --days {self.counts['Days'] + 1}, {screen.host} ({model})"
            self.findings.append("\n    ".join([f"{kind}: {place}: {evidence}", *screen.story]))
