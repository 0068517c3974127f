# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""For a model whose generation is not known: reads, which change nothing, show which of NEC's commands it has."""

from __future__ import annotations

import contextlib
from typing import Any

from ..._errors import Refused, Unsupported
from ..._protocol.access import Access, Codes
from ..._protocol.declaration import Declaration
from ..._protocol.display import Display
from .inputs import INPUTS
from .profiles import UNKNOWN
from .schedules import MOST_EVENTS, PairedPrograms, Programs, SingleEvents

_NO_COMMAND = "the display answers none of the commands that NEC's generations have for it"


class FirstAnswered(Access):
    """Of the generations' ways to reach one setting, it uses the first whose read the display answers.

    Give the newest first, since a display may still answer an older command that no longer does the whole job.
    """

    def __init__(self, *candidates: Access) -> None:
        self._candidates = candidates
        self.kind = candidates[0].kind
        self.codes = tuple(code for candidate in candidates for code in candidate.codes)
        self._note = f"the command among {self.codes}"

    def check(self, want: Any, declaration: Declaration) -> None:
        for candidate in self._candidates:
            candidate.check(want, declaration)
            if candidate.expect(want) != want:
                raise Unsupported(f"a code means different things on different models; use {self.offers()}")

    async def read(self, display: Display, want: Any) -> Any:
        if self._note in display.remembered:
            return await display.remembered[self._note].read(display, want)
        for candidate in self._candidates:
            with contextlib.suppress(Refused):
                value = await candidate.read(display, want)
                display.remembered[self._note] = candidate
                return value
        raise Refused(_NO_COMMAND)

    async def write(self, display: Display, want: Any) -> None:
        if self._note not in display.remembered:  # Nothing is written with a command that it has not answered.
            await self.read(display, want)
        await display.remembered[self._note].write(display, want)

    def last_code(self, display: Display) -> int | None:
        answered: Access | None = display.remembered.get(self._note)
        return answered.last_code(display) if answered else None

    async def put_back(self, display: Display, old: Any, codes: Codes) -> None:
        await display.remembered[self._note].put_back(display, old, codes)  # It was read just now.


class ProbedSchedules(Access):
    """Until the display has been asked, a list is checked against the most that any generation holds."""

    _largest = SingleEvents(INPUTS[UNKNOWN.name], MOST_EVENTS)
    kind = _largest.kind

    def offers(self) -> str:
        return f"as many as the display holds, at most {self._largest.offers()}"

    def check(self, want: Any, declaration: Declaration) -> None:
        self._largest.check(want, declaration)

    def expect(self, want: Any) -> Any:
        return self._largest.expect(want)

    async def read(self, display: Display, want: Any) -> Any:
        return await (await find_programs(display)).read(display, want)

    async def write(self, display: Display, want: Any) -> None:
        programs = await find_programs(display)
        programs.check(want, display.declaration)
        await programs.write(display, want)


async def find_programs(display: Display) -> Programs:
    """Which kind of schedule the display has, and how many slots. Raises Refused if it tells of neither kind."""
    if "programs" not in display.remembered:
        inputs = INPUTS[UNKNOWN.name]
        if slots := await _count_slots(display, SingleEvents(inputs, MOST_EVENTS)):
            # Only the generation with the most slots can also set a picture mode. The others ignore that field.
            display.remembered["programs"] = SingleEvents(inputs, slots, sets_picture_mode=slots == MOST_EVENTS)
        elif slots := await _count_slots(display, PairedPrograms(inputs, MOST_EVENTS)):
            display.remembered["programs"] = PairedPrograms(inputs, slots)
        else:
            raise Refused(_NO_COMMAND)
    found: Programs = display.remembered["programs"]
    return found


async def _count_slots(display: Display, programs: Programs) -> int:
    """It stops only at two refusals in a row. To stop at a chance one would leave the programs behind it unseen."""
    count = 0
    for slot in range(MOST_EVENTS):
        if await programs.has_slot(display, slot):
            count = slot + 1
        elif slot > count:
            break
    return count
