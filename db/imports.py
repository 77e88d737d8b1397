"""Stores imported records, so that nothing is lost or doubled."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import sqlalchemy as sa

from ..config.errors import InputError, suggest
from ..config.models import Rule
from ..records.answers import Answers, Update
from ..records.classes import LOGS
from ..records.merge import identities
from ..records.result import Records
from ..records.rows import Rows
from .database import Database
from .import_rows import annotate, delete, insert
from .novelty import Novelty, cancelled_since, novelty
from .rereading import earlier_reading, is_reading_of, other_classes, rows_of
from .tables import imports


@dataclass(frozen=True)
class Stored:
    """What an import did. `same_as` names the earlier import that held exactly these records.

    `revised` counts the orders that were on record in another version. `also_as` names the other
    classes that the same rows of the same file were imported as. `still_cancelled` counts the
    orders that were cancelled after the import `same_as`.
    """

    added: int = 0
    known: int = 0
    replaced: int = 0
    new_failures: int = 0
    same_as: str | None = None
    revised: int = 0
    also_as: str | None = None
    still_cancelled: int = 0


@dataclass(frozen=True)
class Delivery:
    """One table of a file. `answers.update` is what the last file of its name did."""

    records: Records
    file_digest: str
    answers: Answers


def store(
    database: Database,
    deliveries: Sequence[Delivery],
    rules: Sequence[Rule],
    update: Update | None,
    dry_run: bool,
) -> list[Stored]:
    """Store them all in one transaction."""
    with database.read() if dry_run else database.write() as connection:
        return [_store(connection, delivery, rules, update, dry_run) for delivery in deliveries]


def _store(
    connection: sa.Connection,
    delivery: Delivery,
    rules: Sequence[Rule],
    update: Update | None,
    dry_run: bool,
) -> Stored:
    records, size = delivery.records, len(delivery.records.rows)
    digest, kind = records.digest, records.kind
    query = imports.select().where(imports.c.origin == "file").order_by(imports.c.id)
    files = connection.execute(query).all()
    earlier = [row for row in files if row.kind == kind]
    namesakes = [row for row in earlier if row.name == records.name]
    if kind == "lifetimes" and update != "replace":
        namesakes = _other_versions(connection, delivery, namesakes)
    settings_like = kind in ("assets", "classes")
    outdated = namesakes if update == "replace" or settings_like else []
    outdated = [row for row in outdated if row.digest != digest]
    # Later rows of settings override earlier ones, so only the last import can be "the same".
    comparable = earlier[-1:] if settings_like else earlier
    twin = next((row for row in comparable if row.digest == digest), None)
    if twin and not outdated:
        if not dry_run:
            annotate(connection, twin.id, records, _answers(delivery, update))
        cancelled = cancelled_since(connection, records, twin.id)
        return Stored(known=size, same_as=twin.name, still_cancelled=cancelled)
    may_correct = not (update or settings_like)
    versions = [row for row in files if is_reading_of(row, records, delivery.file_digest)]
    options = delivery.answers.options
    if may_correct and (old := earlier_reading(connection, files, versions, records, options)):
        failures = novelty(connection, records, rules).failures
        if not dry_run:  # it keeps its place among the imports, and the day that its ages are from
            delete(connection, [old.id])
            _insert(connection, delivery, update, id=old.id, imported_at=old.imported_at)
        return Stored(added=size, replaced=old.n_rows, new_failures=failures)
    if kind == "lifetimes" and namesakes and not update:
        update = _as_last_time(connection, delivery, namesakes)
    outdated = namesakes if settings_like or (update == "replace" and not twin) else outdated
    if update == "replace":
        outdated = [*outdated, *(r for r in versions if {r.kind, kind} == {"lifetimes", "events"})]
    new, failures, revised = Novelty() if settings_like else novelty(connection, records, rules)
    also_as = None if update else other_classes(connection, versions, records)
    if not dry_run:
        delete(connection, [row.id for row in outdated])
        if twin is None or twin in outdated:
            _insert(connection, delivery, update)
    added = new if kind in LOGS and update != "replace" else size
    known = size - new if not settings_like and update != "replace" else 0
    replaced = sum(row.n_rows for row in outdated)
    return Stored(added, known, replaced, failures, None, 0 if replaced else revised, also_as)


def _other_versions(
    connection: sa.Connection, delivery: Delivery, namesakes: Sequence[sa.Row]
) -> list[sa.Row]:
    """The same file read again for another class, with --set, is no new version of it."""
    classes = set(delivery.records.rows["asset_class"])
    return [
        row
        for row in namesakes
        if row.file_digest != delivery.file_digest
        or classes & set(rows_of(connection, row)["asset_class"])
    ]


def _as_last_time(
    connection: sa.Connection, delivery: Delivery, namesakes: Sequence[sa.Row]
) -> Update:
    """The last answer holds if the rows bear it out, so that it can neither lose nor double any."""
    records, last = delivery.records, delivery.answers.update
    held = Rows.join([rows_of(connection, row) for row in namesakes])
    again = np.isin(identities("lifetimes", held), identities("lifetimes", records.as_rows()))
    ended = again[held["status"] == "failed"]
    if last and ended.size and (ended.all() if last == "replace" else not again.any()):
        return last
    raise InputError(
        f"{records.name} was imported before with other "
        "rows. Use --replace if this file takes the place of that one, or --append if it "
        "holds only further lives."
    )


def _answers(delivery: Delivery, update: Update | None) -> str:
    return replace(delivery.answers, update=update or delivery.answers.update).as_json()


def _insert(
    connection: sa.Connection, delivery: Delivery, update: Update | None, **kept: object
) -> None:
    answers, digest = _answers(delivery, update), delivery.file_digest
    insert(connection, delivery.records, "file", answers, file_digest=digest, **kept)


def forget(database: Database, name: str) -> int:
    """Remove the records that came from a file. Returns how many there were."""
    with database.write() as connection:
        files = connection.execute(imports.select().where(imports.c.origin == "file")).all()
        found = [row for row in files if row.name == name or row.name.startswith(f"{name}[")]
        if not found:
            raise InputError(
                f'No file "{name}" was imported. {suggest(name, (r.name for r in files))}'
            )
        delete(connection, [row.id for row in found])
        return sum(row.n_rows for row in found)


def earlier_answers(database: Database) -> list[Answers]:
    """The newest first."""
    query = imports.select().where(imports.c.answers.is_not(None)).order_by(imports.c.id.desc())
    with database.read() as connection:
        return [
            Answers.from_json(r.name, r.signature, r.answers) for r in connection.execute(query)
        ]
