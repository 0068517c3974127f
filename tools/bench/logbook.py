# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""What the logbook costs: a turn of the timer with nothing to do, a check, and a year of checks on the disk."""

from __future__ import annotations

import contextlib
import random
import sqlite3
import time
from collections.abc import Iterator
from unittest import mock

from ansible_collections.venue.displays.plugins.module_utils._engine.declare import declare
from ansible_collections.venue.displays.plugins.module_utils._engine.result import (
    DisplayResult,
    Problem,
    Status,
    Trouble,
)
from ansible_collections.venue.displays.plugins.module_utils._memory.records import new_run_id
from ansible_collections.venue.displays.plugins.module_utils._tasks.context import Context
from ansible_collections.venue.displays.plugins.module_utils._values.power import Power
from ansible_collections.venue.displays.plugins.plugin_utils._inventory.description import Inventory
from ansible_collections.venue.displays.plugins.plugin_utils._inventory.entry import Entry
from ansible_collections.venue.displays.plugins.plugin_utils._logbook.bookkeeping import Bookkeeping
from ansible_collections.venue.displays.plugins.plugin_utils._logbook.file import Logbook
from ansible_collections.venue.displays.plugins.plugin_utils._logbook.scope import Scope
from ansible_collections.venue.displays.plugins.plugin_utils._output.publish import write_files
from ansible_collections.venue.displays.plugins.plugin_utils._output.report import DisplayReport, Report

from .case import Row, Setup, unless
from .fleets import lan
from .rig import ROOT

CHECKS_A_DAY = 24 * 12
WELL = DisplayResult(power=Power.ON)
DARK = DisplayResult(Status.UNHEALTHY, power=Power.ON, problems=[Problem(Trouble.SIGNAL, "no signal", dark=True)])


def idle_turn(setup: Setup) -> Iterator[Row]:
    count = setup.count(1000)
    # Two dated entries, so that no change can fall among the measurements.
    timetable = [
        {"from": f"{year}-01-01 14:00", "until": f"{year}-01-01 18:00", "scene": "closed"} for year in (2020, 2999)
    ]
    nights = {"timezone": "UTC", "scene_closed": {"power": "off"}, "timetable": timetable}
    with lan(setup, "nec", count, variables=nights, log=True) as rig:
        rig.playbook("scene", summary_only=True)
        rig.take_requests()
        turn, validate = setup.medians(
            lambda: rig.playbook("scene", summary_only=True).seconds,
            lambda: rig.playbook("validate", summary_only=True).seconds,
        )
        requests = len(rig.take_requests())
    yield Row(
        f"{count:,} NEC displays, a turn of the timer with nothing owed, summary only",
        f"{turn:.2f} s and {requests} requests",
        f"{turn / validate:.2f} times the {validate:.2f} s of `validate`",
        unless(turn <= 1.2 * validate and not requests, "1.2 times `validate`, and no request"),
    )


def logbook(setup: Setup) -> Iterator[Row]:
    """Its share is timed by itself, since it is smaller than the difference between two runs of a playbook."""
    count = setup.count(1000)
    checks = _Checks(setup, count)
    with lan(setup, "nec", count) as rig:
        share, health = setup.medians(checks.check, lambda: rig.playbook("health", summary_only=True).seconds)
    yield Row(
        f"Keeping the logbook for a `health` of {count:,} displays",
        f"{share:.3f} s",
        f"{share / (health - share):.1%} on top of the rest of its {health:.2f} s, summary only",
        unless(share <= 0.05 * (health - share), "5%"),
    )
    days = 2 if setup.trial else 365
    megabytes = checks.live(days) / 1e6
    yield Row(
        f"The logbook after {days} days of such checks, five minutes apart",
        f"{megabytes:.0f} MB",
        "each day, one display in a hundred changes its verdict",
        unless(megabytes < 200, "200 MB"),
    )


class _Checks:
    """All that a check does to the logbook, with results that are made up."""

    def __init__(self, setup: Setup, count: int) -> None:
        self._directory = setup.directory / "state"
        self._directory.mkdir(parents=True)
        hosts = {f"screen-{number}": f"127.1.{number // 250}.{number % 250 + 1}" for number in range(count)}
        self._entries = {name: Entry(declare(name, {"host": host})) for name, host in hosts.items()}
        self._results = dict.fromkeys(hosts, WELL)

    def check(self) -> float:
        started = time.perf_counter()
        with Logbook(self._directory) as book:
            scope = Scope(self._entries, Inventory(hosts := list(self._entries), {"displays": hosts}, sources=[ROOT]))
            books = Bookkeeping(book, scope, Context(run=new_run_id()), "health", None)
            books.begin()
            books.end(self._results)
            displays = {name: DisplayReport(result, result is WELL) for name, result in self._results.items()}
            write_files(Report("health", "", displays=displays, addresses=scope.addresses), logbook=book)
        if book.problems:
            raise SystemExit(book.problems[0])
        return time.perf_counter() - started

    def live(self, days: int) -> int:
        """Return the file's size. A check that finds nothing new adds only its row of `runs`, so that row is copied."""
        chance, start, path = random.Random(1), time.time(), Logbook(self._directory).path
        for day in range(1, days + 1):
            for name in chance.sample(list(self._results), max(1, len(self._results) // 100)):
                self._results[name] = DARK if self._results[name] is WELL else WELL
            with mock.patch("time.time", return_value=start + day * 86400):
                self.check()
            with contextlib.closing(sqlite3.connect(path)) as db, db:
                run, task, job, origin, position, entered, finished, *rest = db.execute(
                    "SELECT * FROM runs ORDER BY position DESC LIMIT 1"
                ).fetchone()
                copies = [
                    (
                        f"{run[:-3]}{number:03x}",
                        task + number,
                        job,
                        origin,
                        position + later,
                        entered + later,
                        finished + later,
                        *rest,
                    )
                    for number in range(1, CHECKS_A_DAY)
                    for later in [300 * number]
                ]
                db.executemany(f"INSERT INTO runs VALUES ({', '.join('?' * len(copies[0]))})", copies)
        return path.stat().st_size
