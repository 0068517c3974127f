# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""A simulated venue with faulty lines, and the runs that are made against it."""

from __future__ import annotations

import contextlib
import random
import threading
import time
from collections import Counter
from collections.abc import Callable, Collection, Mapping, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass, field
from typing import Any, TypeVar

from ansible_collections.venue.displays.plugins.module_utils._engine.declare import declare
from ansible_collections.venue.displays.plugins.module_utils._engine.result import DisplayResult, Status
from ansible_collections.venue.displays.plugins.module_utils._memory.records import new_run_id
from ansible_collections.venue.displays.plugins.module_utils._protocol.instructions import Instructions
from ansible_collections.venue.displays.plugins.module_utils._tasks.context import Context
from ansible_collections.venue.displays.plugins.module_utils._tasks.fleet import serve
from ansible_collections.venue.displays.plugins.module_utils._tasks.generic import DISPLAY_KEY
from ansible_collections.venue.displays.plugins.module_utils._tasks.jobs import JOBS
from ansible_collections.venue.displays.plugins.plugin_utils.simulator.faults import RECOVERABLE
from ansible_collections.venue.displays.plugins.plugin_utils.simulator.log import Entry
from ansible_collections.venue.displays.plugins.plugin_utils.simulator.venue import Simulator

from ..virtual_time import VirtualTime
from . import judge
from .models import MODELS
from .screen import Screen

Value = TypeVar("Value")

PATIENCE = {"timeout": 0.15, "ready_timeout": 2, "command_gap": 0, "power_wait": 0, "input_wait": 0}
FAULTS = {"kinds": RECOVERABLE, "late_by": 0.2, "double_after": 0.002, "refuse_for": 0.3}
HANG_AFTER = 180.0
EXCHANGES, FAULTY = "Exchanges", "Faulty exchanges"
DECEIVED = "Wrong verdicts after damage that the protocol cannot reveal"
# These follow each drift check and rollout, in turn.
EXTRAS = ("undo", "scene", "health")


@dataclass
class Plan:
    lines: int
    rounds: int
    seed: int
    rate: float = 0.1
    models: Sequence[str] = tuple(MODELS)
    exchanges: int = 0  # More rounds are played until there have been so many, and their share of faults.
    virtual_time: bool = False  # A seed then gives the same run whatever the load, but not over real TCP.


@dataclass
class Outcome:
    counts: Counter[str] = field(default_factory=Counter)
    findings: list[str] = field(default_factory=list)


class Hang(Exception):
    pass


def run(plan: Plan) -> Outcome:
    with VirtualTime() if plan.virtual_time else Simulator() as venue:
        soak, played = Soak(venue.simulator if isinstance(venue, VirtualTime) else venue, plan), 0
        counts = soak.outcome.counts
        with contextlib.suppress(Hang):
            while (
                played < plan.rounds
                or counts[EXCHANGES] < plan.exchanges
                or counts[FAULTY] < plan.exchanges * plan.rate
            ):
                soak.play_round(EXTRAS[played % len(EXTRAS)])
                played += 1
            soak.finish()
    return soak.outcome


class Soak:
    def __init__(self, simulator: Simulator, plan: Plan) -> None:
        self.outcome = Outcome()
        self._simulator = simulator
        self._threads = 1 if plan.virtual_time else 16
        self._random = random.Random(plan.seed)
        self._screens: dict[str, Screen] = {}
        self._touched: Mapping[str, Collection[str]] = {}  # What the present run may write, by display.
        self._in_place = False
        self._stray: list[tuple[Screen, str, str]] = []
        self._deceived: set[str | None] = set()
        self._results: Mapping[str, DisplayResult] = {}
        self._log: list[Entry] = []
        self._job = ""
        self._faults_are_on = True
        for number in range(plan.lines):
            self._add_line(plan, number)

    def play_round(self, extra: str) -> None:
        self._deceived.clear()
        for screen in self._screens.values():
            screen.declare_at_random(self._random, most=20)
            screen.tamper(self._random)
        self._serve("drift")
        self._judge(judge.drift)
        self._change("rollout", and_undo=extra == "undo")
        if extra == "scene":
            for screen in self._screens.values():
                screen.declare_at_random(self._random, most=4)
            self._change("scene", and_undo=self._random.random() < 0.5)
        elif extra == "health":
            self._check_health()
            self._press_keys()

    def finish(self) -> None:
        for line in self._simulator.lines:
            line.faults.stop()
        self._faults_are_on = False
        time.sleep(0.5)  # For the last late replies, and the ports that still refuse.
        for screen in self._screens.values():  # With no faults left, a slow machine must not count as one.
            screen.options.update(timeout=2, ready_timeout=20)
            screen.declare_at_random(self._random, most=20)
            screen.wanted["power"] = "on"
        self._change("rollout")
        self._deceived.clear()
        self._change("rollout")
        for name, result in self._results.items():
            if result.status is not Status.OK:
                self._find(self._screens[name], judge.NOT_CONVERGED, "a second rollout is not ok")

    def _add_line(self, plan: Plan, number: int) -> None:
        turn, position = divmod(number, len(plan.models))
        model, name = MODELS[plan.models[position]], f"{plan.models[position]}-{plan.seed}-{turn}"
        line = self._simulator.add_line(
            {
                **model.line,
                "name": name,
                "transport": "pty" if model.serial and (turn + position) % 4 == 1 else "tcp",
                "faults": {"rate": plan.rate, "seed": plan.seed, **FAULTS},
                "displays": [{**model.simulated, "id": each, "warm_up": 0.1} for each in model.ids],
            }
        )
        line.on_request = self._watch
        address = {"serial_port": line.path} if line.path else {"host": line.host, "port": line.port}
        for display, each in zip(line.displays, model.ids):
            options = {**address, **model.options, **PATIENCE, "display_id": each}
            self._screens[display.name] = Screen(display, name, model, options)

    def _change(self, job: str, *, and_undo: bool = False) -> None:
        screens, run_id = self._screens.values(), new_run_id()
        before = {screen.name: screen.state() for screen in screens}
        touched = {screen.name: list(screen.wanted) for screen in screens}

        def instructions(screen: Screen) -> Instructions:
            if job == "scene":
                return Instructions(only=touched[screen.name], scene="match")
            return Instructions()

        if job == "scene":  # A scene leaves alone whatever else is declared.
            for screen in screens:
                screen.wanted.setdefault("mute", self._random.random() < 0.5)
        self._serve(job, touched, instructions, run=run_id)
        self._judge(lambda screen, result: judge.rollout(screen, result, touched[screen.name], before[screen.name]))
        if and_undo:
            after = {screen.name: screen.state() for screen in screens}
            for screen in self._random.sample(list(screens), len(screens) // 4):
                screen.tamper(self._random)
            found = {screen.name: screen.state() for screen in screens}
            self._serve("undo", touched, undo_run=run_id)
            self._judge(lambda each, result: judge.undo(each, result, *(s[each.name] for s in (before, after, found))))

    def _check_health(self) -> None:
        """Most screens get exactly one trouble, so that no other can cover for it."""
        for screen in self._screens.values():
            trouble = self._random.choice((None, None, "power", "screen_mute", "signal", "fan_fault", "overheated"))
            screen.wanted = {"power": "on"}
            self._afflict(screen, trouble)
        self._serve("health", instructions=lambda _screen: Instructions(max_temperature=judge.MAX_TEMPERATURE))
        self._judge(judge.health)
        for screen in self._screens.values():
            self._afflict(screen, None)

    @staticmethod
    def _afflict(screen: Screen, trouble: str | None) -> None:
        display, mute = screen.display, screen.model.probes["screen_mute"].tamper
        display.power = "off" if trouble == "power" else "on"
        display.signal = trouble != "signal"
        display.fan_fault, display.overheated = trouble == "fan_fault", trouble == "overheated"
        if mute:
            mute(display, trouble == "screen_mute")

    def _press_keys(self) -> None:
        def press(screen: Screen) -> None:
            screen.display.keys_pressed.clear()
            DISPLAY_KEY.run({**screen.options, "buttons": ["menu", "exit"]}, Context())

        # One of each line, since those of a line would only queue.
        by_line = {screen.line: screen for screen in self._screens.values() if screen.model.has_keys}
        with ThreadPoolExecutor(self._threads) as pool:
            self._run("keys", lambda: list(pool.map(press, by_line.values())))
        self._results = {}
        for screen in by_line.values():
            pressed = screen.display.keys_pressed
            self.outcome.counts["Keys pressed"] += len(pressed)
            if len(set(pressed)) < len(pressed):
                self._find(screen, judge.DOUBLED_KEY, str(pressed))

    def _serve(
        self,
        job: str,
        touched: Mapping[str, Collection[str]] | None = None,
        instructions: Callable[[Screen], Instructions] = lambda _screen: Instructions(),
        **context: Any,
    ) -> None:
        self._touched, self._in_place = touched or {}, job != "undo"
        context.setdefault("run", new_run_id())
        declarations = [
            declare(name, {**screen.options, **screen.wanted}, instructions=instructions(screen))
            for name, screen in self._screens.items()
        ]
        self._results = self._run(job, lambda: serve(declarations, JOBS[job], Context(trace=True, **context)))
        self._touched = {}

    def _run(self, job: str, work: Callable[[], Value]) -> Value:
        self._job = job
        self._simulator.clear_log()
        try:
            value = _within_deadline(work)
        except TimeoutError:
            self.outcome.counts[judge.HANG] += 1
            self.outcome.findings.append(f"{judge.HANG}: {job} took more than {HANG_AFTER} s")
            raise Hang from None
        self._log = self._simulator.log
        exchanges = [entry for entry in self._log if entry.kind not in ("login", "garbage")]
        counts = self.outcome.counts
        counts[EXCHANGES] += len(exchanges) if self._faults_are_on else 0
        counts[FAULTY] += sum(entry.fault is not None for entry in exchanges)
        counts["Replies damaged into another valid reply"] += sum(entry.undetectable for entry in exchanges)
        self._deceived.update(entry.display for entry in exchanges if entry.undetectable)
        return value

    def _watch(self, entry: Entry) -> None:
        """Runs in the simulator's thread, as each request arrives."""
        expected = {"health": "selector", "keys": "key"}.get(self._job, "save" if self._touched else "")
        if entry.kind in ("read", "login", "garbage", expected):
            return
        on_line = (screen for screen in self._screens.values() if screen.line == entry.line)
        screen = self._screens.get(entry.display or "") or next(on_line)
        touched = self._touched.get(entry.display or "", ())
        for kind, evidence in judge.write(screen, touched, entry.code, in_place=self._in_place):
            self._stray.append((screen, kind, evidence))

    def _judge(self, rule: Callable[[Screen, DisplayResult], judge.Findings]) -> None:
        counts = self.outcome.counts
        while self._stray:
            self._find(*self._stray.pop(0))
        for name, result in self._results.items():
            screen = self._screens[name]
            counts[f"Verdicts of `{self._job}`"] += 1
            counts["Verdicts that gave up (failed or unreachable)"] += bool(result.error)
            if result.error and "input_names" in screen.wanted and self._job != "drift":
                screen.may_switch_back = True
            for kind, evidence in rule(screen, result):
                self._find(screen, kind, evidence)
            if self._job == "rollout" and not result.error and screen.wanted.get("power") == "on":
                screen.may_switch_back = False

    def _find(self, screen: Screen, kind: str, evidence: str) -> None:
        counted = DECEIVED if screen.name in self._deceived else kind
        self.outcome.counts[counted] += 1
        result = self._results.get(screen.name) or DisplayResult()
        summary = {key: value for key, value in result.to_dict().items() if value and key != "frames"}
        truth = [
            f"{each.request!r} {each.reply!r} {each.fault or ''}" for each in self._log if each.line == screen.line
        ]
        report = [
            f"{counted}: {screen.name}, {self._job}: {evidence}",
            f"Declared: {screen.wanted}",
            f"Result: {summary}",
            "What the client saw:",
            *result.frames,
            "What the line's displays were asked, their replies, and the faults:",
            *truth,
        ]
        self.outcome.findings.append("\n    ".join(report))


def _within_deadline(work: Callable[[], Value]) -> Value:
    """The thread is a daemon, so that work which never ends does not keep the process alive."""
    outcome: Future[Value] = Future()

    def perform() -> None:
        try:
            outcome.set_result(work())
        except Exception as error:
            outcome.set_exception(error)

    threading.Thread(target=perform, daemon=True).start()
    return outcome.result(HANG_AFTER)
