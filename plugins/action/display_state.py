# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""The action plugin of every module that serves one display: it adds what the inventory says about reaching it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ..module_utils._engine.result import DisplayResult
from ..module_utils._errors import BadInput
from ..module_utils._memory.records import Origin
from ..module_utils._tasks import generic, lg, nec
from ..module_utils._tasks.task import Result, Task
from ..module_utils._vendors.registry import OPTIONS
from ..plugin_utils._ansible.action import DisplayAction
from ..plugin_utils._ansible.host_variables import plain
from ..plugin_utils._inventory.description import Inventory
from ..plugin_utils._inventory.entry import Entry
from ..plugin_utils._inventory.host import misspelt_names, parsed
from ..plugin_utils._inventory.layout import address_alone
from ..plugin_utils._inventory.spelling import misspelt
from ..plugin_utils._inventory.variables import is_setting
from ..plugin_utils._logbook.bookkeeping import Bookkeeping
from ..plugin_utils._logbook.file import Logbook
from ..plugin_utils._logbook.links import with_logbook
from ..plugin_utils._logbook.scope import Scope

TASKS = {
    name.lower(): task for group in (generic, lg, nec) for name, task in vars(group).items() if isinstance(task, Task)
}


class ActionModule(DisplayAction):
    def act(self) -> Result:
        self._check_the_host()
        own = self.arguments.keys()
        overruled = {"display_id"} if own & {"monitor_id", "set_id"} else set()
        if "host" in own:  # The inventory's serial port would win over it.
            overruled.add("serial_port")
        arguments = self.with_variables(option for option in OPTIONS if option not in overruled)
        if "host" not in arguments and "serial_port" not in arguments:
            arguments["host"] = self.ansible_host or self.host.name
        task, name = TASKS[self.module], "" if own & {"host", "serial_port"} else self.host.name
        if "instructions" in own:
            raise BadInput("instructions: it is only for this module's own use on a gateway; remove it")
        with self.logbook() as logbook:
            if task.writes and (entry := self._entry(task, name, arguments)):
                groups = {str(group): [name] for group in self.task_vars["group_names"]}
                scope = Scope({name: entry}, Inventory([name], groups, sources=self.play.sources))
                return self._perform_on_record(task, arguments, scope, logbook)
            return self.perform(task, arguments, with_logbook(self.context(name), logbook))

    def _entry(self, task: Task, name: str, arguments: Mapping[str, Any]) -> Entry | None:
        """None if the address has a mistake, which the module then names."""
        alias = arguments.get("set_id", arguments.get("monitor_id"))
        declaration = address_alone(name, {"protocol": task.protocol, "display_id": alias, **arguments})
        is_controller = self.delegate in ("localhost", "127.0.0.1") and not parsed(self.host, "display_gateway")
        gateway = None if is_controller else self.delegate
        return Entry(declaration, gateway, gateway and self.play.route_to(gateway)) if declaration else None

    def _perform_on_record(self, task: Task, arguments: Mapping[str, Any], scope: Scope, logbook: Logbook) -> Result:
        (name,) = scope.entries
        by_our_role = str(self.task_vars.get("ansible_role_name")).startswith("venue.displays.")
        origin = Origin.ROLLOUT if by_our_role else Origin.MODULE
        books = Bookkeeping(logbook, scope, self.context(name), self.module, origin)
        context = books.begin()
        try:
            result = self.perform(task, arguments, context)
        except BadInput:  # Nothing was sent, so the run must not look as if it had been killed.
            books.end({})
            raise
        told = result.pop("for_the_logbook", None)
        served = replace(DisplayResult.from_dict(plain(told)), warnings=[]) if told else DisplayResult()
        books.end({name: served})
        for warning in (*served.warnings, *books.warnings):
            self.terminal.warn(f"{self.host.name}: {warning}")
        return {**result, "run": context.run} if books.is_recorded and served.writes else result

    def _check_the_host(self) -> None:
        mistakes = [misspelt(name, meant) for name, meant in misspelt_names(self.host).items() if not is_setting(meant)]
        gateway = parsed(self.host, "display_gateway")
        if gateway and not self.delegate:
            mistakes.append(f'it is behind {gateway}; add delegate_to: "{{{{ display_gateway }}}}" to the task')
        if mistakes:
            raise BadInput(f"{self.host.name}: {BadInput(*mistakes)}")
