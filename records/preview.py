"""Takes one import through the steps of a run, to say what it holds before it is stored."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..config.errors import InputError
from ..config.findings import Code, Finding
from ..config.models import Settings
from .class_records import Import
from .class_unit import clashes
from .classes import Holdings, sort_into_classes
from .history import AsOf
from .options import ReadOptions
from .result import Records
from .rows import Rows, repeated
from .rule_report import RuleReport, report_rules
from .summary import Understood, understand
from .text_rules import is_open
from .unlikely_dates import without_future

# These are about all imports together, or are told by the report on the rules.
_NOT_OWN = (
    Code.CLASS_WITHOUT_RECORDS,
    Code.RULE_UNUSED,
    Code.ORDERS_UNMATCHED,
    Code.EVENTS_UNKNOWN,
)


@dataclass(frozen=True)
class Preview:
    classes: list[Understood]
    findings: list[Finding]
    rules: RuleReport | None = None


def preview(parts: Sequence[Records], settings: Settings, class_rows: Rows | None) -> Preview:
    """`parts` are of one kind, and `class_rows` are the stored settings of classes.

    A unit that clashes with a class's is refused.
    """
    records, told = parts[0], [finding for part in parts for finding in part.findings]
    rows = Rows.join(
        [p.as_rows().having(import_id=repeated(n, len(p.rows))) for n, p in enumerate(parts)]
    )
    if records.kind == "classes":
        return Preview([Understood(name, 0) for name in dict.fromkeys(rows["asset_class"])], told)
    tables = {records.kind: rows}
    if class_rows is not None:
        tables["classes"] = class_rows.having(import_id=np.zeros(len(class_rows), int))
    now = AsOf.parse(None, settings.timezone)
    entries = {n: Import(p.name, now.datetime.date(), p.currency) for n, p in enumerate(parts)}
    holdings = Holdings(tables, entries, told)
    classes = sort_into_classes(holdings, settings)
    found = [without_future(own, now) for own in classes.found.values()]
    for own in found:
        if units := clashes(own):
            relabel = ReadOptions().flag("set", f"age_unit={own.settings.unit}")
            raise InputError(
                f"{records.name} gives ages in {units[0]}, but the unit of class {own.name} is "
                f"{own.settings.unit}, and one cannot be turned into the other. Correct the "
                f"class's `unit`. If the file is mislabelled, add {relabel}"
            )
    findings = [replace(f, asset_class=own.name) for own in found for f in own.findings]
    findings = [f for f in (*findings, *classes.findings) if f.code not in _NOT_OWN]
    report, has_text = None, records.kind == "events" and pd.notna(rows["wording"]).any()
    if has_text and (settings.rules or is_open(rows).any()):
        report = report_rules(rows, settings.rules, most=20)
    return Preview([understand(own, records.kind) for own in found], findings, report)
