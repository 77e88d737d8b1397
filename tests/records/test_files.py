"""The ways that people save a table all give the same records, or a message that settles it."""

import datetime as dt
import zipfile

import openpyxl
import pytest
from wearout.config import InputError
from wearout.records import ReadOptions, read_file, table

HEADER = ["asset_class", "asset_id", "date", "event", "cost"]
ROWS = [
    ("Dichtung groß", "007", dt.datetime(2021, 3, 4), "install", 1234.5),
    ("Dichtung groß", "007", dt.datetime(2021, 11, 25, 14, 30), "failure", 80.0),
    ("belt", "NA", dt.datetime(2022, 1, 2), "repair", 0.25),
]


def text(
    separator=",", date="%Y-%m-%d %H:%M", money="{}".format, header=HEADER, word=str, end="\n"
):
    rows = [header] + [[c, a, d.strftime(date), word(e), money(m)] for c, a, d, e, m in ROWS]
    return "".join(
        separator.join(f'"{c}"' if separator in c else c for c in row) + end for row in rows
    )


def german(value):
    return f"{value:,.2f}".translate(str.maketrans(",.", ".,"))


def read(folder, content, saved_as="utf-8", **options):
    (path := folder / "file.csv").write_bytes(
        content.encode(saved_as) if isinstance(content, str) else content
    )
    return read_file(path, ReadOptions(**options))


def values(records):
    assert records.rejected == []
    return list(records.rows[HEADER].itertuples(index=False, name=None))


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings(tmp_path, encoding):
    assert values(read(tmp_path, text(), encoding)) == ROWS


SPELLINGS = {
    "semicolons and decimal commas": text(";", money=german),
    "commas and decimal commas": text(money=german),
    "tabs": text("\t"),
    "bars": text("|"),
    "spaces": text(" "),
    "declared separator": "sep=;\n" + text(";"),
    "windows lines": text(end="\r\n"),
    "mac lines": text(end="\r"),
    "trailing separators": text(end=",,\n"),
    "empty rows": text(end="\n\n,,,,\n"),
    "title": "Work orders, all plants\nPrinted 2024-01-01\n\n" + text(),
    "repeated header": text().replace("\nbelt", "\n" + ",".join(HEADER) + "\nbelt"),
    "currency": text(money="${:,.2f}".format),
    "spaced thousands": text(";", money=lambda m: german(m).replace(".", "\u202f") + " €"),
    "swiss thousands": text(money=lambda m: f"{m:,.2f}".replace(",", "'")),
    "shouting": text(
        header=[h.upper().replace("_", " ") for h in HEADER], word=lambda w: f" {w.upper()} "
    ),
    "common names": text(
        header=["Component", "Equipment No.", "Completed on", "Order Type", "Cost (EUR)"]
    ),
} | {
    form: text(date=form)
    for form in (
        "%d/%m/%Y %H:%M",
        "%m/%d/%Y %I:%M %p",
        "%d.%m.%y %H:%M:%S",
        "%d-%b-%Y %H:%M",
        "%A, %B %d, %Y %H:%M",
        "%Y/%m/%d %H:%M",
        "%Y%m%d%H%M%S",
        "%Y-%m-%dT%H:%M:%S.000Z",
        "%Y-%m-%d %H:%M UTC",
    )
}


@pytest.mark.parametrize("name", SPELLINGS)
def test_spellings(tmp_path, name):
    assert values(read(tmp_path, SPELLINGS[name])) == ROWS


def test_offsets_zones_and_excel_numbers_name_the_same_moment(tmp_path):
    rows = "".join(
        f"a,1,{d},install\n"
        for d in (
            "2021-07-01T12:00+00:00",
            "2021-07-01 07:00 -0500",
            "2021-07-01 14:00",
            "44378.583333",
        )
    )
    records = read(tmp_path, "asset_class,asset_id,date,event\n" + rows, timezone="Europe/Berlin")
    assert set(records.rows["date"]) == {dt.datetime(2021, 7, 1, 12)}


def test_a_time_zone_leaves_plain_dates_on_their_day(tmp_path):
    records = read(tmp_path, "class,id,date,event\na,1,2021-07-01,install\n", timezone="Asia/Tokyo")
    assert records.rows["date"][0] == dt.datetime(2021, 7, 1)


def workbook(folder, *sheets):
    book = openpyxl.Workbook()
    book.active.append(["Read me first"])
    for name in sheets:
        sheet = book.create_sheet(name)
        for row in (["Orders"], [], HEADER, *ROWS):
            sheet.append(row)
        for place in ("B4", "B5"):
            sheet[place], sheet[place].number_format = 7, "000"
    book.save(folder / "book.xlsx")
    return folder / "book.xlsx"


def test_a_workbook_with_a_cover_sheet(tmp_path):
    assert values(read_file(workbook(tmp_path, "Orders"))) == ROWS


def test_a_workbook_with_two_tables_needs_a_choice(tmp_path):
    path = workbook(tmp_path, "2021", "2022")
    with pytest.raises(InputError, match=r"2021, 2022.*--sheet"):
        read_file(path)
    assert read_file(path, ReadOptions(sheet="2022")).name == "book.xlsx[2022]"


@pytest.mark.parametrize(
    ("content", "message", "options", "field", "value"),
    [
        (
            "class,id,date,event\na,1,03/04/2021,install\n",
            '"date".*--date-order dmy',
            {"date_order": "mdy"},
            "date",
            dt.datetime(2021, 3, 4),
        ),
        (
            "class;age;status\na;1.200;F\na;950;F\n",
            '"age".*--decimal',
            {"decimal": ","},
            "age",
            1200,
        ),
        ("class\tage\tstatus\na\t1,200\tF\n", '"age".*--decimal', {"decimal": ","}, "age", 1.2),
        (
            "class,age,censored\na,5,1\n",
            '"censored".*--value status:1=censored',
            {"values": {"status": {"1": "censored"}}},
            "status",
            "censored",
        ),
        (
            "class,age,status\nнасос,5,F\n".encode("cp1251"),
            "line 2.*--encoding",
            {"encoding": "cp1251"},
            "asset_class",
            "насос",
        ),
        (
            "age,status\n5,F\n",
            "--set asset_class=VALUE",
            {"fixed": {"asset_class": "a"}},
            "asset_class",
            "a",
        ),
    ],
)
def test_what_is_ambiguous_names_the_flag_that_settles_it(
    tmp_path, content, message, options, field, value
):
    with pytest.raises(InputError, match=message):
        read(tmp_path, content)
    assert read(tmp_path, content, **options).rows[field][0] == value


def test_whole_identifiers_that_passed_through_floats_are_whole_again(tmp_path):
    for other, expected in (("13.0", ["12", "13"]), ("12.1", ["12.0", "12.1"])):
        records = read(tmp_path, f"class,id,age,status\na,12.0,5,F\na,{other},5,F\n")
        assert list(records.rows["asset_id"]) == expected


def test_a_misspelt_column_does_not_go_unnoticed(tmp_path):
    assert read(tmp_path, "class,age,status,entri_age\na,5,F,1\n").notes == [
        "Columns that are not used: entri_age."
    ]
    with pytest.raises(InputError, match="failure_cots"):
        read(tmp_path, "asset_class,failure_cots\na,5\n")


def test_t_and_f_are_true_and_false_but_f_and_s_are_failed_and_suspended(tmp_path):
    for other, expected in (("T", ["censored", "failed"]), ("S", ["failed", "censored"])):
        assert (
            list(read(tmp_path, f"class,age,status\na,5,F\na,6,{other}\n").rows["status"])
            == expected
        )


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("a,-3,F,,", "age is -3"),
        ("a,5,F,9,", "entry_age is 9"),
        ("a,5,F,,1.5", "count is 1.5"),
        ("a,five,F,,", 'age is "five"'),
        ("a,inf,F,,", 'age is "inf"'),
        ("a,5,kaput,,", "--value status:kaput=MEANING"),
        (",5,F,,", "asset_class is empty"),
        ("a,5", "status is empty"),
        ("a,1,500,F,,2", "more cells than the header"),
    ],
)
def test_a_bad_row_is_named_by_line_and_column(tmp_path, row, message):
    records = read(tmp_path, f"Title\nasset_class,age,status,entry_age,count\n\na,4.5,F,,\n{row}\n")
    (bad,) = records.rejected
    assert (bad.line, len(records.rows)) == (5, 1)
    assert message in bad.message


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "is empty"),
        ("class,age,status\ngrößer,5,F\n".encode() + b"\xff,6,F\n", "line 3: the file is UTF-8"),
        (b"PK\x03\x04junk", "cannot be read as an xlsx"),
        (b"\xd0\xcf\x11\xe0junk", "Save it as xlsx"),
        (b"class,age,status\na,5,\0F\n", "line 2 is not a row of text"),
        (b'class,age,status,note\na,5,F,"3 inch\na,6,F,x\na,7,F,y\n', "line 2: a quotation mark"),
        (b"class,age,status\n" + b"a" * 200_000 + b",5,F\n", "100,000 characters"),
        (b"class,age,age,status\na,5,6,F\n", "could be column 2 or 3"),
    ],
    ids=range(8),
)
def test_a_broken_file_is_refused_with_its_cause(tmp_path, content, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, content)


def test_oversized_files_are_refused_before_parsing(tmp_path, monkeypatch):
    assert table.MAX_ROWS >= 10_000_000
    with pytest.raises(InputError, match="more than 20,000,000 rows"):
        read(tmp_path, b"1\n" * 20_002_000)
    monkeypatch.setattr(table, "MAX_WORKBOOK", 2**20)
    with zipfile.ZipFile(
        path := workbook(tmp_path, "Orders"), "a", zipfile.ZIP_DEFLATED
    ) as archive:
        archive.writestr("padding.xml", " " * 2**21)
    with pytest.raises(InputError, match="unpacks to more than"):
        read_file(path)
