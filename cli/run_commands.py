"""Commands that compute results."""

from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Exit, Option

from . import terminal
from .options import AsOf, Classes, Config, Json, Url, existing, settings_of

if TYPE_CHECKING:
    from ..config.models import Settings
    from ..flows import RunSummary

Direct = Annotated[bool, Option("--direct", help="Run the same steps without Prefect.")]


def _report(settings: "Settings", summary: "RunSummary", json: bool) -> None:
    from ..db.database import Database
    from ..db.results import read_results
    from ..review.fleet import Fleet
    from .formats import print_fleet

    for name, cause in summary.failed.items():
        terminal.warn(f"{name}: {cause}")
    for warning in summary.warnings:
        terminal.warn(warning)
    if json:
        terminal.print_json(vars(summary))
    else:
        counts = {
            word: len(getattr(summary, word))
            for word in ("computed", "unchanged", "removed", "failed")
        }
        terminal.say(
            f"Run {summary.run_id}, classes: "
            f"{', '.join(f'{n:,} {w}' for w, n in counts.items() if n) or 'none'}."
        )
        with read_results(Database.of(settings)) as results:
            if results.last_run():
                print_fleet(Fleet.read(results, 3, brief=True))
    if summary.failed:
        raise Exit(1)


def run(
    classes: Classes = None,
    as_of: AsOf = None,
    force: Annotated[
        bool, Option("--force", help="Recompute classes that have not changed.")
    ] = False,
    direct: Direct = False,
    json: Json = False,
    config: Config = None,
    database: Url = None,
    accept_source: Annotated[
        list[str] | None,
        Option(metavar="NAME", help="Take this source as it is now, whatever it has lost."),
    ] = None,
) -> None:
    """Fit lifetimes, choose policies, and write one recommendation per asset."""
    from .. import flows
    from ..flows.notices import settings_for_run

    settings = settings_for_run(config, database)
    with terminal.progress() as progress:
        summary = flows.run(
            settings,
            classes=classes,
            as_of=as_of,
            force=force,
            direct=direct,
            progress=progress,
            accept_sources=accept_source,
        )
    _report(settings, summary, json)


def demo(
    folder: Annotated[Path, Argument(metavar="[DIR]", help="Where to write it.")] = Path(
        "wearout-demo"
    ),
    direct: Direct = False,
    json: Json = False,
    config: Config = None,
    database: Url = None,
) -> None:
    """Simulate a plant, and run the main job on it."""
    from .. import flows
    from ..db.database import Database
    from ..flows.demo import write_demo
    from ..flows.planning import store_plan
    from ..review.report import write_report

    if config:
        terminal.warn(f"The demo writes settings of its own, so {config} is not read.")
    with terminal.progress() as progress:
        progress("Simulating a plant")
        settings = write_demo(folder, database)
        summary = flows.run(settings, direct=direct, progress=progress)
        progress("Writing the report")
        store_plan(opened := Database.of(settings))
        write_report(opened, settings, folder / "report.html")
    _report(settings, summary, json)
    if not json:
        terminal.say(f"This plant is simulated. Its report is {folder / 'report.html'}.")
        terminal.say(f"Try `wearout review` or `wearout explain pump-seal` in {folder}.")


def backtest(
    as_of: Annotated[
        str, Option("--as-of", metavar="DATE", help="Fit on what was known at this date.")
    ],
    until: Annotated[
        str | None, Option(metavar="DATE", help="By default, the last date on record.")
    ] = None,
    classes: Classes = None,
    json: Json = False,
    config: Config = None,
    database: Url = None,
) -> None:
    """Compare the failures that a past fit predicts with those that have happened since."""
    from ..flows.backtest import backtest as compare
    from .formats import rows_table

    with terminal.progress() as progress:
        tests = compare(settings_of(config, database), as_of, until, classes, progress)
    rows = [asdict(test) for test in tests]
    if json:
        return terminal.print_json(rows)
    terminal.say(f"Failures from {as_of} to {rows[0]['until']}, over the running that took place:")
    for row in rows:
        row["95%_range"] = (
            None
            if row["predicted"] is None
            else f"{row['predicted_lower']:,} to {row['predicted_upper']:,}"
        )
    rows_table(rows, "asset_class failures_before predicted 95%_range observed verdict")


def serve(
    prefix: Annotated[
        str, Option(help="Put before the deployments' names, to share a server.")
    ] = "",
    config: Config = None,
    database: Url = None,
) -> None:
    """Serve the Prefect deployments: on the schedule, on demand, and on new failures."""
    from ..flows import deployments

    deployments.serve(settings_of(config, database), prefix, terminal.say)


def check(
    max_age: Annotated[
        float | None,
        Option(
            metavar="HOURS", help="Of the last good run. By default, twice the schedule's pause."
        ),
    ] = None,
    notify: Annotated[bool, Option("--notify", help="Send a test notice.")] = False,
    json: Json = False,
    config: Config = None,
    database: Url = None,
) -> None:
    """Try the settings, the sources and Prefect, and see whether the last run is recent."""
    from ..config.errors import InputError
    from ..flows import checkup

    if max_age is not None and not max_age > 0:
        raise InputError(f"--max-age is {max_age:g}. It must be a number of hours above 0.")
    results = []
    for checked in checkup.check(config, database, max_age, notify):
        results.append(checked)
        if not json:
            terminal.say(
                f"{checked.subject}: {checked.message}", "ok     " if checked.ok else "FAULT  "
            )
    if json:
        terminal.print_json([vars(checked) for checked in results])
    if not all(checked.ok for checked in results):
        raise Exit(1)


def prune(
    keep: Annotated[int, Option(min=1, help="How many of the latest runs to keep.")] = 30,
    config: Config = None,
    database: Url = None,
) -> None:
    """Delete old runs. Current results, records and review decisions stay."""
    from ..db import pruning
    from ..records.words import counted

    terminal.say(f"Removed {counted(pruning.prune(existing(config, database), keep), 'run')}.")
