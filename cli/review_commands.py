"""Commands for the people who act on the results."""

from pathlib import Path
from typing import Annotated, Literal

from typer import Argument, Option

from . import terminal
from .options import Config, Json, OneClass, Sheet, Url, existing, settings_of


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
    """Serve pages on the results, where recommendations can be reviewed."""
    from ..review.guard import Guard
    from ..review.server import serve

    guard = Guard(host, token, allow_host or ())
    serve(existing(config, database), settings_of(config, database), guard, port, terminal.say)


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
    from ..db.results import read_results
    from ..db.reviews import add_decision

    with read_results(opened := existing(config, database)) as results:
        assets = results.find(name, asset_class)
    if len(assets) > 1:
        raise InputError(
            f"{name} is in {', '.join(a['asset_class'] for a in assets)}. Choose one with --class."
        )
    owner, asset_id = (assets[0]["asset_class"], assets[0]["asset_id"]) if assets else (name, None)
    add_decision(opened, owner, asset_id, decision, by, note, policy, date)
    terminal.say(f"Recorded: {decision} for {f'{asset_id} in' if assets else 'all of'} {owner}.")


def plan(
    months: Annotated[int, Option(help="The horizon, counting the present month.")] = 12,
    asset_class: OneClass = None,
    json: Json = False,
    config: Config = None,
    database: Url = None,
) -> None:
    """Work out and store the replacements, failures, spares and spend to expect."""
    from ..db.results import read_results
    from ..flows.planning import store_plan
    from .formats import print_plan

    opened = existing(config, database)
    with read_results(opened) as results:
        currency = results.currency()
        if asset_class is not None:
            results.one_class(asset_class)
    with terminal.progress() as progress:
        made = store_plan(opened, months, progress)
    if made.left_out:
        terminal.warn(f"Assets left out: {made.left_out}.")
    if json:
        rows = [row for row in made.rows if asset_class in (None, row.asset_class)]
        terminal.print_json([row._asdict() for row in rows])
    else:
        print_plan(made, asset_class, currency)


def report(
    file: Annotated[Path, Argument(metavar="FILE.html")],
    config: Config = None,
    database: Url = None,
) -> None:
    """Write the results as one web page that needs no server or network."""
    from ..review.report import write_report

    with terminal.progress() as progress:
        write_report(existing(config, database), settings_of(config, database), file, progress)
    terminal.say(f"Wrote {file}.")


def export(
    file: Annotated[Path, Argument(metavar="FILE.csv|FILE.xlsx")],
    table: Annotated[
        Sheet | None, Option(help="By default the recommendations, or all for xlsx.")
    ] = None,
    config: Config = None,
    database: Url = None,
) -> None:
    """Write the results as CSV or as an Excel workbook."""
    from ..review.export import export as write

    with terminal.progress() as progress:
        progress(f"Writing {file}")
        write(existing(config, database), file, table)
    terminal.say(f"Wrote {file}.")
