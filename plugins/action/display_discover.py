# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""Finds displays, and writes them down as an inventory on the controller."""

from __future__ import annotations

from pathlib import Path

from ..module_utils._errors import BadInput
from ..module_utils._tasks.discover import DISPLAY_DISCOVER
from ..module_utils._tasks.task import Result
from ..module_utils._vendors.registry import OPTIONS
from ..plugin_utils._ansible.action import DisplayAction
from ..plugin_utils._ansible.verdict import failure
from ..plugin_utils._logbook.links import with_logbook
from ..plugin_utils._output.starter_inventory import starter_inventory
from ..plugin_utils._output.yaml_text import YamlFiles, to_yaml


class ActionModule(DisplayAction):
    def refusal(self, message: str) -> Result:
        return failure(self.task, super().refusal(message))

    def act(self) -> Result:
        own = DISPLAY_DISCOVER.argument_spec
        # The action group's defaults may name a display, which means nothing here.
        arguments = {
            name: value for name, value in self.with_variables(own).items() if name in own or name not in OPTIONS
        }
        options = self.validated(own, arguments)
        if not options["links"]:
            raise BadInput("""list the links to search, such as -e '{"display_links": [{"host": "192.0.2.10"}]}'""")
        with self.logbook() as logbook:
            result = self.perform(DISPLAY_DISCOVER, arguments, with_logbook(self.context("discover"), logbook))
        if result.get("displays"):
            inventory, comments = starter_inventory(result["displays"], self.delegate)
            if options["inventory_file"]:
                files = YamlFiles(overwrite=bool(options["overwrite"]), check_mode=self.task.check_mode)
                result["changed"] = files.save(Path(options["inventory_file"]), inventory, comments)
                self.terminal.say(f"Found {len(result['displays'])} displays: {options['inventory_file']}")
            else:
                self.terminal.say(to_yaml(inventory, [*comments, "Give -e display_inventory_file=FILE to save this."]))
        if result.get("problems"):
            problems = ". ".join(result["problems"].values())
            warnings = result.get("warnings", ())  # about the links that did answer
            return {"unreachable": True, "changed": result["changed"], "msg": problems, "warnings": warnings}
        return result
