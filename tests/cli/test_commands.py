import subprocess
import sys

import pytest
from support import COSTS, TEN, lifetimes
from wearout.config import load_settings
from wearout.config.urls import redact, scrub


def test_help_loads_neither_prefect_nor_lifelines():
    ran = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "wearout.cli", "--help"],
        capture_output=True,
        text=True,
        check=True,
    )
    assert "what-if" in ran.stdout
    assert not any(heavy in ran.stderr for heavy in ("prefect", "lifelines", "pandas"))


def test_what_if_prints_geurts_table_and_makes_no_file(plant):
    printed = plant(
        "what-if", "--shape", 4, "--mean", 1, "--preventive-cost", 1, "--failure-cost", 4
    ).out
    assert "2 1.2308 +64.46% 0.8452 +12.10% 0.8334 +10.86%" in " ".join(printed.split())
    assert "36.8%" in printed
    assert list(plant.folder.iterdir()) == []


def test_what_if_gives_the_spread_over_a_horizon(plant):
    row = plant.json(
        "what-if",
        "--shape=1",
        "--mean=1",
        "--preventive-cost=1",
        "--failure-cost=4",
        "--horizon=25",
    )["policies"][0]
    assert (row["horizon_failures_lower"], row["horizon_failures_upper"]) == pytest.approx(
        (17, 33), abs=1
    )  # Poisson


def test_the_starter_is_valid_with_its_comments_taken_off_and_is_never_overwritten(plant):
    plant("init")
    starter = (plant.folder / "wearout.toml").read_text()
    assert "exists already" in plant("init", status=2).err
    lines = [
        line[2:] if line[2:3] == "[" or line[2:].split(" ")[1:2] == ["="] else line
        for line in starter.splitlines()
        if line[:2] == "# "
    ]
    settings = load_settings(plant.write("all.toml", "\n".join(lines)))
    assert settings.classes["pump-seal"].opportunity.cost == 300
    assert settings.sources["cmms"].table == "work_orders"


def test_relative_paths_start_at_the_settings_file_and_overrides_win(plant, monkeypatch):
    (plant.folder / "site").mkdir()
    path = plant.write("site/wearout.toml", 'database = "sqlite:///a.db"')
    assert load_settings(path).database == f"sqlite:///{plant.folder}/site/a.db"
    monkeypatch.setenv("WEAROUT_DATABASE", "sqlite:///b.db")
    assert load_settings(path).database == f"sqlite:///{plant.folder}/b.db"
    assert load_settings(path, "c.db").database == f"sqlite:///{plant.folder}/c.db"


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        (
            "[classes.a]\nfailure_cots = 1",
            'classes.a.failure_cots is not a setting. Did you mean "failure_cost"?',
        ),
        ("[defaults]\ncondition = { limt = 1 }", 'Did you mean "limit"?'),
        (
            "[defaults]\nfailure_cost = -1",
            "defaults.failure_cost is -1, but it must be greater than 0",
        ),
        ("[defaults]\nfailure_cost = nan", "finite"),
        ("[defaults]\nused = { cost = 3 }", "give the age"),
        ("[defaults\n", "line 1"),
    ],
)
def test_bad_settings_name_the_key(plant, settings, message):
    plant.write("wearout.toml", settings)
    assert message in plant("run", status=2).err


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("run --direct --class sael", 'Did you mean "seal"'),
        ("run --direct --as-of yesterday", "2024-03-31"),
        ("explain sael", 'Did you mean "seal"'),
        ("show fits --class sael", 'Did you mean "seal"'),
        ("show --database nowhere.db", "no database"),
        ("show --database nonsense", "not a database URL"),
        ("import missing.csv", "No such file"),
        ("import records.csv --map age", "FIELD=COLUMN"),
        ("import records.csv --map age=Alter", 'no column "Alter"'),
        ("diff", "no earlier run"),
        ("backtest --as-of 2020-01-01", "dated records"),
        ("what-if --shape 2 --mean 1 --failure-cost 4", "needs a preventive cost"),
        ("demo .", "not the demo's"),
    ],
)
def test_bad_usage_exits_with_2_and_says_what_to_do(plant, arguments, message):
    plant.load(lifetimes(seal=TEN))
    plant.run(COSTS)
    assert message in plant(*arguments.split(), status=2).err


@pytest.mark.parametrize(
    "url",
    [
        "postgresql://u:hun/t@r2x@h/d",
        "mysql://u@h/d?password=hunter2",
        "mssql://?odbc_connect=PWD%3Dhunter2",
    ],
)
def test_passwords_are_hidden(url):
    assert "hun" not in redact(url) + scrub(f"could not reach {url}", url)


@pytest.mark.slow
def test_the_demo_starts_cold_on_a_temporary_server_and_ends_cleanly(plant, monkeypatch):
    monkeypatch.setenv("PREFECT_HOME", str(plant.folder / "prefect"))
    monkeypatch.setenv("WEAROUT_DATABASE", "sqlite:///real.db")
    process = plant.start("demo", ".")
    out, err = process.communicate(timeout=280)
    assert process.returncode == 0, err
    assert [line for line in err.splitlines() if not line.endswith("…")] == []
    assert len(out.splitlines()) <= 24
    assert not (plant.folder / "real.db").exists()
    assert {row.policy for row in plant.view("classes")} == {
        "age",
        "block",
        "condition",
        "minimal_repair",
        "next_opportunity",
        "run_to_failure",
        "undecided",
    }
