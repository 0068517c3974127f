# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""The cases with thousands of displays. They keep the processor busy, so each runs alone."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import AbstractContextManager
from typing import Any

from .case import Row, Setup, unless
from .rig import Group, Rig, simulated
from .work import LATENCY, OPTIONS, SETTINGS, SIMULATED, WIRE

LOOP_SAMPLE = 20
SILENCE = 3 * 3  # The default timeout, tried once and retried twice.


def thousand(setup: Setup) -> Iterator[Row]:
    count = setup.count(1000)
    with lan(setup, "nec", count) as rig:
        engine, threads, summary, from_yaml = setup.medians(
            lambda: rig.script("engine-nec").inner_seconds,
            lambda: rig.script("sdk-threads").seconds,
            lambda: _check(rig, count),
            lambda: _check(rig, count, hosts="hosts.yml"),
        )
    yield Row(
        f"{count:,} NEC displays, the engine without Ansible",
        f"{engine:.2f} s",
        f"{engine / WIRE:.2f} times the {WIRE:.1f} s that eight replies take",
        unless(engine <= 1.75 * WIRE, "1.75 times the wire"),
    )
    yield Row(
        f"{count:,} NEC displays, `drift` with `display_summary_only`",
        f"{summary:.2f} s",
        f"NEC's SDK with a thread for each display takes {threads:.2f} s",
        unless(summary <= threads, "the time of the threaded SDK"),
    )
    yield Row("The same, with the hosts listed in YAML instead of INI", f"{from_yaml:.2f} s")


def recap(setup: Setup) -> Iterator[Row]:
    count = setup.count(1000)
    sample = 2 if setup.trial else LOOP_SAMPLE
    with lan(setup, "nec", count) as rig:
        loop = rig.script("sdk-loop", sample).inner_seconds * count / sample
        playbook = _check(rig, count, summary_only=False)
        role = rig.role().seconds
        _require(rig, ok=count)
    yield Row(
        f"{count:,} NEC displays, `drift` as it runs by default",
        f"{playbook:.1f} s",
        f"a plain loop with NEC's SDK takes {loop:,.0f} s (scaled up from {sample} displays)",
    )
    yield Row(f"{count:,} NEC displays, the role `display` with nothing to change", f"{role:.1f} s")


def samsung(setup: Setup) -> Iterator[Row]:
    count = setup.count(1000)
    with lan(setup, "samsung", count) as rig:
        engine, library, summary = setup.medians(
            lambda: rig.script("engine-samsung").inner_seconds,
            lambda: rig.script("mdc-asyncio").inner_seconds,
            lambda: _check(rig, count),
        )
    yield Row(
        f"{count:,} Samsung displays, the engine without Ansible",
        f"{engine:.2f} s",
        f"python-samsung-mdc with asyncio takes {library:.2f} s",
    )
    yield Row(f"{count:,} Samsung displays, `drift` with `display_summary_only`", f"{summary:.2f} s")


def ten_thousand(setup: Setup) -> Iterator[Row]:
    count, tenth = setup.count(10_000), setup.count(1000)
    baseline = _baseline(setup)
    with lan(setup, "nec", count) as rig:
        run = rig.playbook("drift", summary_only=True, watch=True)
        _require(rig, ok=count)
        cramped = _check(rig, count, open_files=1024)
    yield Row(
        f"{count:,} NEC displays, `drift` with `display_summary_only`",
        f"{run.seconds:.1f} s and {run.megabytes:.0f} MB",
        f"{run.seconds / baseline:.1f} times the time of {tenth:,}",
        unless(run.seconds <= 8 * baseline and run.megabytes < 400, "8 times the time of 1,000, and 400 MB"),
    )
    yield Row("The same, limited to 1,024 open files", f"{cramped:.1f} s")


def silent(setup: Setup) -> Iterator[Row]:
    count, tenth = setup.count(1000), setup.count(100)
    baseline = _baseline(setup)
    with lan(setup, "nec", count, tenth) as rig:
        seconds = rig.playbook("drift", summary_only=True, expect=4).seconds
        _require(rig, ok=count - tenth, unreachable=tenth)
    yield Row(
        f"{count:,} NEC displays of which {tenth} never answer, summary only",
        f"{seconds:.1f} s",
        f"{seconds - baseline:.1f} s more than when all answer; one display's timeouts take {SILENCE} s",
        unless(seconds - baseline < 1.25 * SILENCE, "one display's timeouts"),
    )


def _baseline(setup: Setup) -> float:
    """The time for 1,000, measured afresh so that a case can be run by itself."""
    count = setup.count(1000)
    with lan(setup, "nec", count) as rig:
        return setup.medians(lambda: _check(rig, count))[0]


def _check(
    rig: Rig, count: int, *, summary_only: bool = True, hosts: str = "hosts", open_files: int | None = None
) -> float:
    seconds = rig.playbook("drift", summary_only=summary_only, hosts=hosts, open_files=open_files).seconds
    _require(rig, ok=count)
    return seconds


def _require(rig: Rig, **statuses: int) -> None:
    if rig.statuses() != statuses:
        raise SystemExit(f"expected {statuses}, but the report has {dict(rig.statuses())}")


def lan(
    setup: Setup,
    protocol: str,
    count: int,
    silent: int = 0,
    *,
    variables: Mapping[str, Any] | None = None,
    log: bool = False,
) -> AbstractContextManager[Rig]:
    """Each display has a loopback address of its own, as it would have on a LAN."""
    lines = [
        {
            "host": f"127.1.{number // 250}.{number % 250 + 1}",
            "displays": [{"name": f"screen-{number}", **SIMULATED[protocol], "silent": number < silent}],
        }
        for number in range(count)
    ]
    group = Group(lines, {**SETTINGS, **OPTIONS[protocol], **(variables or {})})
    return simulated(setup.directory / f"{protocol}-{count}-{silent}", {"screens": group}, LATENCY, log=log)
