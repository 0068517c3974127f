"""A run is killed at each request in turn. The next one must find the lock free and finish the job."""

import itertools
import json
import os
import queue
import signal
import subprocess
import sys

import pytest

from ansible_collections.venue.displays.plugins.module_utils._memory.records import new_run_id
from support.project import ROOT

# It loads the collection once, and then forks a victim for each line that it reads.
NURSERY = """
import json, os, sys
from support.bench import Instructions, declare, serve_all
for line in sys.stdin:
    name, job, values, instructions, context, state = json.loads(line)
    if not (victim := os.fork()):
        print(os.getpid(), flush=True)
        os.environ["XDG_STATE_HOME"] = state
        serve_all([declare(name, values, instructions=Instructions(**instructions))], job, **context)
        os._exit(0)
    print(os.waitstatus_to_exitcode(os.waitpid(victim, 0)[1]), flush=True)
"""
PATIENCE = {"timeout": 0.1, "retries": 5}
TILE = {"columns": 2, "rows": 2, "position": 3}
STORIES = {
    "nec": (
        {"profile": "g4", "power": "off", "warm_up": 0.1},
        {"power": "on", "input": "hdmi2", "volume": 1, "tile": TILE},
    ),
    "naming": ({"profile": "g4"}, {"input_names": {"hdmi2": "A", "dvi": "B"}, "switch_inputs": True}),
    "lg": ({"profile": "signage", "power": "off", "warm_up": 0.1}, {"power": "on", "input": "hdmi2", "tile": TILE}),
}


@pytest.fixture(scope="module")
def killed_at():
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join((str(ROOT / ".collections"), str(ROOT / "tests")))}
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}

    def killed_at(screen, request_number, declared, job="rollout", instructions=None, **context):
        """False if the run needed fewer requests."""
        requests, victim = itertools.count(1), queue.SimpleQueue()
        screen.line.on_request = lambda _: next(requests) == request_number and os.kill(victim.get(), signal.SIGKILL)
        values = {**screen.options, **declared}
        order = [screen.name, job, values, instructions or {}, context, os.environ["XDG_STATE_HOME"]]
        print(json.dumps(order), file=nursery.stdin, flush=True)
        victim.put(int(nursery.stdout.readline()))
        status = int(nursery.stdout.readline())
        screen.line.on_request = None
        assert status in (0, -signal.SIGKILL)
        return status != 0

    with subprocess.Popen([sys.executable, "-c", NURSERY], env=environment, **pipes) as nursery:
        yield killed_at


@pytest.mark.parametrize("story", STORIES)
def test_the_next_run_converges(bench, killed_at, story):
    display, declared = STORIES[story]
    declared = {**declared, **PATIENCE}
    for request_number in itertools.count(1):
        screen = bench.screen(**display)
        if not killed_at(screen, request_number, declared):
            break
        result = screen.rollout(**declared, lock_timeout=0)
        assert (result["error"], result["unverified"]) == (None, []), request_number
        if story != "lg":
            screen.display.mains_cut()  # It forgets what was not saved.
        assert screen.rollout(**declared)["status"] == "ok", request_number
        if story == "naming":
            assert screen.display.get("0060") == 0x11, request_number
    assert request_number > 12


def test_an_input_that_somebody_chose_since_is_not_switched_back(bench, killed_at):
    screen = bench.screen("g4")
    declared = {"input_names": {"hdmi2": "A"}, "switch_inputs": True}
    assert killed_at(screen, 6, declared)
    assert screen.display.get("0060") == 0x12
    screen.display.set("0060", 0x03)
    screen.rollout(**declared)
    assert screen.display.get("0060") == 0x03


def test_the_next_run_mutes_a_samsung_whose_new_volume_has_ended_the_mute(bench, killed_at):
    left_loud = 0
    for request_number in itertools.count(1):
        screen = bench.screen(None, protocol="samsung", values={"13": 1})
        if not killed_at(screen, request_number, {"volume": 7, **PATIENCE}):
            break
        if not screen.display.get("13"):
            left_loud += 1
            assert "mute" in [each["setting"] for each in screen.drift(volume=7)["differences"]]
        assert screen.rollout(volume=7)["error"] is None, request_number
        assert (screen.display.get("12"), screen.display.get("13")) == (7, 1), request_number
    assert left_loud


def settings_on_both_inputs(screen):
    on_view = screen.serve("adopt")["facts"]["settings"]
    other = {"hdmi1": "hdmi2", "hdmi2": "hdmi1"}[on_view["input"]]
    screen.rollout(input=other)
    return on_view, screen.serve("adopt")["facts"]["settings"]


MISTAKE = {"input": "hdmi2", "backlight": 9, "tile": TILE, "volume": 1, **PATIENCE}


@pytest.mark.parametrize("profile", ["g4", "signage"])
@pytest.mark.parametrize("victim", ["rollout", "undo"])
def test_undo_restores_all_after_a_killed_rollout_or_undo(bench, killed_at, profile, victim):
    at_first = settings_on_both_inputs(bench.screen(profile))
    for request_number in itertools.count(1):
        screen, run = bench.screen(profile), new_run_id()
        if victim == "undo":
            screen.rollout(**MISTAKE, context={"run": run})
        own = run if victim == "rollout" else new_run_id()
        if not killed_at(screen, request_number, MISTAKE, victim, run=own, undo_run=run):
            break
        result = screen.serve("undo", context={"undo_run": run}, **PATIENCE)
        assert result["error"] is None, request_number
        assert "not restored" not in str(result["warnings"]), request_number
        if profile == "g4":
            screen.display.mains_cut()
        assert settings_on_both_inputs(screen) == at_first, request_number
    assert request_number > 12


@pytest.mark.parametrize(
    ("profile", "refused", "code"), [("g4", [], "10B6"), ("g4", ["10B6"], "0010"), ("signage", [], "kd")]
)
def test_a_killed_identify_is_reported_by_checks_and_mended_by_a_rollout(bench, killed_at, profile, refused, code):
    left_dark = 0
    for request_number in itertools.count(1):
        screen = bench.screen(profile, refuse=refused)
        before, baseline = screen.display.get(code), screen.serve("adopt")["facts"]["settings"]
        if not killed_at(screen, request_number, PATIENCE, "identify", identify_seconds=0):
            break
        dark = screen.display.get(code) != before
        left_dark += dark
        assert screen.drift(volume=30)["status"] == ("drifted" if dark else "ok"), request_number
        assert screen.serve("health")["status"] == ("unhealthy" if dark else "ok"), request_number
        assert screen.serve("adopt")["facts"]["settings"] == baseline, request_number
        assert screen.rollout(volume=30)["changed"] == dark, request_number
        assert screen.display.get(code) == before, request_number
    assert left_dark > 1
