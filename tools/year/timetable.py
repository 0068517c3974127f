# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""The venue's timetable, with arithmetic of its own: all of it is done on the wall clock."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, field
from datetime import datetime, time, timedelta
from typing import Any
from zoneinfo import ZoneInfo

ZONE = "Europe/Berlin"
QUARTER = 900  # seconds. Every entry begins and ends on a quarter of an hour.
DAYS = ("mon", "tue", "wed", "thu", "fri", "sat", "sun")


def wall_clock(moment: float) -> datetime:
    """It stands still through the hour that autumn repeats, since nothing begins or ends a second time."""
    local = datetime.fromtimestamp(moment, ZoneInfo(ZONE))
    return local.replace(tzinfo=None, fold=0, minute=59 if local.fold else local.minute)


@dataclass(frozen=True)
class Timetable:
    opens: time = time(7, 30)
    closes: time = time(23)
    matches: tuple[tuple[datetime, datetime], ...] = ()
    _by_quarter: dict[int, list[str]] = field(default_factory=dict, init=False)

    def as_variable(self) -> list[dict[str, Any]]:
        weekly = [{"time": f"{at:%H:%M}", "days": list(days), "scene": scene} for at, days, scene in self._weekly()]
        dated = [{"from": f"{a:%Y-%m-%d %H:%M}", "until": f"{b:%Y-%m-%d %H:%M}"} for a, b in self.matches]
        return [*weekly, *({**each, "scene": "match"} for each in dated)]

    def scene(self, moment: float, scenes: Collection[str]) -> str:
        """The one that holds for a host with these scenes."""
        return next((each for each in self._strongest_first(moment) if each in scenes), "default")

    def next_change(self, moment: float) -> float:
        later = moment // QUARTER * QUARTER + QUARTER
        while self._strongest_first(later) == self._strongest_first(moment):
            later += QUARTER
        return later

    def _weekly(self) -> list[tuple[time, tuple[str, ...], str]]:
        """Saturday's night ends in the very hour that the clocks skip and repeat."""
        return [
            (time(2, 30), ("sun",), "closed"),
            (self.opens, DAYS, "default"),
            (time(19), ("thu", "fri", "sat"), "evening"),
            (self.closes, (*DAYS[:5], "sun"), "closed"),
        ]

    def _strongest_first(self, moment: float) -> list[str]:
        """The scenes that have begun since the venue last opened."""
        quarter = int(moment // QUARTER)
        if quarter not in self._by_quarter:
            now = wall_clock(moment)
            begun = [
                scene
                for day in (now - timedelta(1), now)
                for at, days, scene in self._weekly()
                if DAYS[day.weekday()] in days and datetime.combine(day, at) <= now
            ]
            begun += ["match" for start, end in self.matches if start <= now < end]
            begun.reverse()
            self._by_quarter[quarter] = begun[: begun.index("default")]
        return self._by_quarter[quarter]
