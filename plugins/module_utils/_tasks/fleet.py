# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""Serving many displays from this machine, and the module that does so on a gateway."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from .._engine.declare import declare
from .._engine.plan import unsupported_settings
from .._engine.recorder import Action
from .._engine.result import DisplayResult, Status, to_plain
from .._engine.scheduler import Results
from .._errors import BadInput
from .._memory.records import Origin
from .._protocol.declaration import Declaration
from .._protocol.instructions import Instructions
from .context import Context
from .jobs import JOBS, Job
from .task import WRITING, Params, Result, Task


def serve(declarations: Sequence[Declaration], job: Job, context: Context) -> Results:
    if not job.work and not job.shortcut:
        return {declaration.name: _validate(declaration) for declaration in declarations}
    if not job.one_at_a_time:
        return _schedule(declarations, job, context)
    results: Results = {}
    for declaration in declarations:
        if context.progress:
            context.progress(f"{declaration.name} ({declaration.location})")
        results.update(_schedule([declaration], job, replace(context, progress=None)))
    return results


def _schedule(declarations: Sequence[Declaration], job: Job, context: Context) -> Results:
    return context.scheduler(
        job.work and job.work(context),
        context.action if job.writes_to_displays else Action.REPORT,
        job.shortcut and job.shortcut(context),
        timed=job.is_check or context.briefing.origin is Origin.TIMER,
    ).run(declarations)


def _validate(declaration: Declaration) -> DisplayResult:
    unsupported = unsupported_settings(declaration)
    return DisplayResult(Status.FAILED, ". ".join(unsupported)) if unsupported else DisplayResult()


def gateway_arguments(declarations: Sequence[Declaration], job: Job, context: Context) -> dict[str, Any]:
    """The arguments with which the module `display_fleet` does on a gateway what `serve` does here.

    Passwords go in an option of their own, since a module writes all its other options to the system log.
    """
    briefing = context.briefing
    own = {each.name: briefing.hosts[each.name] for each in declarations if each.name in briefing.hosts}
    return {
        "mode": job.name,
        "displays": {
            each.name: {key: value for key, value in each.values.items() if key != "password"} for each in declarations
        },
        "passwords": {each.name: each.options.password.sealed for each in declarations if each.options.password},
        "instructions": {
            "run": replace(context, briefing=replace(briefing, hosts=own)).for_gateway(),
            "displays": {each.name: to_plain(each.instructions) for each in declarations},
        },
    }


def results_from(answer: Mapping[str, Any]) -> Results:
    return {name: DisplayResult.from_dict(plain) for name, plain in answer["displays"].items()}


def _perform_on_gateway(params: Params, context: Context) -> Result:
    passwords, instructions = params["passwords"] or {}, params["instructions"] or {"run": {}, "displays": {}}
    declarations, results = [], {}
    for name, values in (params["displays"] or {}).items():
        own = Instructions(**instructions["displays"].get(name, {}))
        try:
            declarations.append(declare(name, {"password": passwords.get(name), **values}, str, own))
        except BadInput as error:
            results[name] = DisplayResult.of_error(error)
    results.update(serve(declarations, JOBS[params["mode"]], context.on_gateway(instructions["run"])))
    return {
        "changed": any(result.changed for result in results.values()),
        "displays": {name: result.to_dict() for name, result in results.items()},
    }


DISPLAY_FLEET = Task(
    {
        **WRITING,
        "mode": {"type": "str", "choices": list(JOBS), "default": "rollout"},
        "displays": {"type": "dict"},
        "report_dir": {"type": "path"},
        "snapshot_dir": {"type": "path"},
        "wire_log": {"type": "path"},
        "overwrite": {"type": "bool"},
        "fail_on_unverified": {"type": "bool"},
        "summary_only": {"type": "bool"},
        "power_on_stagger": {"type": "float"},
        "defer_verdict": {"type": "bool", "default": False},
        "passwords": {"type": "dict", "no_log": True},
    },
    _perform_on_gateway,
)
