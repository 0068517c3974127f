"""The values that the timer holds back because their rollout was stopped or undone, and those that it must not."""

import json

import pytest

from support.bench import IMPATIENT
from support.venue import MATCH, NIGHTS, volumes

HDMI1, HDMI2 = 0x11, 0x12


def test_a_value_whose_rollout_was_undone_is_not_written_until_a_rollout_of_it_passes(venue):
    screens = [venue.add(name, venue.screen("g4"), **MATCH, **IMPATIENT) for name in "ab"]
    venue.turn("21 12:00")
    for name in "ab":
        venue.edit(name, volume=99)
    screens[1].line.unplug()  # The rollout does not get to it, and the timer must not finish its work.
    venue.run("rollout")
    screens[1].line.plug()
    venue.run("undo")
    venue.turn("21 14:00")
    turn = venue.turn("21 18:00")
    assert (turn.passed, turn["a"]["owed"], turn["b"]["owed"]) == (True, ["volume"], ["volume"])
    assert "the rollout of this value was stopped or undone" in turn.summary
    assert [(each.display.get("0060"), each.display.get("0062")) for each in screens] == [(HDMI1, 60)] * 2
    venue.edit("b", volume=31)
    assert (venue.turn("21 18:01")["b"]["owed"], screens[1].display.get("0062")) == ([], 31)
    venue.run("rollout", "21 18:02")
    venue.turn("21 14:00")
    assert (venue.turn("21 18:03")["a"]["owed"], screens[0].display.get("0062")) == ([], 99)


def test_a_stopped_rollout_holds_back_only_what_was_new(venue):
    screen = venue.add("a", venue.screen("g4"), **MATCH)
    venue.turn("21 12:00")
    venue.edit("a", volume=99)
    assert venue.kill_at(1, screen, "rollout")
    venue.turn("21 14:00")
    assert (venue.turn("21 18:00")["a"]["owed"], screen.display.get("0060")) == (["volume"], HDMI1)


def test_an_undone_rollout_never_keeps_the_screens_dark(venue):
    screen = venue.add("a", venue.screen("g4", power="off"), **NIGHTS)
    venue.run("rollout")
    venue.run("undo")
    assert screen.display.power == "off"
    assert (venue.turn("22 07:30")["a"]["owed"], screen.display.power) == ([], "on")


def test_undoing_a_rollout_that_ran_at_night_does_not_end_the_nights(venue):
    screen = venue.add("a", venue.screen("g4"), **NIGHTS)
    venue.turn("21 23:00")
    screen.display.power = "on"
    venue.run("rollout", "21 23:30")
    venue.run("undo")
    assert (venue.turn("22 23:00")["a"]["owed"], screen.display.power) == ([], "off")


def test_an_undone_night_rollout_does_not_end_all_nights(venue):
    screen = venue.add("a", venue.screen("g4"), **NIGHTS)
    venue.turn("21 23:00")
    screen.display.power = "on"  # the technician switches it on to look
    venue.run("rollout", "21 23:30", volume=99)
    venue.run("undo", "21 23:35")
    venue.turn("22 07:30")
    assert venue.run("rollout", "22 12:00", volume=31).passed
    venue.turn("22 23:00")
    assert screen.display.power == "off"


def test_a_failed_rollout_does_not_lift_the_bar_of_a_stopped_one(venue):
    screen = venue.add("a", venue.screen("g4"), **MATCH, **IMPATIENT)
    venue.turn("21 12:00")
    venue.edit("a", volume=99)
    assert venue.kill_at(1, screen, "rollout")
    screen.line.unplug()
    assert not venue.run("rollout").passed
    screen.line.plug()
    venue.turn("21 14:00")
    venue.turn("21 18:00")
    assert volumes(screen) != [99]


def test_a_value_that_was_undone_on_the_canary_is_not_written_to_the_rest(venue):
    a, b = (venue.add(name, venue.screen("g4"), **MATCH) for name in "ab")
    venue.turn("21 12:00")
    for name in "ab":
        venue.edit(name, volume=99)
    venue.run("rollout", limit=["a"])
    venue.run("undo")
    venue.turn("21 14:00")
    venue.turn("21 18:00")
    assert 99 not in volumes(a, b)


def test_a_host_that_moves_keeps_its_bar(venue):
    screen = venue.add("a", venue.screen("g4"), **MATCH)
    venue.turn("21 12:00")
    venue.edit("a", volume=99)
    venue.run("rollout")
    venue.run("undo")
    venue.turn("21 12:01")
    venue.edit("a", host="localhost")
    venue.turn("21 12:05")
    assert volumes(screen) == [30]


def test_an_undone_rollout_never_keeps_a_screen_blanked(venue):
    screen = venue.add("a", venue.screen("class2"), **{**NIGHTS, "scene_closed": {"screen_mute": True}})
    venue.edit("a", screen_mute=False)
    screen.display.set("AVMT", "11")
    venue.run("rollout")
    venue.run("undo")
    assert (screen.display.get("AVMT"), venue.turn("22 07:30").passed, screen.display.get("AVMT")) == ("11", True, "30")


def test_after_the_upgrade_a_stopped_rollout_holds_back_nothing_that_the_timer_has_long_been_setting(venue):
    screen = venue.add("a", venue.screen("g4"), **MATCH)
    note = venue.state / f"tcp-127.0.0.1-{screen.line.port}-1.json"
    note.parent.mkdir()
    note.write_text(json.dumps({"scene": ["a", "default"]}))
    assert venue.turn("21 12:00")["a"]["scene_unchanged"]
    assert venue.kill_at(1, screen, "rollout")
    venue.turn("21 14:00")
    assert (venue.turn("21 18:00")["a"]["owed"], screen.display.get("0060")) == ([], HDMI1)


@pytest.mark.parametrize("job", ["scene", "rollout"])
def test_a_scenes_value_is_held_back_only_if_the_undone_run_brought_it_in(venue, job):
    screen = venue.add("a", venue.screen("g4"), **MATCH)
    venue.turn("21 14:00")
    venue.edit("a", scene_match={"input": "hdmi2", "volume": 99})
    screen.display.set("0060", HDMI1)
    venue.run("undo", run=venue.run(job, "21 14:01").report["run"])
    venue.turn("21 18:00")
    assert (venue.turn("21 14:00")["a"]["owed"], screen.display.get("0060")) == (["volume"], HDMI2)
    venue.run("rollout", "21 19:00", scene="match")
    venue.turn("21 19:01")
    assert (venue.turn("21 14:00")["a"]["owed"], volumes(screen)) == ([], [99])
    venue.edit("a", volume=99, input="hdmi2")  # As a variable's, the same values were never in doubt.
    assert venue.turn("21 18:00")["a"]["owed"] == []


def test_a_display_that_gets_the_same_value_on_another_day_is_not_held_back(venue):
    a, b = (venue.add(name, venue.screen("g4"), **MATCH) for name in "ab")
    venue.turn("21 12:00")
    venue.edit("a", volume=99)
    venue.run("rollout", limit=["a"])
    venue.run("undo")
    venue.turn("21 12:01")
    venue.edit("b", volume=99)
    venue.turn("21 14:00")
    venue.turn("21 18:00")
    assert volumes(a, b) == [60, 99]


def test_a_canary_that_passes_after_all_releases_the_rest(venue):
    a, b = (venue.add(name, venue.screen("g4"), **MATCH) for name in "ab")
    venue.turn("21 12:00")
    for name in "ab":
        venue.edit(name, volume=99)
    assert venue.kill_at(1, a, "rollout", limit=["a"])
    venue.turn("21 14:00")
    assert venue.turn("21 18:00")["b"]["owed"] == venue.turn("21 18:01")["b"]["owed"] == ["volume"]
    venue.run("rollout", "21 18:02", limit=["a"])
    assert (venue.turn("21 18:03")["b"]["owed"], volumes(a, b)) == ([], [99, 99])
