"""The timer over several turns, with the mishaps of real nights. It is judged by what the displays then show."""

import contextlib
import itertools
import json
import os
import shutil

import pytest

from ansible_collections.venue.displays.plugins.module_utils._engine.scheduler import Scheduler
from support.bench import IMPATIENT
from support.venue import MATCH, NIGHTS, exit_status

HDMI1, HDMI2, DVI = 0x11, 0x12, 0x03
MAKES = ["g4", "signage", "atsc_2007", "tizen", "class2"]
TILE = {"columns": 2, "rows": 2, "position": 3}


def screen_of(venue, profile, **keys):
    return venue.screen(profile, **{"protocol": "samsung", **keys} if profile == "tizen" else keys)


@pytest.fixture(params=["direct", "gateway", "forgetful"])
def route(request, venue):
    """The ways to a display. A forgetful controller has a new, empty logbook for each run, as in AWX."""
    if request.param == "forgetful":
        run = venue.run
        venue.run = lambda *arguments, **keywords: shutil.rmtree(venue.state, True) or run(*arguments, **keywords)
    return {} if request.param == "direct" else {"gateway": "pi"}


@pytest.mark.parametrize("profile", MAKES)
def test_two_nights_with_a_cleaner(venue, route, profile):
    screen = venue.add("a", screen_of(venue, profile), **NIGHTS, **IMPATIENT, **route)
    for day in (21, 22):
        assert venue.turn(f"{day} 12:00").passed
        assert screen.display.power == "on"
        assert (venue.turn(f"{day} 23:00")["a"]["owed"], screen.display.power) == ([], "off")
        screen.display.power = "on"
        assert (venue.turn(f"{day} 23:30")["a"]["scene_unchanged"], screen.log) == (True, [])
        screen.display.power = "off"


def test_a_display_that_staff_left_off_on_another_input_comes_on(venue):
    screen = venue.add("a", venue.screen("g4"), **NIGHTS, input="hdmi1", scene_match={"input": "dvi"})
    venue.turn("21 12:00")
    screen.display.set("0060", HDMI2)
    screen.display.power = "off"
    for at in ("21 23:00", "21 23:01"):
        night = venue.turn(at)
        assert (night.passed, night["a"]["status"], night["a"]["owed"]) == (True, "unverified", ["input"])
        assert "Still owed by the timer: input on a" in night.summary
    assert venue.turn("22 07:30")["a"]["owed"] == []
    assert (screen.display.power, screen.display.get("0060")) == ("on", HDMI1)


@pytest.mark.parametrize("profile", MAKES)
def test_a_display_that_had_no_mains_all_night_comes_on(venue, route, profile):
    screen = venue.add("a", screen_of(venue, profile), **NIGHTS, **IMPATIENT, **route)
    venue.turn("21 12:00")
    screen.line.unplug()
    for at in ("21 23:00", "22 07:30"):
        turn = venue.turn(at)
        assert (turn.passed, turn["a"]["owed"]) == (False, ["power"])
    screen.display.power = "off"
    screen.line.plug()
    assert (venue.turn("22 08:00").passed, screen.display.power) == (True, "on")


@pytest.mark.parametrize("by", ["rollout", "staff"])
def test_a_night_for_which_the_timer_was_stopped_is_a_change(venue, route, by):
    screen = venue.add("a", venue.screen("g4"), **NIGHTS, **route)
    venue.turn("21 22:00")
    if by == "rollout":
        venue.run("rollout", "22 01:00")
    else:
        screen.display.power = "off"
    assert screen.display.power == "off"
    venue.turn("22 08:00")
    assert screen.display.power == "on"


def test_a_gap_without_a_change_makes_no_debt_and_neither_does_an_edit_of_the_times(venue, route):
    screen = venue.add("a", venue.screen("g4"), **NIGHTS, **route)
    venue.turn("21 07:30")
    screen.display.power = "off"
    venue.turn("21 21:00")
    venue.edit("a", timetable=[{"time": "09:00", "scene": "default"}, {"time": "23:30", "scene": "closed"}])
    assert (venue.turn("21 22:00")["a"]["scene_unchanged"], screen.display.power) == (True, "off")


def test_a_rollout_shows_the_timer_a_scene_that_came_and_went_in_the_inventory(venue):
    screen = venue.add("a", venue.screen("g4"), power="on", scene_closed={"power": "off"})
    venue.turn("21 12:00")
    venue.edit("a", scene="closed")
    venue.run("rollout")
    venue.edit("a", scene=None)
    assert (venue.turn("21 12:05")["a"]["status"], screen.display.power) == ("changed", "on")


def test_the_input_goes_back_after_a_match_whose_volume_was_not_stored(venue):
    screen = venue.add("a", venue.screen("g4", ignore=["0062"]), **MATCH)
    venue.turn("21 12:00")
    turn = venue.turn("21 14:00")
    assert (turn.passed, turn["a"]["owed"], screen.display.get("0060")) == (False, ["volume"], HDMI2)
    assert (venue.turn("21 18:00").passed, screen.display.get("0060")) == (True, HDMI1)


@pytest.mark.parametrize(("profile", "more"), [("atsc_2007", {}), ("g4", {"mac": "02:00:00:00:00:07"})])
def test_silence_is_not_taken_for_off(venue, profile, more):
    screen = venue.add("a", venue.screen(profile), **NIGHTS, **IMPATIENT, **more, wake_address="127.0.0.1")
    venue.turn("21 12:00")
    screen.display.silent = True
    if more:
        screen.line.unplug()
    turn = venue.turn("21 23:00")
    assert (turn.passed, turn["a"]["status"], turn["a"]["owed"]) == (True, "unverified", ["power"])
    screen.display.silent = False
    screen.line.plug()
    assert (venue.turn("21 23:01")["a"]["owed"], screen.display.power) == ([], "off")


def test_an_off_that_was_not_even_acknowledged_stays_owed(venue):
    screen = venue.add("a", venue.screen("atsc_2007"), **NIGHTS, **IMPATIENT)
    venue.turn("21 12:00")
    screen.line.faults.script("drop", match=lambda entry: entry.kind == "write")
    assert venue.turn("21 23:00")["a"]["owed"] == ["power"]


def test_display_only_leaves_the_rest_owed(venue):
    screen = venue.add("a", venue.screen("g4"), **{**NIGHTS, "scene_closed": {"power": "off", "volume": 0}}, volume=30)
    venue.turn("21 12:00")
    turn = venue.turn("21 23:01", only="volume")
    assert (turn.passed, turn["a"]["unverified_reasons"]) == (True, {"power": "display_only leaves it out"})
    assert (screen.display.get("0062"), screen.display.power) == (0, "on")
    venue.turn("21 23:02")
    assert screen.display.power == "off"


def test_a_host_that_nothing_moves_is_not_contacted_and_keeps_a_scene_by_hand(venue, route):
    screen = venue.add(
        "a", venue.screen("class2"), baseline={"input": "hdmi2"}, scene_alert={"input": "rgb_1"}, **route
    )
    assert (venue.turn("21 12:00").passed, screen.log) == (True, [])
    venue.turn("21 12:01", scene="alert")
    assert (venue.turn("21 12:02").passed, screen.log, screen.display.get("INPT")) == (True, [], "11")
    venue.edit("a", scene="alert")
    venue.turn("21 12:03")
    venue.edit("a", scene=None)
    venue.turn("21 12:04")
    assert screen.display.get("INPT") == "32"


def test_an_edit_of_the_scene_that_holds_is_a_change_and_no_other_edit_is(venue, route):
    screen = venue.add("a", venue.screen("g4"), **MATCH, scene_quiz={"volume": 5}, **route)
    venue.turn("21 14:00")
    venue.edit("a", volume=20, scene_quiz={"volume": 6}, scene_match={"volume": "60", "input": "HDMI-2"})
    assert (venue.turn("21 14:01").passed, screen.log) == (True, [])
    venue.edit("a", scene_match={"input": "hdmi2", "volume": 70})
    venue.turn("21 14:02")
    assert screen.display.get("0062") == 70


@pytest.mark.parametrize(("muted", "declared"), [("11", {"screen_mute": True}), ("31", {}), ("21", {})])
def test_a_projector_that_ends_its_mute_with_a_new_input_is_muted_again(venue, muted, declared):
    screen = venue.screen("class2", quirks=["input_clears_mute"], values={"AVMT": muted})
    venue.add("a", screen, input="hdmi1", scene="match", scene_match={"input": "hdmi2"}, **declared)
    assert venue.turn("21 12:00").passed
    assert (screen.display.get("INPT"), screen.display.get("AVMT")) == ("32", muted)


def test_after_three_refusals_a_debt_is_named_and_no_longer_sent(venue, route):
    screen = venue.add("a", venue.screen("g4", ignore=["0062"]), **MATCH, **route)
    for minute in range(5):
        turn = venue.turn(f"21 14:0{minute}")
        assert (turn.passed, turn["a"]["owed"], "0062003C" in screen.writes) == (False, ["volume"], minute < 3)
    assert "has refused 60 3 times" in turn.summary
    screen.display.set("0062", 60)
    assert (venue.turn("21 14:05").passed, venue.turn("21 14:06")["a"]["scene_unchanged"]) == (True, True)


def test_a_power_that_is_refused_three_times_is_no_longer_sent(venue):
    screen = venue.add("a", venue.screen("signage", ignore=["ka"]), **NIGHTS, **IMPATIENT)
    sent = [bool(venue.turn(f"21 23:0{minute}").passed or screen.writes) for minute in range(4)]
    assert sent == [True, True, True, False]
    screen.display.power = "off"
    assert venue.turn("21 23:05")["a"]["owed"] == []


def test_lost_answers_are_no_refusals(venue):
    screen = venue.add("a", venue.screen("g4"), **MATCH, **IMPATIENT, retries=0)
    screen.line.unplug()
    for minute in range(4):
        venue.turn(f"21 14:0{minute}")
    screen.line.plug()
    assert (venue.turn("21 14:05").passed, screen.display.get("0062")) == (True, 60)


@pytest.mark.parametrize(("meanwhile", "after"), [(HDMI1, HDMI2), (DVI, DVI)])
def test_a_late_debt_gives_way_to_a_third_value(venue, route, meanwhile, after):
    screen = venue.add("a", venue.screen("g4"), **MATCH, **IMPATIENT, **route)
    venue.turn("21 12:00")
    screen.line.unplug()
    venue.turn("21 14:00")
    screen.display.set("0060", meanwhile)
    screen.line.plug()
    turn = venue.turn("21 14:20")
    assert (turn["a"]["owed"], screen.display.get("0060"), screen.display.get("0062")) == ([], after, 60)
    assert ('input stays "dvi", as somebody chose that' in turn.summary) is (meanwhile == DVI)


def test_a_debt_that_is_paid_on_time_replaces_any_value(venue):
    screen = venue.add("a", venue.screen("g4"), **MATCH)
    venue.turn("21 12:00")
    screen.display.set("0060", DVI)
    venue.turn("21 14:00")
    assert screen.display.get("0060") == HDMI2


def test_another_inputs_picture_value_is_no_third_value(venue):
    screen = venue.add("a", venue.screen("g4"), **MATCH, **IMPATIENT, backlight=20)
    venue.edit("a", scene_match={"input": "hdmi2", "backlight": 90})
    venue.turn("21 12:00")
    screen.line.unplug()
    venue.turn("21 14:00")
    screen.line.plug()
    assert (venue.turn("21 14:01")["a"]["warnings"], screen.display.get("0010")) == ([], 90)


def test_a_debt_waits_while_another_input_is_on_view(venue):
    screen = venue.add("a", venue.screen("g4", values={"0060": DVI}), **MATCH)
    venue.edit("a", scene_match={"backlight": 5})
    turn = venue.turn("21 14:00")
    assert (turn.passed, turn["a"]["owed"], screen.writes) == (True, ["backlight"], [])
    screen.display.set("0060", HDMI1)
    assert (venue.turn("21 14:01")["a"]["owed"], screen.display.get("0010")) == ([], 5)


@pytest.mark.parametrize("job", ["rollout", "scene"])
def test_a_command_ends_a_debt_so_that_the_timer_does_not_fight_it(venue, route, job):
    screen = venue.add("a", venue.screen("atsc_2007", power="off"), **NIGHTS, **IMPATIENT, **route)
    assert venue.turn("21 23:00")["a"]["owed"] == ["power"]
    venue.run(job, "21 23:10", scene="default")
    assert (venue.turn("21 23:11")["a"]["owed"], screen.display.power) == ([], "on")


def test_a_preview_pays_and_remembers_nothing(venue):
    screen = venue.add("a", venue.screen("g4"), **NIGHTS)
    venue.turn("21 12:00")
    assert (venue.turn("21 23:00", check=True)["a"]["status"], screen.writes) == ("changed", [])
    assert venue.turn("21 22:00")["a"]["scene_unchanged"]


def test_a_clock_that_is_set_back_and_forward_loses_no_change(venue):
    screen = venue.add("a", venue.screen("g4"), **NIGHTS)
    for at, power in (("31 12:00", "on"), ("21 23:30", "off"), ("21 22:50", "on"), ("21 23:00", "off")):
        venue.turn(at)
        assert screen.display.power == power
    venue.turn("22 12:00")
    screen.display.power = "off"
    venue.turn("23 12:00")
    assert screen.display.power == "on"


def test_a_change_is_owed_while_the_gateway_is_down(venue):
    screen = venue.add("a", venue.screen("g4"), power="on", scene_closed={"power": "off"}, gateway="pi")
    venue.turn("21 12:00")
    venue.gateway.is_down = True
    venue.edit("a", scene="closed")
    assert venue.turn("21 12:01")["a"]["owed"] == ["power"]
    venue.gateway.is_down = False
    assert (venue.turn("21 12:02").passed, screen.display.power) == (True, "off")


def test_a_gateways_note_counts_where_another_controller_has_gone_further(venue, tmp_path):
    screen = venue.add("a", venue.screen("g4"), **NIGHTS, gateway="pi")
    venue.turn("21 12:00")
    venue.state_dir = tmp_path
    venue.turn("21 23:00")
    screen.display.power = "on"
    venue.state_dir = None
    assert (venue.turn("21 23:30")["a"]["scene_unchanged"], screen.log) == (True, [])


def test_a_renamed_or_moved_host_is_told_so_and_takes_no_older_account(venue):
    screen = venue.add("a", venue.screen("g4"), power="on", scene="default", scene_closed={"power": "off"})
    venue.turn("21 12:00")
    venue.rename("a", "b")
    venue.edit("b", scene="closed")
    assert "the timer knew this address as a" in venue.turn("21 12:01").summary
    venue.rename("b", "a")
    venue.edit("a", scene="default")
    venue.turn("21 12:02")
    assert screen.display.power == "on"
    spare = venue.screen("g4", power="off")
    venue.edit("a", **spare.options)
    assert f"a (it was at 127.0.0.1:{screen.line.port}, ID 1)" in venue.turn("21 12:03").summary
    assert (spare.display.power, venue.turn("21 12:04").logbook_warnings) == ("on", [])


@pytest.mark.parametrize("profile", ["g4", "signage"])
def test_the_next_turn_finishes_one_that_was_killed_at_any_request(venue, profile):
    for number in itertools.count(1):
        screen = venue.add(f"d{number}", venue.screen(profile), **MATCH, tile=TILE, timeout=0.1, retries=5)
        if not venue.kill_at(number, screen, "scene", at="21 14:00"):
            break
        assert venue.turn("21 14:01").passed, number
        if profile == "g4":
            screen.display.mains_cut()  # It forgets what was not saved.
        assert venue.run("drift", "21 15:00", only="input,volume,tile")[f"d{number}"]["status"] == "ok", number
        venue.rename(f"d{number}", None)
    assert number > 12


@pytest.mark.parametrize("lost", ["02D2", "0C"], ids=["the tile", "the save"])
def test_what_a_failing_line_left_unfinished_stays_owed(venue, lost):
    screen = venue.add("a", venue.screen("g4"), **MATCH, **IMPATIENT, tile=TILE)
    screen.line.faults.script("vanish", match=lambda entry: entry.code == lost)
    assert not venue.turn("21 14:00").passed
    screen.line.plug()
    assert (venue.turn("21 14:01")["a"]["owed"], screen.display.unsaved, screen.display.get("02D3")) == ([], False, 2)


def test_on_a_full_disk_the_screens_follow_the_timetable_and_the_run_fails(venue, full_disk):
    screen = venue.add("a", venue.screen("g4"), power="on", scene="default", scene_closed={"power": "off"})
    lecture = venue.add("hall", venue.screen("g4"), input="hdmi2", scene_alert={"input": "dvi"})
    venue.turn("21 12:00")
    for scene, power in (("closed", "off"), ("default", "on"), ("closed", "off")):
        venue.edit("a", scene=scene)
        with full_disk():
            turn = venue.turn("21 13:00")
        assert (screen.display.power, turn.passed) == (power, False)
        assert "logbook.sqlite cannot be kept" in turn.error
    venue.edit("a", scene="default")  # which is also what the logbook last saw
    assert (venue.turn("21 14:00").passed, screen.display.power) == (True, "on")
    assert (venue.turn("21 14:01")["a"]["scene_unchanged"], lecture.display.get("0060")) == (True, HDMI1)


def test_a_gateway_that_cannot_keep_its_notes_says_so_and_the_logbook_does(venue):
    screen = venue.add("a", venue.screen("g4"), **NIGHTS, gateway="pi")
    venue.gateway.directory.touch()
    assert "cannot be kept" in venue.turn("21 23:00")["a"]["warnings"][0]
    screen.display.power = "on"
    assert (venue.turn("21 23:01").passed, screen.log) == (True, [])


@pytest.mark.parametrize("named", [False, True], ids=["the usual directory", "display_state_dir"])
def test_the_note_of_the_release_before_is_taken_over_once(venue, tmp_path, named):
    screen = venue.add("a", venue.screen("g4"), power="on", scene="closed", scene_closed={"power": "off"})
    note = venue.state / f"tcp-127.0.0.1-{screen.line.port}-1.json"
    note.parent.mkdir()
    note.write_text(json.dumps({"scene": ["a", "closed"]}))
    venue.state_dir = tmp_path if named else None
    assert (venue.turn("21 23:30")["a"]["scene_unchanged"], screen.log, note.exists()) == (True, [], False)
    screen.display.power = "off"
    venue.edit("a", scene=None)
    assert (venue.turn("22 07:30").passed, screen.display.power) == (True, "on")


@contextlib.contextmanager
def while_it_waits_for_the_link(venue, job, **keywords):
    """The next run has opened its accounts and has no link yet. Meanwhile this job runs in another process."""
    serve_line, parent, done = Scheduler._serve_line, os.getpid(), []
    (may, go) = os.pipe()
    child = venue.start(job, prepare=lambda: os.read(may, 1), **keywords)

    async def late(self, *arguments):
        if os.getpid() == parent and not done:
            os.write(go, b"!")
            done.append(exit_status(child))
        await serve_line(self, *arguments)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Scheduler, "_serve_line", late)
        yield
    assert done == [0]


@pytest.mark.parametrize("job", ["rollout", "scene"])
def test_a_run_that_the_morning_has_overtaken_leaves_no_dark_screen(venue, route, job):
    screen = venue.add("a", venue.screen("g4"), **NIGHTS, **route)
    venue.turn("21 12:00")
    with while_it_waits_for_the_link(venue, "scene", at="22 07:30"):
        venue.run(job, "22 07:29")
    assert (venue.turn("22 07:32").passed, screen.display.power) == (True, "on")


@pytest.mark.parametrize(
    ("profile", "code", "left_on", "declared"), [("signage", "xb", 0x91, 0x90), ("class2", "INPT", "32", "31")]
)
def test_what_was_chosen_yesterday_is_no_third_value_of_a_display_that_the_timer_wakes(
    venue, profile, code, left_on, declared
):
    screen = venue.add("a", venue.screen(profile), **NIGHTS, **IMPATIENT, input="hdmi1", scene_match={"input": "hdmi1"})
    assert venue.turn("21 12:00").passed
    screen.display.set(code, left_on)
    screen.display.power = "off"
    venue.turn("21 23:00")
    screen.line.unplug()
    venue.turn("22 07:30")
    screen.line.plug()
    venue.turn("22 07:31")
    assert (screen.display.power, screen.display.get(code)) == ("on", declared)


@pytest.mark.parametrize("by", ["scene", "rollout"])
def test_our_own_scene_by_hand_is_no_third_value(venue, by):
    screen = venue.add("a", venue.screen("g4"), **MATCH, **IMPATIENT, scene_alert={"input": "dvi"})
    venue.turn("21 12:00")
    venue.run(by, "21 13:00", scene="alert")
    screen.line.unplug()
    venue.turn("21 14:00")
    screen.line.plug()
    venue.turn("21 14:01")
    assert screen.display.get("0060") == HDMI2


def test_on_a_full_disk_the_end_of_display_scene_switches_on(venue, full_disk):
    screen = venue.add("a", venue.screen("g4"), power="on", scene="closed", scene_closed={"power": "off"})
    venue.turn("21 12:00")
    venue.edit("a", scene=None)
    with full_disk():
        venue.turn("21 12:01")
    assert screen.display.power == "on"
