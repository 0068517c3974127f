"""Taking a run back, judged by what the simulated display holds afterwards."""

import os
from pathlib import Path

import pytest

from ansible_collections.venue.displays.plugins.module_utils._memory.records import new_run_id
from support.bench import IMPATIENT

TILE = {"columns": 2, "rows": 2, "position": 3}
MORNING = {"time": "07:30", "power": "on"}


def roll_out(screen, job="rollout", **declared):
    run = new_run_id()
    assert screen.serve(job, context={"run": run}, **declared)["status"] == "changed"
    return run


def undo(screen, run, **more):
    return screen.serve("undo", context={"undo_run": run}, **more)


def settings(screen):
    return screen.serve("snapshot")["facts"]["settings"]


def records():
    return sorted(Path(os.environ["XDG_STATE_HOME"]).glob("venue.displays/runs/**/*.json"))


@pytest.mark.parametrize(
    ("profile", "more"),
    [
        ("me", {"schedules": [MORNING], "input_names": {"hdmi2": "Laptop"}, "tile": TILE, "key_lock": True}),
        ("g4", {"picture_mode": "cinema", "nec_parameters": {"0x02DF": 7}, "asset_tag": "AV-1"}),
        ("signage", {"picture_mode": "cinema", "tile": TILE, "key_lock": True}),
    ],
)
def test_every_value_goes_back_where_it_was_changed(bench, profile, more):
    screen = bench.screen(profile)
    screen.rollout(input="hdmi2", backlight=22)
    on_hdmi2 = settings(screen)
    screen.rollout(input="hdmi1", backlight=11)
    on_hdmi1 = settings(screen)

    run = roll_out(screen, input="hdmi2", backlight=99, volume=1, **more)
    written = len(screen.writes)
    preview = undo(screen, run, check=True)
    assert len(screen.writes) == written
    result = undo(screen, run)
    assert (result["status"], result["warnings"]) == ("changed", [])
    assert {each["setting"] for each in preview["differences"]} == {each["setting"] for each in result["differences"]}
    if profile != "signage":
        screen.display.mains_cut()
    assert settings(screen) == on_hdmi1
    screen.rollout(input="hdmi2")
    assert settings(screen) == on_hdmi2


def test_a_visit_to_restore_a_name_ends_before_the_next_step(bench):
    screen = bench.screen("g4", input_names={0x11: "Old"})
    run = roll_out(screen, input="hdmi2", backlight=9, input_names={"hdmi1": "New"}, switch_inputs=True)
    result = undo(screen, run, switch_inputs=True)
    assert (result["warnings"], result["after"]["backlight"]) == ([], 70)
    assert (screen.display.get("0060"), screen.display.input_names) == (0x11, {0x11: "Old"})


def test_a_second_undo_changes_nothing_whatever_has_happened_since(bench):
    screen = bench.screen("g4")
    roll_out(screen, volume=1)
    run = roll_out(screen, volume=2)
    undo(screen, run)
    screen.display.set("0062", 2)
    bench.sim.clear_log()
    assert (undo(screen, run)["status"], screen.log) == ("ok", [])


@pytest.mark.parametrize(
    ("code", "value", "cause"),
    [
        ("0010", 5, "it has changed since, from 99 to 5"),
        ("0060", 0x12, 'input has changed since, from "hdmi1" to "hdmi2"'),
        ("021A", 5, "picture_mode has changed since"),
    ],
)
def test_a_value_is_left_alone_if_it_or_its_input_or_mode_has_changed(bench, code, value, cause):
    screen = bench.screen("g4")
    run = roll_out(screen, backlight=99, volume=1)
    screen.display.set(code, value)
    if code != "0010":
        screen.display.set("0010", 99)  # the same number, but another input's or mode's
    bench.sim.clear_log()
    (warning,) = undo(screen, run)["warnings"]
    assert warning.startswith(f"backlight is not restored: {cause}")
    assert screen.writes == ["0062001E", "0C"]


@pytest.mark.parametrize("profile", ["g4", "signage", "atsc_2007"])
def test_a_display_that_was_switched_off_is_woken_first(bench, profile):
    screen = bench.screen(profile)
    run = roll_out(screen, volume=1, power="off", **IMPATIENT)
    assert len(undo(screen, run, check=True, **IMPATIENT)["differences"]) == 2
    assert undo(screen, run, **IMPATIENT)["after"] == {"power": "on", "volume": 30}


def test_a_display_that_was_woken_is_saved_and_switched_off_last(bench):
    screen = bench.screen("g4", power="off")
    run = roll_out(screen, volume=1, power="on")
    bench.sim.clear_log()
    undo(screen, run)
    assert screen.writes == ["0062001E", "0C", "C203D60004"]


def test_a_display_in_standby_stays_off_and_can_be_undone_later(bench):
    screen = bench.screen("g4")
    run = roll_out(screen, volume=1)
    screen.display.power = "off"
    result = undo(screen, run)
    assert (result["status"], result["left_in_standby"], screen.display.power) == ("unverified", True, "off")
    screen.display.power = "on"
    assert undo(screen, run)["after"] == {"volume": 30}


def test_a_channel_goes_back_with_its_band(bench):
    screen = bench.screen("atsc_2007")
    screen.rollout(input="tv", channel="9-1", channel_band="cable")
    run = roll_out(screen, channel="7-1", channel_band="air")
    assert undo(screen, run)["warnings"] == []
    assert screen.drift(channel="9-1", channel_band="cable")["status"] == "ok"


def test_what_cannot_be_restored_is_named(bench):
    tv, nec = bench.screen("atsc_2005", values={"xb": 0}), bench.screen("g4", clock="2020-01-01 00:00")
    assert undo(tv, roll_out(tv, channel=35))["warnings"] == [
        "channel is not restored: its old value could not be read"
    ]
    (warning,) = undo(nec, roll_out(nec, timezone="Asia/Tokyo"))["warnings"]
    assert warning.startswith("clock is not restored: its old value")


def test_it_warns_where_the_inventory_would_put_the_value_back(bench):
    screen = bench.screen("g4")
    (warning,) = undo(screen, roll_out(screen, volume=1, contrast=2), volume=1, contrast=50)["warnings"]
    assert warning == "volume: the inventory still declares 1, so a rollout would put it back"


def test_a_display_that_is_not_the_declared_one_gets_nothing(bench):
    screen = bench.screen("g4", serial_number="A1")
    run = roll_out(screen, volume=1)
    bench.sim.clear_log()
    assert "so it was left alone" in undo(screen, run, serial_number="B2")["error"]
    assert {entry.kind for entry in screen.line.log} == {"read"}


def test_a_run_that_only_reads_leaves_no_record(bench):
    screen = bench.screen("g4")
    screen.check(volume=1, context={"run": new_run_id()})
    screen.rollout(volume=30, context={"run": new_run_id()})
    assert records() == []


def test_display_only_takes_back_some_settings_and_keeps_the_rest_for_later(bench):
    screen = bench.screen("g4")
    run = roll_out(screen, backlight=8, volume=1)
    asked = len(screen.log)
    assert (undo(screen, run, instructions={"only": ["mute"]})["status"], len(screen.log)) == ("ok", asked)
    undo(screen, run, instructions={"only": ["backlight"]})
    assert [screen.display.get(code) for code in ("0010", "0062")] == [70, 1]
    undo(screen, run)
    assert [screen.display.get(code) for code in ("0010", "0062")] == [70, 30]


@pytest.mark.parametrize(("declared", "warnings"), [("hdmi2", 1), ("digital_1", 0), ("digital_3", 0)])
def test_only_an_inventory_that_still_has_the_runs_value_is_warned_of(bench, declared, warnings):
    """The projector was on digital_1, which the run noted under its other name, hdmi1."""
    screen = bench.screen("class2")
    result = undo(screen, roll_out(screen, input="hdmi2"), input=declared)
    assert (result["status"], len(result["warnings"])) == ("changed", warnings)
