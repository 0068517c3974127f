"""Health, survey, snapshot, undo, identify and discover on projectors, without Ansible."""

import pytest

from ansible_collections.venue.displays.plugins.module_utils._memory.records import new_run_id
from ansible_collections.venue.displays.plugins.module_utils._tasks.context import Context
from ansible_collections.venue.displays.plugins.module_utils._tasks.discover import DISPLAY_DISCOVER

UNTIDY = ["lower_case", "padding", "crlf", "class_word", "unasked_power"]


@pytest.mark.parametrize("quirks", [[], UNTIDY])
def test_a_survey(projector, quirks):
    screen = projector(model="EB-L530u", serial_number="X8a", lamp_hours=[8253, 13442], quirks=quirks)
    facts = screen.serve("survey")["facts"]
    assert facts["profile"] == "class2"
    assert facts["identity"] == {"model": "EB-L530u", "serial_number": "X8a", "firmware": "1.00", "mac": None}
    told = {name: value for name, value in facts["health"].items() if value is not None}
    assert told == {"hours_on": 8253, "faults": [], "overheating": False, "signal": True}
    assert screen.writes == []


def test_what_class_1_cannot_tell_is_unknown_and_fails_nothing(projector):
    screen = projector("class1", lamp_hours=[], signal=False)
    facts = screen.serve("survey")["facts"]
    assert (facts["identity"]["serial_number"], facts["health"]["hours_on"], facts["health"]["signal"]) == (None,) * 3
    assert screen.serve("health", power="on")["status"] == "ok"


@pytest.mark.parametrize(
    ("keys", "problem"),
    [
        ({"signal": False}, "no signal"),
        ({"signal": False, "quirks": ["zero_resolution", "padding"]}, "no signal"),
        ({"power": "off"}, "off, but should be on"),
        ({"values": {"AVMT": "31"}}, "the picture is muted"),
        ({"values": {"ERST": "000010"}}, "filter warning"),
        ({"fan_fault": True}, "fan fault"),
        ({"overheated": True}, "temperature fault"),
    ],
)
def test_health_names_the_one_problem(projector, keys, problem):
    screen = projector(**keys)
    result = screen.serve("health", power="on")
    assert (result["status"], len(result["problems"]), screen.writes) == ("unhealthy", 1, [])
    assert problem in str(result["problems"])


def test_a_failure_in_place_of_its_faults_is_one(projector):
    screen = projector()
    screen.line.faults.script("device_failure", lambda entry: entry.code == "ERST", times=99)
    assert "projector fault" in str(screen.serve("health")["problems"])


def test_another_serial_number_stops_all_writes(projector):
    screen = projector(serial_number="X1")
    assert "is 'X1', not 'X2'" in screen.rollout(serial_number="X2", power="off")["error"]
    assert screen.writes == []


def test_a_snapshot_can_be_declared_on_another(projector):
    settings = projector(values={"INPT": "51", "AVMT": "21"}).serve("snapshot")["facts"]["settings"]
    assert settings == {"power": "on", "input": "network_1", "screen_mute": False, "mute": True}
    spare = projector("class1", power="off")
    assert spare.rollout(**settings)["after"] == settings


@pytest.mark.parametrize("quirks", [[], ["one_mute"], ["mute_toggles"]])
@pytest.mark.parametrize(("start", "want"), [("51", "hdmi2"), ("31", "hdmi2"), ("31", "digital_2")])
def test_undo(projector, quirks, start, want):
    screen, run = projector(power="off", values={"INPT": start}, quirks=quirks), new_run_id()
    declared = {"power": "on", "input": want, "screen_mute": True, "mute": True}
    assert screen.serve("rollout", context={"run": run}, **declared)["status"] == "changed"
    assert screen.serve("undo", context={"undo_run": run})["status"] == "changed"
    assert (screen.display.power, screen.display.get("INPT"), screen.display.get("AVMT")) == ("off", start, "30")


@pytest.mark.parametrize(("quirks", "state"), [([], "21"), (["one_mute"], "30"), (["mute_toggles"], "11")])
def test_identify_blinks_and_leaves_both_mutes_as_they_were(projector, quirks, state):
    screen, seen = projector(quirks=quirks, values={"AVMT": state}), set()
    screen.line.on_request = lambda _entry: seen.add(screen.display.get("AVMT"))
    result = screen.serve("identify", context={"identify_seconds": 0.1}, screen_mute=False, mute=False)
    assert (result["error"], len(seen), screen.display.get("AVMT")) == (None, 2, state)


@pytest.mark.parametrize("password", [None, "secret"])
def test_discover_knows_a_projector_by_its_greeting_and_lists_it_once(projector, password):
    screen = projector(password="secret", model="PT-VMZ72", quirks=["lower_case"])
    link = {"host": screen.line.host, "port": screen.line.port}
    answer = DISPLAY_DISCOVER.run({"links": [link], "password": password, "command_gap": 0}, Context())
    (found,) = answer["displays"]
    assert (found["protocol"], found["display_id"], found["model"]) == ("pjlink", None, password and "PT-VMZ72")
    assert ("wants a PJLink password" in str(answer["warnings"])) == (password is None)
    assert {entry.kind for entry in screen.line.log} <= {"login", "read"}
    assert not [entry for entry in screen.line.log if entry.code in ("fail", "missing")]
