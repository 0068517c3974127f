# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""The Python interpreters of this machine, from PATH and from pyenv."""

from __future__ import annotations

import os
import re
import subprocess
import sys
from pathlib import Path

Version = tuple[int, int]

_PROBE = "import sys; print(sys.implementation.name, sys.version_info.releaselevel, *sys.version_info[:2])"


def find_pythons() -> dict[Version, Path]:
    """One interpreter of each version, the running one first."""
    pyenv = Path(os.environ.get("PYENV_ROOT") or Path.home() / ".pyenv")
    # A pyenv shim exists for every version, but works only for the active one.
    directories = [each for each in map(Path, os.get_exec_path()) if each != pyenv / "shims"]
    directories += sorted(pyenv.glob("versions/*/bin"))
    found = {sys.version_info[:2]: Path(sys.executable)}
    for path in (path for directory in directories for path in sorted(directory.glob("python3.*"))):
        named = re.fullmatch(r"python3\.(\d+)", path.name)
        if named and (version := (3, int(named[1]))) not in found and _is_release(path, version):
            found[version] = path
    return found


def _is_release(path: Path, version: Version) -> bool:
    try:
        probe = subprocess.run([path, "-c", _PROBE], stdin=subprocess.DEVNULL, capture_output=True, check=False)
    except OSError:
        return False
    return probe.stdout.decode().split() == ["cpython", "final", *map(str, version)]
