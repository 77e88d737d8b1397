"""The options that commands share."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

from typer import Option

if TYPE_CHECKING:
    from ..config.models import Settings
    from ..db.database import Database

Config = Annotated[
    Path | None,
    Option(
        "--config", metavar="FILE", help="Settings. By default ./wearout.toml, if there is one."
    ),
]
Url = Annotated[
    str | None,
    Option("--database", metavar="URL", help="wearout's own database, over the settings' one."),
]
Json = Annotated[bool, Option("--json", help="Print JSON.")]
Classes = Annotated[
    list[str] | None, Option("--class", metavar="NAME", help="Only this class. May be repeated.")
]
OneClass = Annotated[str | None, Option("--class", metavar="NAME", help="The class.")]
AsOf = Annotated[
    str | None,
    Option("--as-of", metavar="DATE", help="Ignore records after this date. By default, today."),
]
Sheet = Literal[
    "recommendations",
    "classes",
    "fits",
    "modes",
    "policies",
    "sensitivity",
    "findings",
    "plan",
    "decisions",
    "effects",
    "signals",
    "schedule",
    "spares",
    "budget_curve",
]


def settings_of(config: Path | None, database: str | None) -> "Settings":
    from ..config.load import load_settings

    return load_settings(config, database)


def existing(config: Path | None, database: str | None) -> "Database":
    from ..db.database import Database

    return Database.of(settings_of(config, database), create=False)


def warn_if_outdated(
    config: Path | None, database: str | None, asset_class: str | None = None
) -> None:
    from ..db.freshness import read_freshness
    from . import terminal

    settings = settings_of(config, database)
    with existing(config, database).read() as connection:
        if warning := read_freshness(connection, settings, asset_class).warning:
            terminal.warn(warning)
