# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""The timer's accounts as files, on the machine that holds the link.

They outlast a killed turn and stand in for a logbook that cannot be written. The controller removes its own once the
logbook has them. A gateway keeps its own, for a controller that forgets.
"""

from __future__ import annotations

import contextlib
import hashlib
import time
from dataclasses import asdict
from functools import cached_property
from pathlib import Path

from .._protocol.journal import Journal
from .._protocol.state_directory import StateDirectory
from .debts import Account

_FORMAT = 1


class TimerNotes:
    def __init__(self, directory: StateDirectory) -> None:
        self._directory = directory

    def read(self, address: str) -> Account | None:
        """Raises OSError, or ValueError if it is damaged or of a newer release."""
        if (content := self._directory.read(_name(address))) is None:
            return None
        try:
            if content.pop("format") == _FORMAT:
                return Account.from_dict(content)
        except (TypeError, KeyError, AttributeError) as error:
            raise ValueError(error) from None
        raise ValueError("another format")

    def read_first_form(self, journal: Journal, now: float) -> Account | None:
        """Release 0.2.0 noted a host and a scene in the journal, when it had switched. `now` is the controller's."""
        path = self._journals.get(journal.place)
        scene = path and journal.get("scene")
        if not (path and isinstance(scene, list) and len(scene) == 2):
            return None
        return Account(str(scene[0]), now - (time.time() - path.stat().st_mtime), str(scene[1]))

    def store(self, address: str, account: Account) -> None:
        self._directory.write(_name(address), {"format": _FORMAT, **asdict(account)})

    def discard(self, address: str, account: Account) -> None:
        """Unless another turn has gone further."""
        if _name(address) in self._names:
            with contextlib.suppress(ValueError):  # The turn has named a damaged one, and the next replaces it.
                if (noted := self.read(address)) and noted.revision <= account.revision:
                    self._directory.remove(_name(address))

    @cached_property
    def _journals(self) -> dict[str, Path]:
        return {path.stem: path for path in reversed(self._directory.listing()) if path.suffix == ".json"}

    @cached_property
    def _names(self) -> set[str]:
        return {f"timer/{path.name}" for path in self._directory.listing("timer")}


def _name(address: str) -> str:
    """A gateway is the same one, whatever a controller calls it."""
    own = address.partition(", via ")[0]
    return f"timer/{hashlib.sha256(own.encode(errors='replace')).hexdigest()[:24]}.json"
