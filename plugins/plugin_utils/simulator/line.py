# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)
"""A line: one port, the displays chained behind it, and the way from a request to its reply."""

from __future__ import annotations

import time
from collections.abc import Sequence
from functools import partial
from typing import Callable

from .connection import Connection
from .conversation import Conversation
from .display import Display
from .distortion import distort, noise
from .faults import Faults
from .framing import Framer
from .log import Entry, Log
from .ports import PtyPort, TcpPort
from .registry import VENDORS
from .request import Request
from .runner import Runner
from .spec import LineSpec
from .vendor import Pieces

GATEWAY_TEXT = "Port already in use"
# Lets the last bytes reach the client before the line is cut.
LAST_WORDS = 0.01


class Line:
    def __init__(self, spec: LineSpec, displays: Sequence[Display], runner: Runner, log: Log) -> None:
        self.name = spec.name
        self.transport = spec.transport
        self.displays = list(displays)
        self.latency = spec.latency
        self.one_client = spec.one_client
        self.busy_text = spec.busy_text
        self.close_after = spec.close_after
        self.one_request = spec.one_request
        self.faults = Faults(spec, self._leave_stale_bytes_in_terminal)
        self.on_request: Callable[[Entry], object] | None = None
        self.connections = 0
        self.overlaps = 0
        self.spec = spec
        self._vendors = [VENDORS[protocol] for protocol in dict.fromkeys(each.protocol for each in displays)]
        self._runner = runner
        self._loop = runner.loop
        self._log = log
        self._clients: list[Connection] = []
        self._last_to_ask: Connection | None = None
        self._plugged = True
        self._refusing = False
        self._port: TcpPort | PtyPort
        if spec.transport == "tcp":
            self._port = TcpPort(self._loop, spec.host, spec.port, self._attach)
        else:
            self._port = PtyPort(spec.path, self._attach)
        for display in displays:
            display.on_tampering = self.update_port

    @property
    def host(self) -> str | None:
        return self._port.host if isinstance(self._port, TcpPort) else None

    @property
    def port(self) -> int | None:
        return self._port.port if isinstance(self._port, TcpPort) else None

    @property
    def path(self) -> str | None:
        return str(self._port.link) if isinstance(self._port, PtyPort) else None

    @property
    def log(self) -> list[Entry]:
        return [entry for entry in self._log.entries if entry.line == self.name]

    @property
    def is_open(self) -> bool:
        return self._port.is_open

    def accept(self, descriptor: int) -> None:
        """Take a client that has not come through the port, such as one end of a pair of sockets."""
        self._runner.call(lambda: self._attach(descriptor))

    def unplug(self) -> None:
        self._plugged = False
        self.update_port()

    def plug(self) -> None:
        self._plugged = True
        self.update_port()

    def swap(self, old: Display, new: Display) -> None:
        self.displays[self.displays.index(old)] = new
        new.on_tampering = self.update_port
        if self.transport == "tcp":
            self._drop_clients()
        self._update_port()

    def update_port(self) -> None:
        """Open or shut the port, as the plug and the displays' state require."""
        self._runner.call(self._update_port)

    def close(self) -> None:
        self._plugged = False
        self._drop_clients()
        self._port.release()

    def _should_be_open(self) -> bool:
        if not self._plugged or self._refusing:
            return False
        listening = (display.mains and display.connected for display in self.displays)
        return self.transport == "pty" or not self.displays or any(listening)

    def _update_port(self) -> None:
        if self._should_be_open() == self._port.is_open:
            return
        if self._port.is_open:
            self._port.shut()
            self._drop_clients()
        else:
            self._port.open()

    def _stop_refusing(self) -> None:
        self._refusing = False
        self._update_port()

    def _drop_clients(self) -> None:
        for client in self._clients:
            client.drop()

    def _attach(self, descriptor: int) -> None:
        if self.one_client:
            self._notice_departures()
        self._clients = [client for client in self._clients if client.is_open]
        self.connections += 1
        client = Connection(self._loop, descriptor, self.connections)
        if self.one_client and self._clients:
            self._turn_away(client, self.busy_text)
            return
        # The first display of a chain is the one with the network socket, so any handshake is its own.
        talk = self._vendors[0].conversation if self._vendors else Conversation
        conversation = talk(client, self.spec, self.displays, self._record)
        client.on_data = partial(self._hear, conversation, Framer(self._vendors))
        conversation.begin(list(self._clients))
        self._clients.append(client)
        if self.transport == "tcp" and conversation.can_be_stale:
            self._send_stale_bytes(client)

    def _notice_departures(self) -> None:
        """A client that hangs up and dials again at once must not find itself in its own way."""
        for client in self._clients:
            if client.is_open:
                client.read()

    def _turn_away(self, client: Connection, text: str) -> None:
        if text:
            client.send(text.encode() + b"\r\n")
        if self.transport == "tcp":
            client.close()

    def _send_stale_bytes(self, client: Connection, scripted_only: bool = False) -> None:
        entry = Entry(time.monotonic(), self.name, client.number, b"", "connect")
        if self.faults.for_connection(entry, scripted_only):
            entry.reply = b"".join(display.old_reply() for display in self.displays)
            client.send(entry.reply + noise(self.faults.random(entry)))

    def _leave_stale_bytes_in_terminal(self) -> None:
        """Nothing tells a terminal that a client has come, so its old bytes have to lie there beforehand."""
        if self.transport == "pty" and self._clients:
            self._runner.call(lambda: self._send_stale_bytes(self._clients[-1], scripted_only=True))

    def _hear(self, conversation: Conversation, framer: Framer, data: bytes) -> None:
        for request in framer.feed(conversation.intercept(data)):
            if conversation.client.is_open:
                self._receive(conversation, request)

    def _receive(self, conversation: Conversation, request: Request | bytes) -> None:
        client, now = conversation.client, time.monotonic()
        if isinstance(request, bytes):
            self._record(Entry(now, self.name, client.number, request, request=request.decode("latin-1")))
            return
        self._count_overlap(client)
        addressed = [each for each in self.displays if _reacts_to(each, request)]
        name = addressed[0].name if len(addressed) == 1 else None
        entry = Entry(
            now,
            self.name,
            client.number,
            request.raw,
            request.kind,
            request.code,
            request.text,
            name,
            request.display_id,
        )
        if self.one_request and client.is_closing:
            entry.fault = "unheard"
            self._record(entry)
            return
        fault = self.faults.for_request(entry, request)
        replies = [] if fault == "gateway_text" else _ask(conversation, addressed, request, fault != "not_stored")
        entry.reply = b"".join(reply for _lag, reply in replies)
        self._record(entry)
        if fault:
            self._reply_with_fault(conversation, entry, request)
        elif entry.reply:
            for lag, reply in replies:
                self._reply(conversation, entry, reply, self.latency + lag)
        if entry.reply and self.close_after is not None:
            self._close_later(client, self.latency + self.close_after)
        if request.kind != "read" and not self._should_be_open():
            self._loop.call_later(self.latency + LAST_WORDS, self._update_port)

    def _close_later(self, client: Connection, seconds: float) -> None:
        if self.transport == "tcp" and not client.is_closing:
            client.is_closing = True
            self._loop.call_later(seconds, client.close)

    def _record(self, entry: Entry) -> None:
        self._log.add(entry)
        if self.on_request:
            self.on_request(entry)

    def _count_overlap(self, client: Connection) -> None:
        previous, self._last_to_ask = self._last_to_ask, client
        if self.transport == "pty":  # Its clients cannot be told apart, so any early request counts.
            self.overlaps += client.replies_due > 0
        elif previous is not client:
            others_wait = any(other.replies_due for other in self._clients if other.is_open and other is not client)
            self.overlaps += others_wait or client.has_asked
        client.has_asked = True

    def _reply(self, conversation: Conversation, entry: Entry, data: bytes, delay: float) -> None:
        conversation.client.replies_due += entry.fault is None
        if delay:
            self._loop.call_later(delay, self._send, conversation, entry, data)
        else:
            self._send(conversation, entry, data)

    def _send(self, conversation: Conversation, entry: Entry, data: bytes) -> None:
        client = conversation.client
        client.replies_due -= entry.fault is None
        if client.is_open:
            entry.replied_at = time.monotonic()
            client.send(data)
            conversation.after_reply(entry)

    def _reply_with_fault(self, conversation: Conversation, entry: Entry, request: Request) -> None:
        client = conversation.client
        for delay, piece in distort(entry, request, self.faults):
            self._reply(conversation, entry, piece, self.latency + delay)
        afterwards = self.latency + LAST_WORDS
        if entry.fault == "gateway_text":
            self._turn_away(client, self.busy_text or GATEWAY_TEXT)
        elif entry.fault == "reset" and self.transport == "tcp":
            self._loop.call_later(afterwards, client.reset)
        elif entry.fault == "hang_up":
            self._close_later(client, afterwards)
        elif entry.fault == "refuse_after_wake":
            self._refusing = True
            self._loop.call_later(afterwards + self.faults.refuse_for, self._stop_refusing)
        elif entry.fault == "vanish":
            self.unplug()


def _reacts_to(display: Display, request: Request) -> bool:
    # At the wrong speed a display cannot tell whom a request is for.
    return display.garbled or (display.protocol == request.protocol and display.hears(request))


def _ask(conversation: Conversation, displays: Sequence[Display], request: Request, store: bool) -> Pieces:
    """The replies, each with its lag. Those that are due together leave as one piece."""
    if (reply := conversation.overrule(request)) is not None:
        return [(0, reply)]
    replies: dict[float, bytes] = {}
    for display in displays:
        if reply := display.receive(request, store):
            replies[display.lag] = replies.get(display.lag, b"") + reply
    return list(replies.items())
