"""Fuzzes the file readers with atheris. Any error but a refusal is a fault.

Name a target: records, sheets or cells. Further arguments go to libFuzzer, such as
-max_total_time=600. What it finds is written to the current folder.
"""

import gzip
import io
import re
import sys
import tempfile
import warnings
import zipfile
from contextlib import suppress
from pathlib import Path

import atheris
import numpy as np

with atheris.instrument_imports(include=["wearout"], enable_loader_override=False):
    from wearout.config import InputError, load_settings
    from wearout.config.models import Settings
    from wearout.records import ReadOptions, read_file
    from wearout.records.cells import numbers
    from wearout.records.contents import Contents, form_of
    from wearout.records.files import files_in
    from wearout.records.formats import html, xls, xlsx, xml_books  # noqa: F401
    from wearout.records.formats.opening import open_sheets
    from wearout.records.header import find_header, top_rows
    from wearout.records.marks import money_in_name, split_marks
    from wearout.records.preview import preview
    from wearout.records.schema import key
    from wearout.records.table import Column
    from wearout.records.units import unit_of_column

CASES = Path(__file__).parents[1] / "cases" / "files"
CAPS = ["-rss_limit_mb=2048", "-timeout=20", "-max_len=4096"]
SHEET = "xl/worksheets/sheet1.xml"
OPTIONS = ReadOptions(), ReadOptions(fixed={"asset_class": "seal"}, date_order="dmy", decimal=".")


def parts(name):
    with zipfile.ZipFile(CASES / name) as archive:
        return {part: archive.read(part) for part in archive.namelist()}


WORKBOOK = parts("merged_ids.xlsx")


def packed(data):
    """A changed byte in a zip only breaks its checksum, so a bare sheet is packed afterwards."""
    if not data.startswith(b"<worksheet"):
        return data
    with zipfile.ZipFile(book := io.BytesIO(), "w") as archive:
        for name, content in (WORKBOOK | {SHEET: data}).items():
            archive.writestr(name, content)
    return book.getvalue()


def seeds():
    yield from (path.read_bytes() for path in CASES.iterdir() if path.stat().st_size < 4096)
    yield re.sub(rb"^<\?.*?\?>\s*", b"", WORKBOOK[SHEET])
    yield parts("orders.ods")["content.xml"]
    rows = gzip.decompress((CASES / "orders.csv.gz").read_bytes())
    cells = rows.replace(b",", b"<td>").replace(b"\n", b"<tr><td rowspan=1 colspan=1>")
    for path in CASES.glob("*.csv"):
        yield from path.read_bytes().replace(b'"', b"").replace(b",", b"|").splitlines()[1:6]
    yield b"<html><table><tr><td>" + cells


def to_records(path, data):
    path.write_bytes(packed(data))
    preview([read_file(path, OPTIONS[len(data) % 2])], Settings(), None)


def to_sheets(path, data):
    """Many times quicker than going on to records."""
    path.write_bytes(packed(data))
    with suppress(InputError):
        load_settings(path)
    with files_in(path) as files, open_sheets(files[0], OPTIONS[0]) as sheets:
        for sheet in sheets:
            if top := top_rows("input", sheet):
                find_header(top, OPTIONS[0])


def to_cells(_, data):
    for text in data[:200].decode("utf-8", "replace").split("|"):
        form_of(text), key(text), unit_of_column(text), money_in_name(text)
        Contents(Column("Date", [text], np.zeros(1, np.int32))).rough_days  # noqa: B018
        numbers([text], [split_marks(text).digits], ",")


TARGETS = {"records": to_records, "sheets": to_sheets, "cells": to_cells}


def attempt(target, path, data):
    with suppress(InputError):
        TARGETS[target](path, data)


if __name__ == "__main__":
    warnings.simplefilter("error", RuntimeWarning)
    with tempfile.TemporaryDirectory() as folder:
        (corpus := Path(folder, "corpus")).mkdir()
        for number, seed in enumerate(seeds()):
            (corpus / str(number)).write_bytes(seed)
        atheris.Setup(
            [sys.argv[0], *CAPS, *sys.argv[2:], str(corpus)],
            lambda data: attempt(sys.argv[1], Path(folder, "input"), data),
        )
        atheris.Fuzz()
