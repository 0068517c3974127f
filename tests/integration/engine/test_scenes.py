"""Runs that touch only some settings: `display_only`, scenes, and the grace after a change of scene."""

import pytest

from support.bench import IMPATIENT, serve_all

TILE = {"columns": 2, "rows": 2, "position": 3}


def scene(name, *only):
    return {"scene": name, "only": only}


def test_only_the_chosen_settings_are_compared_and_written(bench):
    screen = bench.screen("g4")
    result = screen.rollout(power="off", volume=1, contrast=2, tint=3, instructions={"only": ["volume"]})
    assert (result["status"], result["compared"], screen.writes) == ("changed", 1, ["00620001", "0C"])


@pytest.mark.parametrize(
    ("guard", "reason"), [({"input": "hdmi2"}, "wrong input"), ({"picture_mode": "cinema"}, "wrong picture mode")]
)
def test_what_lies_behind_a_wrong_input_or_mode_is_left_alone(bench, guard, reason):
    screen = bench.screen("g4")
    for run in (screen.drift, screen.check, screen.rollout):
        result = run(backlight=5, **guard, instructions={"only": ["backlight"]})
        assert (result["status"], result["unverified_reasons"]) == ("unverified", {"backlight": f"behind a {reason}"})
    assert screen.writes == []
    assert screen.rollout(backlight=5, input="hdmi1", instructions={"only": ["backlight"]})["after"] == {"backlight": 5}


def test_a_preview_shows_what_would_be_written_behind_a_change_of_input(bench):
    preview = bench.screen("g4").check(input="hdmi2", picture_mode="cinema", backlight=5)
    assert [(each["setting"], each["have"], each["want"]) for each in preview["differences"]] == [
        ("input", "hdmi1", "hdmi2"), ("picture_mode", None, "cinema"), ("backlight", None, 5),
    ]  # fmt: skip


def test_check_mode_can_hold_for_one_display_of_a_chain(bench):
    careful, other = bench.chain([{}, {}])
    results = serve_all(
        [careful.declare(volume=1, instructions={"check_mode": True}), other.declare(volume=1)], "rollout"
    )
    assert {result["status"] for result in results.values()} == {"changed"}
    assert (careful.writes, other.writes) == ([], ["00620001", "0C"])


def test_the_tile_is_touched_only_after_a_change_of_input(bench):
    screen = bench.screen("g4")
    result = screen.serve("scene", input="hdmi1", tile=TILE, contrast=1, instructions=scene("day", "input"))
    assert (result["status"], screen.writes) == ("ok", [])
    result = screen.serve("scene", input="hdmi2", tile=TILE, contrast=1, instructions=scene("match", "input"))
    assert result["after"] == {"input": "hdmi2", "tile": TILE}


def test_all_tiles_of_a_chain_switch_before_anything_else_is_read(bench):
    screens = bench.chain([{"values": {"0060": 0x12}}, {}, {"silent": True}, {}], latency=0.002)
    match = {"input": "hdmi2", "volume": 1, "instructions": scene("match", "input", "volume"), **IMPATIENT}
    results = serve_all([screen.declare(**match) for screen in screens], "scene")
    assert [result["status"] for result in results.values()] == ["changed", "changed", "unreachable", "changed"]
    sent = [(entry.kind, entry.code) for entry in screens[0].line.log]
    assert ("write", "0060") not in sent[sent.index(("read", "0062")) :]


def test_a_display_that_left_the_network_for_the_night_is_unverified_only_by_a_scene(bench):
    screen = bench.screen("signage", power="off", deep_standby=True)
    night = {"power": "off", "mac": "02:00:00:00:00:07", **IMPATIENT}
    assert screen.drift(**night)["status"] == "unreachable"
    assert screen.drift(**night, instructions={"scene": "closed"})["status"] == "unverified"
    assert screen.serve("scene", **night, instructions=scene("closed", "power"))["status"] == "unverified"
    assert screen.serve("health", **night)["status"] == "unverified"
    assert screen.serve("health", **{**night, "mac": None})["status"] == "unreachable"


def test_in_the_grace_only_the_old_value_passes(bench):
    screen = bench.screen("g4")
    changing = {"changing_from": {"input": "HDMI 1", "volume": 30, "mute": None, "treble": 1}}
    result = screen.drift(input="hdmi2", backlight=1, volume=40, mute=True, instructions=changing)
    assert (result["status"], set(result["unverified_reasons"].values())) == ("unverified", {"changing"})
    assert set(result["unverified"]) == {"input", "backlight", "volume", "mute"}
    result = screen.drift(volume=40, treble=2, bass=2, instructions=changing)
    assert [each["setting"] for each in result["differences"]] == ["treble", "bass"]
    assert screen.rollout(volume=40, instructions=changing)["status"] == "changed"


@pytest.mark.parametrize("job", ["drift", "health"])
@pytest.mark.parametrize(
    ("profile", "old", "new"), [("g4", "off", "on"), ("g4", "on", "off"), ("atsc_2007", "off", "on")]
)
def test_in_the_grace_the_old_power_passes(bench, job, profile, old, new):
    screen = bench.screen(profile, power=old)
    declared = {"power": new, "volume": 30, **IMPATIENT}
    result = screen.serve(job, **declared, instructions={"changing_from": {"power": old}})
    assert (result["status"], set(result["unverified_reasons"].values())) == ("unverified", {"changing"})
    assert screen.serve(job, **declared)["status"] in ("drifted", "unhealthy", "unreachable")
