"""Files to stored records."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from ..config.errors import InputError
from ..config.findings import Finding
from ..config.load import load_settings
from ..config.models import Settings
from ..db import imports, inputs
from ..db.changes import with_changes
from ..db.database import Database
from ..db.imports import Delivery, Stored
from ..records.options import ReadOptions
from ..records.preview import Preview, preview
from ..records.result import Records
from ..records.rows import Rows
from ..records.rule_report import RuleReport
from ..records.summary import Understood
from .reading import FileReader


@dataclass(frozen=True)
class Imported:
    """One table. `more` are the file's other sheets or, in an archive, its other files.

    `understood`, `findings` and `rules` cover all of a file's tables of one kind, on the first.
    """

    records: Records
    stored: Stored
    announcement: str | None = None
    understood: list[Understood] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    rules: RuleReport | None = None
    more: tuple["Imported", ...] = ()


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
    fresh: bool = False,
) -> Imported:
    """Load all of a file or none of it. With `announce`, new failures trigger a served rerun.

    The options given for an earlier file with the same columns hold again, unless `fresh`.
    """
    choices = Choices(skip_bad, replace_earlier, append, dry_run, announce, fresh)
    return import_files([path], settings, options, choices, progress)[0]


@dataclass(frozen=True)
class Choices:
    """As the arguments of `import_file`."""

    skip_bad: bool = False
    replace_earlier: bool = False
    append: bool = False
    dry_run: bool = False
    announce: bool = True
    fresh: bool = False


def import_files(
    paths: Sequence[str | Path],
    settings: Settings | None,
    options: ReadOptions | None,
    choices: Choices,
    progress: Callable[[str], None] | None = None,
) -> list[Imported]:
    """Load all of the files or none of them."""
    settings, say = settings or load_settings(), progress or str
    if choices.replace_earlier and choices.append:
        raise InputError("--replace and --append exclude each other. Give one.")
    database = Database.of(settings) if Database.exists(settings.database) else None
    settings = with_changes(database, settings) if database else settings
    reader = FileReader(
        settings, options or ReadOptions(), database, say, choices.skip_bad, choices.fresh
    )
    by_file = reader.read_all([Path(path) for path in paths])
    deliveries = [delivery for own in by_file for delivery in own]
    _require_distinct_names(deliveries, choices)
    class_rows = database and inputs.class_rows(database)
    previews = [seen for own in by_file for seen in _previews(own, settings, class_rows)]
    if choices.dry_run and database is None:
        stored = [Stored(added=len(delivery.records.rows)) for delivery in deliveries]
    else:
        say(f"Storing {sum(len(delivery.records.rows) for delivery in deliveries):,} rows")
        database = database or Database.of(settings)
        update = "replace" if choices.replace_earlier else "append" if choices.append else None
        stored = imports.store(database, deliveries, settings.rules, update, choices.dry_run)
    announcement, failures = None, sum(one.new_failures for one in stored)
    if database and failures and choices.announce and not choices.dry_run:
        from .deployments import announce_failures

        announcement = announce_failures(settings, database, failures)
    done = (
        Imported(delivery.records, one, None, seen.classes, seen.findings, seen.rules)
        for delivery, one, seen in zip(deliveries, stored, previews, strict=True)
    )
    results = [replace(next(done), more=tuple(next(done) for _ in own[1:])) for own in by_file]
    return [*results[:-1], replace(results[-1], announcement=announcement)]


def _previews(
    tables: Sequence[Delivery], settings: Settings, class_rows: Rows | None
) -> Iterator[Preview]:
    """A file's tables of one kind are one log, so the first of them speaks for all."""
    records = [table.records for table in tables]
    for own in records:
        alike = [other for other in records if other.kind == own.kind]
        yield preview(alike, settings, class_rows) if own is alike[0] else Preview([], [])


def _require_distinct_names(deliveries: Sequence[Delivery], choices: Choices) -> None:
    seen: dict[tuple[str, str], str] = {}
    for delivery in deliveries:
        name, kind = delivery.records.name, delivery.records.kind
        displaces = choices.replace_earlier or kind in ("assets", "classes")
        displaces |= kind == "lifetimes" and not choices.append
        first = seen.setdefault((name, kind), delivery.file_digest)
        if displaces and first != delivery.file_digest:
            raise InputError(
                f"Two files are named {name}, and one would replace the other. Rename one."
            )
