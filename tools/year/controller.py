# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""The machine that runs the playbooks: its disk can be full, and a run on it can be killed."""

from __future__ import annotations

import contextlib
import hashlib
import os
import resource
import shutil
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from datetime import datetime, timezone
from pathlib import Path
from typing import Any
from unittest.mock import patch

from ..virtual_time import Killed, VirtualTime
from . import product
from .runs import Run, Visit
from .venue import Screen, Venue

MOST_REQUESTS = 20_000


@contextlib.contextmanager
def own_directories() -> Iterator[Path]:
    """The state and the locks are in `live`, and in memory where that can be had."""
    with tempfile.TemporaryDirectory(prefix="year-", dir="/dev/shm" if os.access("/dev/shm", os.W_OK) else None) as top:
        places = {"XDG_STATE_HOME": f"{top}/live/state", "VENUE_DISPLAYS_LOCK_DIR": f"{top}/live/locks"}
        for place in places.values():
            Path(place).mkdir(parents=True)
        with patch.dict(os.environ, places):
            yield Path(top)


@contextlib.contextmanager
def _disk(*, full: bool) -> Iterator[None]:
    """On a full one, files can be made, renamed and read, but no byte can be written. Python ignores SIGXFSZ."""
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (0 if full else limits[1], limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)


class Controller:
    def __init__(self, clock: VirtualTime, venue: Venue, directory: Path) -> None:
        self.disk_full = False
        self.digest = hashlib.sha256()  # of every request and reply, with its time
        self._clock = clock
        self._venue = venue
        self._live, self._frozen = directory / "live", directory / "frozen"
        self._places = {screen.display.name: screen for screen in venue.screens}
        self._kill_at = 0
        self._run: Run
        for line in clock.simulator.lines:
            line.on_request = self._watch

    def perform(self, job: str, screens: Sequence[Screen], extra: Mapping[str, Any], kill_at: int = 0) -> Run:
        """`kill_at` is the number of the request at which the run dies, if it gets that far."""
        visits = {screen: Visit(screen, screen in screens) for screen in self._venue.screens}
        run = self._run = Run(job, product.new_run_id(), extra, visits, self.disk_full)
        now = datetime.fromtimestamp(self._clock.time(), timezone.utc)
        arguments = (job, run.id, self._venue.inventory(), [screen.host for screen in screens], extra, now)
        self._kill_at = kill_at or MOST_REQUESTS
        try:
            with _disk(full=self.disk_full):
                run.report = product.perform(*arguments)
        except Killed:
            shutil.rmtree(self._live)  # What it wrote as it unwound, a killed process would not have.
            self._frozen.rename(self._live)
        except Exception as error:
            run.crash = repr(error)
        if run.requests >= MOST_REQUESTS:
            run.crash = "it never ends"
        self._kill_at = 0
        self._clock.sleep(1)  # for requests that were on their way
        self._clock.simulator.clear_log()
        for screen, visit in visits.items():
            visit.finish(run.report.get("displays", {}).get(screen.host, {}), killed=not run.report)
        return run

    def _watch(self, entry: Any) -> None:
        self.digest.update(b"%.3f %b %b" % (entry.time, entry.raw, entry.reply))
        self._run.requests += 1
        if entry.display and entry.kind in ("write", "key"):
            screen = self._places[entry.display]
            self._run.visits[screen].written |= screen.make.settings_behind(entry.code)
        if self._run.requests == self._kill_at:
            with _disk(full=False):
                shutil.copytree(self._live, self._frozen)
            self._clock.kill()
