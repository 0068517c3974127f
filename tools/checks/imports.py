# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""Checks that imports in plugins/ point down the layers, and that a gateway needs only the standard library."""

from __future__ import annotations

import ast
import sys
from collections.abc import Iterator
from importlib.util import resolve_name
from pathlib import Path

PACKAGE = "ansible_collections.venue.displays.plugins"
# From the top. The parts of one layer do not import each other.
LAYERS = (
    ("action", "doc_fragments", "filter", "inventory"),
    ("modules", "plugin_utils"),
    ("module_utils._tasks",),
    ("module_utils._fleet",),
    ("module_utils._engine",),
    ("module_utils._declare",),
    ("module_utils._vendors",),
    ("module_utils._nec", "module_utils._lg"),
    ("module_utils._model",),
    ("module_utils._link", "module_utils._values"),
    ("module_utils._errors",),
)
# Outside the layers: were it to share code with the client, a mistake would agree with itself.
SIMULATOR = "plugin_utils.simulator"
LIBRARIES = {"module_utils._link.serial_port": "serial", "module_utils._tasks.entry": "ansible"}

_DEPTH = {part: depth for depth, layer in enumerate(LAYERS) for part in layer}


def part_of(module: str) -> str | None:
    return next((part for part in (SIMULATOR, *_DEPTH) if f"{module}.".startswith(f"{part}.")), None)


def imports_of(source: str, module: str) -> Iterator[tuple[int, str]]:
    """Lines and absolute names, also from inside functions."""
    package = f"{PACKAGE}.{module}".rpartition(".")[0]
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            yield from ((node.lineno, alias.name) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            origin = resolve_name("." * node.level + (node.module or ""), package)
            yield from ((node.lineno, f"{origin}.{alias.name}") for alias in node.names)


def objection(module: str, own: str, imported: str) -> str | None:
    if not imported.startswith(f"{PACKAGE}."):
        library = imported.partition(".")[0]
        allowed = library in sys.stdlib_module_names or library == LIBRARIES.get(module)
        return f"a gateway may lack {library}" if own.startswith("module_utils") and not allowed else None
    other = part_of(imported.removeprefix(f"{PACKAGE}."))
    if other == own:
        return None
    if SIMULATOR in (own, other):
        return "the simulator shares no code with the rest"
    return None if other and _DEPTH[other] > _DEPTH[own] else f"{other or imported} is not below {own}"


def problems(plugins: Path) -> Iterator[str]:
    for path in sorted(plugins.rglob("*.py")):
        module = ".".join(path.relative_to(plugins).with_suffix("").parts)
        if (own := part_of(module)) is None:
            yield f"{path}: in no layer; add it to LAYERS in tools/checks/imports.py"
            continue
        for line, imported in imports_of(path.read_text(encoding="utf-8"), module):
            if reason := objection(module, own, imported):
                yield f"{path}:{line}: {reason}"


if __name__ == "__main__":
    found = list(dict.fromkeys(problems(Path(__file__).parents[2] / "plugins")))
    print("\n".join(found) or "All imports point down.")
    sys.exit(bool(found))
