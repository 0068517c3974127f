# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""Each make's codes, written out again so that the judge does not depend on the tables that it judges."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

MUTES = frozenset({"mute", "screen_mute"})
PER_INPUT = frozenset({"backlight", "aspect"})  # An inventory declares them for one input.
LG_HDMI_AS_PC = 0xA0

# A setting, and the input whose copy of it is meant, or "" if there is only one copy.
Cell = tuple[str, str]
State = dict[Cell, Any]  # The values are the display's own codes.


@dataclass(frozen=True)
class Make:
    codes: Mapping[str, str]
    words: Mapping[str, Mapping[Any, Any]]  # by setting and code; a level is its own word
    per_input: Sequence[str] = ()
    clock_codes: Sequence[str] = ()

    def word(self, setting: str, code: Any) -> Any:
        return self.words.get(setting, {}).get(code, code)

    def settings_behind(self, code: str) -> set[str]:
        """What a write with this code sets. An unknown code stands for itself, and nothing ever asks for it."""
        if code in self.clock_codes:
            return {"timezone"}
        return {setting for setting, own in self.codes.items() if own == code} or {code}

    def state(self, display: Any) -> State:
        state: State = {(each, ""): self._get(display, each) for each in self.codes if each not in self.per_input}
        for code, source in self.words["input"].items() if self.per_input else ():
            _show(display, code)
            state.update({(each, source): self._get(display, each) for each in self.per_input})
        _show(display, state["input", ""])
        return state

    def choices(self, display: Any, setting: str) -> list[Any]:
        """The codes that a person may choose. No inventory declares so low a level."""
        codes = self.words.get(setting, range(1, 10))
        return [code for code in codes if code != LG_HDMI_AS_PC or code in display.profile.inputs]

    def put(self, display: Any, setting: str, code: Any) -> None:
        """As a person with a remote would."""
        if setting == "power":
            display.power = code
        elif self.codes[setting] == "AVMT":
            display.muted = display.muted & ~_AVMT[setting] | (_AVMT[setting] if code else 0)
        else:
            display.set(self.codes[setting], code)

    def _get(self, display: Any, setting: str) -> Any:
        if setting == "power":
            return display.power
        if self.codes[setting] == "AVMT":
            return bool(display.muted & _AVMT[setting])
        return display.get(self.codes[setting])


def _show(display: Any, code: Any) -> None:
    """Change the input with no side effect, so that changing it back leaves no trace."""
    if display.protocol == "nec":
        display.memory.write("0060", code)
    else:
        display.input = code


_AVMT = {"screen_mute": 1, "mute": 2}
_SWITCH = {1: True, 0: False}

# fmt: off
MAKES = {
    "nec": Make(
        {"power": "C203D6", "input": "0060", "volume": "0062", "mute": "008D", "screen_mute": "10B6",
         "backlight": "0010"},
        {"input": {0x11: "hdmi1", 0x12: "hdmi2", 0x0F: "displayport1"},
         "mute": {1: True, 2: False}, "screen_mute": {1: True, 2: False}},
        per_input=["backlight"], clock_codes=["C212"],
    ),
    "lg": Make(
        {"power": "ka", "input": "xb", "volume": "kf", "mute": "ke", "screen_mute": "kd", "backlight": "mg",
         "aspect": "kc"},
        {"input": {0x90: "hdmi1", LG_HDMI_AS_PC: "hdmi1", 0x91: "hdmi2", 0x60: "vga"},
         "mute": {0: True, 1: False}, "screen_mute": _SWITCH, "aspect": {1: "4x3", 2: "16x9"}},
        per_input=["backlight", "aspect"],
    ),
    "samsung": Make(
        {"power": "11", "input": "14", "volume": "12", "mute": "13", "screen_mute": "f9", "backlight": "58",
         "aspect": "15"},
        {"input": {0x21: "hdmi1", 0x23: "hdmi2", 0x25: "displayport1"},
         "mute": _SWITCH, "screen_mute": _SWITCH, "aspect": {0x01: "16x9", 0x10: "16x9", 0x0B: "4x3", 0x18: "4x3"}},
        per_input=["aspect"], clock_codes=["c5", "a7"],
    ),
    "pjlink": Make(
        {"power": "POWR", "input": "INPT", "mute": "AVMT", "screen_mute": "AVMT"},
        {"input": {"31": "hdmi1", "32": "hdmi2", "11": "vga"}, "mute": _SWITCH, "screen_mute": _SWITCH},
    ),
}
# fmt: on
