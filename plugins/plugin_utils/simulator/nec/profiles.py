# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)
"""The generations of NEC displays, and what sets them apart outside the parameter table."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

ALL = frozenset({"pvx", "g2", "g3", "g4", "me", "m751"})
NEWER = frozenset({"me", "m751"})
OLDER = ALL - NEWER
PAIRED_SCHEDULES = frozenset({"pvx", "g2", "g3"})
TUNER_OPTION = frozenset({"pvx", "g2", "g3"})


@dataclass(frozen=True)
class Profile:
    name: str
    model: str
    inputs: Mapping[int, str]  # Each code with its factory name.
    schedule_slots: int
    tuner_input: int | None = None
    sensors: int = 3
    fans: int = 3


_DIGITAL = {0x0D: "OPTION", 0x0F: "DisplayPort1", 0x10: "DisplayPort2", 0x11: "HDMI1", 0x12: "HDMI2"}
_PVX_INPUTS = {
    0x01: "VGA",
    0x02: "RGB/HV",
    0x03: "DVI",
    0x05: "VIDEO1",
    0x06: "VIDEO2",
    0x07: "S-VIDEO",
    0x0A: "TV",
    0x0C: "DVD/HD1",
    0x0D: "OPTION",
    0x0E: "DVD/HD2",
    0x0F: "DPORT",
    0x11: "HDMI",
}
_ANALOG_AND_DVI = {0x01: "VGA", 0x03: "DVI", 0x05: "VIDEO", 0x0C: "YPbPr"}
_G2_INPUTS = {**_ANALOG_AND_DVI, **_DIGITAL, 0x07: "S-VIDEO", 0x0E: "YPbPr2", 0x80: "DisplayPort3"}
_G3_PRESETS = {0x84: "PRESET1", 0x85: "PRESET2", 0x86: "PRESET3"}
_G3_INPUTS = {0x03: "DVI1", 0x04: "DVI2", **_DIGITAL, 0x82: "HDMI3", 0x83: "HDMI4", **_G3_PRESETS}
_G4_INPUTS = {**_ANALOG_AND_DVI, **_DIGITAL, 0x82: "HDMI3", 0x87: "MP", 0x88: "COMPUTE MODULE"}
_ME_INPUTS = {0x0D: "OPTION", 0x0F: "DisplayPort", 0x11: "HDMI1", 0x12: "HDMI2", 0x87: "MP", 0x88: "COMPUTE MODULE"}

PROFILES = {
    profile.name: profile
    for profile in (
        Profile("pvx", "P402", _PVX_INPUTS, schedule_slots=7, tuner_input=0x0A),
        Profile("g2", "P403", _G2_INPUTS, schedule_slots=7, tuner_input=0x0D),
        Profile("g3", "X651UHD", _G3_INPUTS, schedule_slots=7, tuner_input=0x0D),
        Profile("g4", "V554", _G4_INPUTS, schedule_slots=30),
        Profile("me", "M551", _ME_INPUTS, schedule_slots=10, sensors=2, fans=2),
        Profile("m751", "M751", {**_DIGITAL, 0x88: "COMPUTE MODULE"}, schedule_slots=14),
    )
}
