# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""Runs one of Ansible's own checkers on the built tarball: `python -m tools.checks.ecosystem CHECK TARBALL`.

They need a real directory ansible_collections/venue/displays, and some report errors yet exit with 0.
"""

from __future__ import annotations

import json
import os
import re
import subprocess
import sys
import sysconfig
import tempfile
from pathlib import Path

COLLECTION = "ansible_collections/venue/displays"
SCRIPTS = Path(sysconfig.get_path("purelib"), "ansible_test/_util/controller/sanity")
# ansible-test downloads an environment for each of these. Other checks of `make test` stand in for them.
NEED_DOWNLOADS = (
    "ansible-doc",
    "changelog",
    "import",
    "pep8",
    "pylint",
    "runtime-metadata",
    "validate-modules",
    "yamllint",
)


def passes(*command: str | Path, complaint: str | None = None) -> bool:
    """Run a checker. It fails by its exit status, or by printing something that matches `complaint`."""
    done = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, text=True, check=False)
    failed = done.returncode or (complaint and re.search(complaint, done.stdout, re.MULTILINE))
    if failed:
        print(done.stdout + done.stderr)
    return not failed


def sanity(tarball: Path) -> bool:
    python = "{}.{}".format(*sys.version_info)
    skips = [f"--skip-test={name}" for name in NEED_DOWNLOADS]
    offline = passes("ansible-test", "sanity", "--local", "--python", python, *skips)
    routing = passes(sys.executable, SCRIPTS / "code-smell/runtime-metadata.py", "meta/runtime.yml", complaint=".")
    return offline and routing


def validate_modules(tarball: Path) -> bool:
    version = json.loads(Path("MANIFEST.json").read_bytes())["collection_info"]["version"]
    script = SCRIPTS / "validate-modules/validate.py"
    options = ["--arg-spec", "--collection", COLLECTION, "--collection-version", version]
    # It cannot read filters; plugin-docs does.
    results = [
        passes(sys.executable, script, *options, "--plugin-type", kind, *sorted(Path("plugins", folder).glob("*.py")))
        for kind, folder in (("module", "modules"), ("inventory", "inventory"))
    ]
    return all(results)


def plugin_docs(tarball: Path) -> bool:
    return passes("antsibull-docs", "lint-collection-docs", "--plugin-docs", "--skip-rstcheck", ".")


def galaxy_importer(tarball: Path) -> bool:
    del os.environ["ANSIBLE_COLLECTIONS_PATH"]  # It unpacks a copy of its own.
    return passes(sys.executable, "-m", "galaxy_importer.main", tarball, complaint="^(ERROR|WARNING)")


CHECKS = {
    "sanity": sanity,
    "validate-modules": validate_modules,
    "plugin-docs": plugin_docs,
    "galaxy-importer": galaxy_importer,
}


def main(name: str, tarball: Path) -> bool:
    with tempfile.TemporaryDirectory() as directory:
        collection = Path(directory, COLLECTION)
        collection.mkdir(parents=True)
        os.chdir(collection)
        os.environ["ANSIBLE_COLLECTIONS_PATH"] = directory
        passed = passes("tar", "-xzf", tarball) and CHECKS[name](tarball)
    print(f"{name}: {'passed' if passed else 'FAILED'}")
    return passed


if __name__ == "__main__":
    sys.exit(not main(sys.argv[1], Path(sys.argv[2]).resolve()))
