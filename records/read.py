"""One table, from a file, a source or a DataFrame, to validated records."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import chain, islice

import numpy as np
import pandas as pd

from ..config.findings import Code, Finding
from . import ids, kept_columns, nevada, order_rows, wide
from .contents import Contents
from .convert import Converter
from .doubts import question_used
from .fields import doubt_unread, name_other_errors, read_fields
from .furniture import find_furniture, headings_of
from .gaps import class_column, require_fields
from .header import Header
from .kinds import find_layout
from .layout import Grid, Layout
from .names import is_known
from .options import ReadOptions
from .remarks import Remarks
from .result import Records, Rejected
from .rows import repeated, taken
from .schema import FIELDS, NAMES, NO_CLASS, READ, key
from .table import Column, Mask, Progress, Row, Table, gather
from .unused import question_unused
from .validity import Fields, validate
from .words import counted, listing

_NARROW = 24  # columns. Of a wider table, only those that may matter are held in memory
_UNLISTED = "the file names no class, and the register has none for this asset. Add it there."


def read_rows(
    name: str,
    header: Sequence[str] | Header,
    rows: Iterable[Row],
    options: ReadOptions,
    progress: Progress | None = None,
    separator: str | None = None,
) -> Records:
    """Only a file, which gives a `Header`, can have drawn lines and totals among its rows."""
    remarks = Remarks(name, options)
    names = header.names if isinstance(header, Header) else list(header)
    table = _gathered(name, names, rows, options, progress)
    if isinstance(header, Header):
        table, names = _without_furniture(table, header, remarks)
    if is_chart := nevada.is_nevada(names) and options.kind in (None, "lifetimes"):
        table, note = nevada.as_lifetimes(table, Converter(table, remarks, separator))
        names = [column.name for column in table.columns.values()]
        remarks.notes.append(note)
    elif options.signals:
        table, names, options = wide.stacked_signals(table, names, options)
    elif failures := wide.failure_columns(table, options):
        remarks.notes.append(f"Each date in {listing(names[at] for at in failures)} is a failure.")
        table, options = wide.stacked(table, failures), replace(options, kind="events")
        names = ["" if at in failures else name for at, name in enumerate(names)]
        names[failures[0]] = table.columns[failures[0]].name
    contents = {at: Contents(column) for at, column in table.columns.items()}
    grid = Grid(table, names, contents, isinstance(header, Header) and header.is_made_up)
    ignored = frozenset(map(grid.position, options.ignore))
    grid = replace(grid, ignored=ignored | kept_columns.set_apart(grid, options))
    layout = find_layout(grid, options, remarks)
    remarks.put_questions()
    return _records(layout, remarks, separator, is_chart)


def _without_furniture(table: Table, header: Header, remarks: Remarks) -> tuple[Table, list[str]]:
    """The headings of groups become a column, since they may name the class or the asset."""
    furniture, names = find_furniture(table, header.titles), header.names
    for what, marked in furniture.items():
        remarks.leave_out(what, table.lines[marked].tolist())
    if "group heading" in furniture:
        headings = headings_of(table, furniture["group heading"])
        table = replace(table, columns=table.columns | {len(names): headings})
        names = [*names, headings.name]
    layout = np.any([np.zeros(table.lines.size, bool), *furniture.values()], axis=0)
    return table.take(~layout), names


def _gathered(
    name: str,
    names: list[str],
    rows: Iterable[Row],
    options: ReadOptions,
    progress: Progress | None,
) -> Table:
    wanted = range(len(names))
    if len(names) > _NARROW and not nevada.is_nevada(names):
        rows = iter(rows)
        rows = chain(start := list(islice(rows, 500)), rows)
        sample = gather(name, names, wanted, start)
        asked = (*options.columns.values(), *(rule.column for rule in options.known.rules))
        asked += (*options.attributes, *options.signals, *options.known.covariates)
        given = {key(column) for column in asked if column}
        wanted = [
            at
            for at, column in sample.columns.items()
            if at < 3
            or is_known(column.name)
            or given & {key(column.name), str(at + 1)}
            or len(column.cells) < 50
            or (held := Contents(column)).holds_dates
            or held.holds_prose
        ]
    return gather(name, names, wanted, rows, progress)


def _records(layout: Layout, remarks: Remarks, separator: str | None, is_chart: bool) -> Records:
    table, kind, options = layout.grid.table, layout.kind, layout.options
    classes = class_column(layout, remarks, is_chart)
    require_fields(layout, classes is not None)
    columns = {field: table.columns[at] for field, at in layout.positions.items()}
    columns, fixed = ids.filled_in(kind, columns, remarks), dict(options.fixed)
    if kind == "events" and layout.is_open("event") and layout.implies_outcome:
        fixed["event"] = "failure"
    columns |= {f: Column(f, [v], np.zeros(table.lines.size, np.int32)) for f, v in fixed.items()}
    columns |= {"asset_class": classes} if classes else {}
    columns |= {} if layout.removal is None else {"removed_at": table.columns[layout.removal]}
    attributes = kept_columns.attribute_columns(layout)
    aside = {at for at in attributes if key(layout.grid.header[at]) not in NAMES["location"]}
    layout.grid = replace(layout.grid, ignored=layout.grid.ignored | aside)
    kept = order_rows.text_columns(layout)
    for_rules = order_rows.fields_for_rules(layout)
    question_unused(layout, remarks, kept)
    question_used(layout, remarks)
    columns |= {"location": layout.of("location").column} if layout.has("location") else {}

    convert = Converter(table, remarks, separator)
    fields = read_fields(layout, columns, convert, remarks, for_rules)
    if kept and table.lines.size:
        fields["wording"] = order_rows.wording(layout, kept)
    if attributes and table.lines.size:
        fields["attributes"] = kept_columns.as_attributes(layout, attributes, convert)
        own = [table.columns[at] for at in attributes]
        columns |= {kept_columns.attribute_field(column.name): column for column in own}
        if layout.options.confirms:
            remarks.notes.append(f"Kept as attributes: {listing((c.name for c in own), 12)}.")
    left_out, cancelled = _left_out(layout, fields, convert, remarks)
    if classes and not layout.has("description"):
        unlisted = pd.isna(fields["asset_class"]) & pd.notna(fields["asset_id"])
        convert.faults.add(unlisted, lambda _: _UNLISTED)
    validate(kind, convert.faults, fields, for_rules)
    remarks.put_questions()
    if "asset_class" in for_rules:
        fields["asset_class"] = np.where(
            pd.isna(fields["asset_class"]), NO_CLASS, fields["asset_class"]
        )
    keep = ~convert.faults.bad & ~left_out
    doubt_unread(columns, fields, convert, remarks, keep)

    assets = fields.get("asset_id", repeated(None, keep.size))
    name_other_errors(columns, convert)
    rejected = [
        Rejected(int(table.lines[row]), message, fields["asset_class"][row] or None, assets[row])
        for row, message in sorted(convert.faults.messages.items())
        if not left_out[row]
    ]
    stored = {name: fields[name] for name in FIELDS[kind]} | {"line": table.lines}
    kept_rows = stored if keep.all() else {name: taken(own, keep) for name, own in stored.items()}
    frame = pd.DataFrame(kept_rows, copy=False)
    if kind == "events" and layout.has("installed_at"):
        listed = pd.DataFrame(stored | {"installed_at": fields["installed_at"]})
        named = (
            pd.notna(assets) & pd.notna(fields["asset_class"]) & (fields["asset_class"] != NO_CLASS)
        )
        installs = order_rows.first_installs(frame, listed.loc[named & ~cancelled])
        frame = pd.concat([installs, frame], ignore_index=True) if len(installs) else frame
    numbered = cancelled & pd.notna(assets) & pd.notna(fields.get("order_id", assets))
    return Records(
        table.name,
        kind,
        frame,
        rejected,
        {f: layout.of(f).name or str(layout.positions[f] + 1) for f in READ[kind] if layout.has(f)},
        remarks.notes,
        _by_class(remarks.findings, frame),
        remarks.left_out,
        list(zip(assets[numbered], fields.get("order_id", assets)[numbered], strict=True)),
        currency=remarks.currency,
    )


def _by_class(findings: list[Finding], rows: pd.DataFrame) -> list[Finding]:
    """A doubt about the whole reading must lower the confidence of each class in it."""
    names = [name for name in rows["asset_class"].unique() if name != NO_CLASS]
    return [
        replace(finding, asset_class=name)
        for finding in findings
        for name in (
            names if names and finding.code is Code.READING_IN_DOUBT else [finding.asset_class]
        )
    ]


def _left_out(
    layout: Layout, fields: Fields, convert: Converter, remarks: Remarks
) -> tuple[Mask, Mask]:
    """The rows that are no records and no faults, and those of them that are cancelled orders."""
    lines, nothing = convert.table.lines, np.zeros(convert.table.lines.size, bool)
    words = [fields[name] for name, form in READ[layout.kind].items() if form == "word"]
    ignored = np.any([nothing, *(values == "ignore" for values in words)], axis=0)
    if ignored.any():
        remarks.notes.append(f"Ignored {counted(ignored.sum(), 'row')}, as asked.")
        remarks.left_out["ignored row"] = int(ignored.sum())
    if layout.kind == "assets" and (retired := (fields["asset_status"] == "retired").sum()):
        remarks.notes.append(
            f"It marks {counted(retired, 'asset')} as retired: no advice for those."
        )
    if layout.kind != "events":
        return ignored, nothing
    still_open, cancelled = (m & ~ignored for m in order_rows.unfinished(fields, convert))
    if not layout.has("date") and "date" not in layout.options.fixed:
        still_open &= fields["order_status"] == "open"
    # Beside a date of installation, an empty date is a unit that has not failed.
    running = still_open & ~np.isnat(fields["installed_at"]) & pd.isna(fields["order_status"])
    remarks.leave_out("open order", lines[still_open & ~running].tolist())
    remarks.leave_out("cancelled order", lines[cancelled].tolist())
    order_rows.doubt_open_failures(fields, still_open & ~running, lines, remarks)
    return ignored | still_open | cancelled, cancelled
