# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""The twenty displays of the venue, by group: what the inventory declares at first, and what is simulated."""

from __future__ import annotations

from typing import Any

_ON = {"power": "on", "input": "hdmi1"}
_CLOSED = {"closed": {"power": "off"}}
_NEC = {"protocol": "nec", "profile": "g4", "warm_up": 8, "input_busy": 2}
_NEC_ECO = {**_NEC, "profile": "me", "deep_standby": True}
_LG = {"protocol": "lg", "profile": "signage", "warm_up": 8, "input_alias": False}
_LG_TV = {"protocol": "lg", "profile": "tv_2013", "warm_up": 5}
_LG_SILENT = {**_LG_TV, "profile": "atsc_2007"}
_SAMSUNG = {"protocol": "samsung", "warm_up": 8, "volume_busy": 2, "any_aspect": True, "values": {"15": 0x10}}
_PROJECTOR = {"protocol": "pjlink", "warm_up": 20, "cool_down": 20}

GROUPS: dict[str, dict[str, Any]] = {
    "concourse": {
        "variables": {**_ON, "volume": 20, "backlight": 70},
        "scenes": {**_CLOSED, "evening": {"backlight": 40}, "match": {"input": "hdmi2", "volume": 45}},
        "lines": [[_NEC] * 3, [_NEC_ECO]],
    },
    "bar": {
        "variables": {**_ON, "volume": 15, "mute": True},
        "scenes": {**_CLOSED, "match": {"input": "hdmi2", "volume": 50, "mute": False}},
        "lines": [[_LG_SILENT], [_LG_SILENT], [{**_LG_TV, "values": {"xb": 0xA0}}] * 2],
    },
    "menus": {  # No scene names the mute, which a change of volume ends.
        "variables": {**_ON, "volume": 10, "mute": True, "aspect": "16x9"},
        "scenes": {**_CLOSED, "evening": {"volume": 25}, "alert": {"input": "hdmi2"}},
        "lines": [[_SAMSUNG] * 3, [{**_SAMSUNG, "deep_standby": True}]],
    },
    "foyer": {  # No scene names the input, so the backlight can be owed while another is on view.
        "variables": {**_ON, "backlight": 80},
        "scenes": {**_CLOSED, "evening": {"backlight": 30}},
        "lines": [[_LG] * 2, [{**_LG, "deep_standby": True}], [{**_NEC, "profile": "me"}]],
    },
    "stage": {
        "variables": {**_ON, "screen_mute": True},
        "scenes": {**_CLOSED, "match": {"input": "hdmi2"}},
        "lines": [[{**_PROJECTOR, "quirks": ["input_clears_mute"], "password": "year"}]],
    },
    "hall": {
        "variables": {**_ON, "screen_mute": False},
        "scenes": {**_CLOSED, "alert": {"screen_mute": True}},
        "lines": [[{**_PROJECTOR, "quirks": ["picture_mute_takes_sound"]}]],
    },
    "lecture": {  # It has no timetable, so the timer has no business here.
        "variables": {"input": "hdmi1"},
        "scenes": {"alert": {"input": "hdmi2"}},
        "lines": [[_PROJECTOR], [_NEC]],
    },
}
