"""What a rollout, a check and a drift check send, by the simulator's log."""

import time
from itertools import pairwise

import pytest

from ansible_collections.venue.displays.plugins.module_utils._engine.declare import declare
from ansible_collections.venue.displays.plugins.module_utils._vendors.nec.profiles import profile_of
from support.bench import IMPATIENT, serve_all

EIGHT = {
    "power": "on", "input": "hdmi2", "backlight": 50, "contrast": 50, "brightness": 50, "volume": 11, "mute": True,
    "sharpness": 3,
}  # fmt: skip


def codes(screen, kinds=("write", "save")):
    return [entry.code for entry in screen.log if entry.kind in kinds]


def test_only_the_differences_and_one_save_are_sent(bench):
    screen = bench.screen("me", values={"0010": 40, "0012": 50, "0062": 1})
    result = screen.rollout(backlight=70, contrast=50, volume=20)
    assert screen.writes == ["00100046", "00620014", "0C"]
    assert result["before"] == {"backlight": 40, "contrast": 50, "volume": 1}
    assert result["after"] == {"backlight": 70, "contrast": 50, "volume": 20}


@pytest.mark.parametrize("profile", ["g4", "signage"])
@pytest.mark.parametrize("transport", ["tcp", "pty"])
def test_a_display_that_is_right_gets_one_read_per_setting_and_no_write(bench, profile, transport):
    screen = bench.screen(profile, transport)
    assert screen.rollout(**EIGHT)["status"] == "changed"
    for run in (screen.rollout, screen.check, screen.drift):
        for declared in (EIGHT, {"volume": 11}, {}):
            bench.sim.clear_log()
            assert run(**declared)["status"] == "ok"
            assert screen.writes == []
            # The power is read twice, since the first answer on a connection may be an old one. Then the model.
            assert len(screen.log) <= 3 + len(declared.keys() - {"power"})


def test_check_mode_predicts_what_the_rollout_then_does(bench):
    screen = bench.screen("g4")
    preview = screen.check(backlight=1, mute=True)
    assert screen.writes == []
    rollout = screen.rollout(backlight=1, mute=True)
    assert {**preview, **{key: rollout[key] for key in ("writes", "requests", "settled")}} == rollout


def test_the_order_of_writes(bench):
    screen = bench.screen("g3", values={"10D3": 2})
    screen.rollout(
        power="off", lan_power=False, mute=True, volume=3, backlight=5, picture_mode="cinema", input="hdmi3",
        input_detect="last",
    )  # fmt: skip
    assert codes(screen) == ["0240", "1106", "021A", "0010", "0062", "008D", "10D3", "0C", "C203D6"]


@pytest.mark.parametrize(("profile", "backlight"), [("g4", "0010"), ("signage", "mg")])
def test_what_lies_behind_a_wrong_input_is_not_judged(bench, profile, backlight):
    screen = bench.screen(profile)
    screen.display.set(backlight, 5)
    drift = screen.drift(input="hdmi2", backlight=5, volume=1)
    assert [difference["setting"] for difference in drift["differences"]] == ["input", "volume"]
    assert drift["unverified"] == ["backlight"]
    assert screen.check(input="hdmi2", backlight=5)["after"] == {"input": "hdmi2", "backlight": 5}

    screen.rollout(input="hdmi2", backlight=5)
    assert screen.display.get(backlight) == 5


def test_picture_values_are_not_written_to_the_wrong_input(bench):
    screen = bench.screen("me")
    result = screen.rollout(input="hdmi4", backlight=5, volume=1)
    assert "M551 (profile me) cannot take" in result["error"]
    assert (result["unverified"], codes(screen)) == (["backlight"], ["0062", "0C"])


def test_a_value_above_the_displays_own_maximum_is_not_sent(bench):
    screen = bench.screen("g4")
    assert "V554 (profile g4) cannot take 90; it offers up to 24" in screen.rollout(sharpness=90)["error"]
    assert screen.writes == []


@pytest.mark.parametrize("profile", ["me", "signage", "atsc_2007"])
def test_it_waits_for_the_warm_up(bench, profile):
    screen = bench.screen(profile, power="off", warm_up=0.4, input_busy=0.1)
    result = screen.rollout(power="on", input="hdmi2", volume=7, timeout=0.1)
    assert (result["status"], result["after"]) == ("changed", {"power": "on", "input": "hdmi2", "volume": 7})


@pytest.mark.parametrize("profile", ["g4", "signage"])
def test_power_on_alone_ends_only_when_the_display_is_ready(bench, profile):
    screen = bench.screen(profile, power="off", warm_up=0.3)
    screen.rollout(power="on", timeout=0.1)
    assert screen.drift(volume=30, retries=0, ready_timeout=0)["status"] == "ok"


def test_power_save_is_neither_on_nor_off(bench):
    screen = bench.screen("g4", power="power_save")
    for power in ("on", "off"):
        assert screen.drift(power=power)["differences"] == [{"setting": "power", "want": power, "have": "power_save"}]
    assert screen.rollout(power="off")["after"] == {"power": "off"}


def test_a_display_in_standby_is_not_written_to_even_when_it_is_known_to_differ(bench):
    screen = bench.screen("g4", power="off")
    assert screen.drift(input="hdmi2")["status"] == "drifted"
    for run in (screen.check, screen.rollout):
        assert "is in standby; to have it set" in run(input="hdmi2")["error"]
    assert screen.writes == []


def test_a_model_that_is_nameless_in_standby_gets_its_profile_once_awake(bench):
    screen = bench.screen("me", power="off", identity_in_standby=False)
    assert screen.drift(schedules=[])["status"] == "unverified"
    assert screen.rollout(power="on", schedules=[])["error"] is None


def test_the_waits_and_the_gap_are_kept_also_between_two_runs(bench):
    screen = bench.screen("me", power="off")
    patient = {"command_gap": 0.05, "power_wait": 0.3, "input_wait": 0.2}
    screen.rollout(power="on", input="hdmi2", **patient)
    screen.drift(volume=1, **patient)
    for earlier, later in pairwise(screen.log):
        least = {"C203D6": 0.3, "0060": 0.2}.get(earlier.code, 0.05) if earlier.kind == "write" else 0.05
        assert later.time - earlier.time >= least


def test_neighbours_are_served_while_one_warms_up(bench):
    sleeper, neighbour = bench.chain([{"power": "off"}, {}])
    serve_all([sleeper.declare(power="on", power_wait=1), neighbour.declare(volume=1, contrast=2)], "rollout")
    order = [(entry.display, entry.kind) for entry in sleeper.line.log]
    after_power_on = order[order.index((sleeper.name, "write")) + 1 :]
    assert after_power_on.index((neighbour.name, "save")) < after_power_on.index((sleeper.name, "read"))
    assert (sleeper.line.connections, sleeper.line.overlaps) == (1, 0)


@pytest.mark.parametrize(("power", "declared"), [("on", {"input": "hdmi2"}), ("off", {"power": "on"})])
def test_on_a_chain_the_first_display_starts_its_wait_before_the_last_is_asked(bench, power, declared):
    screens = bench.chain([{"power": power}] * 3)
    waits = {"command_gap": 0.03, "timeout": 0.3, "input_wait": 0.2, "power_wait": 0.2}
    serve_all([screen.declare(profile="g4", **declared, **waits) for screen in screens], "rollout")
    order = [(entry.display, entry.kind) for entry in screens[0].line.log]
    assert order.index((screens[0].name, "write")) < order.index((screens[2].name, "read"))


def test_power_ons_are_staggered(bench):
    screens = [bench.screen(profile, power="off") for profile in ("g4", "signage", "me")]
    serve_all([screen.declare(power="on") for screen in screens], "rollout", stagger=0.2)
    times = sorted(entry.time for entry in bench.sim.log if entry.kind == "write")
    assert len(times) == 3
    assert all(later - earlier >= 0.2 for earlier, later in pairwise(times))


def test_wake_on_lan_is_sent_only_when_power_is_to_be_on(bench):
    screen = bench.screen("signage", power="off", deep_standby=True, mac="02:00:00:00:00:07")
    wake = {"mac": "02-00-00-00-00-07", "wake_address": f"127.0.0.1:{bench.sim.wake_port}", "timeout": 0.1}
    for result in (
        screen.drift(power="on", **wake),
        screen.check(power="on", **wake),
        screen.rollout(volume=1, **wake),
    ):
        assert result["status"] == "unreachable"
    time.sleep(0.05)
    assert screen.display.power == "off"
    assert screen.rollout(power="on", volume=1, **wake)["after"] == {"power": "on", "volume": 1}


def test_a_setting_that_cuts_the_link_comes_after_the_save(bench):
    screen = bench.screen("me", values={"103E": 2})
    result = screen.rollout(nec_parameters={"0x103E": 1}, volume=1, **IMPATIENT)
    assert codes(screen) == ["0062", "0C", "103E"]
    assert (result["status"], result["unverified"]) == ("changed", ["nec_parameters"])


@pytest.mark.parametrize(("profile", "volume"), [("g4", "0062"), ("signage", "kf")])
def test_the_serial_number_guard(bench, profile, volume):
    screen = bench.screen(profile, serial_number="0123456")
    assert "is '0123456', not '999'" in screen.rollout(serial_number="999", power="off", volume=1)["error"]
    assert screen.writes == []
    assert screen.rollout(serial_number="0123456", volume=1)["status"] == "changed"
    assert screen.display.get(volume) == 1


def test_a_display_that_hides_its_serial_number_gets_nothing_but_power_on(bench):
    screen = bench.screen("tv_2013", power="off")
    result = screen.rollout(serial_number="123", power="on", volume=1)
    assert (result["status"], result["unverified"]) == ("failed", ["serial_number"])
    assert screen.writes == ["ka 01 01"]


def test_two_names_for_one_display_are_refused(bench):
    screen = bench.screen()
    twins = [declare(host, {**screen.options, "host": host, "volume": 1}) for host in ("localhost", "127.0.0.1")]
    assert "is also the address of 127.0.0.1" in serve_all(twins, "rollout")["localhost"]["error"]
    assert screen.log == []


@pytest.mark.parametrize(
    ("models", "profile"),
    [
        ("P402 P702 V422 V423 X551UN P401 X461UN LCD-V422", "pvx"),
        ("P403 P463 P553 X754HB", "g2"),
        ("X651UHD X841UHD X981UHD", "g3"),
        ("P404 V404 V554 V754Q UN552S", "g4"),
        ("M431 M651 ME431 ME651", "me"),
        ("M751 M861 M981", "m751"),
        ("E438 PN-P436 PN-M432 PN-ME552 P4040 C501", "unknown"),
    ],
)
def test_the_profile_follows_from_the_model(models, profile):
    assert {profile_of(model).name for model in models.split()} == {profile}


@pytest.mark.parametrize(
    ("profile", "raw"), [("g4", {"nec_parameters": {"0x021A": 5}}), ("signage", {"lg_parameters": {"dx": 2}})]
)
def test_a_raw_picture_mode_comes_before_the_picture_values(bench, profile, raw):
    screen = bench.screen(profile)
    screen.rollout(backlight=33, **raw)
    assert screen.drift(backlight=33, **raw)["status"] == "ok"


def test_an_option_that_the_display_lacks_does_not_block_the_picture(bench):
    screen = bench.screen("g4")
    screen.display.refuse.add("10C8")
    assert screen.drift(ambient_light_sensing=False, backlight=5)["status"] == "drifted"
    assert screen.rollout(ambient_light_sensing=False, backlight=5)["status"] == "failed"
    assert screen.display.get("0010") == 5


def test_a_query_that_is_passed_over_in_silence_costs_only_its_own_setting(bench):
    screen = bench.screen("signage")
    screen.line.faults.script("drop", lambda entry: entry.code == "kh", times=99)
    result = screen.drift(brightness=50, volume=30, **IMPATIENT)
    assert (result["status"], result["unverified"]) == ("unverified", ["brightness"])


def test_a_tv_that_refuses_the_power_read_in_standby_is_switched_on_and_off(bench):
    screen = bench.screen("dvb", power="off")
    screen.display.refuse_reads.add("ka")

    def follow_the_power(_entry):
        refused = screen.display.refuse_reads
        refused.discard("ka") if screen.display.power == "on" else refused.add("ka")

    screen.line.on_request = follow_the_power
    assert screen.rollout(power="on", **IMPATIENT)["after"] == {"power": "on"}
    result = screen.rollout(power="off", **IMPATIENT)
    assert (result["status"], result["unverified"], screen.display.power) == ("changed", ["power"], "off")


@pytest.mark.parametrize(("profile", "refused"), [("g4", {"0C"}), ("tv_2013", {"kf", "kh", "kd", "xb"})])
def test_a_refused_save_or_a_busy_set_does_not_keep_it_on(bench, profile, refused):
    screen = bench.screen(profile)
    screen.display.refuse.update(refused)
    assert screen.rollout(power="off", volume=1, **IMPATIENT)["status"] == "failed"
    assert screen.display.power == "off"
