# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""Which scene a timetable gives at a moment, and which power a display's own schedules do."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta, timezone
from functools import cached_property, lru_cache
from operator import itemgetter
from typing import Any, NamedTuple
from zoneinfo import ZoneInfo

from ...module_utils._errors import BadInput
from ...module_utils._values.kinds import Collect, Kind, Record, as_list, quote
from ...module_utils._values.schedules import DAY_MASK, EVERY_DAY, TIME, Event, to_events

DEFAULT = "default"  # the name for no scene
MOST_ENTRIES = 20_000
_CACHED = 256
_DAWN = datetime(1900, 1, 1, tzinfo=timezone.utc)


class Weekly(NamedTuple):
    time: str
    days: int  # bit 0 is Monday
    scene: str


class Dated(NamedTuple):
    start: datetime  # on the wall clock, unless it has an offset
    end: datetime
    scene: str


@dataclass(frozen=True, eq=False)
class Timetable:
    """Hosts that share a timetable share this object, so what is worked out from it is cached by its identity."""

    weekly: tuple[Weekly, ...] = ()
    dated: tuple[Dated, ...] = ()

    @cached_property
    def weekly_scenes(self) -> list[str]:
        return list(dict.fromkeys(entry.scene for entry in self.weekly))

    @cached_property
    def scenes(self) -> list[str]:
        return list(dict.fromkeys([*self.weekly_scenes, *(entry.scene for entry in self.dated)]))

    @cached_property
    def clashes(self) -> list[str]:
        weekly: dict[tuple[str, int], str] = {}
        dated: dict[tuple[datetime, datetime], str] = {}
        times = [
            (weekly.setdefault((entry.time, day), entry.scene), entry.scene, f"at {entry.time} on the same day")
            for entry in self.weekly
            for day in range(7)
            if entry.days >> day & 1
        ] + [
            (dated.setdefault((start, end), scene), scene, f"at {start:%Y-%m-%d %H:%M} and end together")
            for start, end, scene in self.dated
        ]
        clashing = dict.fromkeys(each for each in times if each[0] != each[1])
        return [f"{one} and {other} both begin {when}; keep one" for one, other, when in clashing]

    def for_host_with(self, scenes: Iterable[str]) -> Timetable:
        """A host passes over the entries whose scene it lacks."""
        return _reduced(self, frozenset({DEFAULT, *scenes}.intersection(self.scenes)))


@lru_cache(maxsize=_CACHED)
def _reduced(timetable: Timetable, scenes: frozenset[str]) -> Timetable:
    return Timetable(
        tuple(entry for entry in timetable.weekly if entry.scene in scenes),
        tuple(entry for entry in timetable.dated if entry.scene in scenes),
    )


class _Course:
    """A timetable in one time zone, as the moments at which its scenes begin."""

    def __init__(self, timetable: Timetable, zone: str) -> None:
        self._tz = ZoneInfo(zone)
        self._weekly = sorted(timetable.weekly)
        self._week_changes = len(timetable.weekly_scenes) > 1
        self._days: dict[date, list[tuple[datetime, str]]] = {}
        self._dated = _in_stretches(timetable.dated, self._tz)

    def backwards_from(self, moment: datetime) -> Iterator[tuple[datetime, str]]:
        """When each entry took over and its scene, the newest first. The last one has held since the dawn of time."""
        while moment > _DAWN:
            began, scene = self._dated[bisect_right(self._dated, moment, key=itemgetter(0)) - 1]
            if scene is None:
                week_began, scene = self._weekly_at(moment)
                began = max(began, week_began) if self._week_changes else began
            yield began, scene
            moment = began - timedelta.resolution

    def _weekly_at(self, moment: datetime) -> tuple[datetime, str]:
        today = moment.astimezone(self._tz).date()
        for day in (today - timedelta(days=back) for back in range(8)):
            beginnings = self._beginnings_on(day)
            if count := bisect_right(beginnings, moment, key=itemgetter(0)):
                return beginnings[count - 1]
        return _DAWN, DEFAULT

    def _beginnings_on(self, day: date) -> list[tuple[datetime, str]]:
        if day not in self._days:
            self._days[day] = [
                (_instant(datetime.combine(day, time.fromisoformat(entry.time)), self._tz), entry.scene)
                for entry in self._weekly
                if entry.days >> day.weekday() & 1
            ]
        return self._days[day]


_course = lru_cache(maxsize=_CACHED)(_Course)


def _in_stretches(entries: Iterable[Dated], tz: ZoneInfo) -> list[tuple[datetime, str | None]]:
    """From when on which dated entry's scene holds, or None for the week's.

    Of entries that overlap, the one that began last wins, and then the shorter one.
    """
    beginning: dict[datetime, list[tuple[datetime, str]]] = {_DAWN: []}
    for entry in entries:
        end = _instant(entry.end, tz)
        beginning.setdefault(_instant(entry.start, tz), []).append((end, entry.scene))
        beginning.setdefault(end, [])
    stretches = []
    lasting: list[tuple[datetime, str]] = []  # The winner is last.
    for moment in sorted(beginning):
        lasting += reversed(sorted(beginning[moment], key=itemgetter(0)))  # noqa: C413
        while lasting and lasting[-1][0] <= moment:
            lasting.pop()
        stretches.append((moment, lasting[-1][1] if lasting else None))
    return stretches


@lru_cache(maxsize=_CACHED)
def recent_scenes(timetable: Timetable, zone: str, now: datetime, seconds: float) -> tuple[str, ...]:
    """Every scene that has held during these last seconds, oldest first. The last one holds now."""
    now, scenes = now.astimezone(timezone.utc), []
    for began, scene in _course(timetable, zone).backwards_from(now):
        scenes.append(scene)
        if began <= now - timedelta(seconds=seconds):
            break
    return tuple(reversed(scenes))


@lru_cache(maxsize=_CACHED)
def last_change(timetable: Timetable, zone: str, now: datetime) -> datetime | None:
    """When the scene that holds took over from another one."""
    entries = _course(timetable, zone).backwards_from(now.astimezone(timezone.utc))
    since, holding = next(entries)
    for began, scene in entries:
        if scene != holding:
            return since
        since = began
    return None


def recent_power(schedules: Iterable[dict[str, Any]], zone: str, now: datetime, seconds: float) -> tuple[str, ...]:
    """The same for the power. Schedules that only ever switch one way imply nothing, as people do the rest by hand."""
    events = to_events(schedules)
    if len({event.power for event in events}) < 2:
        return ()
    return recent_scenes(_as_timetable(tuple(events)), zone, now, seconds)


@lru_cache(maxsize=_CACHED)
def _as_timetable(events: tuple[Event, ...]) -> Timetable:
    return Timetable(tuple(Weekly(event.time, event.days, event.power) for event in events))


def _instant(wall_time: datetime, tz: ZoneInfo) -> datetime:
    """A time that the clocks repeat in autumn counts the first time. One that they skip counts when they jump."""
    if wall_time.tzinfo:
        return wall_time.astimezone(timezone.utc)
    while (instant := wall_time.replace(tzinfo=tz).astimezone(timezone.utc)).astimezone(tz).time() != wall_time.time():
        wall_time += timedelta(minutes=1)
    return instant


class _SceneName(Kind):
    def parse(self, value: Any) -> str:
        if isinstance(value, bool):
            raise BadInput(f"{quote(value)} is what YAML makes of words such as on and off; put the name in quotes")
        if not isinstance(value, (str, int)) or not re.fullmatch(r"[\w -]+", str(value).strip()):
            raise self.reject(value)
        return str(value).strip()

    def describe(self) -> str:
        return "the NAME of a display_scene_NAME, or default"


class _Moment(Kind):
    def parse(self, value: Any) -> datetime:
        if isinstance(value, datetime):  # YAML makes one of a time with seconds.
            moment = value
        else:
            match = re.fullmatch(r"([0-9]{4})-([0-9]{1,2})-([0-9]{1,2})[T ]+(.+)", str(value).strip())
            if not match:
                raise self.reject(value)
            try:
                day = date(*map(int, match.groups()[:3]))
            except ValueError:
                raise self.reject(value, "there is no such day; ") from None
            moment = datetime.combine(day, time.fromisoformat(TIME.parse(match[4])))
        if not 2000 <= moment.year < 3000:
            raise self.reject(value, "check the year, and ")
        return moment

    def describe(self) -> str:
        return 'a date with a time, such as "2026-12-26 14:00"'


SCENE_NAME = _SceneName()
_WEEKLY = Record({"time": TIME, "days": DAY_MASK, "scene": SCENE_NAME}, required=("time", "scene"))
_DATED = Record({"from": _Moment(), "until": _Moment(), "scene": SCENE_NAME}, required=("from", "until", "scene"))


class _Timetable(Kind):
    """Parsing it anew for each host would be most of the work."""

    def __init__(self) -> None:
        self._by_text: dict[str, Timetable | BadInput] = {}
        self._last: tuple[Sequence[Any], Timetable | BadInput] = ((), Timetable())

    def parse(self, value: Any) -> Timetable:
        entries = as_list(value, self)
        # A tuple cannot have changed, so the very same one need not even be looked at.
        if not (isinstance(entries, tuple) and entries is self._last[0]):
            self._last = (entries, self._look_up(entries))
        if isinstance(parsed := self._last[1], BadInput):
            raise BadInput(*parsed.args)
        return parsed

    def _look_up(self, entries: Sequence[Any]) -> Timetable | BadInput:
        if len(entries) > MOST_ENTRIES:
            return BadInput(f"it has {len(entries):,} entries, and the limit is {MOST_ENTRIES:,}; remove past ones")
        text = repr(entries)
        if text not in self._by_text:
            self._by_text[text] = self._parse(entries)
        return self._by_text[text]

    def _parse(self, entries: Sequence[Any]) -> Timetable | BadInput:
        weekly, dated = [], []
        mistakes: list[str] = []
        for number, entry in enumerate(entries, 1):
            with Collect(mistakes, f"entry {number}"):
                if isinstance(entry, Mapping) and ("from" in entry or "until" in entry):
                    dated.append(_dated(_DATED.parse(entry)))
                else:
                    fields = _WEEKLY.parse(entry)
                    weekly.append(Weekly(fields["time"], fields.get("days", EVERY_DAY), fields["scene"]))
        return BadInput(*mistakes) if mistakes else Timetable(tuple(weekly), tuple(dated))

    def describe(self) -> str:
        return "a list of {time, days, scene} and {from, until, scene}"


def _dated(fields: Mapping[str, Any]) -> Dated:
    start, end = fields["from"], fields["until"]
    if bool(start.tzinfo) != bool(end.tzinfo):
        raise BadInput("only one of from and until has an offset from UTC; remove it")
    if end <= start:
        raise BadInput(f"it ends at {end:%Y-%m-%d %H:%M}, which is not after it begins; correct until")
    return Dated(start, end, fields["scene"])


TIMETABLE = _Timetable()
