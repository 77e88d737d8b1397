"""Commands for the people who act on the results."""

from pathlib import Path
from typing import Annotated, Literal

from typer import Argument, Option

from . import terminal
from .options import Config, Json, OneClass, Sheet, Url, existing, settings_of, warn_if_outdated


def review(
    port: Annotated[int, Option(min=0, max=65535, help="0 takes any that is free.")] = 8350,
    host: Annotated[str, Option(help="Any address but loopback needs a token.")] = "127.0.0.1",
    token: Annotated[
        str | None, Option(envvar="WEAROUT_REVIEW_TOKEN", help="Best given in the variable.")
    ] = None,
    allow_host: Annotated[
        list[str] | None, Option(metavar="NAME", help="Another name that this server goes by.")
    ] = None,
    config: Config = None,
    database: Url = None,
) -> None:
    """Serve the pages that load records, set costs, run, review and list the work."""
    from ..db.database import Database
    from ..review.guard import Guard
    from ..review.server import serve

    guard, settings = Guard(host, token, allow_host or ()), settings_of(config, database)
    serve(Database.of(settings), settings, guard, port, terminal.say)


def decide(
    decision: Annotated[Literal["accept", "override", "reject"], Argument()],
    name: Annotated[str, Argument(help="A class, an asset's id, or CLASS/ID.")],
    by: Annotated[str, Option(metavar="NAME", help="Who decides.")],
    note: Annotated[str, Option(help="Why.")] = "",
    policy: Annotated[str | None, Option(help="For an override: the policy to follow.")] = None,
    date: Annotated[str | None, Option(help="For an override: the due date.")] = None,
    asset_class: OneClass = None,
    config: Config = None,
    database: Url = None,
) -> None:
    """Accept, override or reject the recommendation for an asset or a whole class."""
    from ..config.errors import InputError
    from ..config.zones import today
    from ..db.results import read_results
    from ..db.reviews import add_decision
    from ..records.words import counted
    from ..review.standing import in_force

    with read_results(opened := existing(config, database)) as results:
        assets = results.find(name, asset_class)
    if len(assets) > 1:
        raise InputError(
            f"{name} is in {', '.join(a['asset_class'] for a in assets)}. Choose one with --class."
        )
    owner, asset_id = (assets[0]["asset_class"], assets[0]["asset_id"]) if assets else (name, None)
    now = today(settings_of(config, database).timezone)
    add_decision(opened, owner, asset_id, decision, by, note, policy, date, today=now)
    terminal.say(f"Recorded: {decision} for {f'{asset_id} in' if assets else 'all of'} {owner}.")
    with read_results(opened) as results:
        if asset_id is not None:
            terminal.say(in_force(results.one_asset(owner, asset_id)))
        elif decision == "accept" and (own := results.overruled(owner)):
            terminal.say(f"The override or rejection of {counted(own, 'asset')} stays in force.")


def plan(
    months: Annotated[
        int | None, Option(help="The horizon, counting the present month. By default 12.")
    ] = None,
    asset_class: OneClass = None,
    json: Json = False,
    config: Config = None,
    database: Url = None,
    budget: Annotated[
        float | None, Option(metavar="AMOUNT", help="The most for planned jobs, each month.")
    ] = None,
    hours: Annotated[
        float | None, Option("--hours", metavar="HOURS", help="The same, in crew time.")
    ] = None,
) -> None:
    """Schedule the jobs within any limits, and forecast the failures, spares and spend."""
    from ..db.results import read_results
    from ..flows.planning import store_plan
    from .plan_text import print_plan

    opened = existing(config, database)
    with read_results(opened) as results:
        currency = results.currency()
        if asset_class is not None:
            results.one_class(asset_class)
    with terminal.progress() as progress:
        own = settings_of(config, database)
        made = store_plan(opened, months, progress, own.plan, budget, hours, own.workers)
    warn_if_outdated(config, database)
    if made.left_out:
        terminal.warn(f"Assets left out: {made.left_out}.")
    for note in made.notes:
        terminal.warn(note)
    if json:
        rows = [row for row in made.rows if asset_class in (None, row.asset_class)]
        terminal.print_json([row._asdict() for row in rows])
    else:
        print_plan(made, asset_class, currency)


def report(
    file: Annotated[Path, Argument(metavar="FILE.html")],
    config: Config = None,
    database: Url = None,
    asset_class: Annotated[
        str | None,
        Option("--class", metavar="NAME", help="Write one printed page on this class instead."),
    ] = None,
) -> None:
    """Write the results as one web page that needs no server or network."""
    from ..review.report import write_report

    opened, settings = existing(config, database), settings_of(config, database)
    with terminal.progress() as progress:
        write_report(opened, settings, file, progress, asset_class)
    warn_if_outdated(config, database, asset_class)
    terminal.say(f"Wrote {file}.")


def export(
    file: Annotated[Path, Argument(metavar="FILE.csv|FILE.xlsx")],
    table: Annotated[
        Literal[Sheet, "work_list"] | None,
        Option(help="By default the recommendations, or all for xlsx."),
    ] = None,
    config: Config = None,
    database: Url = None,
    within: Annotated[
        int | None, Option(min=0, metavar="DAYS", help="Only jobs due so soon, or overdue.")
    ] = None,
    location: Annotated[str | None, Option(metavar="NAME", help="Only jobs there.")] = None,
    asset_class: Annotated[
        str | None, Option("--class", metavar="NAME", help="Only jobs of this class.")
    ] = None,
) -> None:
    """Write the results, or the list of work, as CSV or as an Excel workbook."""
    from ..db.selection import Selection
    from ..review.export import export as write

    opened, settings = existing(config, database), settings_of(config, database)
    jobs = Selection(asset_class=asset_class, location=location, within=within)
    with terminal.progress() as progress:
        progress(f"Writing {file}")
        notes = write(opened, settings, file, table, jobs)
    for note in notes:
        terminal.warn(note)
    terminal.say(f"Wrote {file}.")
