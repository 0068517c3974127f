"""Whole runs with their logbook, below Ansible: simulated displays, an inventory, and a time of the test's choosing."""

import contextlib
import itertools
import json
import os
import signal
import sqlite3
from dataclasses import dataclass
from pathlib import Path

import pytest

from ansible_collections.venue.displays.plugins.module_utils._errors import Unreachable
from ansible_collections.venue.displays.plugins.module_utils._memory.records import new_run_id
from ansible_collections.venue.displays.plugins.module_utils._tasks.context import Context
from ansible_collections.venue.displays.plugins.module_utils._tasks.fleet import DISPLAY_FLEET
from ansible_collections.venue.displays.plugins.module_utils._tasks.jobs import JOBS
from ansible_collections.venue.displays.plugins.plugin_utils._output.publish import write_files
from ansible_collections.venue.displays.plugins.plugin_utils._output.summary import summary_lines
from ansible_collections.venue.displays.plugins.plugin_utils._run import Run, RunOptions
from support.bench import Bench
from support.site import Site

NIGHTS = {
    "timezone": "UTC",
    "power": "on",
    "scene_closed": {"power": "off"},
    "timetable": [{"time": "07:30", "scene": "default"}, {"time": "23:00", "scene": "closed"}],
}
MATCH = {
    "timezone": "UTC",
    "input": "hdmi1",
    "volume": 30,
    "scene_match": {"input": "hdmi2", "volume": 60},
    "timetable": [{"from": "2026-12-21 14:00", "until": "2026-12-21 18:00", "scene": "match"}],
}


@dataclass
class Outcome:
    report: dict
    summary: str

    def __getitem__(self, name):
        return self.report["displays"][name]

    def __getattr__(self, key):
        if key not in self.report:
            raise AttributeError(key)
        return self.report[key]


class Gateway:
    """Runs the gateway's module in this process, with a state directory of its own and only JSON in between."""

    def __init__(self, directory):
        self.directory = directory
        self.is_down = False

    def __call__(self, _name, arguments):
        self._arguments = json.loads(json.dumps(arguments))
        return self

    def start(self):
        if not self.is_down:
            with pytest.MonkeyPatch.context() as patch:
                patch.setenv("XDG_STATE_HOME", str(self.directory))
                self._answer = json.dumps(DISPLAY_FLEET.run(self._arguments, Context()))

    def wait(self, _seconds):
        return True

    def answer(self):
        if self.is_down:
            raise Unreachable("the gateway cannot be reached")
        return json.loads(self._answer)


class Venue(Bench):
    """Its inventory lies in the current directory."""

    def __init__(self, sim):
        super().__init__(sim)
        self.site = Site()
        self.site.groups["displays"] = []
        self.site.hosts["pi"] = {}
        self.gateway = Gateway(Path.cwd() / "gateway")
        self.state_dir = None

    @property
    def state(self):
        return self.state_dir or Path(os.environ["XDG_STATE_HOME"], "venue.displays")

    def add(self, name, screen, **declared):
        """Returns the screen. Variables are given without `display_`."""
        self.site.hosts[name] = {}
        self.site.groups["displays"].append(name)
        self.edit(name, **{**screen.options, **declared})
        return screen

    def edit(self, name, **declared):
        self.site.hosts[name].update({f"display_{key.removeprefix('display_')}": v for key, v in declared.items()})

    def rename(self, old, new):
        """None takes it out of the inventory."""
        variables = self.site.hosts.pop(old)
        self.site.groups["displays"].remove(old)
        if new:
            self.site.hosts[new] = variables
            self.site.groups["displays"].append(new)

    def run(self, job, at="21 12:00", limit=None, check=False, files=None, **extra):
        """`at` is a day of December 2026 and a time. The keywords are given as by -e, without `display_`."""
        self.sim.clear_log()
        context = Context(check_mode=check, run=new_run_id(), undo_run=extra.pop("run", None))
        extra = {f"display_{key}": value for key, value in extra.items()}
        venue = self.site.read(job, f"2026-12-{at}Z", extra, limit=limit)
        inventory, options = self.site.inventory(extra, limit=limit), RunOptions(state_dir=self.state_dir)
        run = Run(JOBS[job], venue, inventory, options, context, self.gateway, lambda _name: [])
        report, _notes = run.perform()
        write_files(report, logbook=run.logbook, **files or {})
        return Outcome(report.to_dict(), "\n".join(summary_lines(report)))

    def turn(self, at, **extra):
        return self.run("scene", at, **extra)

    def start(self, job, prepare=lambda: None, **keywords):
        """Run in a process of its own, which ends with 0 if it passed without a word on the logbook."""
        if child := os.fork():
            return child
        try:
            prepare()
            outcome = self.run(job, **keywords)
            os._exit(int(not outcome.passed or bool(outcome.logbook_warnings)))
        finally:
            os._exit(2)

    def kill_at(self, request_number, screen, job, **keywords):
        """Kill a run as that request reaches the display. False if it needed fewer."""
        requests, children = itertools.count(1), []

        def on_request(_entry):
            if next(requests) == request_number:
                while not children:  # The child was quicker than its parent.
                    pass
                os.kill(children[0], signal.SIGKILL)

        screen.line.on_request = on_request
        children.append(self.start(job, **keywords))
        status = exit_status(children[0])
        screen.line.on_request = None
        assert status in (0, -signal.SIGKILL)
        return status != 0

    def query(self, sql, *values):
        with contextlib.closing(sqlite3.connect(self.state / "logbook.sqlite", isolation_level=None)) as db:
            return db.execute(sql, values).fetchall()


def volumes(*screens):
    return [screen.display.get("0062") for screen in screens]


def exit_status(child):
    return os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
