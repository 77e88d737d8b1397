"""Real processes that are killed, starved of disk, cut off or run at once."""

import resource
import signal
import sys

import pytest
from support import COSTS, lifetimes, sample, wait_for

FLEET = lifetimes(**{f"c{seed}": sample(seed, 300) for seed in range(6)})
DEARER = COSTS.replace("5", "9")
RUN = ("run", "--direct", "--as-of=2024-01-01")

# The command itself, which stops inside its transaction once it has written to the named table.
PAUSING = """
import sys
from wearout.cli import main
from wearout.db import import_rows, runs
real, name = runs.insert_columns, sys.argv.pop(1)
def insert(connection, table, columns):
    real(connection, table, columns)
    if table.name == name:
        print("paused", flush=True)
        sys.stdin.readline()
runs.insert_columns = import_rows.insert_columns = insert
main()
"""


@pytest.fixture
def settled(any_plant):
    """A plant with finished results, and changed costs that are waiting for a run."""
    any_plant.load(FLEET)
    any_plant.run(COSTS)
    any_plant.before = any_plant.snapshot()
    any_plant.write("wearout.toml", DEARER)
    return any_plant


def paused(plant, table, *arguments):
    process = plant.start(table, *arguments, command=[sys.executable, "-c", PAUSING], stdin=-1)
    assert process.stdout.readline() == "paused\n"
    return process


def recovers(plant):
    plant.run()
    assert {row.failure_cost for row in plant.view("classes")} == {9}
    assert len(plant.view("recommendations")) == 1800


def test_half_a_run_is_never_seen_and_a_kill_leaves_nothing_to_repair(settled):
    with paused(settled, "recommendations", *RUN) as process:
        assert settled.snapshot() == settled.before
        process.kill()
    assert settled.snapshot() == settled.before
    recovers(settled)


def test_a_killed_import_loads_nothing(settled):
    settled.write("records.csv", lifetimes(other=sample(9)))
    with paused(settled, "lifetimes", "import", "records.csv", "--replace") as process:
        process.kill()
    assert settled.run(COSTS)["computed"] == []
    assert settled.snapshot() == settled.before


@pytest.mark.slow
def test_two_runs_at_once_never_mix_or_double(settled):
    settled.write("other.toml", COSTS.replace("5", "20"))
    with settled.start(*RUN) as one, settled.start(*RUN, "--config=other.toml") as other:
        assert (one.wait(), other.wait()) == (0, 0)
    last = settled.json("show", "runs")[-1]
    rows = settled.view("recommendations")
    assert (len(rows), {row.run_id for row in rows}) == (1800, {last["id"]})
    assert len({row.failure_cost for row in settled.view("classes")}) == 1


@pytest.mark.slow
def test_a_full_disk_is_an_error_and_loses_nothing(plant):
    plant.load(FLEET)
    plant.run(COSTS)
    before = plant.snapshot()
    plant.write("wearout.toml", DEARER)

    def little_room():
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_FSIZE, (200_000, 200_000))

    process = plant.start(*RUN, preexec_fn=little_room)
    _, err = process.communicate()
    assert (process.returncode, "Database" in err, "Traceback" in err) == (1, True, False)
    assert plant.snapshot() == before
    recovers(plant)


@pytest.mark.parametrize("any_plant", ["postgresql"], indirect=True)
@pytest.mark.slow
def test_a_dropped_connection_is_retried(settled):
    with paused(settled, "recommendations", *RUN) as process:
        others = (
            "from pg_stat_activity where datname = current_database() and pid <> pg_backend_pid()"
        )
        assert settled.sql(f"select pg_terminate_backend(pid) {others}")
        wait_for(lambda: not settled.sql(f"select 1 {others}"))
        assert settled.snapshot() == settled.before
        process.communicate("\n" * 5)
    assert process.returncode == 0
    assert len(settled.view("recommendations", run_id=2)) == 1800
