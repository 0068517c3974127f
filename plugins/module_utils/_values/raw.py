# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""Mappings of a vendor's own codes to numbers, for what the settings tables lack."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Callable

from .._errors import BadInput
from .kinds import Collect, Kind, as_mapping, quote


@dataclass(frozen=True)
class RawParameters(Kind):
    parse_code: Callable[[Any], str]
    forbidden: Mapping[str, str]  # code: why
    highest: int
    show: Callable[[int], Any]
    example: str

    def parse(self, value: Any) -> dict[str, Any]:
        parameters: dict[str, Any] = {}
        mistakes: list[str] = []
        for key, number in as_mapping(value, self).items():
            with Collect(mistakes, str(key)):
                code = self.parse_code(key)
                if reason := self.forbidden.get(code.partition(" ")[0]):
                    raise BadInput(f"this code {reason}; remove it")
                if code in parameters:
                    raise BadInput("this code is given twice; keep one")
                if number is not None:
                    parameters[code] = self.show(self._parse_number(number))
        if mistakes:
            raise BadInput(*mistakes)
        return parameters

    def _parse_number(self, value: Any) -> int:
        text = str(value).strip().lower()
        if re.fullmatch(r"0x[0-9a-f]{1,4}|[0-9]{1,5}", text):
            number = int(text, 16 if text.startswith("0x") else 10)
            if number <= self.highest:
                return number
        limits = f'0 to {self.highest}, or "0x00" to "0x{self.highest:X}"'
        raise BadInput(f"{quote(value)} is not valid; use {limits}")

    def describe(self) -> str:
        return f"a mapping of codes to numbers, such as {self.example}"
