# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""A simulator in a process of its own, an inventory for it, and timed runs against both."""

from __future__ import annotations

import contextlib
import json
import os
import resource
import subprocess
import sys
import threading
import time
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import yaml

ROOT = Path(__file__).resolve().parents[2]
LATENCY = 0.15
SETTINGS = {
    "power": "on",
    "input": "hdmi1",
    "backlight": 70,
    "contrast": 50,
    "brightness": 50,
    "volume": 30,
    "mute": False,
    "sharpness": 12,
}
SIMULATED_VALUES = {"0010": 70, "0012": 50, "0092": 50, "0062": 30, "008D": 2, "008C": 12}


class Measurement(NamedTuple):
    seconds: float
    megabytes: float
    output: str

    @property
    def inner_seconds(self) -> float:
        """What a script timed itself, without Python's start."""
        return float(self.output)


class Venue:
    def __init__(self, directory: Path) -> None:
        self._directory = directory

    def script(self, contender: str, limit: int = 10**6) -> Measurement:
        addresses = self._directory / "addresses.json"
        return self._run([sys.executable, "-m", "tools.bench.contenders", contender, str(addresses), str(limit)])

    def playbook(
        self,
        name: str,
        *,
        summary_only: bool = False,
        extra: dict[str, Any] | None = None,
        open_files: int | None = None,
        expect: int = 0,
        hosts: str = "hosts",
        watch: bool = False,
    ) -> Measurement:
        variables = {"display_summary_only": summary_only, "display_report_dir": str(self._directory / "reports")}
        program = str(Path(sys.executable).with_name("ansible-playbook"))
        inventory = str(self._directory / "inventory" / hosts)
        command = [program, "-i", inventory, f"venue.displays.{name}", "-e", json.dumps({**variables, **(extra or {})})]
        return self._run(command, open_files, expect, watch=watch)

    def statuses(self) -> Counter[str]:
        report = json.loads((self._directory / "reports/report.json").read_bytes())
        return Counter(display["status"] for display in report["displays"].values())

    def requests(self) -> list[str]:
        return (self._directory / "log.jsonl").read_text().splitlines()

    def _run(
        self, command: list[str], open_files: int | None = None, expect: int = 0, *, watch: bool = False
    ) -> Measurement:
        def limit_files() -> None:
            most = open_files or min(resource.getrlimit(resource.RLIMIT_NOFILE)[1] % 2**63, 10_000)
            resource.setrlimit(resource.RLIMIT_NOFILE, (most, most))

        environment = {**os.environ, "XDG_STATE_HOME": str(self._directory), "PYTHONPATH": str(ROOT / ".collections")}
        started = time.monotonic()
        with subprocess.Popen(
            command,
            cwd=ROOT,
            env=environment,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            preexec_fn=limit_files,  # noqa: PLW1509
        ) as process:
            peaks = [0.0]
            if watch:  # It slows the process a little.
                threading.Thread(target=_watch_memory, args=(process, peaks), daemon=True).start()
            output, _errors = process.communicate()
            seconds = time.monotonic() - started
        if process.returncode != expect:
            raise SystemExit(f"{command} ended with {process.returncode}:\n{output[-3000:]}")
        return Measurement(seconds, max(peaks), output)


def _watch_memory(process: subprocess.Popen[str], samples: list[float]) -> None:
    while process.returncode is None:
        time.sleep(0.25)
        samples.append(_kilobytes(process.pid) / 1000)


def _kilobytes(pid: int) -> int:
    """The memory of a process and its children, with the pages that they share counted once. Linux only."""
    try:
        rollup = Path(f"/proc/{pid}/smaps_rollup").read_text()
        children = [
            child for task in Path(f"/proc/{pid}/task").iterdir() for child in (task / "children").read_text().split()
        ]
    except (FileNotFoundError, ProcessLookupError):  # It has just ended.
        return 0
    own = sum(int(line.split()[1]) for line in rollup.splitlines() if line.startswith("Pss:"))
    return own + sum(_kilobytes(int(child)) for child in children)


@contextlib.contextmanager
def simulated(directory: Path, lines: list[Any], declared: dict[str, Any], *, log: bool = False) -> Iterator[Venue]:
    (directory / "inventory/group_vars").mkdir(parents=True)
    (directory / "venue.json").write_text(json.dumps({"defaults": {"latency": LATENCY}, "lines": lines}))
    command = [sys.executable, str(ROOT / "plugins/plugin_utils/simulator"), "venue.json", "--quiet"]
    command += ["--addresses", "addresses.json", *(["--log", "log.jsonl"] if log else [])]
    with subprocess.Popen(command, cwd=directory, stdout=subprocess.PIPE, text=True) as simulator:
        try:
            if simulator.stdout is None or simulator.stdout.readline().strip() != "Ready":
                raise SystemExit("the simulator did not start")
            hosts = json.loads((directory / "addresses.json").read_bytes())["all"]["hosts"]
            for display in (display for line in lines for display in line["displays"] if "id" in display):
                hosts[display["name"]]["display_id"] = display["id"]
            (directory / "inventory/hosts.yml").write_text(yaml.safe_dump({"displays": {"hosts": hosts}}))
            rows = (
                " ".join((name, *(f"{key}={value}" for key, value in host.items()))) for name, host in hosts.items()
            )
            (directory / "inventory/hosts").write_text("\n".join(("[displays]", *rows)))
            variables = {f"display_{name}": value for name, value in declared.items()}
            (directory / "inventory/group_vars/displays.yml").write_text(yaml.safe_dump(variables))
            yield Venue(directory)
        finally:
            simulator.terminate()


def lan_venue(directory: Path, count: int, silent: int = 0) -> contextlib.AbstractContextManager[Venue]:
    """Each display has a loopback address of its own, as it would have on a LAN."""
    lines = [
        {
            "host": f"127.1.{number // 250}.{number % 250 + 1}",
            "port": 7142,
            "displays": [
                {"name": f"screen-{number}", "profile": "g4", "values": SIMULATED_VALUES, "silent": number < silent}
            ],
        }
        for number in range(count)
    ]
    return simulated(directory, lines, {**SETTINGS, "profile": "g4", "command_gap": 0})
