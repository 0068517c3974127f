"""The user of 0.1.0, at a venue of four makes, with the files that 0.2.0 has left there."""

import os
import re
import shutil
from datetime import datetime, timedelta, timezone
from pathlib import Path

from integration.release_0_1_0.user import NO_WAITS, User, load, lost

HERE = Path(__file__).resolve().parent
WRITTEN = HERE / "written"
SERVED = ("left", "right", "bar", "menu", "kiosk", "hall", "room")
PORT = r"(?:(?<=127[.-]0[.-]0[.-]1[-:])|(?<=port: ))173[0-9]{2}"
RUN_ID = r"[0-9]{8}-[0-9]{6}(?=-[0-9a-f]{6})"
UTC_TIME = r"[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9:]{8}Z"
EPOCH_TIME = r"(?<![0-9.])1[0-9]{9}(?![0-9])"
# Beside those of 0.1.0, these must stay and may say something else.
FREE = {"compared", "run", "since", "text", "undone_run"}
# Where 0.2.0 had null for these, a later version may know more.
MAY_BE_LEARNT = {"fans", "hours_on", "hours_total", "layer", "mac", "model", "temperatures"}


def now():
    return datetime.now(timezone.utc).replace(microsecond=0)


def moved(text, by):
    """The text with each run's ID and each time in it moved."""
    for pattern, form in ((RUN_ID, "%Y%m%d-%H%M%S"), (UTC_TIME, "%Y-%m-%dT%H:%M:%SZ")):
        text = re.sub(pattern, lambda old, form=form: (datetime.strptime(old[0], form) + by).strftime(form), text)
    return re.sub(EPOCH_TIME, lambda old: str(int(old[0]) + int(by.total_seconds())), text)


def promised(value):
    """Without what is free to change: wording, IDs, counts, and what 0.2.0 had not read."""
    if isinstance(value, list):
        return [promised(item) for item in value]
    if not isinstance(value, dict):
        return value
    known = {key: item for key, item in value.items() if item is not None or key not in MAY_BE_LEARNT}
    kept = {key: None if key in FREE else promised(item) for key, item in known.items()}
    if kept.get("unverified_reasons"):
        kept["unverified_reasons"] = dict.fromkeys(kept["unverified_reasons"])
    if kept.get("faults"):
        kept["faults"] = len(kept["faults"])
    return kept


def broken(old, new):
    return lost(promised(old), promised(new))


class Technician(User):
    def __init__(self, directory, simulator):
        self.directory = directory
        self.simulator = simulator
        self.ports = {}
        shutil.copytree(HERE / "given", directory, dirs_exist_ok=True)
        self.write("no_waits.json", {"all": {"vars": NO_WAITS}})

    def switch_on_venue(self):
        self.ports = super().switch_on_venue()
        return self.ports

    def on_venue(self, name, *inventories, **keywords):
        """Run a playbook on the venue's hosts, with these further inventories."""
        return self.playbook(name, "hosts.yml", *inventories, "addresses.json", **keywords)

    def report(self):
        return self.read("reports/report.json")

    def statuses(self):
        return {name: display["status"] for name, display in self.report()["displays"].items()}

    def here(self, text):
        """The text with the ports that the displays have in this test."""
        return re.sub(PORT, lambda port: str(self.ports[int(port[0])]), text)

    def inherit(self, name, into, *, age=timedelta(minutes=1), only="*"):
        """Copy a directory of written/, as if 0.2.0 had finished it so long ago. Returns how far its times moved."""
        finished = now() - age
        by = finished - datetime.fromtimestamp(load(WRITTEN / "finished.json")[name], timezone.utc)
        files = [path for path in (WRITTEN / name).rglob(only) if path.is_file()]
        assert files
        for path in files:
            target = self.here(moved(f"{into}/{path.relative_to(WRITTEN / name)}", by))
            self.write(target, self.here(moved(path.read_text(encoding="utf-8"), by)))
            os.utime(self.directory / target, (finished.timestamp(),) * 2)
        return by

    def timetable(self, *entries):
        """Write timetable.json. Its times are given in hours from now."""
        start = now()
        forms = {"time": "%H:%M", "from": "%Y-%m-%d %H:%M", "until": "%Y-%m-%d %H:%M"}
        timetable = [
            {
                **entry,
                **{key: (start + timedelta(hours=entry[key])).strftime(forms[key]) for key in forms & entry.keys()},
            }
            for entry in entries
        ]
        self.write(
            "timetable.json", {"displays": {"vars": {"display_timezone": "UTC", "display_timetable": timetable}}}
        )
        return "timetable.json"

    def set_displays(self, values):
        """As a person with a remote would. The values are by the maker's codes, with the input first."""
        for name, codes in values.items():
            for code, value in codes.items():
                self.simulator.display(name).set(code, value)

    def as_after(self, run):
        """Set the displays as that run of 0.2.0 left them, and return their values."""
        values = load(WRITTEN / "displays.json")[run]
        self.set_displays(values)
        return values

    def written_to(self):
        return {entry.display for entry in self.simulator.log if entry.kind == "write"}

    def displays(self, like):
        return {name: {code: self.simulator.display(name).get(code) for code in codes} for name, codes in like.items()}

    def powers(self):
        return {name: self.simulator.display(name).power for name in SERVED}

    def cause_trouble(self):
        """One problem of each kind for the checks, which take checks.yml."""
        display = self.simulator.display
        display("menu").set("12", 40)
        display("right").signal = display("kiosk").signal = False
        display("bar").power = "off"
        display("menu").fan_fault = True
        display("hall").set("AVMT", "31")
        display("store").silent = True
