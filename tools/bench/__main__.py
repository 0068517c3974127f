# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""Measures drift checks against the wire's time and against NEC's SDK, in one run. Run it with `make bench`."""

from __future__ import annotations

import json
import os
import platform
import statistics
import sys
import tempfile
from collections.abc import Callable, Iterator
from importlib.metadata import version
from pathlib import Path
from typing import NamedTuple

from .venue import LATENCY, SETTINGS, Venue, lan_venue, simulated

WIRE = len(SETTINGS) * LATENCY
LOOP_SAMPLE = 20
REPEATS = 5
SILENCE = 3 * 3  # the default timeout, tried once and retried twice
GAP, POWER_WAIT, INPUT_WAIT = 0.6, 15, 10  # the manuals' figures
VERDICTS = {True: "yes", False: "NO", None: ""}


class Row(NamedTuple):
    case: str
    measured: str
    target: str
    met: bool | None


def medians(*measures: Callable[[], float]) -> list[float]:
    """They take turns, so that a slow spell of the machine hits them all."""
    rounds = [[measure() for measure in measures] for _repeat in range(REPEATS)]
    return [statistics.median(samples) for samples in zip(*rounds)]


def thousand(venue: Venue) -> tuple[list[Row], float]:
    engine, threads, summary, from_yaml = medians(
        lambda: venue.script("engine").inner_seconds,
        lambda: venue.script("threads").seconds,
        lambda: venue.playbook("drift", summary_only=True).seconds,
        lambda: venue.playbook("drift", summary_only=True, hosts="hosts.yml").seconds,
    )
    loop = venue.script("loop", LOOP_SAMPLE).inner_seconds * 1000 / LOOP_SAMPLE
    recap = venue.playbook("drift").seconds
    return [
        Row(
            "1,000 displays, the fleet engine alone",
            f"{engine:.2f} s, {engine / WIRE:.2f} times the wire's {WIRE:.1f} s",
            "at most 1.6 times",
            engine <= 1.6 * WIRE,
        ),
        Row(
            "The whole playbook, summary only",
            f"{summary:.2f} s, {summary / threads:.2f} times the threaded SDK's {threads:.2f} s",
            "below 1",
            summary < threads,
        ),
        Row("The same with the hosts in YAML", f"{from_yaml:.2f} s, {from_yaml / threads:.2f} times", "", None),
        Row(
            "The whole playbook with the recap",
            f"{recap:.1f} s, {loop / recap:.0f} times faster than the SDK loop's {loop:,.0f} s "
            f"({LOOP_SAMPLE} displays, scaled)",
            "at least 25 times",
            loop / recap >= 25,
        ),
    ], summary


def ten_thousand(venue: Venue, baseline: float) -> Iterator[Row]:
    run = venue.playbook("drift", summary_only=True, watch=True)
    yield Row(
        "10,000 displays, summary only",
        f"{run.seconds:.1f} s, {run.seconds / baseline:.1f} times that of 1,000; {run.megabytes:.0f} MB",
        "at most 10 times, under 500 MB",
        run.seconds <= 10 * baseline and run.megabytes < 500,
    )
    cramped = venue.playbook("drift", summary_only=True, open_files=1024)
    yield Row(
        "The same with 1,024 open files",
        f"{cramped.seconds:.1f} s, {venue.statuses()['ok']:,} ok",
        "fails nothing",
        venue.statuses()["ok"] == 10_000,
    )


def some_silent(venue: Venue, baseline: float) -> Row:
    longer = venue.playbook("drift", summary_only=True, expect=4).seconds - baseline
    return Row(
        "1,000 displays, 100 of them silent",
        f"{longer:.1f} s longer, {longer / SILENCE:.2f} times one display's {SILENCE} s of timeouts",
        "one display's timeouts",
        longer < 1.25 * SILENCE and venue.statuses() == {"ok": 900, "unreachable": 100},
    )


def chain(directory: Path) -> Iterator[Row]:
    sleepers = [
        {"name": f"tile-{each}", "id": each, "profile": "pvx", "power": "off", "warm_up": 14} for each in range(1, 10)
    ]
    declared = {**SETTINGS, "input": "dvi", "backlight": 40, "profile": "pvx"}
    with simulated(directory, [{"displays": sleepers}], declared, log=True) as venue:
        seconds = venue.playbook("rollout").seconds
        requests = len(venue.requests())
        floor = chain_floor(len(sleepers), requests)
        yield Row(
            "Nine displays on one chain, from standby",
            f"{seconds:.0f} s, {seconds / floor:.2f} times the floor of {floor:.0f} s for its {requests} requests",
            "at most 1.2 times",
            seconds <= 1.2 * floor,
        )
        venue.playbook("drift", extra={"display_command_gap": 0})
        each = (len(venue.requests()) - requests) / len(sleepers)
        limit = len(SETTINGS) + 2
        yield Row(
            "Requests to a display that is right",
            f"{each:g} for {len(SETTINGS)} settings",
            f"at most {limit}",
            each <= limit,
        )


def chain_floor(displays: int, requests: int) -> float:
    """No run can beat the line's time for all requests, or one display's own requests and waits."""
    turn = LATENCY + GAP
    return max(requests * turn, requests / displays * turn + POWER_WAIT + INPUT_WAIT) - GAP


def measure(directory: Path) -> Iterator[Row]:
    with lan_venue(directory / "thousand", 1000) as venue:
        rows, baseline = thousand(venue)
        yield from rows
    with lan_venue(directory / "ten-thousand", 10_000) as venue:
        yield from ten_thousand(venue, baseline)
    with lan_venue(directory / "silent", 1000, silent=100) as venue:
        yield some_silent(venue, baseline)
    yield from chain(directory / "chain")


def main() -> int:
    machine = {"cores": os.cpu_count(), "Python": platform.python_version(), "ansible-core": version("ansible-core")}
    print(json.dumps(machine), "\n\n| Case | Measured | Target | Met |\n| --- | --- | --- | --- |")
    missed = 0
    with tempfile.TemporaryDirectory() as directory:
        for row in measure(Path(directory)):
            print(f"| {row.case} | {row.measured} | {row.target} | {VERDICTS[row.met]} |", flush=True)
            missed += row.met is False
    return int(missed > 0)


if __name__ == "__main__":
    sys.exit(main())
