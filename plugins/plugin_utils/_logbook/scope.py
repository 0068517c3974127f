# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""Whom one task serves, in which venue, and for whom."""

from __future__ import annotations

import contextlib
import getpass
import os
import subprocess
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from .._inventory.description import Inventory
from .._inventory.entry import Entry
from .runs import Host


@dataclass
class Scope:
    entries: Mapping[str, Entry]  # the task's hosts, served or not
    description: Inventory
    other_addresses: Mapping[str, str] = field(default_factory=dict)  # of the venue's displays, by name
    is_listed: bool = False  # The task lists its displays, so they are not the inventory's.

    @cached_property
    def inventory(self) -> str:
        paths = os.pathsep.join(sorted(str(source.resolve()) for source in self.description.sources))
        return f"{paths}#list" if self.is_listed else paths

    @cached_property
    def addresses(self) -> dict[str, str]:
        own = {name: entry.address_key for name, entry in self.entries.items()}
        return {**self.other_addresses, **{name: address for name, address in own.items() if address}}

    @cached_property
    def venue(self) -> list[Host]:
        return [Host(*each) for each in self.addresses.items()]

    @cached_property
    def group(self) -> list[Host]:
        """Those in the group `displays`."""
        members = set(() if self.is_listed else self.description.groups.get("displays", ()))
        return [host for host in self.venue if host.name in members]

    @cached_property
    def served(self) -> list[Host]:
        return [self.host(name) for name, entry in self.entries.items() if entry.is_served]

    def host(self, name: str) -> Host:
        return Host(name, self.addresses.get(name, ""))

    @cached_property
    def commit(self) -> str | None:
        """None outside git, and for an inventory that git does not let this user look at."""
        for source in self.description.sources[:1]:
            command = ["git", "-C", str(source if source.is_dir() else source.parent), "rev-parse", "--verify", "HEAD"]
            with contextlib.suppress(OSError, subprocess.SubprocessError):
                done = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, timeout=5, check=True)
                return done.stdout.decode(errors="replace").strip()
        return None


def current_user() -> str:
    try:
        return os.environ.get("SUDO_USER") or getpass.getuser()
    except (KeyError, OSError):  # A container's user often has no name.
        return str(os.getuid())
