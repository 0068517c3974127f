# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""What the timer owes each host."""

from __future__ import annotations

import json
from collections.abc import Collection, Iterable, Mapping
from sqlite3 import Connection

from ...module_utils._memory.debts import Account
from .runs import Host


def load(db: Connection, address: str) -> Account | None:
    """Raises ValueError if it is damaged."""
    row = db.execute("SELECT account FROM accounts WHERE address = ?", [address]).fetchone()
    try:
        return Account.from_dict(json.loads(row[0])) if row else None
    except (TypeError, KeyError, AttributeError) as error:
        raise ValueError(error) from None


def store(db: Connection, accounts: Mapping[str, Account], inventory: str) -> None:
    """By address. One that another run has taken further meanwhile stays."""
    db.executemany(
        """INSERT INTO accounts VALUES (?, ?, ?, ?, ?) ON CONFLICT (address) DO UPDATE
           SET name = excluded.name, inventory = excluded.inventory, revision = excluded.revision,
               account = excluded.account
           WHERE excluded.revision >= revision""",
        [
            (address, each.host, inventory, each.revision, json.dumps(vars(each), default=vars))
            for address, each in accounts.items()
        ],
    )


def drop(db: Connection, addresses: Iterable[str]) -> None:
    db.executemany("DELETE FROM accounts WHERE address = ?", [[address] for address in addresses])


def moved_away(db: Connection, inventory: str, hosts: Collection[Host]) -> list[Host]:
    """The accounts that these hosts have left at their former addresses."""
    now = dict(hosts)
    rows = db.execute("SELECT name, address FROM accounts WHERE inventory = ? AND inventory != ''", [inventory])
    return [Host(name, address) for name, address in rows if now.get(name, address) != address]
