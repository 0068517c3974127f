"""Which run `undo` takes back, on which device, and what it says of the rest."""

import itertools
import json
import os
import shutil
import threading
import time
from pathlib import Path

import pytest

from ansible_collections.venue.displays.plugins.module_utils._errors import Unreachable
from support.bench import IMPATIENT
from support.venue import NIGHTS, Venue, exit_status, volumes


@pytest.fixture(params=[{}, {"gateway": "pi"}], ids=["direct", "gateway"])
def good_then_bad(request, venue):
    a, b = (venue.add(name, venue.screen("g4"), **request.param) for name in "ab")
    venue.run("rollout", limit=["b"], volume=20)
    venue.run("rollout", limit=["a"], volume=99)
    return a, b


def test_a_renamed_host_is_restored_if_its_serial_number_shows_that_it_is_the_same(venue, good_then_bad):
    venue.rename("a", "lobby")
    assert (venue.run("undo").passed, volumes(*good_then_bad)) == (True, [30, 20])
    assert venue.run("undo")["lobby"]["status"] == "ok"


def test_so_is_a_moved_one(venue, good_then_bad):
    venue.edit("a", host="localhost")
    assert (venue.run("undo").passed, volumes(*good_then_bad)) == (True, [30, 20])


@pytest.mark.parametrize(
    ("edit", "words"),
    [
        ({"away": True}, "volume is not put back, as a is away"),
        ({"volme": 3}, "did you mean display_volume"),
        ({"port": "x"}, "display_port"),
        (None, "is no longer among the displays"),
    ],
)
def test_a_host_that_cannot_be_served_is_named_and_no_older_run_is_taken(venue, good_then_bad, edit, words):
    venue.edit("a", **edit) if edit else venue.rename("a", None)
    undo = venue.run("undo")
    assert (undo.passed, volumes(*good_then_bad)) == (False, [99, 20])
    assert words in undo.summary


def test_the_same_holds_for_a_controller_that_forgets(venue):
    screens = [venue.add(name, venue.screen("g4"), gateway="pi") for name in "ab"]
    venue.run("rollout", limit=["b"], volume=20)
    venue.run("rollout", limit=["a"], volume=99)
    venue.edit("a", host="localhost")
    for _undo in range(2):
        shutil.rmtree(venue.state)
        assert (venue.run("undo").passed, volumes(*screens)) == (True, [30, 20])


def test_a_renamed_host_that_tells_no_serial_number_is_named(venue):
    a, b = venue.add("a", venue.screen("g4")), venue.add("b", venue.screen("dvb"))
    venue.run("rollout", volume=99)
    venue.rename("b", "bar")
    undo = venue.run("undo")
    assert (undo["bar"]["status"], b.log, volumes(a)) == ("failed", [], [30])
    assert "the run wrote to b at" in undo.summary
    venue.rename("bar", "b")
    assert venue.run("undo")["b"]["status"] == "changed"


def test_a_limit_chooses_the_run_that_wrote_last_to_those_hosts(venue, good_then_bad):
    assert (venue.run("undo", limit=["b"]).passed, volumes(*good_then_bad)) == (True, [99, 30])


def test_two_venues_with_the_same_names_share_a_logbook(venue, tmp_path, monkeypatch):
    (tmp_path / "south").mkdir()
    monkeypatch.chdir(tmp_path / "south")
    south = Venue(venue.sim)
    ours, theirs = venue.add("a", venue.screen("g4")), south.add("a", venue.screen("g4"))
    venue.run("rollout", volume=1)
    south.run("rollout", volume=2)
    assert (venue.run("undo").passed, volumes(ours, theirs)) == (True, [30, 2])


def test_of_two_rollouts_the_one_that_wrote_last_is_taken_back(venue):
    screen = venue.add("a", venue.screen("g4"), gateway="pi")
    (may_go_on, go_on), (is_waiting, waiting), start = os.pipe(), os.pipe(), venue.gateway.start
    venue.gateway.start = lambda: os.write(waiting, b"!") and os.read(may_go_on, 1) and start()
    earlier = venue.start("rollout", limit=["a"], volume=1)
    venue.gateway.start = start
    os.read(is_waiting, 1)
    venue.run("rollout", limit=["a"], volume=2)
    os.write(go_on, b"!")
    assert (exit_status(earlier), volumes(screen)) == (0, [1])
    assert (venue.run("undo").passed, volumes(screen)) == (True, [2])


def test_a_run_that_ends_last_has_not_therefore_written_last(venue):
    screen, slow = venue.add("a", venue.screen("g4")), venue.add("slow", venue.screen("g4", silent=True), timeout=0.2)
    venue.edit("slow", retries=20, volume=30)
    saved = threading.Event()
    screen.line.on_request = lambda entry: entry.kind == "save" and saved.set()
    venue.edit("a", volume=1)
    earlier = venue.start("rollout")
    assert saved.wait(30)
    venue.run("rollout", limit=["a"], volume=2)
    slow.display.silent = False
    exit_status(earlier)
    assert (venue.run("undo").passed, volumes(screen)) == (True, [1])


def test_a_clock_that_was_set_back_does_not_change_the_order(venue, monkeypatch):
    a, b = venue.add("a", venue.screen("g4")), venue.add("b", venue.screen("g4"), gateway="pi")
    venue.run("rollout", limit=["a"], volume=1)
    now = time.time
    monkeypatch.setattr(time, "time", lambda: now() - 86400)
    venue.run("rollout", limit=["b"], volume=2)
    assert (venue.run("undo").passed, volumes(a, b)) == (True, [1, 30])


@pytest.mark.parametrize("profile", ["g4", "signage", "tizen", "class2"])
@pytest.mark.parametrize("power", ["on", "off"])
def test_a_display_that_was_swapped_is_named_and_left_alone(venue, profile, power):
    screen = venue.screen(profile, **{"protocol": "samsung"} if profile == "tizen" else {})
    venue.add("a", screen)
    venue.run("rollout", input="hdmi2", power=power)
    screen.display.serial_number = "SPARE"
    undo = venue.run("undo")
    assert (undo["a"]["status"], screen.display.power) == ("failed", power)
    assert "and this one is SPARE" in undo.summary
    assert len(screen.writes) in ((0,) if power == "on" else (0, 2))  # Some have to be woken to be asked.


def test_a_display_that_the_run_woke_is_known_by_its_serial_number_too(venue):
    screen = venue.add("a", venue.screen("g4", power="off"))
    venue.run("rollout", power="on")
    screen.display.serial_number = "SPARE"
    assert (venue.run("undo").passed, screen.writes) == (False, [])


@pytest.mark.parametrize("route", [{}, {"gateway": "pi"}], ids=["direct", "gateway"])
def test_a_run_is_kept_however_many_follow_it(venue, route):
    screen = venue.add("a", venue.screen("g4"), **route)
    first = venue.run("rollout", backlight=1).report["run"]
    for volume in range(21):
        venue.run("rollout", volume=volume)
    assert (venue.run("undo", run=first).passed, screen.display.get("0010")) == (True, 70)
    assert len(list(venue.gateway.directory.glob("*/runs/*/*.json"))) == (20 if route else 0)
    assert not (venue.state / "runs").exists()


def test_a_run_that_is_not_known_gets_the_true_reason(venue):
    venue.add("a", venue.screen("g4"))
    error = venue.run("undo", run="20200101-000000-000000")["a"]["error"]
    assert "keeps 400 days, and a gateway only each display's last 20 runs" in error


@pytest.mark.parametrize("content", ["{", "[]", '{"format": 99}', '{"format": 1, "host": "a", "writes": [3]}', None])
def test_a_note_that_cannot_be_read_fails_its_display_alone(venue, content):
    a, b = (venue.add(name, venue.screen("g4"), gateway="pi") for name in "ab")
    venue.run("rollout", volume=1)
    venue.run("rollout", volume=2)
    shutil.rmtree(venue.state)
    note = max(venue.gateway.directory.glob(f"*/runs/*-{a.line.port}-1/*.json"))
    note.write_text(content) if content else note.unlink() or note.mkdir()
    undo = venue.run("undo")
    assert (undo["a"]["status"], volumes(a, b)) == ("failed", [2, 1])
    assert note.name in undo["a"]["error"]


def test_so_does_a_record_in_the_logbook(venue):
    a, b = (venue.add(name, venue.screen("g4")) for name in "ab")
    venue.run("rollout", volume=2)
    venue.query("UPDATE records SET writes = '{' WHERE host = (SELECT id FROM hosts WHERE name = 'a')")
    assert (venue.run("undo")["a"]["status"], volumes(a, b)) == ("failed", [2, 30])


@pytest.mark.parametrize(
    ("display", "code", "old", "declared"),
    [
        ({"profile": "signage"}, "xb", 0xA0, {"input": "hdmi2"}),
        ({"profile": "dvb"}, "kd", 0x10, {"screen_mute": False}),
        ({"profile": None, "protocol": "samsung", "any_aspect": True}, "15", 0x10, {"aspect": "4x3"}),
        ({"profile": "g3"}, "10C8", 3, {"ambient_light_sensing": False}),
        ({"profile": "g4"}, "02D3", 3, {"tile": {"columns": 2, "rows": 1, "position": 1}}),
    ],
)
def test_the_code_that_was_there_comes_back(venue, display, code, old, declared):
    screen = venue.add("a", venue.screen(**display))
    screen.display.set(code, old)
    assert venue.run("rollout", **declared)["a"]["status"] == "changed"
    undo = venue.run("undo")
    assert (undo["a"]["status"], undo["a"]["not_restored"], screen.display.get(code)) == ("changed", [], old)


def test_a_code_that_the_display_does_not_take_back_is_named(venue):
    screen = venue.add("a", venue.screen("g4", values={"10C8": 3}))
    venue.run("rollout", ambient_light_sensing=False)
    (line,) = venue.run("undo")["a"]["not_restored"]
    assert (screen.display.get("10C8"), "does not take its old code 0x03" in line) == (2, True)


@pytest.mark.parametrize("job", ["undo", "identify"])
def test_a_projector_whose_picture_mute_takes_the_sound_along_gets_both_back(venue, job):
    screen = venue.add("a", venue.screen("class2", quirks=["picture_mute_takes_sound"]))
    if job == "undo":
        venue.run("rollout", screen_mute=True)
        assert screen.display.get("AVMT") == "31"
        assert venue.run("undo").passed
    else:
        assert screen.serve("identify", context={"identify_seconds": 0})["error"] is None
    assert screen.display.get("AVMT") == "30"


def test_the_sound_comes_back_also_where_somebody_has_shown_the_picture_since(venue):
    screen = venue.add("a", venue.screen("class2", quirks=["picture_mute_takes_sound"]))
    venue.run("rollout", screen_mute=True)
    screen.display.set("AVMT", "21")
    assert (venue.run("undo")["a"]["status"], screen.display.get("AVMT")) == ("changed", "30")


def test_in_standby_both_mutes_are_named(venue):
    screen = venue.add("a", venue.screen("class2", quirks=["picture_mute_takes_sound"]))
    venue.run("rollout", screen_mute=True)
    screen.display.power = "off"
    assert [line.split()[0] for line in venue.run("undo")["a"]["not_restored"]] == ["screen_mute", "mute"]


def test_a_sound_mute_that_somebody_chose_since_stays(venue):
    screen = venue.add("a", venue.screen("class2"))
    venue.run("rollout", screen_mute=True)
    screen.display.set("AVMT", "31")
    assert (venue.run("undo").passed, screen.display.get("AVMT")) == (True, "21")


def test_what_could_not_be_put_back_comes_first_and_is_never_cut(venue):
    screens = [venue.add(f"d{number}", venue.screen("g4"), volume=number, treble=1) for number in range(29)]
    venue.add("tv", venue.screen("atsc_2005", values={"xb": 0}), channel=35)
    venue.run("rollout")
    for screen in screens[:22]:
        screen.display.set("008F", 2)
    lines = venue.run("undo").summary.splitlines()
    assert lines[0] == "Undo: 23 of 30 displays not fully put back"
    first_paragraph = lines[lines.index("") + 1 :][:3]
    assert first_paragraph[0] == "Not put back:"
    assert sum(line.partition(":")[0].count(",") + 1 for line in first_paragraph[1:]) == 23
    assert "  tv: channel is not restored: its old value could not be read" in first_paragraph


def test_a_run_that_left_no_record_offers_no_id_and_shields_the_run_before_it(venue, full_disk):
    screen = venue.add("a", venue.screen("g4"))
    good = venue.run("rollout", backlight=1).report["run"]
    with full_disk():
        bad = venue.run("rollout", volume=99)
        assert not venue.run("undo").passed
    assert bad.passed and "cannot be undone" in bad.summary and "Run ID" not in bad.summary
    undo = venue.run("undo")
    assert (undo.passed, screen.writes) == (False, [])
    assert f"could keep no record of its writes. The last one on record is {good}" in undo.summary
    assert (venue.run("undo", run=good).passed, screen.display.get("0010")) == (True, 70)


def test_so_does_one_that_was_killed_on_a_full_disk(venue, full_disk):
    screen = venue.add("a", venue.screen("g4"))
    venue.run("rollout", backlight=1)
    with full_disk():
        assert venue.kill_at(7, screen, "rollout", volume=99)
    assert (volumes(screen), venue.run("undo").passed, screen.writes) == ([99], False, [])


def test_undo_works_on_a_full_disk_and_says_what_it_could_not_note(venue, full_disk):
    screen = venue.add("a", venue.screen("g4"))
    venue.run("rollout", volume=99)
    with full_disk():
        undo = venue.run("undo")
    assert (undo.passed, volumes(screen), "cannot be kept" in undo.logbook_warnings[0]) == (True, [30], True)


@pytest.mark.parametrize("route", [{}, {"gateway": "pi"}], ids=["direct", "gateway"])
def test_a_rollout_that_was_killed_at_any_request_is_taken_back_or_refused(venue, route):
    screen = venue.add("a", venue.screen("g4"), **route, **IMPATIENT, retries=9)
    refusals = 0
    for number in itertools.count(1):
        venue.run("rollout", treble=number % 12)  # a good one, which must stay
        if not venue.kill_at(number, screen, "rollout", input="hdmi2", backlight=9, volume=1):
            break
        undo = venue.run("undo")
        refusals += not undo.passed
        assert undo.passed or "no write of it is on record" in undo.summary, number
        assert [screen.display.get(code) for code in ("0060", "0062", "008F")] == [0x11, 30, number % 12], number
    assert 0 < refusals < number - 8


def test_the_timers_writes_are_taken_back_only_by_their_id(venue):
    screen = venue.add("a", venue.screen("g4"), volume=20, scene="default", scene_match={"treble": 1})
    venue.run("rollout")
    venue.edit("a", scene="match")
    turn = venue.turn("21 12:00")
    venue.run("undo")
    assert (volumes(screen), screen.display.get("008F")) == ([30], 1)
    assert venue.run("undo", run=turn.report["run"])["a"]["status"] == "changed"


def test_a_gateway_that_is_down_may_know_of_a_later_run(venue):
    a, _b = venue.add("a", venue.screen("g4")), venue.add("b", venue.screen("g4"), gateway="pi")
    run = venue.run("rollout", volume=1).report["run"]
    venue.gateway.is_down = True
    assert (venue.run("undo").passed, volumes(a)) == (False, [1])
    assert (venue.run("undo", run=run)["b"]["status"], volumes(a)) == ("unreachable", [30])


@pytest.mark.parametrize(("name", "words"), [("a", "a was at another address"), ("c", "a is no longer among")])
def test_a_record_of_the_release_before_whose_host_has_moved_or_gone_is_named(venue, name, words):
    screens = [venue.add(each, venue.screen("g4", values={"0062": 9})) for each in (name, "b")]
    write = {"setting": "volume", "key": None, "old": 30, "new": 9, "on_view": {}, "half_done": False, "undone": False}
    for host, port, run in (("b", screens[1].line.port, "20261220-100000-000000"), ("a", 1, "20261220-110000-000000")):
        path = Path(venue.state, f"runs/tcp-127.0.0.1-{port}-1/{run}.json")
        path.parent.mkdir(parents=True)
        path.write_text(json.dumps({"format": 1, "host": host, "writes": [write]}))
    undo = venue.run("undo")
    assert (undo.passed, volumes(*screens), words in undo.error) == (False, [9, 9], True)


@pytest.mark.parametrize("then", ["removed", "typo", "away and down", "gateway typo"])
def test_a_run_whose_gateway_lost_its_answer_shields_the_run_before_it(venue, then):
    a, b = venue.add("a", venue.screen("g4"), gateway="pi"), venue.add("b", venue.screen("g4"))
    venue.run("rollout", limit=["b"], volume=20)

    def lost():
        raise Unreachable("the connection to the gateway broke")

    venue.gateway.answer = lost
    venue.run("rollout", limit=["a"], volume=99)
    del venue.gateway.answer
    if then == "removed":
        venue.rename("a", None)
    else:
        venue.edit("a", **{"typo": {"port": "x"}, "gateway typo": {"gateway": "pj"}}.get(then, {"away": True}))
        venue.gateway.is_down = then == "away and down"
    venue.run("undo")
    assert volumes(a, b) == [99, 20]


@pytest.mark.parametrize("then", ["removed", "renamed and moved"])
def test_a_forgetful_controller_takes_no_older_run(venue, then):
    _a, b = (venue.add(name, venue.screen("g4"), gateway="pi") for name in "ab")
    venue.run("rollout", limit=["b"], volume=20)
    venue.run("rollout", limit=["a"], volume=99)
    shutil.rmtree(venue.state)
    venue.rename("a", None if then == "removed" else "c")
    if then != "removed":
        venue.edit("c", host="localhost")
    venue.run("undo")
    assert volumes(b) == [20]


def test_another_checkout_of_the_inventory_sees_the_gap(venue, full_disk, tmp_path):
    screen = venue.add("a", venue.screen("g4"))
    venue.run("rollout", backlight=1)
    with full_disk():
        venue.run("rollout", volume=99)
    venue.run("health")  # enters the gap
    (tmp_path / "build-2").mkdir()
    venue.site.sources = [tmp_path / "build-2"]
    venue.run("undo")
    assert screen.display.get("0010") == 1


def test_a_logbook_that_never_saw_the_gateways_run_cannot_tell_which_was_last(venue):
    far, near = venue.add("far", venue.screen("g4"), gateway="pi"), venue.add("near", venue.screen("g4"))
    good = venue.run("rollout", limit=["far"], volume=20).report["run"]
    venue.run("rollout", limit=["near"], volume=99)
    shutil.rmtree(venue.state)
    assert (f"Only a gateway knows of {good}" in venue.run("undo").summary, volumes(far, near)) == (True, [20, 99])
    assert "only a gateway knows of that run" in venue.run("undo", run=good).logbook_warnings[0]
    assert volumes(far) == [30]


def test_a_host_that_was_taken_out_of_the_group_shields_the_run_before(venue, good_then_bad):
    venue.site.groups["displays"].remove("a")
    assert ("no longer among the displays" in venue.run("undo").error, volumes(*good_then_bad)) == (True, [99, 20])


@pytest.mark.parametrize(("at", "power"), [("22 06:30", "off"), ("22 09:00", "on")])
def test_night_work_that_is_undone_by_day_leaves_the_screen_on(venue, at, power):
    screen = venue.add("a", venue.screen("g4"), **NIGHTS)
    venue.turn("21 23:00")
    venue.run("rollout", "22 06:00", scene="default", volume=99)
    venue.turn(at)
    undo = venue.run("undo", at)
    assert (screen.display.power, volumes(screen), "keeps the display on" in undo.summary) == (
        power,
        [30],
        power == "on",
    )


def test_undoing_a_scene_by_hand_names_the_rollout_before_it(venue):
    venue.add("a", venue.screen("g4"), **NIGHTS)
    rollout = venue.run("rollout", volume=99).report["run"]
    venue.turn("21 12:00", scene="closed")
    assert f"a scene by hand; -e display_run={rollout} takes back the last rollout" in venue.run("undo").summary


def test_a_rollout_that_only_mended_a_leftover_shields_the_run_before_it(venue):
    screen = venue.add("a", venue.screen("g4"), volume=20)
    venue.run("rollout")
    (venue.state / f"tcp-127.0.0.1-{screen.line.port}-1.json").write_text(
        json.dumps({"blink": {"setting": "backlight", "old": 40, "shown": 70}})
    )
    mending = venue.run("rollout").report["run"]
    undo = venue.run("undo")
    assert (undo.undone_run, volumes(screen), screen.display.get("0010")) == (mending, [20], 40)
    assert undo["a"]["not_restored"][0].startswith("backlight is not restored: the run only mended")
