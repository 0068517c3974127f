# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""A display's present settings as a file for host_vars."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ..module_utils._errors import BadInput
from ..module_utils._model.options import variable_name
from ..module_utils._values.kinds import quote


def snapshot_path(directory: Path, host: str) -> Path:
    if "/" in host or "\0" in host or host.startswith("."):
        raise BadInput(f"{quote(host)} cannot be the name of a file in {directory}; rename the host")
    return directory / f"{host}.yml"


def snapshot_of(result: Mapping[str, Any], *, in_wall: bool) -> tuple[dict[str, Any], list[str]]:
    """Return the variables and the comments."""
    facts = result["facts"]
    settings = {name: value for name, value in facts["settings"].items() if name != "power"}
    comments = [
        f"Read from {result.get('model') or 'an ' + facts['protocol'].upper()} (profile {facts['profile']}).",
        f"display_power: {facts['power']}  (left out, so that remotes and schedules may switch it)",
    ]
    if in_wall and settings.pop("tile", None) is not None:
        comments.append("display_tile is left out, since display_wall gives it.")
    if settings.get("ambient_light_sensing") and settings.pop("backlight", None) is not None:
        comments.append("display_backlight is left out, since it follows the room's light.")
    if facts["power"] != "on":
        comments.append("It was in standby, where most settings cannot be read.")
    comments += [
        f"{variable_name(name)} cannot be declared: {quote(value)}" for name, value in facts["undeclarable"].items()
    ]
    return {variable_name(name): value for name, value in settings.items()}, comments
