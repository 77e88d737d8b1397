"""Advice goes to rows and comes back the same."""

import pandas as pd
from support import CASES, COSTS
from wearout.advice import advise
from wearout.db import Database
from wearout.db.from_rows import read_advice
from wearout.db.results import read_results


def test_stored_advice_reads_back_equal(any_plant):
    any_plant("import", CASES / "hard_fits.csv")
    any_plant.run(COSTS + "block_cost = 0.7")
    table = pd.read_csv(CASES / "hard_fits.csv", dtype=str)
    keys = {"preventive_cost": 1, "failure_cost": 5, "block_cost": 0.7}
    with read_results(Database(any_plant.url)) as results:
        for name, made in advise(table, as_of="2024-01-01", **keys).items():
            read = read_advice(results, name).advice
            for part in ("as_of", "evidence", "trust", "savings"):
                assert getattr(read, part) == getattr(made, part)
            for part in ("life", "terms", "decision", "margins"):
                assert getattr(read.study, part) == getattr(made.study, part)
            assert set(read.fits) == set(made.fits)
            assert set(read.study.policies) == set(made.study.policies)
            assert set(read.study.sensitivity) == set(made.study.sensitivity)
            assert {f.message for f in read.findings} == {f.message for f in made.findings}
