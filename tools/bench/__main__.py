# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""Measures speed against the simulator, and prints the table of the page on performance. Run it with `make bench`."""

from __future__ import annotations

import argparse
import os
import platform
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from importlib.metadata import version
from pathlib import Path

from . import fleets, logbook, venue
from .case import Case, Row, Setup

BUSY: dict[str, Case] = {
    "thousand": fleets.thousand,
    "recap": fleets.recap,
    "samsung": fleets.samsung,
    "ten-thousand": fleets.ten_thousand,
    "silent": fleets.silent,
    "idle-turn": logbook.idle_turn,
    "logbook": logbook.logbook,
}
# These run side by side, the longest first.
WAITING: dict[str, Case] = {"adopt": venue.adopt, "chain": venue.chain, "scene": venue.scene, "health": venue.health}
HEAD_START = 25  # Keeps each from starting Ansible while the one before does.


def measure(names: Sequence[str], directory: Path, trial: bool) -> Iterator[Row]:
    def rows_of(name: str) -> list[Row]:
        return list({**BUSY, **WAITING}[name](Setup(directory / name, trial)))

    for name in filter(names.__contains__, BUSY):
        yield from rows_of(name)
    with ThreadPoolExecutor(len(WAITING)) as pool:
        running = []
        for position, name in enumerate(filter(names.__contains__, WAITING)):
            time.sleep(HEAD_START if position and not trial else 0)
            running.append(pool.submit(rows_of, name))
        for case in running:
            yield from case.result()


def main() -> int:
    cases = [*BUSY, *WAITING]
    parser = argparse.ArgumentParser(prog="bench", description=__doc__)
    parser.add_argument("cases", nargs="*", metavar="CASE", help="only these of: " + ", ".join(cases))
    parser.add_argument("--trial", action="store_true", help="only show that the cases run: few displays, short waits")
    arguments = parser.parse_args()
    if unknown := set(arguments.cases) - set(cases):
        parser.error(f"no case is named {', '.join(sorted(unknown))}; use {', '.join(cases)}")
    print(
        "A trial: these figures mean nothing."
        if arguments.trial
        else f"Measured on {os.cpu_count()} cores ({_processor()}) with Python {platform.python_version()} "
        f"and ansible-core {version('ansible-core')}."
    )
    print("\n| Case | Measured | For comparison |\n| --- | --- | --- |", flush=True)
    missed = []
    with tempfile.TemporaryDirectory() as directory:
        for row in measure(arguments.cases or cases, Path(directory), arguments.trial):
            print(f"| {row.case} | {row.measured} | {row.comparison} |", flush=True)
            if row.missed and not arguments.trial:
                missed.append(f"Too slow. {row.case}: the limit is {row.missed}.")
    print("", *missed, sep="\n")
    return int(bool(missed))


def _processor() -> str:
    lines = Path("/proc/cpuinfo").read_text().splitlines()
    return next((line.split(":")[1].strip() for line in lines if line.startswith("model name")), platform.machine())


if __name__ == "__main__":
    sys.exit(main())
