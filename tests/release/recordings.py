"""Reads the folders in which releases are recorded. `record.py` says what one holds."""

import hashlib
import shlex
from pathlib import Path

HERE = Path(__file__).parent
DOCS = HERE.parent.parent / "docs"
RELEASES = sorted(path.parent for path in HERE.glob("*/inputs"))


def lines(path):
    return path.read_text("utf-8").splitlines()


def commands(path):
    return [shlex.split(line) for line in lines(path)]


def migration_hashes(package_folder):
    """A line for each migration. Reading as text makes all line endings the same."""
    return [
        f"{hashlib.sha256(path.read_text('utf-8').encode()).hexdigest()}  {path.name}"
        for path in sorted(package_folder.glob("migrations/versions/*.py"))
        if path.name != "__init__.py"
    ]
