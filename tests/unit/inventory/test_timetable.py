# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""Which scene holds when. The time is an argument, so no clock is needed."""

from __future__ import annotations

import re
from datetime import date, datetime, timedelta, timezone
from itertools import groupby
from zoneinfo import ZoneInfo

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ansible_collections.venue.displays.plugins.module_utils._errors import BadInput
from ansible_collections.venue.displays.plugins.plugin_utils._inventory import timetable
from ansible_collections.venue.displays.plugins.plugin_utils._inventory.timetable import (
    TIMETABLE,
    last_change,
    recent_scenes,
)

BERLIN = "Europe/Berlin"
DAYS = ("mon", "tue", "wed", "thu", "fri", "sat", "sun")
WEEK = [
    {"time": "07:30", "days": "mon-fri", "scene": "default"},
    {"time": "23:00", "scene": "closed"},
    {"from": "2026-12-26 14:00", "until": "2026-12-26 18:00", "scene": "match"},
]


def scenes(entries, moment, grace=0, zone=BERLIN):
    moment = datetime.fromisoformat(moment) if isinstance(moment, str) else moment
    return recent_scenes(TIMETABLE.parse(entries), zone, moment, grace)


def switches(entries, start, hours, zone=BERLIN):
    """The scene at the start and each change, with the wall clock, as a timer that runs every minute would see them."""
    minutes = (datetime.fromisoformat(start) + timedelta(minutes=number) for number in range(hours * 60))
    runs = groupby(minutes, key=lambda moment: scenes(entries, moment, zone=zone)[-1])
    return [f"{next(moments).astimezone(ZoneInfo(zone)):%H:%M%z} {scene}" for scene, moments in runs]


@pytest.mark.parametrize(
    ("moment", "scene"),
    [
        ("2026-12-21 07:29:59+01:00", "closed"),  # a Monday, so Sunday's entry holds across the week's end
        ("2026-12-21 07:30+01:00", "default"),
        ("2026-12-21 06:30+00:00", "default"),
        ("2026-12-21 23:00+01:00", "closed"),
        ("2026-12-22 00:00+01:00", "closed"),
        ("2026-12-26 13:59+01:00", "closed"),  # Saturday
        ("2026-12-26 14:00+01:00", "match"),
        ("2026-12-26 17:59:59+01:00", "match"),
        ("2026-12-26 18:00+01:00", "closed"),
        ("2027-01-01 08:00+01:00", "default"),
        ("2027-07-01 05:30+00:00", "default"),  # summer time
    ],
)
def test_a_week(moment, scene):
    assert scenes(WEEK, moment) == (scene,)


def test_an_entry_holds_for_a_whole_week():
    entries = [{"time": "12:00", "days": "mon", "scene": "a"}, {"time": "12:01", "days": "mon", "scene": "b"}]
    assert scenes(entries, "2026-12-21 11:59+01:00") == ("b",)


def test_an_hour_that_is_skipped_in_spring():
    entries = [{"time": "02:30", "scene": "closed"}, {"time": "03:10", "scene": "default"}]
    assert switches(entries, "2027-03-28 00:00+00:00", 3) == [
        "01:00+0100 default",
        "03:00+0200 closed",
        "03:10+0200 default",
    ]
    entries[1]["time"] = "03:00"  # Both now begin in the same instant, and the later on the clock has to win.
    assert switches(entries, "2027-03-28 00:00+00:00", 3) == ["01:00+0100 default"]


def test_an_hour_that_is_repeated_in_autumn_switches_once():
    entries = [{"time": "02:30", "scene": "closed"}, {"time": "04:00", "scene": "default"}]
    assert switches(entries, "2026-10-24 23:00+00:00", 5) == [
        "01:00+0200 default",
        "02:30+0200 closed",
        "04:00+0100 default",
    ]


def test_a_dated_entry_across_a_change_of_the_clocks_ends_by_the_wall_clock():
    entries = [{"from": "2026-11-01 00:30", "until": "2026-11-01 03:00", "scene": "party"}]
    assert switches(entries, "2026-11-01 04:00+00:00", 5, "America/New_York") == [
        "00:00-0400 default",
        "00:30-0400 party",
        "03:00-0500 default",
    ]


def test_a_dated_entry_within_another_wins():
    entries = [
        {"from": "2026-12-26 14:00", "until": "2026-12-26 15:00", "scene": "match"},
        {"from": "2026-12-26 13:00", "until": "2026-12-26 16:00", "scene": "open"},
    ]
    seen = [switch.split()[1] for switch in switches(entries, "2026-12-26 11:30+00:00", 4)]
    assert seen == ["default", "open", "match", "open", "default"]


def test_the_grace_is_counted_in_real_seconds():
    assert scenes(WEEK, "2026-12-21 23:09:59+01:00", 600) == ("default", "closed")
    assert scenes(WEEK, "2026-12-21 23:10+01:00", 600) == ("closed",)
    assert scenes(WEEK, "2026-12-26 18:05+01:00", 600) == ("match", "closed")
    entries = [{"time": "01:58", "scene": "closed"}, {"time": "09:00", "scene": "default"}]
    assert scenes(entries, "2027-03-28 03:05+02:00", 600) == ("default", "closed")


@given(
    st.dictionaries(st.tuples(st.integers(0, 6), st.times()), st.sampled_from("abc"), min_size=1, max_size=6),
    st.datetimes(datetime(2026, 1, 1), datetime(2028, 1, 1), timezones=st.just(timezone.utc)),
    st.sampled_from(["Asia/Kolkata", "Pacific/Kiritimati", "Pacific/Honolulu"]),
)
def test_the_weekly_entry_that_began_last_holds(drawn, moment, zone):
    starts = {(day, start.hour, start.minute): scene for (day, start), scene in drawn.items()}
    entries = [{"time": f"{h}:{m:02}", "days": DAYS[day], "scene": scene} for (day, h, m), scene in starts.items()]
    local = moment.astimezone(ZoneInfo(zone))
    begun = [start for start in starts if start <= (local.weekday(), local.hour, local.minute)]
    assert scenes(entries, moment, zone=zone) == (starts[max(begun or starts)],)


@pytest.mark.parametrize("start", ["2026-12-26T14:00", "2026-12-26  2 pm", datetime(2026, 12, 26, 14)])
def test_spellings_of_a_moment(start):
    assert TIMETABLE.parse([{**WEEK[2], "from": start}]).dated == TIMETABLE.parse([WEEK[2]]).dated


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ({"time": 1380, "scene": "closed"}, '"23:00"'),
        ({"time": "23:00"}, "scene is missing"),
        ({"time": "23:00", "scene": False}, "put the name in quotes"),
        ({"time": "23:00", "scene": "a", "day": "mon"}, "did you mean days"),
        ({"from": "2026-12-26 14:00", "scene": "a"}, "until is missing"),
        ({**WEEK[2], "until": date(2026, 12, 27)}, "use a date with a time"),
        ({**WEEK[2], "until": "26.12.2026 18:00"}, "use a date with a time"),
        ({**WEEK[2], "until": "2027-02-30 18:00"}, "there is no such day"),
        ({**WEEK[2], "until": "9999-12-31 23:59"}, "check the year"),
        ({**WEEK[2], "until": "2026-12-26 02:00"}, "not after it begins"),
        ({**WEEK[2], "until": datetime(2027, 1, 1, tzinfo=timezone.utc)}, "offset from UTC"),
        ({**WEEK[2], "days": "sat"}, '"days" is not a key'),
        ("23:00", "a mapping"),
    ],
)
def test_refusals(entry, message):
    with pytest.raises(BadInput, match=f"^entry 2: .*{re.escape(message)}"):
        TIMETABLE.parse([WEEK[0], entry])


@pytest.mark.parametrize(
    ("entries", "moment", "changed"),
    [
        (WEEK, "2026-12-21 12:00+01:00", "2026-12-21 07:30+01:00"),
        (WEEK, "2026-12-21 23:00+01:00", "2026-12-21 23:00+01:00"),
        (WEEK, "2026-12-20 23:30+01:00", "2026-12-18 23:00+01:00"),  # Closed again is no change.
        (WEEK, "2026-12-27 12:00+01:00", "2026-12-26 18:00+01:00"),
        (WEEK[2:], "2029-01-01 00:00+01:00", "2026-12-26 18:00+01:00"),
        (WEEK[2:], "2026-12-26 13:59+01:00", None),
        (WEEK[1:2], "2026-12-26 13:59+01:00", None),
    ],
)
def test_when_the_scene_last_changed(entries, moment, changed):
    found = last_change(TIMETABLE.parse(entries), BERLIN, datetime.fromisoformat(moment))
    assert found == (changed and datetime.fromisoformat(changed))


def fixtures(spans):
    start = datetime(2026, 1, 1)
    return [
        {"from": start + timedelta(hours=first), "until": start + timedelta(hours=first + hours), "scene": scene}
        for first, hours, scene in spans
    ]


@given(st.lists(st.tuples(st.integers(0, 12), st.integers(1, 8), st.sampled_from("abc"))), st.integers(0, 21))
def test_of_overlapping_entries_the_latest_and_then_the_shortest_holds(spans, hour):
    lasting = [span for span in spans if span[0] <= hour < span[0] + span[1]]
    expected = min(lasting, key=lambda span: (-span[0], span[1]))[2] if lasting else "default"
    assert scenes(fixtures(spans), f"2026-01-01 {hour:02}:00Z", zone="UTC") == (expected,)


def test_a_timetable_that_hosts_share_is_worked_out_once(site, monkeypatch):
    moments = []
    monkeypatch.setattr(timetable, "_instant", lambda moment, tz: moments.append(moment) or moment.replace(tzinfo=tz))
    entries = fixtures((3 * number, 2, "match") for number in range(400))
    for number in range(300):
        site.add(f"tv-{number}", timezone="UTC", timetable=entries, volume=1, scene_match={"volume": 2})
    venue = site.read("scene", at="2026-01-01 03:30Z")
    assert {entry.scene for entry in venue.entries.values()} == {"match"}
    assert len(moments) == 2 * 400


def test_too_many_entries_are_refused_unread():
    assert len(TIMETABLE.parse(fixtures((number, 1, "match") for number in range(20_000))).dated) == 20_000
    with pytest.raises(BadInput, match="100,000 entries, and the limit is 20,000"):
        TIMETABLE.parse([None] * 100_000)
