# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""Random declared states over faulty lines, judged against the simulator's true state. Run it with `make soak`."""

from __future__ import annotations

import argparse
import contextlib
import os
import resource
import sys
import tempfile
import time
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from .judge import MUST_BE_ZERO
from .models import MODELS
from .rounds import DECEIVED, EXCHANGES, FAULTY, Plan, run


def main() -> int:
    arguments = _parser().parse_args()
    with contextlib.suppress(ValueError, OSError):
        resource.setrlimit(resource.RLIMIT_NOFILE, (resource.getrlimit(resource.RLIMIT_NOFILE)[1],) * 2)
    share = -(-arguments.exchanges // arguments.venues)
    shared = {"models": arguments.models, "exchanges": share, "virtual_time": arguments.virtual_time}
    plans = [Plan(arguments.lines, 3, arguments.seed * 100 + venue, **shared) for venue in range(arguments.venues)]
    started = time.monotonic()
    # A run ends with its slowest line, so one venue alone would leave the processor idle for much of the time.
    with tempfile.TemporaryDirectory() as state:
        os.environ.update(XDG_STATE_HOME=state, VENUE_DISPLAYS_LOCK_DIR=state)
        with ProcessPoolExecutor(len(plans)) as pool:
            outcomes = list(pool.map(run, plans))
    findings = [finding for outcome in outcomes for finding in outcome.findings]
    for finding in findings:
        print(finding.partition("\n")[0])
    if findings:
        arguments.findings.parent.mkdir(parents=True, exist_ok=True)
        arguments.findings.write_text("\n\n".join(findings) + "\n")
        print(f"Their wire logs are in {arguments.findings}.\n")
    counts = sum((outcome.counts for outcome in outcomes), Counter[str]())
    displays = sum(
        len(MODELS[plan.models[line % len(plan.models)]].ids) for plan in plans for line in range(plan.lines)
    )
    print(f"{displays:,} displays, seed {arguments.seed}, {time.monotonic() - started:.0f} s.\n")
    print("| Counted | Number |\n| --- | --- |")
    for name in dict.fromkeys((*MUST_BE_ZERO, DECEIVED, EXCHANGES, FAULTY, *sorted(counts))):
        print(f"| {name} | {counts[name]:,} |")
    return int(any(counts[name] for name in MUST_BE_ZERO))


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="soak", description=__doc__)
    parser.add_argument("--exchanges", type=int, default=1_000_000, help="go on until there have been so many")
    parser.add_argument("--venues", type=int, default=4, help="each is a process of its own")
    parser.add_argument("--lines", type=int, default=90, help="in each venue")
    parser.add_argument("--models", nargs="+", choices=list(MODELS), default=list(MODELS), metavar="MODEL")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--virtual-time", action="store_true", help="the same run each time, but not over real TCP")
    parser.add_argument("--findings", type=Path, default=Path("reports/soak-findings.txt"), metavar="FILE")
    return parser


if __name__ == "__main__":
    sys.exit(main())
