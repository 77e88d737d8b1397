"""All validated rows, sorted into classes, each with its merged settings."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..config.errors import InputError, suggest
from ..config.findings import Code, Finding
from ..config.models import ClassSettings, Rule, Settings
from .class_records import ClassRecords, Entry, Import
from .class_unit import with_one_unit
from .clock import on_plant_clock
from .entries import with_entries
from .merge import merged
from .options import ReadOptions
from .order_numbers import with_numbers_checked
from .overlaps import with_overlaps_checked
from .register import with_machines, with_register
from .rows import Rows
from .rule_report import rule_findings
from .schema import EVERY_CLASS, FIELDS, key
from .spellings import with_one_spelling
from .text_rules import Matches, is_open, with_rules
from .units import calendar_rate
from .unlikely_dates import without_placeholders
from .versions import current_orders, latest_readings, latest_versions
from .zero_meters import without_zero_meters

LOGS = ("events", "readings")  # kinds whose files overlap, and merge


@dataclass(frozen=True)
class Classes:
    """The classes that have records, by name, and the findings about their names."""

    found: dict[str, ClassRecords]
    findings: list[Finding]


@dataclass(frozen=True)
class Holdings:
    """`tables` has each kind's rows in order of `import_id` and `line`.

    `findings` are those from reading the imports, and `cancelled` the orders that they called off.
    """

    tables: Mapping[str, Rows]
    imports: Mapping[int, Import]
    findings: Sequence[Finding] = ()
    cancelled: Rows | None = None
    entries: Sequence[Entry] = ()

    @property
    def orders(self) -> Rows | None:
        """Before any rule. Orders with text are there once, however many imports hold them."""
        events = self.tables.get("events")
        if events is None or not len(events):
            return None
        events = current_orders(events, self.cancelled)
        return merged("events", events) if pd.notna(events["wording"]).any() else events


def sort_into_classes(holdings: Holdings, settings: Settings) -> Classes:
    zone, findings = settings.timezone, list(holdings.findings)
    tables = {kind: on_plant_clock(kind, rows, zone) for kind, rows in holdings.tables.items()}
    if (orders := replace(holdings, tables=tables).orders) is not None:
        tables["events"], about_rules = _through_rules(orders, settings.rules)
        findings += about_rules
    days = np.array([entry.day for entry in holdings.imports.values()], "datetime64[s]")
    numbers, by_class = np.array(list(holdings.imports)), dict[str, dict[str, Rows]]()
    for kind, rows in tables.items():
        for name, own in rows.groups("asset_class"):
            imported_at = days[numbers.searchsorted(own["import_id"])]
            by_class.setdefault(name, {})[kind] = own.having(imported_at=imported_at)
    if (machines := by_class.get(EVERY_CLASS, {}).pop("assets", None)) is not None:
        by_class = {
            name: with_machines(name, own, machines) for name, own in by_class.items() if own
        }
    about: dict[str | None, list[Finding]] = {}
    for finding in findings:
        about.setdefault(finding.asset_class, []).append(finding)
    found, entries = {}, dict[str, list[Entry]]()
    for entry in holdings.entries:
        entries.setdefault(entry.asset_class, []).append(entry)
    for name, own in sorted(by_class.items()):
        class_rows = own.pop("classes", None)
        if own:
            told = tuple(replace(finding, asset_class=None) for finding in about.pop(name, ()))
            records = ClassRecords(
                name,
                own,
                currency=settings.currency,
                findings=told,
                imports=_own_imports(own, holdings),
            )
            records = _tidied(with_settings(records, settings, class_rows))
            found[name] = with_entries(records, entries.get(name, ()))
    unused = sorted({*settings.classes, *by_class} - set(found))
    general = [finding for group in about.values() for finding in group]
    return Classes(found, [*general, *_without_records(unused, found), *_similar_names(found)])


def _own_imports(tables: Mapping[str, Rows], holdings: Holdings) -> dict[int, Import]:
    numbers = np.unique(np.concatenate([rows["import_id"] for rows in tables.values()]))
    return {number: holdings.imports[number] for number in numbers.tolist()}


def _through_rules(events: Rows, rules: Sequence[Rule]) -> tuple[Rows, list[Finding]]:
    """The orders that have a class and an event."""
    if not rules and pd.isna(events["wording"]).all():
        return events, []
    matches = Matches.of(events["wording"], rules)
    orders = with_rules(events, matches)
    kept = orders.take_to_read(~is_open(orders) & (orders["event"] != "ignore"))
    return kept, list(rule_findings(orders, matches))


def _tidied(records: ClassRecords) -> ClassRecords:
    records = with_one_unit(with_one_spelling(records))
    tables = {
        kind: merged(kind, rows) if kind in LOGS else rows for kind, rows in records.rows.items()
    }
    records = with_numbers_checked(replace(records, rows=tables))
    latest = {"events": latest_versions, "readings": latest_readings}
    tables = tables | {kind: own(tables[kind]) for kind, own in latest.items() if kind in tables}
    records = with_overlaps_checked(replace(records, rows=tables))
    return with_register(without_zero_meters(without_placeholders(records)))


def keys_from_rows(rows: Rows | None) -> dict[str, object]:
    """The settings that one class's rows in a table of classes give."""
    own = {
        field: row[field]
        for row in (rows.records() if rows else ())
        for field in FIELDS["classes"]
        if field not in ("asset_class", "in_utc") and row[field] is not None
    }
    return own | {flag: own[flag] == "true" for flag in ("all_failed", "merge_ids") if flag in own}


def with_settings(records: ClassRecords, settings: Settings, rows: Rows | None) -> ClassRecords:
    """The pages' changes, over `[classes.NAME]`, over the class's rows, over `[defaults]`."""
    given: ClassSettings = settings.classes.get(records.name, ClassSettings())
    own = keys_from_rows(rows) | {field: value for field, value in given if value is not None}
    own |= settings.changed(records.name)
    own_unit, own_usage = own.get("unit") is not None, "usage_per_day" in own
    if own_unit and calendar_rate(str(own["unit"])) <= 1:
        own.setdefault("usage_per_day", None)  # a default meant for hours or km is not for years
    if own.get("current_policy") == "run_to_failure":
        own.setdefault("current_interval", None)  # which the defaults have for other classes
    keys = settings.defaults.model_copy(update=own)
    return replace(records, settings=keys, own_unit=own_unit, own_usage=own_usage)


def _without_records(names: Iterable[str], known: Collection[str]) -> Iterator[Finding]:
    for name in names:
        near = suggest(name, known)
        advice = near if near.startswith("Did") else "Import some, or check the name."
        yield Finding(
            Code.CLASS_WITHOUT_RECORDS, f'Class "{name}" has settings but no records. {advice}'
        )


def _similar_names(names: Iterable[str]) -> Iterator[Finding]:
    spellings: dict[str, str] = {}
    for name in names:
        if (first := spellings.setdefault(key(name), name)) != name:
            message = (
                f'"{first}" and "{name}" are fitted as two classes. If they are one, import again '
                f"with --replace {ReadOptions().flag('value', f'asset_class:{name}={first}')}"
            )
            yield Finding(Code.SIMILAR_CLASS_NAMES, message, asset_class=name)


def require_classes(wanted: Iterable[str], known: Collection[str]) -> None:
    for name in wanted:
        if name not in known:
            raise InputError(f'There are no records of a class "{name}". {suggest(name, known)}')
