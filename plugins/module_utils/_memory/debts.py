# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""What the timer owes a display. These rules are pure: they know neither a clock, nor a file, nor the wire."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from .._protocol.catalogue import CATALOGUE, view_settings

MOST_REFUSALS = 3


@dataclass(frozen=True)
class Turn:
    """What the inventory says about one host at one moment. Times are in seconds since 1970."""

    host: str
    now: float
    scene: str
    digest: str  # of that scene's own settings, by which an edit shows
    changed_at: float | None  # when the timetable last changed the scene
    is_moved: bool  # by a timetable or by display_scene, rather than only by hand
    named: list[str]  # the settings that any of its scenes names
    values: dict[str, Any]  # what is declared now for those, and for the tile, which follows the input
    view: dict[str, Any]  # the declared input and picture mode


@dataclass(frozen=True)
class Debt:
    value: Any
    since: float  # the turn that made it
    refusals: int = 0
    seen: list[Any] = field(default_factory=list)  # what the display had when it was tried


@dataclass(frozen=True)
class Account:
    host: str
    as_of: float = 0  # the last turn
    scene: str = ""
    digest: str | None = None  # None if it is not known, and then nothing counts as an edit
    owed: dict[str, Debt] = field(default_factory=dict)
    # For each setting, the values with which we may have left the display. Any other one is somebody's new choice.
    left: dict[str, list[Any]] = field(default_factory=dict)
    view: dict[str, Any] = field(default_factory=dict)
    revision: int = 0  # Of two copies, the higher one is newer, whatever the clocks say.
    changed_at: float = 0  # the last turn that found a change

    @classmethod
    def from_dict(cls, plain: Mapping[str, Any]) -> Account:
        """Raises ValueError, TypeError, KeyError or AttributeError if it is damaged."""
        owed = {
            name: Debt(debt["value"], float(debt["since"]), int(debt["refusals"]), list(debt["seen"]))
            for name, debt in plain["owed"].items()
        }
        left = {name: list(values) for name, values in plain["left"].items()}
        typed = {"as_of": float(plain["as_of"]), "revision": int(plain["revision"]), "host": str(plain["host"])}
        return cls(**{**plain, **typed, "owed": owed, "left": left})

    def is_about(self, turn: Turn) -> bool:
        return (self.scene, self.digest) == (turn.scene, turn.digest)


def brought_up_to(account: Account | None, turn: Turn) -> Account:
    """The account after this turn has looked at the inventory, and before it has paid anything."""
    old = account if account and account.host == turn.host else Account(turn.host)
    is_change = _has_changed(old, turn) if old is account else turn.is_moved
    # What a display keeps for each input or mode says nothing about another one.
    comparable = [name for name in turn.values if old.view == turn.view or not view_settings(CATALOGUE[name].stage)]
    owed, left = {}, {}
    for name, value in turn.values.items():
        debt = old.owed.get(name)
        if is_change and name in turn.named:
            owed[name] = Debt(value, turn.now, seen=debt.seen if debt and name in comparable else [])
        elif debt:
            owed[name] = debt if debt.value == value else replace(debt, value=value, refusals=0)
        if name in old.left and name in comparable:
            left[name] = _with(old.left[name], value)
        elif name not in owed:
            left[name] = [value]
    new = Account(turn.host, turn.now, turn.scene, turn.digest, owed, left, turn.view)
    return _revised(account or old, replace(new, changed_at=turn.now if is_change else old.changed_at))


def _has_changed(account: Account, turn: Turn) -> bool:
    was_missed = turn.changed_at is not None and turn.changed_at > account.as_of  # as by a timer stopped overnight
    return was_missed or account.scene != turn.scene or account.digest not in (None, turn.digest)


def doubted(account: Account) -> Account:
    """For an account that may have missed turns. Whatever scene holds at the next one, it is a change."""
    return replace(account, scene="", left={}, revision=account.revision + 1)


def settled(account: Account, paid: Collection[str], refused: Collection[str], seen: Mapping[str, Any]) -> Account:
    """The account after a run. `seen` are the values that it read last."""
    owed = {}
    left = {name: old if name in account.owed else _with(old, seen.get(name)) for name, old in account.left.items()}
    for name, debt in account.owed.items():
        if name in paid:
            left[name] = _with([debt.value], seen.get(name))
        else:
            # A value that turns up later may be somebody's choice, which this run did not get to judge.
            is_ours = name in refused or debt.since == account.as_of or not (debt.seen or name in left)
            values = _with(debt.seen, seen.get(name)) if is_ours else debt.seen
            owed[name] = replace(debt, refusals=debt.refusals + (name in refused), seen=values)
    return _revised(account, replace(account, owed=owed, left=left))


def also_owing(account: Account, name: str, turn: Turn) -> Account:
    return _revised(account, replace(account, owed={name: Debt(turn.values[name], turn.now), **account.owed}))


def _with(values: list[Any], value: Any) -> list[Any]:
    return values if value is None or value in values else [*values, value]


def _revised(old: Account, new: Account) -> Account:
    """A turn that only moves the time on makes no new revision."""
    is_same = replace(new, as_of=old.as_of, revision=old.revision) == old
    return replace(new, revision=old.revision + (not is_same))
