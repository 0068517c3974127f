# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""The way into the collection, which is that of the playbooks. No other file of the year imports it."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any, NoReturn

from ansible_collections.venue.displays.plugins.module_utils._memory.records import new_run_id
from ansible_collections.venue.displays.plugins.module_utils._tasks.context import Context
from ansible_collections.venue.displays.plugins.module_utils._tasks.jobs import JOBS
from ansible_collections.venue.displays.plugins.plugin_utils._inventory.description import Inventory
from ansible_collections.venue.displays.plugins.plugin_utils._inventory.host import relevant_names
from ansible_collections.venue.displays.plugins.plugin_utils._inventory.read import Request, read_venue
from ansible_collections.venue.displays.plugins.plugin_utils._run import Run, RunOptions

__all__ = ["new_run_id", "perform"]

Variables = Mapping[str, Any]


@dataclass
class _Host:
    name: str
    variables: Variables
    names: Sequence[str]

    def get(self, variable: str) -> Any:
        return self.variables.get(variable)


def perform(
    job: str, run_id: str, hosts: Mapping[str, Variables], limit: Collection[str], extra: Variables, now: datetime
) -> dict[str, Any]:
    """One playbook, with `--limit` and `-e`. Return the content of its report.json."""
    inventory = Inventory(
        hosts,
        {"all": list(hosts), "displays": list(hosts)},
        extra_vars=extra,
        play_hosts=limit,
        limit=limit if len(limit) < len(hosts) else None,
        host_variables=hosts.__getitem__,
    )
    others = {name: _Host(name, {**own, **extra}, relevant_names({**own, **extra})) for name, own in hosts.items()}
    requests = [Request(others.pop(name)) for name in limit]
    venue = read_venue(requests, others.values(), inventory, JOBS[job], now)
    run = Run(JOBS[job], venue, inventory, RunOptions(), Context(run=run_id), _no_gateway, lambda _name: [])
    report, _notes = run.perform()
    return report.to_dict()


def _no_gateway(gateway: str, _arguments: dict[str, Any]) -> NoReturn:
    raise AssertionError(f"no display is behind {gateway}")
