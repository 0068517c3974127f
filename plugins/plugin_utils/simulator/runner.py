# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)
"""An event loop in a background thread, which other threads can call into."""

from __future__ import annotations

import asyncio
import threading
from concurrent.futures import Future
from typing import Any, Callable, TypeVar

Result = TypeVar("Result")


class Runner:
    def __init__(self, loop: asyncio.AbstractEventLoop | None = None) -> None:
        """A loop that is given gets no thread: its owner runs it."""
        self.loop = loop or asyncio.SelectorEventLoop()
        self.loop.set_exception_handler(self._remember_error)
        self._first_error: BaseException | None = None
        self._thread = None if loop else threading.Thread(target=self.loop.run_forever, name="simulator", daemon=True)
        if self._thread:
            self._thread.start()

    def call(self, function: Callable[[], Result]) -> Result:
        """Run the function in the loop's thread, and return its result or raise its exception."""
        if self._thread in (None, threading.current_thread()) or self.loop.is_closed():
            return function()
        outcome: Future[Result] = Future()

        def run() -> None:
            try:
                outcome.set_result(function())
            except Exception as error:
                outcome.set_exception(error)

        self.loop.call_soon_threadsafe(run)
        return outcome.result()

    def stop(self) -> None:
        """End the thread. An exception from a callback, such as a test's on_request, is raised here."""
        if self.loop.is_closed():
            return
        if self._thread:
            self.loop.call_soon_threadsafe(self.loop.stop)
            self._thread.join()
        self.loop.close()
        if self._first_error:
            raise self._first_error

    def _remember_error(self, loop: asyncio.AbstractEventLoop, context: dict[str, Any]) -> None:
        self._first_error = self._first_error or context.get("exception")
        loop.default_exception_handler(context)
