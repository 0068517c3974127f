# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""The keys of the venue file that only Samsung displays have."""

from __future__ import annotations

from dataclasses import dataclass

from .. import checks
from ..spec import DisplaySpec


@dataclass
class SamsungSpec(DisplaySpec):
    id: int = 0
    tuner: bool = False
    pin: str = ""
    pin_tries: int = 3
    pin_lockout: float = 300
    device_server: bool = False
    network_linger: float = 0
    volume_busy: float = 0
    power_noise: bool = False
    bad_name_checksum: bool = False
    any_aspect: bool = False
    # None leaves the choice to the profile.
    input_alias: bool | None = None
    timer_length: int | None = None


def _value(value: object) -> object:
    if isinstance(value, bool) or not isinstance(value, (int, str)):
        raise ValueError("whole numbers or text for values")
    return value


KEYS: dict[str, checks.Check] = {
    "tuner": checks.boolean,
    "pin": checks.matching(r"[0-9]{4}|[0-9]{6}", "four or six digits in quotes"),
    "pin_tries": checks.integer(1, 1000),
    "pin_lockout": checks.number(0),
    "device_server": checks.boolean,
    "network_linger": checks.number(0),
    "volume_busy": checks.number(0),
    "power_noise": checks.boolean,
    "bad_name_checksum": checks.boolean,
    "any_aspect": checks.boolean,
    "input_alias": checks.boolean,
    "timer_length": checks.one_of(13, 15),
    "values": checks.mapping_of(
        checks.matching(r"[0-9a-fA-F]{2}( [0-9a-fA-F]{2})?", 'codes in quotes, such as "12" or "c7 82"'), _value
    ),
}
