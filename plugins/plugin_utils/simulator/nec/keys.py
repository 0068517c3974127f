# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)
"""What the remote control's keys do. The others are acknowledged and recorded."""

from __future__ import annotations

from .state import NecState
from .wire import hex_bytes

POWER_TOGGLE, POWER_ON, STANDBY, MUTE_KEY, NEXT_INPUT = 0x03, 0x52, 0x4E, 0x1B, 0x01
MUTE = "008D"
STEPS = {0x17: ("0062", 1), 0x16: ("0062", -1), 0x7A: ("0010", 1), 0x7B: ("0010", -1)}
CHANNEL_STEPS = {0x33: 1, 0x32: -1}
INPUTS = {
    0x04: 0x01,
    0x2D: 0x03,
    0x39: 0x0D,
    0x42: 0x11,
    0x55: 0x0F,
    0x58: 0x12,
    0x59: 0x82,
    0x5A: 0x83,
    0x64: 0x11,
    0x66: 0x0F,
    0x67: 0x10,
    0x68: 0x87,
    0x69: 0x88,
}


def press(display: NecState, data: bytes) -> str:
    key = int.from_bytes(data[:2], "big")
    display.keys_pressed.append(key)
    if key == POWER_TOGGLE:
        display.toggle_power()
    elif key == POWER_ON:
        display.switch_on()
    elif key == STANDBY:
        display.switch_off()
    elif display.power == "on":
        _act(display, key)
    return "C310" + hex_bytes(*data[:2])


def _act(display: NecState, key: int) -> None:
    memory = display.memory
    if key in STEPS:
        code, step = STEPS[key]
        memory.write_for_good(code, min(100, max(0, memory.read(code) + step)))
    elif key == MUTE_KEY and MUTE in memory.parameters:
        memory.write_for_good(MUTE, 2 if memory.read(MUTE) == 1 else 1)
    elif key in CHANNEL_STEPS:
        display.step_channel(CHANNEL_STEPS[key])
    elif key in INPUTS:
        display.select_input(INPUTS[key])
    elif key == NEXT_INPUT:
        inputs = sorted(display.profile.inputs)
        display.select_input(next((code for code in inputs if code > display.input), inputs[0]))
