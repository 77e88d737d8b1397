"""`make lowest` must try the very versions that pyproject.toml declares as the oldest."""

import tomllib

from packaging.requirements import Requirement
from packaging.version import Version
from support import HERE


def test_the_lowest_constraints_are_the_declared_minimums():
    project = tomllib.loads((HERE.parent / "pyproject.toml").read_text())["project"]
    extras = project["optional-dependencies"]
    declared = project["dependencies"] + extras["mysql"] + extras["parquet"] + extras["postgres"]
    lines = (HERE.parent / "constraints-lowest.txt").read_text().splitlines()
    pinned = dict(line.split("==") for line in lines if not line.startswith("#"))
    for requirement in map(Requirement, declared):
        (least,) = (part.version for part in requirement.specifier if part.operator == ">=")
        assert Version(pinned[requirement.name]) == Version(least), requirement.name
