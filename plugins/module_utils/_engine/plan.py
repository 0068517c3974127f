# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""From a declaration to the single values that are read and written, in the order of writes."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from .._errors import DoesNotFit, Unsupported
from .._protocol.access import Access, Codes
from .._protocol.catalogue import CATALOGUE, Setting
from .._protocol.declaration import Declaration
from .._protocol.display import Display
from .._protocol.stage import Stage
from .._protocol.table import Row
from .._protocol.vendor import Profile
from .._values.kinds import quote


class Item(NamedTuple):
    setting: Setting
    key: str | None  # within a mapping, such as the input that is named
    stage: Stage
    access: Access
    want: Any
    # Outside `display_only`. It is read only to learn whether the values behind it mean anything, and never written.
    is_guard: bool = False
    old_codes: Codes | None = None  # for `undo`, which wants the very code back

    @property
    def name(self) -> str:
        return self.setting.reported_name

    @property
    def expected(self) -> Any:
        return self.access.expect(self.want)

    def __str__(self) -> str:
        return self.name if self.key is None else f"{self.name}.{self.key}"


@dataclass
class Plan:
    items: list[Item] = field(default_factory=list)
    unsupported: list[str] = field(default_factory=list)  # a message for each setting or value that the profile lacks
    lacking: set[str] = field(default_factory=set)  # the names of those settings
    unsettable: set[Stage] = field(default_factory=set)  # the stages that the display has but that cannot be made right
    fits: bool = True  # False if a list is longer than the display can store, and then nothing is written


def plan_for(display: Display, declaration: Declaration | None = None) -> Plan:
    return make_plan(declaration or display.declaration, display.settings, display.profile, display.model)


def make_plan(declaration: Declaration, rows: Mapping[str, Row], profile: Profile, model: str | None = None) -> Plan:
    plan, wanted = Plan(), declaration.wanted
    title = declaration.vendor.describe_model(profile, model)
    in_table_order = dict.fromkeys((*(name for name in rows if name in wanted), *wanted))
    for name in in_table_order:
        setting = rows[name].setting if name in rows else CATALOGUE[name]
        access = rows[name].access_for(profile.name) if name in rows else None
        is_guard = not declaration.may_touch(name) and not declaration.may_touch(setting.qualifies)
        if _means_nothing(setting, access, wanted):
            continue
        if access is None:
            if not is_guard:
                plan.unsupported.append(f"{name}: {title} lacks it; {_advice(name, declaration)}")
                plan.lacking.add(name)
            continue
        for key, (part, value) in access.parts(wanted[name], declaration).items():
            item = Item(setting, key, _stage_of(setting, part, rows, profile), part, value, is_guard)
            _add(plan, item, declaration, title)

    waiting = {item.stage for item in plan.items if not item.is_guard}
    plan.items = [it for it in plan.items if not it.is_guard or any(stage.waits_for(it.stage) for stage in waiting)]
    plan.items.sort(key=lambda item: (item.stage, item.access.cuts_link))
    return plan


def unsupported_settings(declaration: Declaration) -> list[str]:
    """What can be said without the display. If its profile is yet to be found, any one profile may take it all."""
    vendor = declaration.vendor
    candidates = [declaration.profile]
    if not declaration.options.profile and vendor.finds_its_profile:
        candidates += vendor.profiles.values()
    fewest: list[str] = []
    for profile in candidates:
        unsupported = make_plan(declaration, vendor.settings, profile).unsupported
        if not unsupported:
            return []
        fewest = min(fewest or unsupported, unsupported, key=len)
    return fewest


def _means_nothing(setting: Setting, access: Access | None, wanted: Mapping[str, Any]) -> bool:
    if setting.stage is Stage.POWER or wanted[setting.name] == {}:  # The power has steps of its own.
        return True
    if setting.qualifies:
        return access is None or setting.qualifies not in wanted
    return access is None and setting.may_be_lacking


def _add(plan: Plan, item: Item, declaration: Declaration, title: str) -> None:
    try:
        if item.setting.name in declaration.foreign:
            raise Unsupported(f"it offers {item.access.offers()}")
        item.access.check(item.want, declaration)
    except Unsupported as error:
        plan.unsettable.add(item.stage)
        if not item.is_guard:
            shown = "this list" if isinstance(item.want, list) else quote(item.want)
            plan.unsupported.append(f"{item}: {title} cannot take {shown}; {error}")
            plan.lacking.add(item.setting.name)
            plan.fits = plan.fits and not isinstance(error, DoesNotFit)
    else:
        plan.items.append(item)


def _stage_of(setting: Setting, part: Access, rows: Mapping[str, Row], profile: Profile) -> Stage:
    """A raw code that has a name, such as the picture mode's, keeps that name's place in the order."""
    if setting.stage is Stage.RAW:
        for other in rows.values():
            if (access := other.access_for(profile.name)) and set(access.codes) & set(part.codes):
                return other.setting.stage
    return part.stage or setting.stage


def _advice(name: str, declaration: Declaration) -> str:
    vendor = declaration.vendor
    row = vendor.settings.get(name)
    having = [profile for profile in vendor.profiles if row and row.access_for(profile)]
    where = f"the profiles {', '.join(having)} have it, so check display_profile, or " if having else ""
    page = f"docs/reference/settings-{vendor.protocol}.md"
    return f"{where}set it to null for this host; {page} lists what each profile offers"
