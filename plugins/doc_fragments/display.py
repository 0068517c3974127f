# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""Documentation that the modules share. The options come from the tables, so they cannot lag behind them."""

from __future__ import annotations

import json
from collections.abc import Iterable

from ..module_utils._engine.declare import PARSERS
from ..module_utils._protocol.catalogue import CATALOGUE
from ..module_utils._protocol.options import variable_name
from ..module_utils._tasks.discover import PATIENCE
from ..module_utils._tasks.task import spec_of
from ..module_utils._vendors.registry import KINDS, OPTIONS


def _added(name: str) -> dict[str, str]:
    release = OPTIONS[name].added if name in OPTIONS else CATALOGUE[name].added
    return {"version_added": release} if release else {}


def _fragment(descriptions: dict[str, list[str]]) -> str:
    options = {
        name: {"description": descriptions[name], **{key: spec[key] for key in spec if key != "no_log"}, **_added(name)}
        for name, spec in spec_of(descriptions).items()
    }
    return json.dumps({"options": options})


def _options(names: Iterable[str]) -> str:
    return _fragment(
        {
            name: [
                f"{OPTIONS[name].summary}. Takes {PARSERS[name].describe()}.",
                f"Left out, it is the host's C({variable_name(name)}), or failing that: {OPTIONS[name].default}.",
            ]
            for name in names
        }
    )


class ModuleDocFragment:
    DOCUMENTATION = r"""
options: {}
attributes:
  check_mode:
    description: Can run in check mode, and then predicts the result without changing the display.
    support: full
  action_group:
    description: Use C(group/venue.displays.display) in C(module_defaults) to give defaults to this module.
    support: full
    membership: [venue.displays.display]
requirements:
  - Python 3.9 or later on a gateway
  - pyserial, for serial ports only
notes:
  - The task runs on the controller, so its play needs no connection, only C(gather_facts=false).
    With C(delegate_to) it runs on that host instead.
  - With C(-vvv) it shows every frame, decoded.
  - This collection has not been tried on hardware.
"""

    WRITES = r"""
options: {}
attributes:
  diff_mode:
    description: Shows what changed, or would change.
    support: full
"""

    READS = r"""
options: {}
attributes:
  diff_mode:
    description: Shows what changed, or would change.
    support: N/A
    details: It changes no setting.
"""

    INSTRUCTIONS = r"""
options:
  instructions:
    description: Not for your own tasks. It tells a gateway of the run, so that its writes are recorded.
    type: dict
    version_added: 0.3.0
"""

    CONNECTION: str = _options(OPTIONS)

    SETTINGS: str = _fragment(
        {name: [f"{CATALOGUE[name].summary}.", f"Takes {kind.describe()}."] for name, kind in KINDS.items()}
    )

    PATIENCE: str = _fragment({name: [f"{OPTIONS[name].summary}."] for name in PATIENCE})
