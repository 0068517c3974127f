# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""What became of one display. It is filled in step by step, so that a run that fails still says what it did."""

from __future__ import annotations

import enum
from typing import Any

from .._errors import DisplayError, Unreachable

STATUSES = ("unreachable", "failed", "drifted", "changed", "unverified", "ok")  # the first that applies


class Mode(enum.Enum):
    ROLLOUT = "rollout"
    CHECK = "check"
    DRIFT = "drift"


class Outcome:
    def __init__(self, mode: Mode = Mode.DRIFT) -> None:
        self.mode = mode
        self.changed = False
        self.out_of_reach = False
        self.before: dict[str, Any] = {}
        self.after: dict[str, Any] = {}
        self.warnings: list[str] = []
        self.errors: list[str] = []
        self.extra: dict[str, Any] = {}
        self._unreachable = False
        self._differences: dict[str, dict[str, Any]] = {}
        self._unverified: dict[tuple[str, str | None], None] = {}

    def doubt(self, name: str, key: str | None = None) -> None:
        """A setting is unverified until it has been read."""
        self._unverified[name, key] = None

    def drop_doubt(self, name: str, key: str | None = None) -> None:
        self._unverified.pop((name, key), None)

    def read(self, name: str, key: str | None, value: Any) -> None:
        """Record what a setting is now. The first time, that is also what it was."""
        self.drop_doubt(name, key)
        if name not in self.before or (key is not None and key not in self.before[name]):
            _store(self.before, name, key, value)
        _store(self.after, name, key, value)

    def unreadable(self, name: str, key: str | None) -> None:
        self.doubt(name, key)
        _store(self.before, name, key, None)
        _store(self.after, name, key, None)

    def predict(self, name: str, key: str | None, value: Any) -> None:
        if self.mode is not Mode.DRIFT:
            _store(self.after, name, key, value)

    def differs(self, name: str, key: str | None, want: Any, have: Any) -> None:
        """Record drift, a change that was made, or one that would be."""
        difference = self._differences.setdefault(name, {"setting": name})
        _store(difference, "want", key, want)
        _store(difference, "have", key, have)
        self.predict(name, key, want)
        self.changed = self.mode is not Mode.DRIFT

    def abort(self, error: DisplayError) -> None:
        self._unreachable = isinstance(error, Unreachable)
        self.errors.append(str(error))

    def result(self) -> dict[str, Any]:
        unverified = list(dict.fromkeys(name for name, _key in self._unverified))
        applies = (self._unreachable, self.errors, self._differences and not self.changed, self.changed, unverified)
        error = ". ".join(self.errors)
        if error and self._differences and self.mode is Mode.ROLLOUT:
            error += f". Changed in this run: {', '.join(self._differences)}"
        return {
            "status": next(status for status, true in zip(STATUSES, (*applies, True)) if true),
            "error": error or None,
            "changed": self.changed,
            "before": self.before,
            "after": self.after,
            "differences": list(self._differences.values()),
            "unverified": unverified,
            "warnings": self.warnings,
            **self.extra,
        }


def failure(error: DisplayError) -> dict[str, Any]:
    """The result for a display that was never talked to."""
    outcome = Outcome()
    outcome.abort(error)
    return outcome.result()


def diff_of(result: dict[str, Any]) -> dict[str, Any]:
    """For --diff."""
    changes = result["differences"]
    return {
        "before": {change["setting"]: change["have"] for change in changes},
        "after": {change["setting"]: change["want"] for change in changes},
    }


def _store(values: dict[str, Any], name: str, key: str | None, value: Any) -> None:
    if key is None:
        values[name] = value
    else:
        values.setdefault(name, {})[key] = value
