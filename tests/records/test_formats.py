"""Every format gives the same records, and what cannot be read is named."""

import bz2
import datetime as dt
import gzip
import io
import json
import lzma
import sys
import zipfile

import openpyxl
import pandas as pd
import pytest
import xlwt
from wearout.config import InputError
from wearout.records import read_file, table

HEADER = ["Part", "Equipment", "Date", "Event", "Cost"]
ROWS = [
    ["Dichtung ö", "007", dt.datetime(2019, 2, 11), "fitted", 400.5],
    ["Dichtung ö", "007", dt.datetime(2021, 1, 20), "failure", 1200],
    ["Dichtung ö", "P-2", dt.datetime(2023, 6, 2), "failure", 90],
]
FRAME = pd.DataFrame(ROWS, columns=HEADER)
TEXTS = FRAME.astype(str)
CSV = TEXTS.to_csv(index=False).encode()
OPEN = "urn:oasis:names:tc:opendocument:xmlns"


def zipped(files):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return data.getvalue()


def saved(book):
    book.save(data := io.BytesIO())
    return data.getvalue()


def xlsx():
    book = openpyxl.Workbook()
    for row in (HEADER, *ROWS):
        book.active.append(row)
    book.active.merge_cells("A2:A4")
    return saved(book)


def xls():
    book, day = xlwt.Workbook(), xlwt.easyxf(num_format_str="DD.MM.YYYY")
    sheet = book.add_sheet("Data")
    sheet.write(0, 0, HEADER[0])
    sheet.write_merge(1, 3, 0, 0, ROWS[0][0])
    for line, row in enumerate((HEADER, *ROWS)):
        for at, cell in enumerate(row[1:], 1):
            sheet.write(line, at, cell, *[day] * isinstance(cell, dt.date))
    return saved(book)


def open_document(more=""):
    def cell(value, span=""):
        kind = 'o:value-type="string"'
        if isinstance(value, dt.date):
            kind, value = f'o:value-type="date" o:date-value="{value:%Y-%m-%d}"', "shown"
        elif not isinstance(value, str):
            kind, value = f'o:value-type="float" o:value="{value}"', "rounded"
        return f"<t:table-cell {kind} {span}><x:p>{value}</x:p></t:table-cell>"

    firsts = [cell("Part"), cell(ROWS[0][0], 't:number-rows-spanned="3"')]
    firsts += ["<t:covered-table-cell/>"] * 2
    rows = "".join(
        f"<t:table-row>{first}{''.join(map(cell, row[1:]))}</t:table-row>"
        for first, row in zip(firsts, (HEADER, *ROWS), strict=True)
    )
    padding = '<t:table-row t:number-rows-repeated="1048000"><t:table-cell/></t:table-row>'
    spaces = f'xmlns:o="{OPEN}:office:1.0" xmlns:t="{OPEN}:table:1.0" xmlns:x="{OPEN}:text:1.0"'
    sheet = f'<t:table t:name="S">{rows}{more}{padding}</t:table>'
    return f'<?xml version="1.0"?><o:document {spaces}>{sheet}</o:document>'.encode()


def page():
    rows = [f"<tr>{''.join(f'<td>{c}</td>' for c in row[1:])}</tr>" for row in TEXTS.values]
    rows[0] = rows[0].replace("<tr>", "<tr><td rowspan=3>Dichtung&nbsp;&ouml;</td>")
    head = "".join(f"<th>{name}" for name in HEADER)
    return f"<html><table><tr><td><table><tr>{head}{''.join(rows)}</table></table>".encode()


FORMATS = {
    "xlsx": xlsx,
    "xls": xls,
    "ods": lambda: zipped({"mimetype": "opendocument.spreadsheet", "content.xml": open_document()}),
    "flat ods": open_document,
    "html": page,
    "mhtml": lambda: b"MIME-Version: 1.0\nContent-Type: text/html; charset=utf-8\n\n" + page(),
    "json records": lambda: TEXTS.to_json(orient="records").encode(),
    "json columns": lambda: TEXTS.to_json().encode(),
    "json split": lambda: TEXTS.to_json(orient="split").encode(),
    "json lines": lambda: TEXTS.to_json(orient="records", lines=True).encode(),
    "json wrapped": lambda: json.dumps({"d": {"results": TEXTS.to_dict("records")}}).encode(),
    "json in utf-16": lambda: TEXTS.to_json(orient="records").encode("utf-16"),
    "parquet": FRAME.to_parquet,
    "gzip": lambda: gzip.compress(CSV),
    "bzip2": lambda: bz2.compress(CSV),
    "xz": lambda: lzma.compress(CSV),
    "zip": lambda: zipped({"a/orders.csv": CSV, "__MACOSX/._orders.csv": b"\0\5"}),
    "zipped xlsx": lambda: zipped({"orders.xlsx": xlsx()}),
}


def read(folder, content):
    (path := folder / "orders.xls").write_bytes(content)
    return read_file(path)


@pytest.mark.parametrize("name", FORMATS)
def test_the_content_decides_the_format(tmp_path, name):
    rows = read(tmp_path, FORMATS[name]()).rows
    assert rows[["asset_class", "asset_id", "date", "cost"]].values.tolist() == [
        [*row[:3], row[4]] for row in ROWS
    ]


@pytest.mark.parametrize(
    ("content", "what"),
    [
        (b"%PDF-1.7\n", "a PDF document"),
        (b"\x89PNG\r\n", "a picture"),
        (b"SQLite format 3\0", "a SQLite database"),
        (b"7z\xbc\xaf\x27\x1c", "a 7z archive"),
        (zipped({"[Content_Types].xml": "", "xl/workbook.bin": ""}), "xlsb"),
        (zipped({"[Content_Types].xml": "", "word/document.xml": ""}), "a Word document"),
        (b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "an encrypted workbook"),
        (b"<html><body>Please log in</body></html>", "a web page with no table"),
        (b"<?xml version='1.0'?><orders/>", "XML that is no spreadsheet"),
        (b'[{"Part": "seal",\n"Age": }]', "line 2 is not valid JSON"),
        (gzip.compress(CSV)[:-12], "cannot be read as a gzip file"),
        (zipped({}), "an archive with no file in it"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_cannot_be_read_is_named_for_what_it_is(tmp_path, content, what):
    with pytest.raises(InputError, match=f"orders.xls.*{what}"):
        read(tmp_path, content)


def test_parquet_without_its_extra_says_what_to_install(tmp_path, monkeypatch):
    content = FRAME.to_parquet()
    monkeypatch.setitem(sys.modules, "pyarrow", None)
    with pytest.raises(InputError, match="`parquet` extra"):
        read(tmp_path, content)


@pytest.mark.parametrize("name", ["gzip", "bzip2", "xz", "zip", "zipped xlsx", "ods", "parquet"])
def test_the_size_limit_holds_after_unpacking(tmp_path, monkeypatch, name):
    monkeypatch.setattr(table, "MAX_WORKBOOK", 100)
    with pytest.raises(InputError, match="unpacks to more than"):
        read(tmp_path, FORMATS[name]())


@pytest.mark.parametrize("name", FORMATS)
def test_the_limit_on_rows_holds_in_every_format(tmp_path, monkeypatch, name):
    monkeypatch.setattr(table, "MAX_ROWS", 2)
    with pytest.raises(InputError, match="more than 2 rows"):
        read(tmp_path, FORMATS[name]())


def test_an_archive_cannot_be_packed_without_end(tmp_path):
    content = CSV
    for _ in range(5):
        content = gzip.compress(content)
    with pytest.raises(InputError, match="packed more than 3 times"):
        read(tmp_path, content)


def test_a_repeated_row_cannot_outgrow_the_limit(tmp_path):
    cell = '<t:table-cell t:number-columns-repeated="1000"><x:p>a</x:p></t:table-cell>'
    row = f'<t:table-row t:number-rows-repeated="1000000">{cell}</t:table-row>'
    with pytest.raises(InputError, match="more than 20,000,000 rows"):
        read(tmp_path, open_document(row))


def test_a_value_in_the_far_corner_is_named(tmp_path):
    book = openpyxl.load_workbook(io.BytesIO(xlsx()))
    book.active["XFD1048576"] = "x"
    with pytest.raises(InputError, match="line 1048576 has a value in column 16,384"):
        read(tmp_path, saved(book))


def test_an_entity_in_xml_reads_no_other_file(tmp_path):
    (tmp_path / "private").write_text("secret")
    entity = f'<!DOCTYPE d [<!ENTITY e SYSTEM "{(tmp_path / "private").as_uri()}">]>'
    content = open_document().replace(b"?>", b"?>" + entity.encode()).replace(b"P-2", b"P-2&e;")
    assert "secret" not in str(read(tmp_path, content).rows["asset_id"].tolist())


def test_each_file_of_a_zip_is_imported_and_can_be_forgotten(plant):
    register = "Part,Equipment,Location\nDichtung ö,007,North\n"
    (plant.folder / "all.zip").write_bytes(zipped({"orders.csv": CSV, "assets.csv": register}))
    done = plant.json("import", "all.zip")
    assert ([one["kind"] for one in done["tables"]], done["added"]) == (["events", "assets"], 4)
    assert "the 4 rows" in plant("forget", "all.zip").out


def test_several_files_load_together_or_not_at_all(any_plant):
    good = any_plant.write("orders.csv", CSV.decode())
    bad = any_plant.write("bad.csv", "Part,Age,Status\nbelt,-4,failed\n")
    assert "No file was imported" in any_plant("import", good, bad, status=2).err
    any_plant.write("bad.csv", "Part,Age,Status\nbelt,4,failed\n")
    assert [done["added"] for done in any_plant.json("import", good, bad)] == [3, 1]
