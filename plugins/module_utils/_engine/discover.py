# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""Finding the displays on a line, and the protocol that they speak, with reads only."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from .._errors import Busy, Garbled, NoAnswer, PasswordProblem, Refused, SharedId, Unreachable
from .._protocol.display import Display
from .._protocol.vendor import Transport, Vendor
from .._vendors.registry import VENDORS
from .contact import first_contact, refuse_shared_id
from .declare import options_for

FIRST_IDS = 25
IDS_PAST_THE_LAST = 10
HIGHEST_ID = 100
_TIMEOUT = 1.0  # Most IDs are absent, and each costs a timeout.
_TIMEOUTS_PER_ID = 1.9  # shared among the protocols, so that a further vendor does not make a silent line slower


@dataclass
class Found:
    protocol: str
    display_id: int | None
    profile: str | None = None
    model: str | None = None
    warning: str | None = None


class Search:
    """Without `ids`, it tries the first 25, and on to 100 while it finds none or keeps finding more."""

    def __init__(self, first: Display, ids: Sequence[int]) -> None:
        """`first` stands for the line, with whatever ID."""
        self._line = first.declaration
        self._link = first.link
        self._journal = first.journal
        self._ids = ids
        self._frames = first.session.messenger.frames
        self._timeout = self._line.values.get("timeout", _TIMEOUT)
        self._found: list[Found] = []
        self._garbled: Garbled | None = None

    async def run(self) -> list[Found]:
        link, vendors = self._link, await self._candidates()
        link.require_gap(self._line.options.display_id, 0)  # That was the default vendor's, which may not be here.
        if len(vendors) == 1:
            link.handshake = self._display(vendors[0], 0).declaration.new_handshake()
        for display_id in (self._ids or self._likely_ids()) if vendors[0].ids else [0]:
            asked = [vendor for vendor in vendors if not vendor.ids or display_id in vendor.ids]
            try:
                vendor = await self._who_answers(display_id, asked)
            except PasswordProblem as problem:  # There is a display, and nothing more may be sent.
                return [Found(vendors[0].protocol, None, warning=str(problem))]
            if vendor:
                vendors = [vendor]  # One line carries one protocol.
                self._found.append(await self._describe(vendor, display_id))
            else:
                link.require_gap(display_id, 0)
        if not self._found:
            raise self._garbled or Unreachable(
                f"{link.address} is open, but no ID answers in {' or '.join(vendor.protocol for vendor in vendors)}; "
                "check the port, the cable and the speed, and switch the displays on"
            )
        return self._found

    async def _candidates(self) -> list[Vendor]:
        """A display that greets is known by its greeting, and must not be sent other protocols' requests."""
        if "protocol" in self._line.values:
            return [self._line.vendor]
        address = self._link.address
        vendors = [vendor for vendor in VENDORS.values() if Transport.of(address) in vendor.transports]
        if without_ids := [vendor for vendor in vendors if vendor.port == address.port and not vendor.ids]:
            return without_ids[:1]  # On its own port it gets its own time to greet, which can be long.
        if Transport.of(address) is Transport.TCP and any(vendor.greeting for vendor in vendors):
            said = await self._link.listen(self._timeout)
            for vendor in vendors:
                if vendor.greeting and re.search(vendor.greeting, said):
                    await self._link.disconnect()
                    return [vendor]
        # Always in the registry's order, which has LG follow NEC: NEC's closing CR ends what LG has read so far.
        return [vendor for vendor in vendors if vendor.ids]

    def _likely_ids(self) -> Iterator[int]:
        for display_id in range(HIGHEST_ID + 1):
            if self._found and display_id > max(FIRST_IDS, (self._found[-1].display_id or 0) + IDS_PAST_THE_LAST):
                return
            yield display_id

    async def _who_answers(self, display_id: int, vendors: list[Vendor]) -> Vendor | None:
        start = len(self._link.transcript)
        for vendor in vendors:
            patience = {"timeout": self._timeout * min(1, _TIMEOUTS_PER_ID / len(vendors))} if vendor.ids else {}
            try:
                await self._display(vendor, display_id, **patience).read_power()
            except Garbled as error:
                self._garbled = self._garbled or error
            except NoAnswer:
                pass
            except (Busy, Refused):  # It is there, though it will not say whether it is on.
                return vendor
            else:
                return vendor
        heard = bytes(self._link.transcript[start:])  # A slow answer may have come during the next protocol's turn.
        return next((vendor for vendor in vendors if vendor.driver.power_request.replies(heard, display_id)), None)

    async def _describe(self, vendor: Vendor, display_id: int) -> Found:
        found = Found(vendor.protocol, display_id if vendor.ids else None)
        display = self._display(vendor, display_id, retries=max(self._line.values.get("retries", 0), 2))
        with contextlib.suppress(Busy, NoAnswer, Refused):  # It has answered, so it is listed in any case.
            await first_contact(display)
            found.profile = await display.driver.suggest_profile()
            found.model = display.model
        try:
            await refuse_shared_id(display, wait_for_stragglers=True)
        except SharedId as error:
            return replace(found, profile=None, model=None, warning=str(error))
        return found

    def _display(self, vendor: Vendor, display_id: int, **patience: Any) -> Display:
        values = {"retries": 0, **self._line.values, **patience, "display_id": display_id}
        declaration = replace(self._line, vendor=vendor, options=options_for(vendor, values))
        return Display(declaration, self._link, self._journal, self._frames)
