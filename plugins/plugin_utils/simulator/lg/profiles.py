# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)
"""The families of LG sets, and what sets them apart outside the settings table."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

from ..display import span

TVS = frozenset({"atsc_2005", "atsc_2007", "dvb", "tv_2013"})
SIGNAGE = frozenset({"signage_m", "signage"})
ALL = TVS | SIGNAGE


@dataclass(frozen=True)
class Profile:
    name: str
    model: str
    inputs: Collection[int]  # As xb numbers them.
    old_inputs: Mapping[int, int] = field(default_factory=dict)  # From kb's numbers to xb's.
    pc_inputs: Mapping[int, int] = field(default_factory=dict)  # The code of the same connector, labelled as a PC.
    tuner: str | None = None
    sub_picture: bool = False
    channel_readable: bool = False
    silent_in_standby: bool = False
    highest_id: int = 99
    largest_wall: int = 0


_ANTENNA_AND_CABLE = {0x00, 0x01, 0x10, 0x11}
_ANALOG = {0x20, 0x21, 0x40, 0x41, 0x60}
_HDMI = span(0x90, 0x93)
_HDMI_AS_PC = {code: code + 0x10 for code in _HDMI}
_EVERY_HDMI_CODE = {high + port for high in (0x70, 0x80, 0x90, 0xA0) for port in range(4)}
_SIGNAGE_AS_PC = {0x80: 0x70, 0xC0: 0xD0, **{code: code + 0x10 for code in (0x90, 0x91, 0x92, 0x95, 0x96, 0x98)}}
_OLD_ATSC = {0: 0x00, 1: 0x10, 2: 0x20, 3: 0x21, 4: 0x40, 5: 0x41, 7: 0x60, 8: 0x90}
_OLD_DVB = {0: 0x00, 1: 0x10, 2: 0x20, 3: 0x21, 4: 0x22, 5: 0x40, 6: 0x60, 7: 0x90, 8: 0x91, 9: 0x92}
_OLD_SIGNAGE = {2: 0x20, 4: 0x40, 5: 0x41, 6: 0x50, 7: 0x60, 8: 0x90, 9: 0xA0}

PROFILES = {
    profile.name: profile
    for profile in (
        Profile(
            "atsc_2005",
            "42PX5D",
            {*_ANTENNA_AND_CABLE, *_ANALOG, 0x50, 0x90},
            {**_OLD_ATSC, 6: 0x50, 9: 0x90},
            tuner="atsc",
            sub_picture=True,
            silent_in_standby=True,
        ),
        Profile(
            "atsc_2007",
            "32LG40",
            {*_ANTENNA_AND_CABLE, *_ANALOG, *_HDMI},
            {**_OLD_ATSC, 9: 0x91},
            _HDMI_AS_PC,
            tuner="atsc",
            sub_picture=True,
            channel_readable=True,
            silent_in_standby=True,
        ),
        Profile("dvb", "42LX6500", {0x00, 0x10, *_ANALOG, *_EVERY_HDMI_CODE}, _OLD_DVB, _HDMI_AS_PC, tuner="dvb"),
        Profile(
            "tv_2013",
            "55LA9650",
            {*_ANTENNA_AND_CABLE, 0x02, *_ANALOG, *_EVERY_HDMI_CODE},
            pc_inputs=_HDMI_AS_PC,
            tuner="atsc",
            channel_readable=True,
        ),
        Profile("signage_m", "M3701C", (), _OLD_SIGNAGE, largest_wall=5),
        Profile(
            "signage",
            "49SH7DB",
            {0x20, 0x40, 0x60, *_SIGNAGE_AS_PC, *_SIGNAGE_AS_PC.values(), *span(0xE0, 0xE3)},
            pc_inputs=_SIGNAGE_AS_PC,
            highest_id=1000,
            largest_wall=15,
        ),
    )
}
