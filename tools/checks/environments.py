# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""Sets up one of the Makefile's virtual environments, unless it is up to date. Uses only the standard library."""

from __future__ import annotations

import contextlib
import hashlib
import os
import shlex
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

from tools.checks.pythons import Version, find_pythons


@dataclass(frozen=True)
class Environment:
    directory: str
    lowest: Version = (3, 11)
    highest: Version = (3, 99)
    take_newest: bool = False
    # What is left out when there is no such Python. With None, that is an error.
    optional_for: str | None = None


ENVIRONMENTS = {
    "dev": Environment(".venv"),
    "demo": Environment(".venvs/demo"),
    "oldest": Environment(".venvs/oldest", highest=(3, 13), optional_for="the tests on ansible-core 2.18"),
    "newest": Environment(".venvs/newest", take_newest=True),
    "gateway": Environment(".venvs/gateway", (3, 9), (3, 9), optional_for="the tests of a gateway's oldest Python"),
}


def create(environment: Environment, *, bare: bool) -> None:
    pythons = find_pythons()
    fitting = [version for version in pythons if environment.lowest <= version <= environment.highest]
    if not fitting:
        wanted = "{}.{}".format(*environment.lowest)
        if not environment.optional_for:
            sys.exit(f"Found no Python {wanted} or later. Install one, or name it: make PYTHON=/path/to/python")
        print(f"Note: found no suitable Python, such as {wanted}, so {environment.optional_for} are skipped.")
        return
    version = max(fitting) if environment.take_newest else fitting[0]
    if environment.take_newest and version < (3, 12):
        print("Note: found no Python 3.12 or later, so the tests with lg-rs232-tv are skipped.")
    print("Creating {} with Python {}.{}".format(environment.directory, *version), flush=True)
    run(pythons[version], "-m", "venv", "--clear", *(["--without-pip"] if bare else []), environment.directory)


def install(directory: Path, requirements: Path) -> None:
    stamp = directory / "requirements.sha256"
    digest = hashlib.sha256(requirements.read_bytes() + Path("requirements.txt").read_bytes()).hexdigest()
    if not stamp.exists() or stamp.read_text() != digest:
        print(f"Installing {requirements}", flush=True)
        run(directory / "bin/python", "-m", "pip", "install", "--quiet", "-r", requirements)
        stamp.write_text(digest)


def run(*command: str | Path) -> None:
    """Silent unless it fails."""
    done = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, text=True, check=False)
    if done.returncode:
        sys.exit(f"{done.stdout}{done.stderr}Failed: {shlex.join(map(str, command))}")


def main(name: str) -> None:
    # Every target passes through here first, and Ansible refuses to write to a stream that does not block.
    for descriptor in (1, 2):
        with contextlib.suppress(OSError):
            os.set_blocking(descriptor, True)
    environment = ENVIRONMENTS[name]
    directory, requirements = Path(environment.directory), Path(f".config/requirements/{name}.txt")
    bare = not requirements.exists()
    # Where venv failed half way, it left no pip.
    needed = [directory / "bin/python", *([] if bare else [directory / "bin/pip"])]
    if not all(path.exists() for path in needed):
        create(environment, bare=bare)
    if directory.exists() and not bare:
        install(directory, requirements)


if __name__ == "__main__":
    main(sys.argv[1])
