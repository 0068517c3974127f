# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""Notes that one run leaves for the next about a display, such as what it had begun when it was killed.

The file exists only while there is a note. Where it cannot be kept, the run goes on and says so.
"""

from __future__ import annotations

from functools import cached_property
from typing import Any

from .state_directory import StateDirectory, explain


class Journal:
    def __init__(self, directory: StateDirectory, line: str, display_id: int | str) -> None:
        self.place = f"{line}-{display_id}"
        self.problem: str | None = None  # why a note could not be read or kept
        self._directory = directory

    def get(self, key: str) -> Any:
        return self.notes.get(key)

    def note(self, key: str, value: Any) -> None:
        """Keep a note, or drop it if the value is None."""
        if self.notes.get(key) == value:
            return
        self.notes[key] = value
        notes = {name: kept for name, kept in self.notes.items() if kept is not None}
        try:
            if notes:
                self._directory.write(f"{self.place}.json", notes)
            else:
                self._directory.remove(f"{self.place}.json")
        except OSError as error:
            self.problem = explain(error, self._directory)

    @cached_property
    def notes(self) -> dict[str, Any]:
        try:
            return dict(self._directory.read(f"{self.place}.json") or {})
        except (OSError, ValueError, TypeError) as error:
            self.problem = explain(error, self._directory)
            return {}
