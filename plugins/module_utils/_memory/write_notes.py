# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""Records as files, on the machine that holds the link. Each write is noted there before it is sent.

The controller removes its own once the logbook has them. A gateway keeps its last ones, for a controller that forgets.
"""

from __future__ import annotations

import contextlib
import fcntl
import json
import os
import re
import struct
import time
from dataclasses import asdict
from datetime import datetime, timezone
from pathlib import Path

from .._protocol.state_directory import StateDirectory
from .records import PLAIN_UNDO, RUN_ID, Origin, Record, Write, merged

KEPT_RUNS = 20  # for each display, and as many again that a plain undo passes over
_FORMAT = 2
_NAME = re.compile(rf"({RUN_ID})(?:-([0-9]+\.[0-9]+))?\.json")
_TICK = 0.001


class WriteNotes:
    """A place is a line and an ID, as this machine knows them."""

    def __init__(self, directory: StateDirectory, order: float = 0) -> None:
        self._directory = directory
        self._order_at_boot = (order or time.time()) - time.monotonic()

    def places(self) -> list[str]:
        return list(dict.fromkeys(path.name for path in self._directory.listing("runs")))

    def read(self, place: str, address: str | None) -> list[Record]:
        """`address` is that of the host which is at this place now. Release 0.2.0 did not note one."""
        paths = [*self._directory.listing(f"runs/{place}"), *self._directory.listing(f"runs/{place}/timed")]
        return merged(record for path in paths if (record := _read(path, address)))

    def next_in_order(self) -> float:
        """Later than every write that this machine has noted, also if its clock or the controller's was set back."""
        order = round(self._order_at_boot + time.monotonic(), 6)
        with contextlib.suppress(OSError):  # The note itself then fails too, and says why.
            descriptor = self._directory.open(self._directory.path / "last-write")
            try:
                fcntl.flock(descriptor, fcntl.LOCK_EX)
                with contextlib.suppress(struct.error):  # It is new.
                    order = max(order, round(struct.unpack("!d", os.pread(descriptor, 8, 0))[0] + _TICK, 6))
                os.pwrite(descriptor, struct.pack("!d", order), 0)
            finally:
                os.close(descriptor)
        return order

    def store(self, place: str, record: Record) -> None:
        record.revision += 1
        record.file = None
        folder = place if record.origin in PLAIN_UNDO else f"{place}/timed"
        name = f"runs/{folder}/{record.run}{f'-{record.began:.6f}' if record.began else ''}.json"
        self._directory.write(name, {"format": _FORMAT, **asdict(record)})
        record.file = str(self._directory.path / name)

    def discard(self, record: Record) -> None:
        """Unless a run has added to the note since it was read, or it could not be read at all."""
        if record.file and not record.problem:
            now = _read(Path(record.file), record.address)
            if now and now.revision == record.revision:
                self._directory.remove_file(Path(record.file))

    def discard_the_oldest(self, records: list[Record]) -> None:
        """Of one place's records. The timer's never push a rollout out."""
        for is_plain in (True, False):
            alike = [record for record in reversed(records) if (record.origin in PLAIN_UNDO) is is_plain]
            too_old = list(dict.fromkeys(record.run for record in alike))[KEPT_RUNS:]
            for record in alike:
                if record.run in too_old and record.file:
                    self._directory.remove_file(Path(record.file))


def _read(path: Path, address: str | None) -> Record | None:
    """A note that cannot be read still counts, or `undo` would silently take back the run before it."""
    if not (name := _NAME.fullmatch(path.name)):
        return None
    origin, began = Origin.TIMER if path.parent.name == "timed" else Origin.ROLLOUT, float(name[2] or 0)
    record = Record(name[1], origin, "", address, began, began or _time_of(name[1]), revision=-1, file=str(path))
    try:
        content = json.loads(path.read_bytes())
        format_number = content.pop("format")
        if format_number == _FORMAT:
            return Record.from_dict({**content, "file": record.file})
        if format_number == 1:
            record.host, record.writes = str(content["host"]), [Write(**each) for each in content["writes"]]
            record.revision = len(record.writes) + sum(write.undone for write in record.writes)
        else:
            record.problem = f"{path} was written by a newer release of the collection; undo it with that one"
    except FileNotFoundError:  # Another run has just handed it to the logbook.
        return None
    except OSError as error:
        record.problem = f"{path} cannot be read ({error.strerror})"
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError):
        record.problem = f"{path} is damaged"
    return record


def _time_of(run: str) -> float:
    with contextlib.suppress(ValueError):
        return datetime.strptime(run[:20], "%Y%m%d-%H%M%S-%f").replace(tzinfo=timezone.utc).timestamp()
    with contextlib.suppress(ValueError):
        return datetime.strptime(run[:15], "%Y%m%d-%H%M%S").replace(tzinfo=timezone.utc).timestamp()
    return 0
