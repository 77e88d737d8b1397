"""The command that records one job, or takes it back."""

from typing import Annotated, Literal

from typer import Argument, Option

from . import terminal
from .options import Config, Json, OneClass, Url, existing, settings_of

Event = Literal["failure", "preventive", "repair", "install", "retire", "undo"]


def record(
    event: Annotated[Event, Argument(help="What was done. undo takes an entry back.")],
    name: Annotated[
        str, Argument(metavar="CLASS/ID", help="The asset, or for undo the entry's number.")
    ],
    by: Annotated[str, Option(metavar="NAME", help="Who records it.")],
    date: Annotated[str | None, Option(help="When it was done. By default, today.")] = None,
    meter: Annotated[float | None, Option(metavar="N", help="The meter at the job.")] = None,
    cost: Annotated[float | None, Option(metavar="N", help="What the job cost.")] = None,
    asset_class: OneClass = None,
    json: Json = False,
    config: Config = None,
    database: Url = None,
) -> None:
    """Record a failure or a job on one asset, and update its advice."""
    from ..config.errors import InputError
    from ..config.zones import parse_day
    from ..db.results import read_results
    from ..flows import recording
    from .advice_text import print_asset

    settings, opened = settings_of(config, database), existing(config, database)
    if event == "undo":
        if not (name.isascii() and name.isdigit() and len(name) < 10):
            raise InputError(f'"{name}" is no entry\'s number. `wearout show entries` lists them.')
        done = recording.undo(opened, settings, int(name), by)
        told = f"Entry {done.number} on {done.asset_id} is undone."
    else:
        owner, asset_id = recording.named_asset(opened, settings, name, asset_class)
        day = None if date is None else parse_day(date, "--date")
        job = recording.Job(event, owner, asset_id, day, meter, cost)
        done = recording.record(opened, settings, job, by)
        told = (
            f"Recorded as entry {done.number}. To take it back: "
            f"`wearout record undo {done.number} --by NAME`."
        )
    with read_results(opened) as results:
        rows = results.rows("recommendations", asset_class=done.asset_class, asset_id=done.asset_id)
    for note in done.notes:
        terminal.warn(note)
    if json:
        return terminal.print_json(vars(done) | {"recommendation": next(iter(rows), None)})
    terminal.say(told)
    for row in rows:
        print_asset(row)
