# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""The short, seeded form of `make soak`, and clients that are broken on purpose, to show that its checks can fail."""

import threading
import time
from dataclasses import replace
from functools import partial

import pytest

from ansible_collections.venue.displays.plugins.module_utils._engine.result import Difference, DisplayResult, Status
from ansible_collections.venue.displays.plugins.module_utils._protocol.access import Access
from ansible_collections.venue.displays.plugins.module_utils._tasks.jobs import JOBS
from tools.soak import judge, rounds
from tools.soak.models import MODELS
from tools.virtual_time import VirtualTime

REAL_SERVE, REAL_KEY = rounds.serve, rounds.DISPLAY_KEY
REAL_SLEEP = time.sleep
Plan = partial(rounds.Plan, seed=1, virtual_time=True)


def test_faulty_lines_give_no_wrong_verdict():
    outcome = rounds.run(Plan(lines=len(MODELS), rounds=3))
    assert [kind for kind in judge.MUST_BE_ZERO if outcome.counts[kind]] == [], "\n\n".join(outcome.findings)
    assert outcome.counts[rounds.FAULTY] > 100


def test_a_seed_gives_the_same_run_on_a_machine_that_stalls(monkeypatch):
    plan, watch = Plan(lines=4, rounds=1), rounds.Soak._watch
    calm = rounds.run(plan)
    stalls = [2 * rounds.PATIENCE["timeout"]] * 3

    def stall_and_watch(soak, entry):
        if stalls and entry.kind == "write":
            REAL_SLEEP(stalls.pop())
        watch(soak, entry)

    monkeypatch.setattr(rounds.Soak, "_watch", stall_and_watch)
    assert (rounds.run(plan), stalls) == (calm, [])


def test_the_judge_catches_a_client_that_believes_acknowledgements(monkeypatch):
    monkeypatch.setattr(Access, "write_worked", lambda self, want, have: True)
    monkeypatch.setitem(rounds.FAULTS, "kinds", ["not_stored"])
    assert rounds.run(Plan(lines=1, rounds=1, rate=0.5, models=["lg-signage"])).counts[judge.WRONG_OK]


def misreports(job_name, **wrong):
    def serve(declarations, job, context):
        results = REAL_SERVE(declarations, job, context)
        return {name: replace(each, **wrong) if job.name == job_name else each for name, each in results.items()}

    return serve


def does_instead(job_name, other, **wanted):
    def serve(declarations, job, context):
        if job.name != job_name:
            return REAL_SERVE(declarations, job, context)
        if other is None:
            return {each.name: DisplayResult() for each in declarations}
        changed = [replace(each, wanted={**each.wanted, **wanted}) for each in declarations]
        return REAL_SERVE(changed, JOBS[other], context)

    return serve


@pytest.mark.parametrize(
    ("kind", "extra", "serve"),
    [
        (judge.WRONG_OK, "undo", misreports("drift", differences=[], unverified_reasons={})),
        (judge.WRONG_OK, "undo", does_instead("undo", None)),
        (judge.WRONG_OK, "scene", does_instead("scene", None)),
        (judge.FALSE_DRIFT, "undo", misreports("drift", differences=[Difference("volume", 1, 2)])),
        (judge.STRAY_WRITE, "undo", does_instead("drift", "rollout")),
        (judge.STRAY_WRITE, "undo", does_instead("rollout", "rollout", power="on", treble=3)),
        (judge.HIDDEN_CHANGE, "undo", misreports("rollout", changed=False)),
        (judge.WRONG_UNDO, "undo", does_instead("undo", "rollout", power="on", volume=77)),
        (judge.WRONG_HEALTHY, "health", misreports("health", status=Status.OK)),
        (judge.FALSE_ALARM, "health", misreports("health", status=Status.UNHEALTHY)),
    ],
)
def test_each_check_can_fail(monkeypatch, soak, kind, extra, serve):
    monkeypatch.setattr(rounds, "serve", serve)
    soak.play_round(extra)
    assert soak.outcome.counts[kind]


def test_a_doubled_key_is_caught(monkeypatch, soak):
    def twice(params, context):
        REAL_KEY.perform(params, context)
        return REAL_KEY.perform(params, context)

    monkeypatch.setattr(rounds, "DISPLAY_KEY", replace(REAL_KEY, perform=twice))
    soak.play_round("health")
    assert soak.outcome.counts[judge.DOUBLED_KEY]


def test_a_run_that_never_settles_is_caught(monkeypatch, soak):
    monkeypatch.setattr(rounds, "serve", misreports("rollout", status=Status.CHANGED))
    soak.finish()
    assert soak.outcome.counts[judge.NOT_CONVERGED]


def test_a_run_that_never_ends_is_caught(monkeypatch):
    monkeypatch.setattr(rounds, "HANG_AFTER", 0.01)
    monkeypatch.setattr(rounds, "serve", lambda *_arguments: threading.Event().wait(1))
    assert rounds.run(Plan(lines=1, rounds=1)).counts[judge.HANG]


@pytest.fixture
def soak():
    """Sound lines, so that whatever is found comes from the broken client."""
    with VirtualTime() as clock:
        yield rounds.Soak(clock.simulator, Plan(lines=3, rounds=1, rate=0, models=["nec-g4"]))
