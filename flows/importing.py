"""A file to stored records."""

import hashlib
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

from ..config.errors import InputError
from ..config.load import load_settings
from ..config.models import Settings
from ..db import inputs
from ..db.database import Database
from ..records.options import ReadOptions
from ..records.read import Records, read_file
from ..records.words import listing

_MOST_LISTED = 20


@dataclass(frozen=True)
class Imported:
    records: Records
    stored: inputs.Stored
    announcement: str | None = None


def rejected_lines(records: Records) -> list[str]:
    """Bad rows by line. Rows with the same fault share one message."""
    lines: dict[str, list[int]] = {}
    for row in records.rejected:
        lines.setdefault(row.message, []).append(row.line)
    told = []
    for message, (first, *others) in list(lines.items())[:_MOST_LISTED]:
        also = f" Also line {listing(others, 10)}." if others else ""
        told.append(f"{records.name} line {first}: {message}{also}")
    if left := sum(map(len, list(lines.values())[_MOST_LISTED:])):
        told.append(f"And {left:,} more bad rows.")
    return told


def import_file(
    path: str | Path,
    settings: Settings | None = None,
    options: ReadOptions | None = None,
    *,
    skip_bad: bool = False,
    replace_earlier: bool = False,
    append: bool = False,
    dry_run: bool = False,
    announce: bool = True,
    progress: Callable[[str], None] | None = None,
) -> Imported:
    """Load all of a file or none of it. With `announce`, new failures trigger a served rerun."""
    settings, options, say = settings or load_settings(), options or ReadOptions(), progress or str
    if replace_earlier and append:
        raise InputError("--replace and --append exclude each other. Give one.")
    options = replace(options, timezone=options.timezone or settings.timezone)

    def count(rows: int) -> None:
        say(f"Reading {Path(path).name}: {rows:,} rows")

    records = read_file(path, options, count)
    good, bad = len(records.rows), len(records.rejected)
    if bad and not (skip_bad and good):
        advice = (
            f"Correct them, or load the other {good:,} with --skip-bad."
            if good
            else "Correct them."
        )
        summary = f"Nothing was imported: {bad:,} of {good + bad:,} rows are bad. {advice}"
        raise InputError("\n".join([*rejected_lines(records), summary]))
    if not good:
        raise InputError(f"{records.name} has a header but no rows.")
    if dry_run and not Database.exists(settings.database):
        return Imported(records, inputs.Stored(added=good))
    with Path(path).open("rb") as file:
        digest = hashlib.file_digest(file, "sha256").hexdigest()
    say(f"Storing {good:,} rows")
    database = Database(settings.database)
    stored = inputs.store(
        database,
        records,
        file_digest=digest,
        replace=replace_earlier,
        append=append,
        dry_run=dry_run,
    )
    if dry_run or not (announce and stored.new_failures):
        return Imported(records, stored)
    from .deployments import announce_failures

    return Imported(records, stored, announce_failures(settings, database, stored.new_failures))
