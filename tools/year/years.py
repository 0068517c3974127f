# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""From a seed to what the judge made of that venue's life."""

from __future__ import annotations

from collections import Counter
from datetime import datetime, timezone
from typing import NamedTuple

from ..virtual_time import VirtualTime
from . import events
from .controller import own_directories
from .life import DAY, Life

EVENTS_A_DAY = 2
# Each is a few days before the clocks change.
STARTS = (datetime(2027, 10, 25, 10, tzinfo=timezone.utc), datetime(2027, 3, 22, 10, tzinfo=timezone.utc))


class Outcome(NamedTuple):
    counts: Counter[str]
    findings: list[str]
    digest: str


def live(seed: int, days: int) -> Outcome:
    """Fewer days give the beginning of the same life."""
    with own_directories() as directory, VirtualTime(STARTS[seed % 2]) as clock:
        life = Life(clock, seed, directory)
        life.run("rollout")
        life.turn()
        dealt = events.dealt(life)
        for day in range(1, days + 1):
            for _event in range(EVENTS_A_DAY):
                life.begin(next(dealt), life.chance.uniform(0, DAY))
            life.go_on_until(day * DAY)
            life.found.count("Days")
    return Outcome(life.found.counts, life.found.findings, life.controller.digest.hexdigest())
