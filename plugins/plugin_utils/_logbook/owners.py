# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""Whose a record is today. Hosts are renamed, moved and removed, and two venues may share a logbook."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from sqlite3 import Connection

from ...module_utils._memory.records import Record
from . import runs
from .scope import Scope


class Owners:
    def __init__(self, db: Connection, scope: Scope, notes: Sequence[Record]) -> None:
        self._db = db
        self._scope = scope
        self._notes = notes
        self._of_this_venue: dict[str, bool | None] = {}
        self._chosen = {*scope.entries, *(() if scope.is_listed else scope.description.play_hosts)}
        self._listed = {*scope.entries, *(() if scope.is_listed else scope.description.displays)}

    def of(self, record: Record) -> str | None:
        """The host that may be that display now. Unless name and address agree, a serial number has to show it."""
        scope = self._scope
        if record.address and scope.addresses.get(record.host) == record.address:
            return record.host
        is_still_listed = record.host in self._listed
        if is_still_listed and record.host not in scope.addresses:  # It is away, or its address has a mistake.
            return record.host
        return self._by_address.get(record.address or "") or (record.host if is_still_listed else None)

    @cached_property
    def _by_address(self) -> dict[str, str]:
        """A spare may have the address of a display that is away."""
        entries = self._scope.entries
        hosts = sorted(self._scope.venue, key=lambda host: not (host.name in entries and entries[host.name].away))
        return {host.address: host.name for host in hosts}

    def is_chosen(self, record: Record) -> bool:
        """--limit leaves hosts out, but cannot leave out one that has gone."""
        scope, owner = self._scope, self.of(record)
        if owner is not None or scope.is_listed:
            return owner in self._chosen
        if record.host not in scope.description.hosts:
            return True
        # It has been taken out of the group `displays`, or else it belongs to a play for other hosts.
        rows = self._db.execute("SELECT DISTINCT venue FROM runs WHERE id = ?", [record.run]).fetchall()
        return any(host.name == record.host for (venue,) in rows for host in runs.hosts_in(self._db, venue))

    def is_of_this_venue(self, record: Record) -> bool:
        if record.address in self._by_address:
            return True
        known = self.run_is_of_this_venue(record.run)
        if known is not None:
            return known
        if record.address:
            return self.of(record) is not None
        # Release 0.2.0 noted only the name. It is another venue's if our host of that name has notes of its own.
        return bool(record.host) and not any(note.host == record.host and note.address for note in self._notes)

    def run_is_of_this_venue(self, run: str) -> bool | None:
        """None for a run of which only notes tell."""
        if run not in self._of_this_venue:
            rows = self._db.execute(
                "SELECT DISTINCT inventory, venue, hosts FROM runs WHERE id = ? AND inventory NOT NULL", [run]
            )
            verdicts = [
                (inventory and inventory == self._scope.inventory)
                or any(host.address in self._by_address for each in sets for host in runs.hosts_in(self._db, each))
                for inventory, *sets in rows.fetchall()
            ]
            self._of_this_venue[run] = any(verdicts) if verdicts else None
        return self._of_this_venue[run]
