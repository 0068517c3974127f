# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""Time zone names."""

from __future__ import annotations

import zoneinfo
from typing import Any

from .._errors import BadInput
from .kinds import Kind, quote, require_text, suggest


class Timezone(Kind):
    ansible_type = "str"

    def parse(self, value: Any) -> str:
        name = require_text(value).strip().replace(" ", "_")
        try:
            return zoneinfo.ZoneInfo(name).key
        except (zoneinfo.ZoneInfoNotFoundError, ValueError, OSError):
            known = {zone.lower(): zone for zone in zoneinfo.available_timezones()}
        if name.lower() in known:
            return known[name.lower()]
        if not known:
            raise BadInput(f"{quote(value)} cannot be looked up, as this machine has no time zones; install tzdata")
        raise self.reject(value, suggest(name, known.values()))

    def describe(self) -> str:
        return "an IANA time zone such as Europe/Berlin"
