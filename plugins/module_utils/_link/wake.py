# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""Wake-on-LAN."""

from __future__ import annotations

import re
import socket

from .._errors import DisplayError

_DISCARD_PORT = 9


def send_magic_packet(mac: str, destination: str) -> None:
    """Send to "host" or "host:port"."""
    host, _colon, port = destination.partition(":")
    packet = b"\xff" * 6 + bytes.fromhex(re.sub(r"[-:.]", "", mac)) * 16
    try:
        with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as sender:
            sender.setsockopt(socket.SOL_SOCKET, socket.SO_BROADCAST, 1)
            sender.sendto(packet, (host, int(port or _DISCARD_PORT)))
    except (OSError, OverflowError, UnicodeError) as error:
        raise DisplayError(f"cannot send Wake-on-LAN to {destination} ({error}); check display_wake_address") from None
