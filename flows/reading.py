"""Reads the files of one import, with the answers and the registers that are on record."""

import hashlib
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cache
from pathlib import Path

from ..config.errors import InputError
from ..config.models import Settings
from ..db import imports, inputs
from ..db.database import Database
from ..db.imports import Delivery
from ..records.answers import Answers, recall, softened
from ..records.files import files_in, read_tables
from ..records.formats.sheet import File
from ..records.options import Known, ReadOptions
from ..records.result import Records
from ..records.schema import EVERY_CLASS
from ..records.words import listing

_MOST_LISTED = 20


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


class FileReader:
    def __init__(
        self,
        settings: Settings,
        given: ReadOptions,
        database: Database | None,
        say: Callable[[str], object],
        skip_bad: bool,
        fresh: bool,
    ) -> None:
        self._settings, self._given, self._skip_bad, self._say = settings, given, skip_bad, say
        self._answers = imports.earlier_answers(database) if database and not fresh else []
        self._stored_assets = cache(lambda: inputs.registered(database) if database else [])
        self._registers: list[Records] = []

    def read_all(self, paths: list[Path]) -> list[list[Delivery]]:
        """A file that needs a register is tried again once the others have been read."""
        results = [self._try(path) for path in paths]
        if self._registers:
            results = [
                self._try(p) if isinstance(r, str) else r
                for p, r in zip(paths, results, strict=True)
            ]
        if errors := [result for result in results if isinstance(result, str)]:
            raise InputError("\n".join(errors + ["No file was imported."] * (len(paths) > 1)))
        return [result for result in results if not isinstance(result, str)]

    def _try(self, path: Path) -> list[Delivery] | str:
        try:
            with files_in(path) as files:
                with path.open("rb") as data:
                    digest = hashlib.file_digest(data, "sha256").hexdigest()
                return [found for file in files for found in self._deliveries(file, digest)]
        except InputError as error:
            return str(error)

    def _deliveries(self, file: File, digest: str) -> list[Delivery]:
        given, old = self._given, recall(file, self._given, self._answers)
        options, notes = old.under(given) if old else given, []
        if old and options != given:
            flags = old.flags_beside(given)
            notes = [f"The flags given for {old.name} hold again (--fresh drops them): {flags}"]
        if old and (words := old.contradicted_by(given)) and not old.name.startswith(file.name):
            notes += [
                f"{old.name} was read with another meaning for {listing(words)}. If that was "
                "wrong, import it again with the new flags."
            ]
        try:
            tables = self._tables(file, options)
        except InputError as error:
            if not notes:
                raise
            # New flags that clash with the old answers may stand by themselves.
            if given == ReadOptions() or not (tables := self._tables_or_none(file, given)):
                raise InputError(f"{notes[0]}\n{error}") from None
            options, notes = given, []
        self._registers += [
            records for records in tables if records.kind in ("assets", "lifetimes")
        ]
        return [
            Delivery(
                replace(records, notes=[*notes, *records.notes]),
                digest,
                Answers(records.name, records.signature, options, old and old.update),
            )
            for records in tables
        ]

    def _tables_or_none(self, file: File, options: ReadOptions) -> list[Records]:
        try:
            return self._tables(file, options)
        except InputError:
            return []

    def _tables(self, file: File, options: ReadOptions) -> list[Records]:
        settings = self._settings
        known = Known(
            settings.rules,
            settings.currency,
            registered=self._registered,
            covariates=settings.covariates,
        )
        options = replace(options, timezone=options.timezone or settings.timezone, known=known)
        tables = read_tables(
            file,
            softened(options, self._given),
            lambda rows: self._say(f"Reading {file.name}: {rows:,} rows"),
        )
        filled = [
            records
            for records in tables
            if len(records.rows) or records.rejected or records.cancelled
        ]
        for records in filled or tables:
            _require_rows(records, self._skip_bad)
        return filled

    def _registered(self) -> Mapping[str, str]:
        pairs = {*self._stored_assets()}
        for records in self._registers:
            rows = records.rows.dropna(subset="asset_id")
            rows = rows.loc[rows["status"] == "in_service"] if "status" in rows else rows
            pairs.update(zip(rows["asset_id"], rows["asset_class"], strict=True))
        classes: dict[str, str | None] = {}
        for asset, name in (pair for pair in pairs if pair[1] != EVERY_CLASS):
            classes[asset] = None if asset in classes else name
        return {asset: name for asset, name in classes.items() if name}


def _require_rows(records: Records, skip_bad: bool) -> None:
    good, bad = len(records.rows), len(records.rejected)
    if bad and not (skip_bad and good):
        advice = (
            f"Correct them, or add --skip-bad to load the other {good:,}."
            if good
            else "Correct them."
        )
        summary = f"Nothing was imported: {bad:,} of {good + bad:,} rows are bad. {advice}"
        raise InputError("\n".join([*rejected_lines(records), summary]))
    if not (good or records.cancelled):
        left_out = [note for note in records.notes if note.startswith("Left out")]
        raise InputError(" ".join([f"{records.name} has a header but no rows to load.", *left_out]))
