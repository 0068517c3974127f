# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""One venue's life: the clock jumps from event to event, and the timer gets a turn wherever that can matter."""

from __future__ import annotations

import heapq
import itertools
import random
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from ..virtual_time import VirtualTime
from .controller import Controller
from .judge import Judge
from .runs import Run
from .screen_rules import PATIENCE
from .venue import Screen, Venue
from .verdicts import Verdicts

MINUTE, HOUR, DAY = 60, 3600, 86400
MOST_RETRIES = 3  # turns in a row, five minutes apart

# An event does something, yields the seconds until it goes on, and so forth. A turn follows each step.
Event = Iterator[float]


class Life:
    def __init__(self, clock: VirtualTime, seed: int, directory: Path) -> None:
        self.clock = clock
        self.chance = random.Random(seed)
        self.found = Verdicts(seed, clock.time)
        self.venue = Venue(clock, seed)
        self.controller = Controller(clock, self.venue, directory)
        self.judge = Judge(clock, self.venue, self.found)
        self.timer_runs = True
        self.odd_turns: list[dict[str, Any]] = []  # arguments for `run`, each for a turn that meets a change
        self.numbers = itertools.count(1)
        self._agenda: list[tuple[float, int, Event]] = []
        self._retries = 0
        self._retry_at = float("inf")

    def begin(self, event: Event, seconds: float = 0) -> None:
        heapq.heappush(self._agenda, (self.clock.monotonic() + seconds, next(self.numbers), event))

    def until_the_next_change(self) -> float:
        return self.venue.timetable.next_change(self.clock.time()) - self.clock.time()

    def go_on_until(self, end: float) -> None:
        while (now := self.clock.monotonic()) < end:
            has_changed = self.judge.watch_the_timetable()
            if self._agenda and self._agenda[0][0] <= now:
                event = heapq.heappop(self._agenda)[2]
                if (seconds := next(event, None)) is not None:
                    self.begin(event, seconds)
            elif not has_changed and self._retry_at > now:
                soonest = min(end, self._retry_at, *(each[0] for each in self._agenda[:1])) - now
                # The timer runs every minute, so it meets a change some seconds late.
                self.clock.sleep(min(soonest, self.until_the_next_change() + self.chance.uniform(1, MINUTE)))
                continue
            if self._retry_at > now:
                self._retries = 0
            self.turn()

    def turn(self) -> None:
        self._retry_at = float("inf")
        self.judge.watch_the_timetable()
        if not self.timer_runs:
            for rules in self.judge.screens.values():
                rules.is_prompt = False
            return
        is_odd = self.odd_turns and any(rules.is_prompt for rules in self.judge.screens.values())
        run = self.run("scene", **(self.odd_turns.pop() if is_odd else {}))
        if self._retries < MOST_RETRIES and self._is_worth_a_retry(run):
            self._retries += 1
            self._retry_at = self.clock.monotonic() + PATIENCE

    def run(self, job: str, screens: Sequence[Screen] = (), kill_at: int = 0, **extra: Any) -> Run:
        self.judge.watch_the_timetable()
        variables = {f"display_{name}": value for name, value in extra.items()}
        run = self.controller.perform(job, screens or self.venue.screens, variables, kill_at)
        self.judge.judge(run)
        self.found.count(f"Runs: {run.kind}")
        self.found.count(f"Runs: {run.kind}, killed", not run.report)
        self.found.count(f"Runs: {run.kind}, with display_only", "only" in extra)
        self.found.count("Requests", run.requests)
        return run

    def tell(self, screens: Sequence[Screen], text: str, event: str = "") -> None:
        """An event is named, and so counted, where it takes effect."""
        if event:
            self.found.count(f"Events: {event}")
        for screen in screens:
            self.found.tell(screen, text)

    def _is_worth_a_retry(self, run: Run) -> bool:
        """Most debts wait for hours, in standby or out of reach. Only some of those turns are run."""
        if not run.report or run.extra or any(rules.overdue for rules in self.judge.screens.values()):
            return True
        is_named = any(visit.failed or visit.shown.get("owed") for visit in run.visits.values())
        return is_named and self.chance.random() < 0.15
