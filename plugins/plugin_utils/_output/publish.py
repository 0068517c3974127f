# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""Writing the files that come of a run."""

from __future__ import annotations

import os
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ...module_utils._errors import DisplayError
from ...module_utils._tasks.jobs import JOBS, Files
from .._logbook.file import Logbook
from .files import taking_turns, write_atomically
from .findings import Findings
from .json_text import render_json
from .junit import render_junit
from .markdown import render_markdown
from .metrics import write_metrics
from .pages import render_report_page, render_survey_page
from .previous import CarriedOver, Previous, carry_over
from .report import Report
from .survey_csv import render_survey_csv


def write_files(
    report: Report,
    *,
    logbook: Logbook | None = None,
    report_dir: Path | None = None,
    metrics_dir: Path | None = None,
    previous_report: Path | None = None,
) -> list[str]:
    """Write whatever the report's job calls for, and return the lines that tell the user about it.

    This also sets each display's `since`, so call it before making the summary. It may be called again as a run goes
    on.
    """
    report.finished = time.time()
    job = JOBS[report.job]
    notes: list[str] = []
    failures: list[str] = []  # One directory that cannot be written must not cost the files of the other.
    carried: CarriedOver | None = None

    def carry() -> CarriedOver:
        previous = Previous(previous_report, is_named=True) if previous_report else _if_it_exists(report_dir)
        with logbook or Logbook() as opened:
            carried = carry_over(report, opened, previous, metrics_dir)
        report.logbook_warnings += [each for each in opened.problems if each not in report.logbook_warnings]
        notes.extend(carried.notes)
        return carried

    if job.files is Files.SURVEY and not report_dir:
        notes.append("Give -e display_report_dir=DIRECTORY to get the survey as CSV, JSON and HTML.")
    elif report_dir and job.files is Files.SURVEY:
        with _noting_failure(failures, report_dir, "display_report_dir"), taking_turns(report_dir):
            notes.append(f"Survey: {_write_survey(report_dir, report)}")
    elif report_dir and job.files is Files.REPORTS:
        with _noting_failure(failures, report_dir, "display_report_dir"), taking_turns(report_dir):
            carried = carry() if job.is_check else None
            notes.append(f"Report: {_write_reports(report_dir, report)}")
    if job.is_check and not carried:
        carried = carry()
    if carried and metrics_dir:
        with _noting_failure(failures, metrics_dir, "display_metrics_dir"), taking_turns(metrics_dir):
            path = write_metrics(metrics_dir, report, carried.samples)
            notes.append(f"Metrics: {path}")
    if failures:
        raise DisplayError(". ".join(failures))
    return notes


def _write_reports(directory: Path, report: Report) -> Path:
    findings = Findings(report)
    write_atomically(directory / "junit.xml", render_junit(findings))
    write_atomically(directory / "report.md", render_markdown(findings))
    write_atomically(directory / "report.html", render_report_page(findings))
    # Last, because pipelines take a fresh report.json to mean that the check ran and the rest is there.
    write_atomically(directory / "report.json", render_json(report.to_dict()))
    return directory / "report.html"


def _write_survey(directory: Path, report: Report) -> Path:
    findings = Findings(report)
    content = report.to_dict()
    content["displays"] = {row.host: content["displays"][row.host] for row in findings.rows}  # problems first
    write_atomically(directory / "survey.csv", render_survey_csv(findings))
    write_atomically(directory / "survey.html", render_survey_page(findings))
    write_atomically(directory / "survey.json", render_json(content))
    return directory / "survey.html"


def _if_it_exists(report_dir: Path | None) -> Previous | None:
    """A first check has no previous report, and that is worth no word."""
    path = report_dir and report_dir / "report.json"
    return Previous(path, is_named=False) if path and os.path.exists(path) else None  # noqa: PTH110 - It never raises.


@contextmanager
def _noting_failure(failures: list[str], directory: Path, variable: str) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        # The error's own file name is often that of a temporary file, which would only confuse.
        place = error.filename2 or directory
        why = "it is a file, not a directory" if isinstance(error, FileExistsError) else error.strerror
        failures.append(f"cannot write {place} ({why}); choose another place with {variable}")
