# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""The short, seeded form of `make year`."""

import os
from collections import Counter
from pathlib import Path

import pytest

from ansible_collections.venue.displays.plugins.module_utils._engine import contact, timer, undo
from ansible_collections.venue.displays.plugins.module_utils._memory import debts, keeper
from ansible_collections.venue.displays.plugins.plugin_utils._inventory import scenes
from tools.virtual_time import VirtualTime
from tools.year import verdicts
from tools.year.controller import own_directories
from tools.year.life import Life
from tools.year.years import live

pytestmark = pytest.mark.xdist_group("year")  # They share the weeks.

# fmt: off
EVENTS = (
    "clock stepped", "dead line", "faulty line", "full disk", "match", "power cut", "refusal", "remote", "renamed",
    "scene edited", "stopped timer", "swapped", "timetable edited", "variable edited",
)
RUNS = (
    "health", "rollout", "rollout, killed", "scene by hand", "turn", "turn, killed", "turn, with display_only", "undo",
)
# fmt: on
RULES = ("Rule 1 applied to a setting", "Rule 2 applied to a written setting", "Rule 3 applied to a value")


@pytest.fixture(scope="module")
def weeks():
    """In the one, daylight saving begins, and in the other it ends."""
    return [live(seed, days=21) for seed in (1, 2)]


def test_some_weeks_pass_with_no_breach(weeks):
    findings = [finding for outcome in weeks for finding in outcome.findings]
    assert not findings, "\n\n".join(findings[:3])


def test_those_weeks_see_every_kind_of_event_and_apply_every_rule(weeks):
    counts = sum((outcome.counts for outcome in weeks), Counter())
    expected = [*(f"Events: {name}" for name in EVENTS), *(f"Runs: {name}" for name in RUNS), *RULES]
    assert [name for name in expected if not counts[name]] == []


def take_silence_for_off(monkeypatch):
    excuse = contact.excuse_silence

    def excuse_and_settle(display, recorder, *arguments, **keywords):
        excuse(display, recorder, *arguments, **keywords)
        recorder.settle("power")

    monkeypatch.setattr(contact, "excuse_silence", excuse_and_settle)


def remember_only_the_scenes_name(monkeypatch):
    """A stopped timer then misses a night, and an edit of the scene that holds is ignored."""
    monkeypatch.setattr(debts, "_has_changed", lambda account, turn: account.scene != turn.scene)


def miss_the_night_of_a_stopped_timer(monkeypatch):
    monkeypatch.setattr(scenes, "last_change", lambda *_arguments: None)


def let_display_only_use_a_change_up(monkeypatch):
    due = timer._due

    def due_and_forgotten(declaration, recorder):
        account = recorder.memory.account
        if account:
            recorder.memory.settle([name for name in account.owed if not declaration.may_touch(name)], (), {})
        return due(declaration, recorder)

    monkeypatch.setattr(timer, "_due", due_and_forgotten)


def never_settle_a_debt(monkeypatch):
    monkeypatch.setattr(keeper, "settled", lambda account, *_outcome: account)


def restore_only_the_word(monkeypatch):
    monkeypatch.setattr(undo, "_codes_of", lambda _write: None)


@pytest.mark.parametrize(
    ("fault", "breach", "seed", "days"),
    [
        (take_silence_for_off, verdicts.UNNAMED, 2, 8),
        (miss_the_night_of_a_stopped_timer, verdicts.UNNAMED, 2, 15),
        (remember_only_the_scenes_name, verdicts.UNNAMED, 1, 18),
        (let_display_only_use_a_change_up, verdicts.UNNAMED, 2, 5),
        (never_settle_a_debt, verdicts.UNASKED, 1, 1),
        (restore_only_the_word, verdicts.NOT_RESTORED, 7, 9),
    ],
)
def test_the_judge_catches_a_fault_that_is_put_back(monkeypatch, fault, breach, seed, days):
    fault(monkeypatch)
    assert live(seed, days).counts[breach]


def test_a_seed_gives_the_same_life():
    first, again, other = (live(seed, days=4) for seed in (3, 3, 5))
    assert (first.digest, first.counts) == (again.digest, again.counts)
    assert first.digest != other.digest


@pytest.fixture
def life():
    with own_directories() as directory, VirtualTime() as clock:
        yield Life(clock, 1, directory)


def test_a_killed_run_sends_no_more_and_tidies_nothing_away(life):
    run = life.run("rollout", life.venue.screens[:1], kill_at=10)
    assert (run.report, run.crash, run.requests) == ({}, None, 10)
    assert list(Path(os.environ["VENUE_DISPLAYS_LOCK_DIR"]).glob("*.lock"))
    assert life.run("rollout", life.venue.screens[:1]).report["passed"]


def test_a_full_disk_takes_no_byte(life):
    life.controller.disk_full = True
    assert life.run("rollout", life.venue.screens[:1]).wrote
    files = [path for path in Path(os.environ["XDG_STATE_HOME"]).rglob("*") if path.is_file()]
    assert sum(path.stat().st_size for path in files) == 0
