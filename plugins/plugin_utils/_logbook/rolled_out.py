# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""What became of each value's rollout. The timer does not write one whose rollout was stopped or undone."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from sqlite3 import Connection
from typing import Any, NamedTuple

from ...module_utils._engine.result import to_plain
from .._inventory.entry import Entry
from .._inventory.layers import Layer
from .runs import to_json
from .scope import Scope

# A value has begun until its run ends, which a killed one never does. It was tried if that run did not get to it.
_BEGUN, _TRIED, _PASSED, _UNDONE = "begun", "tried", "passed", "undone"
_BESIDE = "beside"  # The host had the same new value as one whose rollout went wrong, but was left out of that run.
_IN_DOUBT = f"state IN ('{_BEGUN}', '{_UNDONE}', '{_BESIDE}')"  # spelt as in its index
_NEVER_DARK = (("power", to_json("on")), ("screen_mute", to_json(False)))


class _Value(NamedTuple):
    setting: str
    scene: str  # whose own value it is, or empty
    text: str

    @property
    def can_be_barred(self) -> bool:
        """The timetable's usual switching goes on, and nothing keeps a screen dark."""
        return (self.setting, self.text) not in _NEVER_DARK and not (self.setting == "power" and self.scene)


class _Row(NamedTuple):
    address: str
    name: str
    state: str
    run: str
    is_news: bool  # No turn has yet looked for other hosts with that value.
    value: _Value


def _values(entry: Entry, settings: Collection[str]) -> list[_Value]:
    wanted = entry.declaration.wanted if entry.declaration else {}
    scenes = {name: entry.scene for name, layer in entry.layers.items() if layer == Layer.SCENE.value}
    values = (
        _Value(name, scenes.get(name) or "", to_json(to_plain(wanted[name]))) for name in settings if name in wanted
    )
    return [value for value in values if value.can_be_barred]


class RolledOut:
    """For one run. A row stays tied to the run that brought its value in, whose `undo` then bars it."""

    def __init__(self, db: Connection, scope: Scope, run: str) -> None:
        self._db = db
        self._scope = scope
        self._run = run

    def barred(self, *, may_write: bool) -> dict[str, list[str]]:
        """The settings of each host. The first turn after a mishap also finds the hosts that --limit had spared."""
        scope, addresses = self._scope, set(self._scope.addresses.values())
        query = "SELECT address, name, inventory, state, run, is_news, setting, scene, value FROM rolled_out"
        rows = [
            _Row(address, name, state, run, is_news, _Value(*value))
            for address, name, inventory, state, run, is_news, *value in self._db.execute(f"{query} WHERE {_IN_DOUBT}")
            if address in addresses or (inventory and inventory == scope.inventory)
        ]
        mishaps = {(row.run, row.value) for row in rows if row.state != _BESIDE}
        known = {(key, row.value) for row in rows if (row.run, row.value) in mishaps for key in (row.address, row.name)}
        news = {row.value: row.run for row in rows if row.is_news and row.state != _BESIDE}
        barred: dict[str, list[str]] = {}
        now = {name: _values(each, each.turn.values) for name, each in scope.entries.items() if mishaps and each.turn}
        for name, values in now.items():
            for value in values:
                is_known = any((key, value) in known for key in scope.host(name))  # It may be renamed, or moved.
                if (is_known or value in news) and not self._has_passed(name, value):
                    barred.setdefault(name, []).append(value.setting)
                    if may_write and not is_known:
                        self._note(name, [value], _BESIDE, news[value], only_over=(_TRIED, _BESIDE))
        if may_write and news and scope.addresses.keys() <= scope.entries.keys():
            self._end_the_news(rows, {value for values in now.values() for value in values})
        return barred

    def _end_the_news(self, rows: list[_Row], declared: Collection[_Value]) -> None:
        """Not while a scene hides what some host declares for that setting."""
        self._db.executemany(
            "UPDATE rolled_out SET is_news = 0 WHERE address = ? AND setting = ? AND scene = ? AND value = ?",
            [
                (row.address, *row.value)
                for row in rows
                if row.is_news
                and all(each.scene == row.value.scene for each in declared if each.setting == row.value.setting)
            ],
        )

    def begin(self, name: str) -> None:
        entry = self._scope.entries[name]
        if entry.declaration:
            values = _values(entry, list(filter(entry.declaration.may_touch, entry.declaration.wanted)))
            self._note(name, values, _BEGUN, self._run, only_over=(_TRIED,))

    def end(self, name: str, passed: Collection[str], written: Collection[str]) -> None:
        self.accept(name, passed, written)
        self._db.execute(
            "UPDATE rolled_out SET state = ? WHERE address = ? AND run = ? AND state = ?",
            [_TRIED, self._scope.host(name).address, self._run, _BEGUN],
        )

    def accept(self, name: str, settings: Collection[str], written: Collection[str]) -> None:
        """These values are in use now, in place of those that had passed before."""
        values = _values(self._scope.entries[name], settings)
        self._db.executemany(
            """DELETE FROM rolled_out
               WHERE address = ? AND setting = ? AND scene = ? AND value != ? AND state NOT IN (?, ?)""",
            [(self._scope.host(name).address, *value, _BEGUN, _UNDONE) for value in values],
        )
        for run, is_written in ((self._run, True), (None, False)):
            alike = [value for value in values if (value.setting in written) is is_written]
            self._note(name, alike, _PASSED, run, only_over=(_BEGUN, _TRIED, _UNDONE, _BESIDE))

    def undo(self, name: str, written: Mapping[str, Any], only: Collection[str] | None) -> None:
        """Bar what the run brought in, and what it wrote as a rollout. A scene's old values stay in use."""
        query = "SELECT run, setting, scene, value FROM rolled_out WHERE address = ?"
        rows = {_Value(*value): run for run, *value in self._db.execute(query, [self._scope.host(name).address])}
        new = [value for value, run in rows.items() if run == self._run]
        of_scenes = {value._replace(scene="") for value in rows if value.scene} - rows.keys()
        for value in {*new, *{_Value(each, "", to_json(to_plain(written[each]))) for each in written} - of_scenes}:
            if value.can_be_barred and (only is None or value.setting in only):
                self._note(name, [value], _UNDONE, self._run, (_BEGUN, _TRIED, _PASSED, _BESIDE), is_news=value in new)

    def _has_passed(self, name: str, value: _Value) -> bool:
        query = "SELECT 1 FROM rolled_out WHERE address = ? AND setting = ? AND scene = ? AND value = ? AND state = ?"
        return bool(self._db.execute(query, [self._scope.host(name).address, *value, _PASSED]).fetchone())

    def _note(
        self,
        name: str,
        values: list[_Value],
        state: str,
        run: str | None,
        only_over: Collection[str],
        *,
        is_news: bool = True,
    ) -> None:
        """A row that is there already stays, unless it has one of these states."""
        address, inventory = self._scope.host(name).address, self._scope.inventory
        self._db.executemany(
            f"""INSERT INTO rolled_out VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (address, setting, scene, value)
                DO UPDATE SET name = excluded.name, inventory = excluded.inventory, state = excluded.state,
                    run = excluded.run, is_news = excluded.is_news
                WHERE state IN ({", ".join("?" * len(only_over))})""",
            [(address, *value, name, inventory, state, run, is_news, *only_over) for value in values],
        )
