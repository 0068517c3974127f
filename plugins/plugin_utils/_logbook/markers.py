# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""The last resort of a run that could keep neither logbook nor notes: an empty file beside the locks.

It takes no room on a full disk, and tells the next run that the logbook has missed something.
"""

from __future__ import annotations

import contextlib
import hashlib
import os
from collections.abc import Iterable
from pathlib import Path

from ...module_utils._link.lock import lock_directory
from .file import Logbook

_PREFIX = "venue-displays-unrecorded-"


class Markers:
    """A subject is what the logbook has missed: writes to an inventory or an address, or an address's turns."""

    def __init__(self, logbook: Logbook) -> None:
        self._directory = lock_directory()
        self._owner = str(os.geteuid())
        with contextlib.suppress(OSError):
            self._owner += str(logbook.directory.path)

    def found(self, subjects: Iterable[str]) -> set[str]:
        own = set()
        with contextlib.suppress(OSError):
            for path in self._directory.glob(f"{_PREFIX}*"):
                with contextlib.suppress(OSError):
                    if path.lstat().st_uid == os.geteuid():  # Others can write to that directory.
                        own.add(path)
        return {subject for subject in subjects if self._path(subject) in own} if own else set()

    def set(self, subject: str) -> None:
        with contextlib.suppress(OSError):  # The run has already said that it could keep no record.
            os.close(os.open(self._path(subject), os.O_CREAT | os.O_EXCL, 0o444))

    def clear(self, subject: str) -> None:
        with contextlib.suppress(OSError):
            self._path(subject).unlink()

    def _path(self, subject: str) -> Path:
        digest = hashlib.sha256(ascii((self._owner, subject)).encode()).hexdigest()[:24]
        return self._directory / f"{_PREFIX}{digest}"
