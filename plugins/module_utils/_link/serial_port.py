# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""Serial devices and RFC 2217 servers, through pyserial."""

from __future__ import annotations

import asyncio
import contextlib
import os
import sys
import termios
import threading
from typing import Any, Callable

from .._errors import DisplayError, TurnedAway, Unreachable
from .address import Address, terminal_number
from .port import FilePort, Listener


def _pyserial(address: Address) -> Any:
    try:
        import serial
    except ImportError:
        raise DisplayError(
            f"Failed to import the required Python library (pyserial) on {os.uname().nodename}'s Python "
            f"{sys.executable}, which {address} needs; install it with: {sys.executable} -m pip install pyserial"
        ) from None
    return serial


def open_device(address: Address, listener: Listener) -> FilePort:
    terminal_number(address.device)  # Checked again, as the path may lead elsewhere by now.
    try:
        return FilePort(_pyserial(address).Serial(address.device, address.baudrate, timeout=0), listener)
    except (OSError, ValueError, termios.error) as error:
        raise Unreachable(
            f"cannot open serial port {address} ({error}); check the adapter, and that this user may use it "
            "(on Linux, the group dialout)"
        ) from None


def _quietly(function: Callable[[], None]) -> Callable[[], None]:
    def run() -> None:
        with contextlib.suppress(OSError, AttributeError):
            function()

    return run


class Rfc2217Port:
    """pyserial's client blocks, so a thread opens it, reads from it and closes it."""

    def __init__(self, address: Address, timeout: float, listener: Listener) -> None:
        self._address = address
        self._listener = listener
        self._loop = asyncio.get_running_loop()
        # Displays use no modem lines, and many servers never confirm a change to them.
        url = f"{address}?ign_set_control&timeout={max(timeout, 1):g}"
        self._serial = _pyserial(address).serial_for_url(url, address.baudrate, timeout=0.05, do_not_open=True)
        # Its own thread would print a traceback when the server hangs up while they negotiate.
        self._serial._telnet_read_loop = _quietly(self._serial._telnet_read_loop)
        self._closing = False
        self._opened: asyncio.Future[Exception | None] = self._loop.create_future()
        self._closed = asyncio.Event()

    async def open(self) -> Rfc2217Port:
        threading.Thread(target=self._run, daemon=True).start()
        error = await asyncio.shield(self._opened)
        if error and isinstance(error.__context__, OSError) and "Could not open" in str(error):
            raise Unreachable(
                f"nothing listens at {self._address} ({error.__context__}); check that the device server is up, "
                "and display_serial_port"
            )
        if error:
            raise TurnedAway(
                f"{self._address} accepts a connection but does not set it up ({error}); it is in use by another "
                "client, or its port is not set to RFC 2217"
            )
        return self

    def write(self, data: bytes) -> None:
        try:
            self._serial.write(data)
        except OSError:
            self._listener.lost(self)

    async def close(self) -> None:
        self._closing = True
        await self._closed.wait()

    def _run(self) -> None:
        try:
            self._serial.open()
        except (OSError, ValueError) as error:
            self._tell(self._opened.set_result, error)
            return
        self._tell(self._opened.set_result, None)
        with contextlib.suppress(OSError):
            while not self._closing:
                data = self._serial.read(min(self._serial.in_waiting, 4096) or 1)
                if data:
                    self._tell(self._listener.received, self, data)
        self._tell(self._listener.lost, self)
        self._serial.close()
        self._tell(self._closed.set)

    def _tell(self, callback: Any, *arguments: object) -> None:
        try:
            self._loop.call_soon_threadsafe(callback, *arguments)
        except RuntimeError:  # The run was interrupted and its loop is gone.
            self._closing = True
