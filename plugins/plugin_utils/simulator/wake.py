# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)
"""The UDP port on which the simulated displays hear Wake-on-LAN."""

from __future__ import annotations

import asyncio
import re
import socket
from typing import Callable

from .errors import VenueError

MAGIC_PACKET = re.compile(rb"\xff{6}(.{6})\1{15}", re.DOTALL)


class WakeListener:
    def __init__(self, loop: asyncio.AbstractEventLoop, port: int, wake: Callable[[bytes], None]) -> None:
        self._loop = loop
        self._wake = wake
        self._socket = socket.socket(type=socket.SOCK_DGRAM)
        try:
            self._socket.bind(("127.0.0.1", port))
        except OSError as error:
            self._socket.close()
            raise VenueError(f"cannot listen for Wake-on-LAN on UDP port {port}: {error.strerror}") from None
        self.port: int = self._socket.getsockname()[1]
        loop.add_reader(self._socket.fileno(), self._read)

    def close(self) -> None:
        self._loop.remove_reader(self._socket.fileno())
        self._socket.close()

    def hear(self, data: bytes) -> None:
        if packet := MAGIC_PACKET.search(data):
            self._wake(packet[1])

    def _read(self) -> None:
        self.hear(self._socket.recv(1024))
