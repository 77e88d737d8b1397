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
    files: Annotated[
        list[Path],
        Argument(metavar="FILE...", help="Text, a workbook, JSON or Parquet, or a zip of them."),
    ],
    kind: Annotated[
        Literal["lifetimes", "events", "assets", "classes", "readings"] | None,
        Option(help="By default the contents decide."),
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
    ignore: Annotated[
        list[str] | None, Option(metavar="COLUMN", help="Do not use this column, or ask about it.")
    ] = None,
    attribute: Annotated[
        list[str] | None,
        Option(metavar="COLUMN", help="Keep this column, such as duty or maker, for covariates."),
    ] = None,
    signal: Annotated[
        list[str] | None,
        Option(metavar="COLUMN", help="Take this column as one signal's readings."),
    ] = None,
    sheet: Annotated[
        str | None, Option(help='The sheet\'s name or number, or "*" for all.')
    ] = None,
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
    fresh: Annotated[
        bool, Option("--fresh", help="Leave aside the flags given before for these columns.")
    ] = False,
    dry_run: Annotated[bool, Option("--dry-run", help="Show what would happen.")] = False,
    json: Json = False,
    config: Config = None,
    database: Url = None,
) -> None:
    """Load lifetimes, work orders, assets, classes or readings from files."""
    from ..config.errors import InputError
    from ..config.zones import check_zone
    from ..flows.importing import Choices, import_files
    from ..records.options import ReadOptions
    from . import import_text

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
        kind,
        columns,
        fixed,
        values,
        sheet,
        encoding,
        separator,
        decimal,
        date_order,
        timezone,
        ignore=tuple(ignore or ()),
        attributes=tuple(attribute or ()),
        signals=tuple(signal or ()),
    )
    choices = Choices(skip_bad, replace, append, dry_run, fresh=fresh)
    with terminal.progress() as progress:
        results = import_files(files, settings_of(config, database), options, choices, progress)
    for done in results:
        import_text.print_warnings(done)
        if not json:
            import_text.print_import(done, dry_run)
    if json:
        described = [import_text.as_json(done, dry_run) for done in results]
        terminal.print_json(described if len(files) > 1 else described[0])


def rules(
    word: Annotated[
        str | None, Option(help="List only the unmatched orders that have this word.")
    ] = None,
    json: Json = False,
    config: Config = None,
    database: Url = None,
) -> None:
    """Show what each rule catches in the orders' text, and what is left."""
    from ..config.errors import InputError
    from ..db import inputs
    from ..db.changes import with_changes
    from ..records.rule_report import report_rules
    from . import import_text

    if word is not None and not all(any(map(str.isalnum, part)) for part in word.split("|")):
        raise InputError(f'--word is "{word}". Give a word, as in a rule\'s `contains`.')
    opened = existing(config, database)
    settings, orders = with_changes(opened, settings_of(config, database)), inputs.orders(opened)
    if orders is None or not (report := report_rules(orders, settings.rules, word=word)).orders:
        raise InputError("No order on record has text. Import a file with a description column.")
    if json:
        return terminal.print_json(import_text.rules_as_json(report))
    import_text.print_rules(report, word)


def forget(
    name: Annotated[str, Argument(help='As "wearout show imports" lists it.')],
    config: Config = None,
    database: Url = None,
) -> None:
    """Remove the records that came from one file."""
    from ..db import imports

    count = imports.forget(existing(config, database), name)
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
    from ..records.history import AsOf as Moment
    from ..review.lives import asset_lives
    from .formats import rows_table

    settings, opened = settings_of(config, database), existing(config, database)
    rows = asset_lives(opened, settings, asset, asset_class, Moment.parse(as_of, settings.timezone))
    if json:
        return terminal.print_json(rows)
    if not rows:
        return terminal.say(f"{asset} has no life on record.")
    shown = [
        row | {"orders": "\n".join(row["orders"]) or None, "entry_age": row["entry_age"] or None}
        for row in rows
    ]
    rows_table(shown, "asset_class life entry_age age unit outcome failure_mode in_fit orders")
