# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""Going to another input for a moment, and coming back even after a failure or a kill."""

from __future__ import annotations

from typing import Any

from .._errors import DisplayError, NotApplied
from .._values.kinds import raw_code
from .access import Access, Codes
from .display import Display
from .session import acknowledged


def _input(display: Display) -> Access:
    access = display.access("input")
    if access is None:
        raise DisplayError(f"profile {display.profile.name} cannot select inputs")
    return access


async def current_input(display: Display) -> str:
    return str(await _input(display).read(display, None))


async def visit_input(display: Display, connector: str, on_view: str) -> None:
    trip = display.journal.get("trip") or {"home": on_view, "visited": []}
    display.journal.note("trip", {**trip, "visited": [*trip["visited"], connector]})
    await select_input(display, connector)


async def restore_input(display: Display) -> tuple[str, str] | None:
    """Undo the visits of this run or a killed one. Returns the input that was left and the one restored."""
    trip = display.journal.get("trip")
    if not trip:
        return None
    on_view = await current_input(display)
    moved = on_view != trip["home"] and on_view in trip["visited"]  # Any other input was somebody's choice.
    if moved:
        await select_input(display, trip["home"])
    display.journal.note("trip", None)
    return (on_view, trip["home"]) if moved else None


async def select_input(display: Display, connector: str) -> None:
    await set_for_a_moment(display, _input(display), connector)


async def set_for_a_moment(display: Display, access: Access, value: Any, code: int | None = None) -> None:
    """Write and read back a value that is neither saved nor reported. `code` is the one that it had before."""
    codes = None if code is None else Codes(code)
    for _attempt in range(display.options.retries + 1):
        heard = await acknowledged(access.put_back(display, value, codes) if codes else access.write(display, value))
        now = await access.read(display, value)
        if access.same(value, now) and (not codes or access.is_back(display, codes)):
            return
        if heard:
            break
    if codes and access.same(value, now):
        raise NotApplied(f"the display is back on {value}, but not with its old code {raw_code(codes.old)}")
    raise NotApplied(f"the display stays on {now} instead of switching to {value}")
