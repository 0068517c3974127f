# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""One line of displays: one connection, one request in flight, and a gap between requests. Knows no vendor."""

from __future__ import annotations

import asyncio
import time
from typing import Callable, TypeVar

from .._errors import Disconnected, DisplayError, TurnedAway, Unreachable
from .address import Address, Endpoint
from .lock import LineLock
from .port import Port
from .serial_port import Rfc2217Port, open_device
from .tcp import open_tcp

Answer = TypeVar("Answer")
Trace = Callable[[str, bytes], None]

MOST_BYTES_PER_REQUEST = 16 * 1024


class Link:
    def __init__(self, address: Address, endpoint: Endpoint) -> None:
        self.address = address
        self.endpoint = endpoint
        self.connections = 0
        self.answers = 0  # on the present connection
        self.opening = b""  # all that came up to the second answer
        self._lock = LineLock(endpoint.identity)
        self._turn = asyncio.Lock()
        self._port: Port | None = None
        self._lost = False
        self._buffer = b""
        self._wake: asyncio.Future[None] | None = None
        self._alarm: asyncio.TimerHandle | None = None
        self._rang_at = 0.0
        self._gaps: dict[int, float] = {}
        self._last_traffic = 0.0
        self._failure: tuple[float, Unreachable] | None = None

    async def acquire(self, timeout: float) -> None:
        await self._lock.acquire(timeout, str(self.address))
        # The last holder may have sent something just now, and if it was killed it could not tell us.
        self._last_traffic = time.monotonic()

    async def release(self) -> None:
        self._cancel_alarm()
        try:
            await self._disconnect()
        finally:
            self._lock.release()

    def require_gap(self, display_id: int, seconds: float) -> None:
        """Every display on a line hears every request, so the longest gap holds for all."""
        self._gaps[display_id] = seconds

    async def exchange(
        self, request: bytes, find: Callable[[bytes], Answer | None], timeout: float, trace: Trace | None = None
    ) -> Answer | None:
        """Send once. Return what `find` makes of the bytes that follow, or None when the time is up."""
        queued = time.monotonic()
        async with self._turn:
            gap = self._last_traffic + max(self._gaps.values(), default=0) - time.monotonic()
            if gap > 0:
                await asyncio.sleep(gap)
            port = self._port if self._port and not self._lost else await self._connect(timeout, queued)
            if trace:
                if self._buffer:
                    trace("?", self._buffer)
                trace(">", request)
            self._buffer = b""
            port.write(request)
            self._last_traffic = time.monotonic()
            try:
                return await self._listen(find, timeout)
            finally:
                if trace:
                    trace("<", self._buffer)
                self._buffer = b""

    def received(self, port: Port, data: bytes) -> None:
        if port is self._port:
            self._last_traffic = time.monotonic()
            if len(self._buffer) <= MOST_BYTES_PER_REQUEST:
                self._buffer += data
            if self.answers < 2 and len(self.opening) <= MOST_BYTES_PER_REQUEST:
                self.opening += data
            self._stop_waiting()

    def lost(self, port: Port) -> None:
        if port is self._port:
            self._lost = True
            self._stop_waiting()

    def _stop_waiting(self) -> None:
        if self._wake and not self._wake.done():
            self._wake.set_result(None)

    async def _listen(self, find: Callable[[bytes], Answer | None], timeout: float) -> Answer | None:
        loop = asyncio.get_running_loop()
        deadline = loop.time() + timeout
        while True:
            answer = find(self._buffer) if self._buffer else None
            if answer is not None:
                self.answers += 1
                return answer
            if len(self._buffer) > MOST_BYTES_PER_REQUEST:
                await self._disconnect()
                raise DisplayError(
                    f"{self.address} sent more than {MOST_BYTES_PER_REQUEST // 1024} KiB without an answer and "
                    "was cut off; check that this address belongs to a display"
                )
            if self._lost:
                raise self._explain_loss()
            # By the alarm, not the clock: if this process was held up, the answer may be waiting to be read.
            if self._rang_at >= deadline:
                return None
            self._set_alarm(loop, deadline)
            self._wake = loop.create_future()
            await self._wake

    def _set_alarm(self, loop: asyncio.AbstractEventLoop, deadline: float) -> None:
        """An earlier request's alarm is left to ring in vain, since a timer for every request is costly."""
        if self._alarm and self._alarm.when() > deadline:
            self._cancel_alarm()
        self._alarm = self._alarm or loop.call_at(deadline, self._ring, deadline)

    def _ring(self, deadline: float) -> None:
        self._alarm, self._rang_at = None, deadline
        self._stop_waiting()

    def _cancel_alarm(self) -> None:
        if self._alarm:
            self._alarm.cancel()
            self._alarm = None

    def _explain_loss(self) -> Disconnected:
        if self.address.device:
            return Disconnected(f"serial port {self.address} went away; check the adapter and its cable")
        if self.answers:
            return Disconnected(f"{self.address} dropped the connection; check the network and the device server")
        text = self._buffer[:80].decode("ascii", "replace").strip()
        said = f", saying {text!r}" if text and text.replace("\r\n", " ").isprintable() else ""
        return TurnedAway(
            f"{self.address} accepts a connection and closes it{said}; it is probably in use by another client, "
            "so close that program, or raise display_ready_timeout"
        )

    async def _connect(self, timeout: float, queued: float) -> Port:
        # Displays that queued behind a failed attempt share its result, or a dead chain would time out once for each.
        if self._failure and self._failure[0] > queued:
            raise self._failure[1]
        await self._disconnect()
        try:
            port = await self._open(timeout)
        except Unreachable as error:
            self._failure = (time.monotonic(), error)
            raise
        self._port, self._lost = port, False
        self.connections += 1
        self.answers = 0
        return port

    async def _open(self, timeout: float) -> Port:
        if self.address.device:
            return open_device(self.address, self)
        if self.address.baudrate:
            return await Rfc2217Port(self.address, timeout, self).open()
        return await open_tcp(self.address, self.endpoint, timeout, self)

    async def _disconnect(self) -> None:
        port, self._port = self._port, None
        if port:
            await port.close()
