# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""The logbook's hosts and runs, what the runs wrote, and how long that is kept."""

from __future__ import annotations

import hashlib
import json
import time
from collections.abc import Collection, Iterable, Iterator
from sqlite3 import Connection
from typing import Any, NamedTuple

from ...module_utils._memory.records import PLAIN_UNDO, Origin, Record, Write

KEPT_DAYS = 400
_DAY = 86400
_TICK = 0.001
_BLANK = vars(Write("", None, None, None))


class Host(NamedTuple):
    name: str
    address: str


def to_json(value: Any) -> str:
    """The same text for equal values."""
    return json.dumps(value, sort_keys=True, separators=(",", ":"))


def host_ids(db: Connection, hosts: Collection[Host]) -> dict[Host, int]:
    """Those that are new are entered."""
    ids: dict[Host, Any] = {}
    for host in hosts:
        row = db.execute("SELECT id FROM hosts WHERE name = ? AND address = ?", host).fetchone()
        ids[host] = row[0] if row else db.execute("INSERT INTO hosts (name, address) VALUES (?, ?)", host).lastrowid
    return ids


def host_set(db: Connection, ids: Iterable[int]) -> int:
    text = to_json(sorted(ids))
    digest = hashlib.sha256(text.encode()).hexdigest()[:32]
    row = db.execute("SELECT id FROM host_sets WHERE digest = ?", [digest]).fetchone()
    number = row[0] if row else db.execute("INSERT INTO host_sets VALUES (NULL, ?, ?)", [digest, text]).lastrowid
    return int(number or 0)


def hosts_in(db: Connection, number: int | None) -> list[Host]:
    query = "SELECT name, address FROM host_sets, json_each(hosts) AS member, hosts ON hosts.id = member.value"
    return [Host(*row) for row in db.execute(f"{query} WHERE host_sets.id = ?", [number])]


def next_position(db: Connection) -> float:
    """The time, unless the clock has been set back."""
    (latest,) = db.execute("SELECT coalesce(max(position), 0) FROM runs").fetchone()
    return round(max(time.time(), float(latest) + _TICK), 6)


def enter(db: Connection, **columns: Any) -> None:
    marks = ", ".join("?" * len(columns))
    db.execute(f"INSERT OR REPLACE INTO runs ({', '.join(columns)}) VALUES ({marks})", list(columns.values()))


def enter_gap(db: Connection, why: str, position: float | None = None, **venue: Any) -> None:
    """Runs may have written here that the logbook does not know, so a plain undo must not reach behind it.

    Without an `inventory` and its `hosts`, that goes for all venues.
    """
    position = position or next_position(db)
    columns = {"id": f"gap-{position}", "task": 0, "job": "gap", "origin": Origin.ROLLOUT.value, "gap": why}
    enter(db, **columns, position=position, entered=time.time(), **venue)


def take_over(db: Connection, records: Collection[Record], inventory: str, addresses: Collection[str]) -> None:
    """Whichever are newer than what it has. A run that it never saw may be another venue's."""
    ids = host_ids(db, {Host(record.host, str(record.address)) for record in records})
    rows = [
        (each.run, ids[Host(each.host, str(each.address))], each.began, each.last, each.origin.value, each.revision)
        for each in records
    ]
    db.executemany(
        """INSERT INTO records VALUES (?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (run, host, began) DO UPDATE
           SET last = excluded.last, revision = excluded.revision, serial_number = excluded.serial_number,
               writes = excluded.writes
           WHERE excluded.revision > revision""",
        [(*row, each.serial_number, _writes_text(each)) for row, each in zip(rows, records)],
    )
    for run, last in {record.run: record for record in sorted(records, key=lambda each: each.last)}.items():
        if not db.execute("UPDATE runs SET position = max(position, ?) WHERE id = ?", [last.last, run]).rowcount:
            is_own = last.address in addresses or (inventory and last.inventory == inventory)
            own, now = inventory if is_own else None, time.time()
            columns = {"id": run, "task": 0, "job": last.origin.value, "origin": last.origin.value, "inventory": own}
            enter(db, **columns, position=last.last, entered=now, finished=now)


def _writes_text(record: Record) -> str:
    """Without what is empty, as the timer alone records a million writes a year in a large venue."""
    return to_json(
        [
            {key: value for key, value in vars(write).items() if key in ("old", "new") or value != _BLANK[key]}
            for write in record.writes
        ]
    )


def records_where(db: Connection, condition: str, *values: Any) -> Iterator[Record]:
    """The last one first."""
    columns = "run, origin, name, address, began, last, serial_number, revision, writes"
    query = f"SELECT {columns} FROM records JOIN hosts ON hosts.id = host WHERE {condition} ORDER BY last DESC"
    for run, origin, name, address, began, last, serial_number, revision, text in db.execute(query, values):
        record = Record(run, Origin(origin), name, address, began, last, serial_number, revision=revision)
        try:
            record.writes = [Write(key=write.pop("key", None), **write) for write in json.loads(text)]
        except (ValueError, TypeError, AttributeError):
            record.problem = "its record in the logbook is damaged"
        yield record


def note_devices(db: Connection, seen: Iterable[tuple[int, str, str | None]]) -> None:
    """Each is a host's ID, a serial number and a model."""
    db.executemany(
        """INSERT INTO devices VALUES (?1, ?2, ?3, ?4, ?4) ON CONFLICT (host, serial_number) DO UPDATE
           SET model = coalesce(excluded.model, model), last_seen = excluded.last_seen""",
        [(*device, time.time()) for device in seen],
    )


def drop_old_history(db: Connection) -> None:
    """About once a day. Debts and holds are no history, and neither is the verdict that still stands."""
    # It goes by yesterday's last run and by the order too, so that a clock which is wrong for a day erases nothing.
    query = "SELECT coalesce(max(entered), 0) FROM runs WHERE entered < ?"
    limit = db.execute(query, [time.time() - _DAY]).fetchone()[0] - KEPT_DAYS * _DAY
    old = "SELECT id FROM runs WHERE entered < :limit AND position < :limit AND gap IS NULL"
    if not db.execute(f"{old} LIMIT 1", {"limit": limit - _DAY}).fetchone():
        return
    plain = ", ".join(f"'{origin}'" for origin in PLAIN_UNDO)
    query = f"SELECT max(last) FROM records WHERE run IN ({old}) AND origin IN ({plain})"
    (last_dropped,) = db.execute(query, {"limit": limit}).fetchone()
    for statement in (
        f"DELETE FROM records WHERE run IN ({old})",
        f"DELETE FROM runs WHERE id IN ({old})",
        "DELETE FROM verdicts WHERE at < :limit AND id NOT IN"
        " (SELECT max(id) FROM verdicts WHERE at < :limit GROUP BY job, host)",
        "DELETE FROM host_sets WHERE id NOT IN"
        " (SELECT coalesce(hosts, 0) FROM runs UNION SELECT coalesce(venue, 0) FROM runs)",
    ):
        db.execute(statement, {"limit": limit})
    if last_dropped:  # A gateway may still have notes that are older yet.
        db.execute("DELETE FROM runs WHERE gap IS NOT NULL AND position <= ?", [last_dropped])
        enter_gap(db, f"the logbook keeps runs for {KEPT_DAYS} days", last_dropped + _TICK)
