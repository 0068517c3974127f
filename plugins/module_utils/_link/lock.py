# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""A lock per line, between all processes and users of one machine.

The kernel drops it when its holder dies. The file is never written or followed,
so it is safe in a directory that others can write to.
"""

from __future__ import annotations

import asyncio
import contextlib
import fcntl
import os
import stat
import time
from pathlib import Path

from .._errors import DisplayError, Unreachable

_POLL_INTERVAL = 0.05
_OPEN = os.O_RDONLY | os.O_NOFOLLOW | os.O_NONBLOCK | os.O_CLOEXEC


def lock_directory() -> Path:
    """Not TMPDIR, which differs between users."""
    return Path(os.environ.get("VENUE_DISPLAYS_LOCK_DIR") or "/tmp")


class LineLock:
    def __init__(self, identity: str) -> None:
        self._path = lock_directory() / f"venue-displays-{identity}.lock"
        self._descriptor: int | None = None

    async def acquire(self, timeout: float, line: str) -> None:
        deadline = time.monotonic() + timeout
        while not self._try():
            if time.monotonic() >= deadline:
                raise Unreachable(
                    f"another run on this machine was still using {line} after {timeout:g} s; "
                    "let it finish, or raise display_lock_timeout"
                )
            await asyncio.sleep(_POLL_INTERVAL)

    def release(self) -> None:
        if self._descriptor is not None:
            with contextlib.suppress(OSError):  # Another user's file stays, which does no harm.
                self._path.unlink()
            os.close(self._descriptor)
            self._descriptor = None

    def _try(self) -> bool:
        descriptor = None
        try:
            descriptor = self._open()
            status = os.fstat(descriptor)
            if not stat.S_ISREG(status.st_mode):
                raise OSError(0, "not a regular file")
            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
            # The last holder may have removed the file between our opening and locking it.
            if os.path.samestat(status, self._path.lstat()):
                self._descriptor = descriptor
        except (BlockingIOError, FileExistsError):
            pass
        except OSError as error:
            if descriptor is None or not isinstance(error, FileNotFoundError):
                raise DisplayError(
                    f"cannot use the lock file {self._path} ({error.strerror}); "
                    "remove it, or set VENUE_DISPLAYS_LOCK_DIR to a directory that all users can write to"
                ) from None
        finally:
            if descriptor is not None and self._descriptor is None:
                os.close(descriptor)
        return self._descriptor is not None

    def _open(self) -> int:
        try:
            return os.open(self._path, _OPEN)
        except FileNotFoundError:
            umask = os.umask(0)  # Other users must be able to open it from its first moment.
            try:
                return os.open(self._path, _OPEN | os.O_CREAT | os.O_EXCL, 0o444)
            finally:
                os.umask(umask)
