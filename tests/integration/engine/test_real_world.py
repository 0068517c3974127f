"""Displays and lines as people have reported them. Where a report gives only the general quirk, the times are ours."""

import pytest

from ansible_collections.venue.displays.plugins.module_utils._tasks.generic import DISPLAY_KEY
from support.bench import IMPATIENT, serve_all
from support.servers import saying

TILE = {"columns": 3, "rows": 3, "position": 1}


@pytest.mark.parametrize("transport", ["tcp", "pty"])
@pytest.mark.parametrize("profile", ["tv_2013", "signage", "g4"])
def test_garbage_is_shown_and_never_taken_for_standby(bench, profile, transport):
    """An LG at the wrong speed answers everything with F8 80."""
    screen = bench.screen(profile, transport, garbled=True)
    for power in ("off", "on"):
        result = screen.rollout(power=power, **IMPATIENT)
        assert result["status"] == "unreachable"
        assert all(words in result["error"] for words in ("the bytes F8 80", "speed", "cable"))
    assert screen.serve("health", power="off", **IMPATIENT)["status"] == "unreachable"
    assert screen.writes == []


def test_half_a_reply_is_not_standby(bench):
    result = bench.screen("tv_2013", half_replies=True).drift(power="off", **IMPATIENT)
    assert result["status"] == "unreachable"
    assert "all that comes is 'a 01" in result["error"]


def test_a_device_servers_greeting_and_then_silence_is_not_standby(bench):
    with saying(b"Welcome to port 3\r\n") as port:
        result = bench.screen("tv_2013").drift(port=port, power="off", **IMPATIENT)
    assert result["status"] == "unreachable"
    assert "'Welcome to port 3'" in result["error"]


@pytest.mark.parametrize(("greeting", "protocol"), [(b"PJLINK 0\r", "pjlink"), (b"MDCSTART<<TLS>>", "samsung")])
def test_another_protocols_greeting_names_that_protocol(bench, greeting, protocol):
    with saying(greeting) as port:
        result = bench.screen("g4").drift(port=port, volume=1, **IMPATIENT)
    assert (result["status"], result["error"].endswith(f"set display_protocol to {protocol}")) == ("unreachable", True)


def test_an_echo_alone_is_still_silence(bench):
    """The 60PB4DT sends each request back, and so does many a two-wire adapter."""
    with saying(None) as port:
        assert bench.screen("tv_2013").drift(port=port, power="off", **IMPATIENT)["status"] == "unverified"


@pytest.mark.parametrize("profile", ["signage", "g4"])
@pytest.mark.parametrize(("after", "deaf"), [(0, True), (0.05, True), (0.5, True), (0.02, False)])
def test_a_display_that_hangs_up_after_each_reply_converges(bench, profile, after, deaf):
    """PlaceOS's driver says that webOS sets do not hold the connection open. Here 0.5 s is past the timeout."""
    screen = bench.screen(profile, line={"close_after": after, "one_request": deaf, "latency": 0.005})
    declared = {"input": "hdmi2", "backlight": 9, "volume": 3, "mute": True, "timeout": 0.3}
    result = screen.rollout(**declared)
    assert (result["status"], result["unverified"]) == ("changed", [])
    assert screen.drift(**declared)["status"] == "ok"


def test_a_key_reaches_a_display_that_hangs_up_after_each_reply(bench):
    screen = bench.screen("signage", line={"close_after": 0.05, "one_request": True})
    assert screen.run(DISPLAY_KEY, buttons=["menu", "exit"])["pressed"] == ["menu", "exit"]
    assert len(screen.display.keys_pressed) == 2


@pytest.mark.parametrize("profile", ["signage", "atsc_2007", "g4"])
def test_power_on_is_repeated_while_the_display_is_still_shutting_down(bench, profile):
    screen = bench.screen(profile, shut_down=0.8)
    screen.display.switch_off()
    result = screen.rollout(power="on", timeout=0.1, ready_timeout=10)
    assert (result["status"], screen.display.power) == ("changed", "on")
    assert len(screen.writes) > 1
    assert [(each["setting"], each["old"], each["new"]) for each in result["writes"]] == [
        ("power", result["before"]["power"], "on")
    ]


@pytest.mark.parametrize("power", ["power_save", "off"])
def test_the_input_is_set_while_a_display_on_a_dead_input_is_awake(bench, power):
    screen = bench.screen("g4", power=power, dead_inputs=[0x11], sleep_after=0.4)
    result = screen.rollout(power="on", input="hdmi2", volume=3, power_wait=0.6, timeout=0.2)
    assert (result["status"], result["after"]) == ("changed", {"power": "on", "input": "hdmi2", "volume": 3})
    assert result["before"]["input"] == "hdmi1"
    assert (screen.display.power, screen.display.unsaved) == ("on", False)


def test_a_display_that_has_no_signal_anywhere_fails_with_that_cause(bench):
    screen = bench.screen("g4", power="power_save", signal=False, sleep_after=0.05)
    result = screen.rollout(power="on", input="hdmi2", power_wait=0.2, **IMPATIENT)
    assert "it may have no signal to show" in result["error"]


def test_an_lg_that_plays_from_usb_is_unverified_with_the_cause(bench):
    """LG's manuals: while it plays from USB, it takes only ka and mc."""
    screen = bench.screen("tv_2013", playing_usb=True)
    result = screen.drift(power="on", volume=3, contrast=5, **IMPATIENT)
    assert (result["status"], result["power"]) == ("unverified", "on")
    assert {"USB" in reason for reason in result["unverified_reasons"].values()} == {True}
    assert "USB" in screen.rollout(volume=3, **IMPATIENT)["error"]
    assert screen.serve("health", **IMPATIENT)["status"] == "ok"


def test_the_error_for_a_display_that_left_the_network_names_standby_and_wake_on_lan(bench):
    screen = bench.screen("signage", power="off", deep_standby=True)
    error = screen.rollout(power="on", **IMPATIENT)["error"]
    assert all(words in error for words in ("nothing listens", "standby", "Wake-on-LAN", "display_mac"))


@pytest.mark.parametrize(
    ("profile", "lag", "transport"), [("g4", 0.02, "pty"), ("signage", 0.02, "tcp"), ("tv_2013", 0, "tcp")]
)
def test_nothing_is_written_to_two_displays_with_one_id(bench, profile, lag, transport):
    """A spare with the factory's ID 1 hangs where ID 5 was."""
    displays = [{"id": 1}, {"id": 2}, {"id": 1, "lag": lag}]
    tile, neighbour, _spare = bench.chain(
        [{"profile": profile, **each} for each in displays], transport, shared_ids=True, latency=0.03
    )
    for job, declared in (("drift", {"volume": 1}), ("rollout", {"volume": 1}), ("rollout", {"power": "off"})):
        results = serve_all([tile.declare(**declared, timeout=0.25), neighbour.declare(timeout=0.25)], job)
        assert "two displays have this ID" in results[tile.name]["error"]
        assert (results[tile.name]["status"], results[tile.name]["differences"]) == ("failed", [])
        assert results[neighbour.name]["status"] == "ok"
    assert {entry.kind for entry in tile.line.log} == {"read"}


def test_two_displays_that_disagree_about_the_power_are_told_too(bench):
    one, _other = bench.chain([{"id": 1}, {"id": 1, "power": "off", "lag": 0.01}], shared_ids=True, latency=0.02)
    assert "two displays have this ID" in one.rollout(power="on", tile=TILE, timeout=0.25)["error"]
    assert {entry.kind for entry in one.line.log} == {"read"}


@pytest.mark.parametrize("profile", ["g4", "signage"])
@pytest.mark.parametrize("faults", [{"rate": 1, "kinds": ["double"]}, None])
def test_a_doubled_reply_is_not_a_second_display(bench, profile, faults):
    screen = bench.screen(profile, line={"faults": faults} if faults else {})
    screen.line.faults.script("double", times=2)
    assert screen.rollout(volume=1, timeout=0.2)["status"] == "changed"


def test_a_wrong_profile_is_named_where_something_is_refused(bench):
    screen = bench.screen("pvx")
    assert screen.drift(profile="g4", volume=30)["warnings"] == []
    (warning,) = screen.drift(profile="g4", schedules=[])["warnings"]
    assert "display_profile is g4, but the model P402 has the profile pvx" in warning


@pytest.mark.parametrize(
    ("power", "declared"), [("off", {"power": "on"}), ("on", {"power": "off"}), ("on", {"volume": 7})]
)
def test_a_write_that_could_not_be_read_back_is_never_passed_over(bench, power, declared):
    screen = bench.screen("g4", power=power)
    screen.line.faults.script("half", lambda _entry: bool(screen.writes), times=10**6)
    screen.line.faults.script("half", lambda entry: entry.kind == "write")
    result = screen.rollout(**declared, **IMPATIENT)
    assert (result["status"], result["changed"]) == ("unreachable", True)
    assert "stopped answering" in result["error"]
    assert result["error"].endswith(f"Sent, and may have changed: {next(iter(declared))}")


def test_a_samsung_that_drops_the_mute_after_a_new_volume_is_told_again(bench):
    screen = bench.screen(None, protocol="samsung", values={"13": 1})
    screen.line.faults.script("not_stored", lambda entry: (entry.kind, entry.code) == ("write", "13"))
    assert screen.rollout(volume=7)["status"] == "changed"
    assert (screen.display.get("12"), screen.display.get("13"), len(screen.writes)) == (7, 1, 3)
