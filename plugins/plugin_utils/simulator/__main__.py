# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)
"""Lets Python run this directory, wherever it lies: ``python3 .../simulator VENUE.yml``."""

from __future__ import annotations

import importlib
import importlib.util
import sys
from pathlib import Path


def load_package() -> str:
    """Import this directory as a package, which its relative imports need, and return the package's name."""
    name = "venue_simulator"
    spec = importlib.util.spec_from_file_location(name, Path(__file__).with_name("__init__.py"))
    if spec is None:
        raise ImportError(f"cannot load the package around {__file__}")
    sys.modules[name] = importlib.util.module_from_spec(spec)
    return name


if __name__ == "__main__":
    sys.exit(importlib.import_module(".cli", __package__ or load_package()).main())
