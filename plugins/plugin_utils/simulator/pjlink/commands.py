# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""What a projector answers to each command of PJLink 2.00. A result of None is silence."""

from __future__ import annotations

import re
from typing import Callable, NamedTuple, Optional

from .spec import Quirk
from .state import PICTURE, SOUND, Phase, PjLinkState, mute_code
from .wire import BAD_VALUE, NOT_NOW, UNSUPPORTED, PjLinkRequest

Handler = Callable[[PjLinkState, PjLinkRequest], Optional[str]]

OK = "OK"
_POWER_CODES = {Phase.STANDBY: "0", Phase.LAGGING: "0", Phase.COOLING: "2", Phase.WARMING: "3"}


class Command(NamedTuple):
    classes: tuple[int, ...]
    read: Handler | None = None
    write: Handler | None = None
    needs_power: bool = False


def _read_power(projector: PjLinkState, request: PjLinkRequest) -> str:
    code = _POWER_CODES.get(projector.phase, "1")
    if Quirk.NO_TRANSITIONS in projector.quirks:
        return {"2": "0", "3": "1"}.get(code, code)
    return "2" if code == "0" and Quirk.COOLING_MEANS_OFF in projector.quirks else code


def _write_power(projector: PjLinkState, request: PjLinkRequest) -> str:
    if request.parameter not in ("0", "1"):
        return BAD_VALUE
    if projector.phase in (Phase.WARMING, Phase.COOLING):
        return NOT_NOW
    if request.powers_on:
        projector.switch_on()
    elif projector.power != "off":
        projector.switch_off()
    return OK


def _inputs(projector: PjLinkState, request: PjLinkRequest) -> list[str]:
    return [code for code in projector.inputs if request.pjlink_class == 2 or re.fullmatch(r"[1-5][1-9]", code)]


def _read_input(projector: PjLinkState, request: PjLinkRequest) -> str:
    if Quirk.INPUT_NEEDS_SIGNAL in projector.quirks and not projector.signal:
        return NOT_NOW
    # No source says what class 1 calls an input that only class 2 can name.
    return projector.input if projector.input in _inputs(projector, request) else NOT_NOW


def _write_input(projector: PjLinkState, request: PjLinkRequest) -> str:
    if request.parameter not in _inputs(projector, request):
        return BAD_VALUE
    projector.select(request.parameter)
    return OK


def _list_inputs(projector: PjLinkState, request: PjLinkRequest) -> str:
    codes = _inputs(projector, request)
    return " ".join(codes[:-1] if Quirk.SHORT_INPUT_LIST in projector.quirks else codes)


def _name_input(projector: PjLinkState, request: PjLinkRequest) -> str:
    return projector.inputs.get(request.parameter[1:], BAD_VALUE)


def _read_mute(projector: PjLinkState, request: PjLinkRequest) -> str:
    parts = projector.reported_mute
    return "10" if not parts and Quirk.UNMUTED_IS_10 in projector.quirks else mute_code(parts)


def _write_mute(projector: PjLinkState, request: PjLinkRequest) -> str | None:
    if not re.fullmatch(r"[1-3][01]", request.parameter):
        return BAD_VALUE
    parts, on = int(request.parameter[0]), request.parameter[1] == "1"
    both = parts == PICTURE | SOUND
    if not both and Quirk.ONE_MUTE in projector.quirks:
        return BAD_VALUE
    if not both and Quirk.ONE_MUTE_ERR1 in projector.quirks:
        return UNSUPPORTED
    takes_sound = request.parameter == "11" and Quirk.PICTURE_MUTE_TAKES_SOUND in projector.quirks
    if takes_sound or Quirk.ONE_MUTE_OK in projector.quirks:
        parts = PICTURE | SOUND
    if Quirk.MUTE_TOGGLES in projector.quirks:
        projector.mute(projector.muted ^ parts)
        return None if both else OK
    projector.mute(projector.muted | parts if on else projector.muted & ~parts)
    return OK


def _read_errors(projector: PjLinkState, request: PjLinkRequest) -> str:
    if projector.phase is Phase.WARMING:
        return NOT_NOW
    fan, lamp, temperature, *others = list(projector.errors)
    return "".join(["2" if projector.fan_fault else fan, lamp, "2" if projector.overheated else temperature, *others])


def _read_lamps(projector: PjLinkState, request: PjLinkRequest) -> str:
    lit = int(projector.power == "on")
    return " ".join(f"{hours} {lit}" for hours in projector.lamp_hours) or UNSUPPORTED


def _read_class(projector: PjLinkState, request: PjLinkRequest) -> str:
    return ("Class " if Quirk.CLASS_WORD in projector.quirks else "") + str(projector.pjlink_class)


def _resolution(projector: PjLinkState, width: int, height: int) -> str:
    return f"{width} x {height}" if Quirk.PADDING in projector.quirks else f"{width}x{height}"


def _read_signal(projector: PjLinkState, request: PjLinkRequest) -> str:
    if projector.signal:
        return _resolution(projector, 1920, 1080)
    return _resolution(projector, 0, 0) if Quirk.ZERO_RESOLUTION in projector.quirks else "-"


def _step_volume(projector: PjLinkState, request: PjLinkRequest) -> str:
    """Nothing can read the volume, so none is kept."""
    return OK if request.parameter in ("0", "1") else BAD_VALUE


def _write_freeze(projector: PjLinkState, request: PjLinkRequest) -> str:
    if request.parameter not in ("0", "1"):
        return BAD_VALUE
    projector.frozen = request.parameter == "1"
    return OK


def _fixed(text: str) -> Handler:
    return lambda projector, request: text


COMMANDS = {
    "POWR": Command((1,), _read_power, _write_power),
    "INPT": Command((1, 2), _read_input, _write_input, needs_power=True),
    "INST": Command((1, 2), _list_inputs, needs_power=True),
    "AVMT": Command((1,), _read_mute, _write_mute, needs_power=True),
    "ERST": Command((1,), _read_errors),
    "LAMP": Command((1,), _read_lamps),
    "NAME": Command((1,), lambda projector, request: projector.name),
    "INF1": Command((1,), _fixed("Simulated")),
    "INF2": Command((1,), lambda projector, request: projector.spec.model or f"PJ-{projector.pjlink_class}000"),
    "INFO": Command((1,), _fixed("")),
    "CLSS": Command((1,), _read_class),
    "SNUM": Command((2,), lambda projector, request: projector.serial_number),
    "SVER": Command((2,), _fixed("1.00")),
    "INNM": Command((2,), _name_input),
    "IRES": Command((2,), _read_signal, needs_power=True),
    "RRES": Command((2,), lambda projector, request: _resolution(projector, 1920, 1200)),
    "FILT": Command((2,), _fixed("300")),
    "RLMP": Command((2,), _fixed("SIM-LAMP")),
    "RFIL": Command((2,), _fixed("SIM-FILTER")),
    "SVOL": Command((2,), write=_step_volume, needs_power=True),
    "MVOL": Command((2,), write=_step_volume, needs_power=True),
    "FREZ": Command((2,), lambda projector, request: projector.get("FREZ"), _write_freeze, needs_power=True),
}
