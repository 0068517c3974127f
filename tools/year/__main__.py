# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""Years in the life of simulated venues, judged against the displays' true state. Run it with `make year`."""

from __future__ import annotations

import argparse
import sys
import time
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

from .verdicts import BREACHES
from .years import live


def main() -> int:
    arguments, started = _parser().parse_args(), time.monotonic()
    seeds = arguments.seed or range(1, arguments.venues + 1)
    with ProcessPoolExecutor(arguments.processes) as pool:
        outcomes = list(pool.map(partial(live, days=arguments.days), seeds))
    findings = [finding for outcome in outcomes for finding in outcome.findings]
    arguments.findings.unlink(missing_ok=True)
    if findings:
        arguments.findings.parent.mkdir(parents=True, exist_ok=True)
        arguments.findings.write_text("\n\n".join(findings) + "\n")
        print(f"The breaches are in {arguments.findings}, each with its display's story.\n")
    counts = sum((outcome.counts for outcome in outcomes), Counter[str]())
    print(f"{len(seeds)} venues of 20 displays, {time.monotonic() - started:.0f} s.\n")
    print("| Counted | Number |\n| --- | --- |")
    for name in dict.fromkeys((*BREACHES, *sorted(+counts))):
        print(f"| {name} | {counts[name]:,} |")
    return int(bool(findings))


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="year", description=__doc__)
    parser.add_argument("--venues", type=int, default=20, help="their seeds count from 1")
    parser.add_argument("--seed", type=int, nargs="+", help="only the venues with these seeds")
    parser.add_argument("--days", type=int, default=365, help="for each venue")
    parser.add_argument("--processes", type=int, help="by default one for each core")
    parser.add_argument("--findings", type=Path, default=Path("reports/year-findings.txt"), metavar="FILE")
    return parser


if __name__ == "__main__":
    sys.exit(main())
