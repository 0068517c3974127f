"""An inventory as plain values, read without Ansible."""

from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from ansible_collections.venue.displays.plugins.module_utils._errors import BadInput
from ansible_collections.venue.displays.plugins.module_utils._tasks.jobs import JOBS
from ansible_collections.venue.displays.plugins.plugin_utils._inventory.description import Inventory
from ansible_collections.venue.displays.plugins.plugin_utils._inventory.host import relevant_names
from ansible_collections.venue.displays.plugins.plugin_utils._inventory.read import Request, read_venue
from ansible_collections.venue.displays.plugins.plugin_utils._inventory.vars_files import VarsFiles
from ansible_collections.venue.displays.plugins.plugin_utils._output.yaml_text import from_yaml


@dataclass
class PlainHost:
    name: str
    variables: dict

    @property
    def names(self):
        return relevant_names(self.variables)

    def get(self, variable):
        if self.variables.get(variable) == "{{ undefined }}":
            raise BadInput("it cannot be worked out")
        return self.variables.get(variable)


class Site:
    """An inventory in the directory `venue`, with as much of Ansible's precedence as these tests need."""

    def __init__(self):
        self.hosts = {}  # name: its variables in the inventory itself
        self.groups = {}  # from the weakest; without `displays`, all hosts are in it
        self.sources = [Path("venue").absolute()]
        self.playbook_dir = None
        self.other_dirs = [Path.cwd()]
        self.sources[0].mkdir()

    def add(self, name, **variables):
        """Variables are given without `display_`."""
        self.hosts[name] = {f"display_{key}": value for key, value in variables.items()}

    def write(self, name, content):
        path = Path(name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def inventory(self, extra=(), limit=None, pattern="displays"):
        groups = {"all": list(self.hosts), "displays": list(self.hosts), **self.groups}
        return Inventory(
            self.hosts,
            groups,
            extra_vars=extra,
            play_hosts=[name for name in groups[pattern] if limit is None or name in limit],
            limit=limit,
            sources=self.sources,
            playbook_dir=self.playbook_dir,
            other_dirs=self.other_dirs,
            host_variables=self.hosts.__getitem__,
            route_to=lambda name: f"{name} ({at})" if (at := self.hosts.get(name, {}).get("ansible_host")) else name,
            read_file=lambda path: from_yaml(path.read_text(encoding="utf-8-sig")),
        )

    def read(self, job="rollout", at="2026-12-21 12:00+01:00", extra=None, **selection):
        inventory = self.inventory(extra or {}, **selection)
        files = VarsFiles(inventory)
        hosts = {}
        for name in self.hosts:
            owns = [files.groups[group] for group, members in inventory.groups.items() if name in members]
            variables = {key: value for own in (*owns, files.of_host(name)) for key, (value, _file) in own.items()}
            hosts[name] = PlainHost(name, {**variables, **(extra or {})})
        requests = [Request(hosts.pop(name)) for name in inventory.play_hosts]
        others = [host for name, host in hosts.items() if name in inventory.groups["displays"]]
        return read_venue(requests, others, inventory, JOBS[job], datetime.fromisoformat(at))

    def entry(self, job="rollout", at="2026-12-21 12:00+01:00", extra=None, **variables):
        """The entry of a host `a` with these variables."""
        self.add("a", **variables)
        return self.read(job, at, extra).entries["a"]
