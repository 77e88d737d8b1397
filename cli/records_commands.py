"""Commands that set up and load records."""

from pathlib import Path
from typing import Annotated, Literal

from typer import Argument, Option

from . import terminal
from .options import AsOf, Config, Json, OneClass, Url, existing, settings_of


def init(config: Config = None, database: Url = None) -> None:
    """Write a starter wearout.toml."""
    from ..config.load import FILE_NAME, write_starter

    write_starter(path := config or Path(FILE_NAME), database)
    terminal.say(f"Wrote {path}. Add your costs to it, then run `wearout import FILE`.")


def _pairs(flag: str, form: str, given: list[str] | None, last: bool = False) -> dict[str, str]:
    from ..config.errors import InputError

    pairs = {}
    for text in given or ():
        left, mark, right = text.rpartition("=") if last else text.partition("=")
        if not (mark and left.strip()) or (last and ":" not in left):
            raise InputError(f'{flag} is "{text}". Write it as {form}.')
        pairs[left.strip()] = right.strip()
    return pairs


def import_(
    file: Annotated[Path, Argument(help="CSV, TSV, spaced text or xlsx.")],
    kind: Annotated[
        Literal["lifetimes", "events", "assets", "classes", "readings"] | None,
        Option(help="By default the columns decide."),
    ] = None,
    map_: Annotated[
        list[str] | None,
        Option("--map", metavar="FIELD=COLUMN", help="Take a field from a column."),
    ] = None,
    set_: Annotated[
        list[str] | None, Option("--set", metavar="FIELD=VALUE", help="Give every row this value.")
    ] = None,
    value: Annotated[
        list[str] | None,
        Option(metavar="FIELD:WORD=MEANING", help="What a word means, as in event:PM01=failure."),
    ] = None,
    sheet: Annotated[str | None, Option(help="The sheet's name or number.")] = None,
    encoding: Annotated[str | None, Option(help="Such as cp1251.")] = None,
    separator: Annotated[str | None, Option(help='One character, "tab" or "space".')] = None,
    decimal: Annotated[Literal[".", ","] | None, Option(help="The decimal mark.")] = None,
    date_order: Annotated[
        Literal["dmy", "mdy", "ymd"] | None, Option(help="How to read 03/04/21.")
    ] = None,
    timezone: Annotated[str | None, Option(help="The zone of times that name none.")] = None,
    skip_bad: Annotated[
        bool, Option("--skip-bad", help="Load the good rows, and keep the bad as findings.")
    ] = False,
    replace: Annotated[
        bool, Option("--replace", help="Take the place of the file of the same name.")
    ] = False,
    append: Annotated[bool, Option("--append", help="Add to the file of the same name.")] = False,
    dry_run: Annotated[bool, Option("--dry-run", help="Show what would happen.")] = False,
    json: Json = False,
    config: Config = None,
    database: Url = None,
) -> None:
    """Load lifetimes, work orders, assets, classes or readings from a file."""
    from ..config.errors import InputError
    from ..config.models import check_zone
    from ..flows.importing import import_file, rejected_lines
    from ..records.options import ReadOptions
    from ..records.words import counted, listing

    values: dict[str, dict[str, str]] = {}
    for target, meaning in _pairs("--value", "FIELD:WORD=MEANING", value, last=True).items():
        field, word = target.split(":", 1)
        values.setdefault(field, {})[word] = meaning
    try:
        timezone = timezone and check_zone(timezone)
    except ValueError as error:
        raise InputError(f'--timezone is "{timezone}", but {error}.') from None
    columns, fixed = _pairs("--map", "FIELD=COLUMN", map_), _pairs("--set", "FIELD=VALUE", set_)
    options = ReadOptions(
        kind, columns, fixed, values, sheet, encoding, separator, decimal, date_order, timezone
    )
    with terminal.progress() as progress:
        done = import_file(
            file,
            settings_of(config, database),
            options,
            skip_bad=skip_bad,
            replace_earlier=replace,
            append=append,
            dry_run=dry_run,
            progress=progress,
        )
    records, stored = done.records, done.stored
    for line in (*records.notes, *rejected_lines(records), *filter(None, [done.announcement])):
        terminal.warn(line)
    if json:
        head = {
            "name": records.name,
            "kind": records.kind,
            "columns": records.columns,
            "dry_run": dry_run,
        }
        return terminal.print_json(
            head | vars(stored) | {"rejected": [vars(r) for r in records.rejected]}
        )
    found = ", ".join(f if f == c else f'{f} from "{c}"' for f, c in records.columns.items())
    terminal.say(f"Read {records.name} as {records.kind}: {found}.")
    if stored.same_as:
        return terminal.say(
            f"Nothing changed: these records were already imported from {stored.same_as}."
        )
    parts = [
        f"{'Would add' if dry_run else 'Added'} {counted(stored.added, 'row')} of "
        f"{listing(records.rows['asset_class'].unique())}"
    ]
    if stored.known and records.kind == "lifetimes":
        parts.append(f"{stored.known:,} of them equal rows already on record, and count again")
    elif stored.known:
        parts.append(f"{stored.known:,} were already on record")
    if stored.replaced:
        parts.append(f"they replace {stored.replaced:,} earlier rows")
    if records.rejected:
        parts.append(f"{counted(len(records.rejected), 'bad row')} left out and kept as findings")
    terminal.say("; ".join(parts) + ".")


def forget(
    name: Annotated[str, Argument(help="As `wearout show imports` lists it.")],
    config: Config = None,
    database: Url = None,
) -> None:
    """Remove the records that came from one file."""
    from ..db import inputs

    count = inputs.forget(existing(config, database), name)
    terminal.say(f"Removed the {count:,} rows of {name}. `wearout run` updates the results.")


def lives(
    asset: Annotated[str, Argument(help="The asset's id, or CLASS/ID.")],
    asset_class: OneClass = None,
    as_of: AsOf = None,
    json: Json = False,
    config: Config = None,
    database: Url = None,
) -> None:
    """List the lives built for an asset, and the work orders behind each."""
    from ..config.errors import InputError
    from ..db.inputs import class_names
    from ..records.history import AsOf as Moment
    from ..review.lives import ClassHistory
    from .formats import rows_table

    settings, opened, moment = (
        settings_of(config, database),
        existing(config, database),
        Moment.parse(as_of),
    )
    owner, _, rest = asset.partition("/")
    if not class_names(opened, asset) and owner in class_names(opened, rest):
        asset_class, asset = owner, rest
    names = [name for name in class_names(opened, asset) if asset_class in (None, name)]
    if not names:
        where = f" in {asset_class}" if asset_class else ""
        raise InputError(f'There are no records of an asset "{asset}"{where}.')
    rows = [
        row
        for name in names
        for row in ClassHistory.read(opened, settings, name, moment).lives(asset)
    ]
    if json:
        return terminal.print_json(rows)
    if not rows:
        return terminal.say(f"{asset} has no life on record.")
    shown = [
        row | {"orders": "\n".join(row["orders"]) or None, "entry_age": row["entry_age"] or None}
        for row in rows
    ]
    rows_table(shown, "asset_class life entry_age age unit outcome failure_mode in_fit orders")
