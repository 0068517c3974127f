# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)
"""One client's byte stream: an accepted socket, or the far end of a pseudo-terminal."""

from __future__ import annotations

import asyncio
import contextlib
import os
import socket
import struct
from typing import Callable

from .framing import Framer
from .request import Request


class Connection:
    """Works on the bare descriptor, which serves both transports and costs less than asyncio's own."""

    def __init__(
        self,
        loop: asyncio.AbstractEventLoop,
        descriptor: int,
        number: int,
        deliver: Callable[[Connection, Request | bytes], None],
    ) -> None:
        self.number = number
        self.is_open = True
        self.has_asked = False
        self.replies_due = 0
        self._loop = loop
        self._descriptor = descriptor
        self._deliver = deliver
        self._framer = Framer()
        os.set_blocking(descriptor, False)
        loop.add_reader(descriptor, self.read)

    def read(self) -> None:
        try:
            data = os.read(self._descriptor, 4096)
        except BlockingIOError:
            return
        except OSError:
            data = b""
        if not data:
            self.close()
        for item in self._framer.feed(data):
            if self.is_open:
                self._deliver(self, item)

    def send(self, data: bytes) -> None:
        # Like a serial port, it loses what a client that has gone or stopped reading does not take.
        if self.is_open:
            with contextlib.suppress(OSError):
                os.write(self._descriptor, data)

    def reset(self) -> None:
        """Close a socket abruptly, so that the client sees a reset instead of an orderly end."""
        if self.is_open:
            with socket.socket(fileno=os.dup(self._descriptor)) as twin:
                twin.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", 1, 0))
            self.close()

    def close(self) -> None:
        if self.is_open:
            self.is_open = False
            self._loop.remove_reader(self._descriptor)
            os.close(self._descriptor)
