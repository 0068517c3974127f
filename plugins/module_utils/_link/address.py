# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""Where a line of displays is plugged in, and whether two addresses mean the same line."""

from __future__ import annotations

import os
import socket
import stat
from pathlib import Path
from typing import NamedTuple

from .._errors import DisplayError, Unreachable


class Address(NamedTuple):
    host: str = ""
    port: int = 0
    device: str = ""
    baudrate: int = 0  # With a host, this makes it RFC 2217.

    def __str__(self) -> str:
        if self.device:
            return self.device
        host = f"[{self.host}]" if ":" in self.host else self.host
        return f"{'rfc2217://' if self.baudrate else ''}{host}:{self.port}"

    @property
    def needs_lookup(self) -> bool:
        return not self.device and not is_ip_address(self.host)


class Endpoint(NamedTuple):
    """An address after its name was looked up."""

    identity: str  # the same for every name of one line
    ip_addresses: tuple[str, ...] = ()


def is_ip_address(host: str) -> bool:
    return _canonical(host) is not None


def _canonical(host: str) -> str | None:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.inet_ntop(family, socket.inet_pton(family, host))
    except (OSError, ValueError):
        return None


def resolve(address: Address) -> Endpoint:
    """Blocks while a host name is looked up."""
    if address.device:
        number = terminal_number(address.device)
        return Endpoint(f"tty-{os.major(number)}-{os.minor(number)}")
    ip_address = _canonical(address.host)
    ip_addresses = [ip_address] if ip_address else _look_up(address.host)
    return Endpoint(f"tcp-{ip_addresses[0]}-{address.port}", tuple(ip_addresses))


def _look_up(host: str) -> list[str]:
    try:
        found = socket.getaddrinfo(host, None, type=socket.SOCK_STREAM)
    except (OSError, UnicodeError) as error:
        raise Unreachable(f"cannot look up {host} ({error}); set display_host to its address") from None
    # IPv4 first: that is what displays have, and what an inventory would hold beside a name.
    return sorted({str(entry[4][0]) for entry in found}, key=lambda ip: (":" in ip, ip))


def terminal_number(device: str) -> int:
    """Return a serial device's number without opening it, since opening other devices can set them off."""
    try:
        status = Path(device).stat()
    except OSError as error:
        raise Unreachable(
            f"cannot find serial port {device} ({error.strerror}); check the adapter and display_serial_port"
        ) from None
    if not stat.S_ISCHR(status.st_mode) or not _is_serial(device, status.st_rdev):
        raise DisplayError(f"{device} is not a serial port; set display_serial_port to one, such as /dev/ttyUSB0")
    return status.st_rdev


def _is_serial(device: str, number: int) -> bool:
    try:
        drivers = Path("/proc/tty/drivers").read_text(encoding="ascii", errors="replace").splitlines()
    except OSError:  # macOS and the BSDs
        name = os.path.realpath(device)
        return name != "/dev/tty" and name.startswith(("/dev/tty", "/dev/cu", "/dev/pts/"))
    for driver in drivers:
        major, minors, role = driver.split()[-3:]
        first, _dash, last = minors.partition("-")
        in_range = int(major) == os.major(number) and int(first) <= os.minor(number) <= int(last or first)
        if in_range and role in ("serial", "pty:slave"):
            return True
    return False
