"""Drives the command as a user would, and makes simulated records."""

import json
import os
import subprocess
import sys
import time
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
import sqlalchemy as sa
from scipy import stats
from wearout.advice import advise, stages
from wearout.cli import main

COMMAND = [sys.executable, "-m", "wearout.cli"]
COSTS = "[defaults]\npreventive_cost = 1\nfailure_cost = 5\n"
VIEWS = ("classes", "fits", "policies", "recommendations", "sensitivity", "findings")
HERE = Path(__file__).parent
CASES = HERE / "cases"
# Seven failures and three units in service, and the Weibull that other tools fit to them.
TEN = [(a, "failed") for a in (410, 530, 620, 700, 760, 850, 940)]
TEN += [(a, "in_service") for a in (300, 450, 980)]
TEN_LIFE = stats.weibull_min(4.08434, scale=816.599)


def reference(name):
    folder = Path(os.environ.get("WEAROUT_REFERENCE_DATA", HERE.parent.parent / "shared" / "data"))
    if not (folder / name).exists():
        pytest.skip(f"{name} is public data that is not kept here: set WEAROUT_REFERENCE_DATA")
    return str(folder / name)


def lifetimes(**classes):
    rows = (
        f"{name},{number:03},{age},{status}\n"
        for name, lives in classes.items()
        for number, (age, status) in enumerate(lives, 1)
    )
    return "asset_class,asset_id,age,status\n" + "".join(rows)


def sample(seed, size=60, shape=3.0, scale=1000.0):
    rng = np.random.default_rng(seed)
    lives, watched = scale * rng.weibull(shape, size), rng.uniform(0, 2 * scale, size)
    return [
        (round(min(a, b), 2), "failed" if a < b else "in_service")
        for a, b in zip(lives, watched, strict=True)
    ]


def break_class(monkeypatch, name):
    real = stages.check_fit
    monkeypatch.setattr(
        stages, "check_fit", lambda one: 1 / 0 if one.records.name == name else real(one)
    )


def wait_for(condition, seconds=150, pause=0.02):
    end = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < end, "it never happened"
        time.sleep(pause)
    return value


class Plant:
    def __init__(self, folder, capsys=None):
        self.folder, self.capsys = folder, capsys
        self.url = f"sqlite:///{folder / 'wearout.db'}"

    def __call__(self, *arguments, status=0):
        self.capsys.readouterr()
        with pytest.raises(SystemExit) as ended:
            main([str(argument) for argument in arguments])
        out, err = self.capsys.readouterr()
        assert ended.value.code == status, out + err
        return SimpleNamespace(out=out, err=err)

    def json(self, *arguments):
        return json.loads(self(*arguments, "--json").out)

    def start(self, *arguments, command=COMMAND, **options):
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
        return subprocess.Popen(
            [*command, *map(str, arguments)], cwd=self.folder, **pipes | options
        )

    def write(self, name, text):
        (self.folder / name).write_text(text, "utf-8")
        return name

    def load(self, text, *flags, name="records.csv", **options):
        return self("import", self.write(name, text), *flags, **options)

    def run(self, settings=None, *flags, as_of="2024-01-01"):
        if settings is not None:
            self.write("wearout.toml", settings)
        return self.json("run", "--direct", "--as-of", as_of, *flags)

    def sql(self, query, **values):
        with sa.create_engine(self.url, poolclass=sa.NullPool).begin() as connection:
            result = connection.execute(sa.text(query), values)
            return (
                [SimpleNamespace(**row) for row in result.mappings()]
                if result.returns_rows
                else None
            )

    def view(self, name, **equal):
        where = " and ".join(f"{key} = :{key}" for key in equal) or "1 = 1"
        return self.sql(f"select * from current_{name} where {where}", **equal)

    def one(self, name, **equal):
        (row,) = self.view(name, **equal)
        return row

    def codes(self, **equal):
        return {row.code for row in self.view("findings", **equal)}

    def snapshot(self):
        """Everything in the views but the numbers of the runs."""
        return {
            name: sorted(repr(vars(row) | {"run_id": 0}) for row in self.view(name))
            for name in VIEWS
        }


def advice_on(*tables, **keys):
    """The advice for one class, from DataFrames that need not name it, as of the trials' date."""
    keys = {"as_of": "2026-12-01", "preventive_cost": 1, "failure_cost": 5} | keys
    return advise(*(table.assign(asset_class="c") for table in tables), **keys)["c"]


def codes_of(advice):
    return {finding.code for finding in advice.findings}


def chosen_fit(advice):
    (fit,) = (fit for fit in advice.fits if fit.selected)
    return fit


def run_case(plant, name, as_of):
    """Import and run one folder of `CASES`."""
    for path in sorted((CASES / name).glob("*.csv")):
        plant("import", path)
    assert plant.run((CASES / name / "wearout.toml").read_text(), as_of=as_of)["failed"] == {}
