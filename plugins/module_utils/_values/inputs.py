# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""Input connectors, and the names that people give them."""

from __future__ import annotations

from typing import Any

from .._errors import BadInput
from .kinds import Choice, Collect, Kind, Text, as_mapping
from .scales import Coded

_ALIASES = {
    "hdmi": "hdmi1",
    "displayport": "displayport1",
    "dp": "displayport1",
    "dp1": "displayport1",
    "dp2": "displayport2",
    "dp3": "displayport3",
    "dvi1": "dvi",
    "dvi-d": "dvi",
    "rgb": "vga",
    "av": "video",
    "av1": "video",
    "av2": "video2",
    "video1": "video",
    "component": "component1",
    "ypbpr": "component1",
    "tuner": "tv",
}
TUNER_INPUTS = ("tv", "dtv_antenna", "dtv_cable", "analog_antenna", "analog_cable", "satellite", "option")
INPUT_NAME = Text(14)


def connectors(**codes: int | tuple[int, ...]) -> Coded:
    return Coded(codes, _ALIASES)


class InputNames(Kind):
    def __init__(self, inputs: Kind) -> None:
        self._inputs = inputs

    def parse(self, value: Any) -> dict[str, str]:
        names: dict[str, str] = {}
        mistakes: list[str] = []
        for key, name in as_mapping(value, self).items():
            with Collect(mistakes, str(key)):
                connector = self._inputs.parse(key)
                if connector in names:
                    raise BadInput(f"{connector} is named twice; keep one name")
                if name is not None:
                    names[connector] = INPUT_NAME.parse(name)
        if mistakes:
            raise BadInput(*mistakes)
        return names

    def describe(self) -> str:
        return f"a mapping of inputs to names of {INPUT_NAME.describe()}"


def any_of(*scales: Coded) -> Choice:
    """The connectors that at least one of the models has."""
    names = dict.fromkeys(name for scale in scales for name in scale.values)
    return Choice(tuple(names), _ALIASES, raw_codes=True)
