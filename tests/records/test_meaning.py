"""What a table means: its kind, its layout, its units, and the values that cannot be true."""

import re
import shlex
import subprocess

import numpy as np
import pandas as pd
import pytest
from pytest import approx
from support import COSTS, TEN, TEN_LIFE, advice_on, chosen_fit
from wearout.config import InputError, load_settings
from wearout.records import ReadOptions, read_file

LIVES = "".join(f"seal,P-{n},{age},{status}\n" for n, (age, status) in enumerate(TEN))
AGES = [age for age, _ in TEN]
ORDERS = """\
seal,P-1,2019-02-11,fitted
seal,P-1,2021-01-20,failure
seal,P-1,2023-06-02,failure
seal,P-2,2019-05-06,fitted
seal,P-2,2020-10-19,failure
"""


def read(folder, content, **options):
    (folder / "records.csv").write_text(content, "utf-8")
    return read_file(folder / "records.csv", ReadOptions(**options))


def with_column(header, rows, name, cells):
    lines = (f"{row},{cell}" for row, cell in zip(rows.splitlines(), cells, strict=True))
    return "\n".join([f"{header},{name}", *lines])


def lives_with(name, cells):
    return with_column("Part,Equipment,Age,Status", LIVES, name, cells)


def orders_with(name, cells):
    return with_column("Part,Equipment,Date,Event", ORDERS, name, cells)


HEAD = "Part,Equipment,Age,Status\n"
FIRST, REST = LIVES[: LIVES.index("seal,P-5")], LIVES[LIVES.index("seal,P-5") :]
LAYOUTS = {
    "units row": HEAD + ",,(days),\n" + LIVES,
    "drawn lines": HEAD + "----,----,----,----\n" + FIRST + "======\n" + REST,
    "subtotals": HEAD + FIRST + "Subtotal North,,3020,\n" + REST + "Grand Total,,6540,\n",
    "an average": HEAD + LIVES + "Average,,654,\n",
    "a total with no label": HEAD + LIVES + ",,6540,\n",
    "pages": f"Seal report page 1\n{HEAD}{FIRST}Seal report page 2\n{HEAD}{REST}End of report\n",
    "two rows": "Part,Equipment,Life,Status\n,,Days,\n" + LIVES,
    "no header": LIVES,
}


@pytest.mark.parametrize("name", LAYOUTS)
def test_layout_is_not_data(tmp_path, name):
    records = read(tmp_path, LAYOUTS[name])
    assert (records.rows["age"].tolist(), records.rejected) == (AGES, [])
    assert records.rows["status"].tolist() == [status for _, status in TEN]


def test_an_asset_may_be_called_total(tmp_path):
    assert read(tmp_path, HEAD + LIVES + "seal,Total,77,failed\n").rows["age"].tolist()[-1] == 77


def test_orders_with_no_header_are_read_by_their_contents(tmp_path):
    headed = read(tmp_path, "Part,Equipment,Date,Event\n" + ORDERS)
    assert read(tmp_path, ORDERS).digest == headed.digest


QUESTIONS = {
    "a count": (lives_with("No. of seals", [1, 4, 2] * 3 + [9]), "so many lives"),
    "a status": (
        orders_with("Stage", ["closed", "closed", "cancelled", "closed", "open"]),
        "order_st",
    ),
    "an unknown status": (
        orders_with("User status", ["A1", "A1", "Z9", "A1", "A1"]),
        "order_status",
    ),
    "a far date": (orders_with("Since", [f"2011-0{n}-03" for n in range(1, 6)]), "installed_at"),
    "a meter or a life": (
        "Part,Equipment,Hours,Status\n"
        + "".join(f"seal,P-{a},{900 * n + a},failed\n" for a in range(4) for n in range(1, 5)),
        "only rises",
    ),
    "a start and an end": (
        "Part,Start,End,Status\nseal,100,900,failed\nseal,250,700,failed\n",
        "entry_age",
    ),
}


@pytest.mark.parametrize("name", QUESTIONS)
def test_what_would_change_the_result_is_a_question(tmp_path, name):
    content, asked = QUESTIONS[name]
    with pytest.raises(InputError, match=asked):
        read(tmp_path, content)


@pytest.mark.parametrize(
    ("name", "cells"),
    [
        ("Created on", [f"2011-0{n}-03" for n in range(1, 6)]),
        ("Technician", ["AB", "CD", "AB", "EF", "CD"]),
        ("No.", range(1, 6)),
        ("Qty", [1] * 5),
    ],
)
def test_a_column_that_cannot_matter_raises_no_question(tmp_path, name, cells):
    records = read(tmp_path, orders_with(name, cells))
    assert (len(records.rows), records.findings) == (5, [])


@pytest.mark.parametrize("name", ["No. of seals", "Qty (pcs) & spares", "Owner's $count", "#"])
def test_a_suggested_flag_can_be_pasted_into_a_shell(plant, name):
    content = lives_with(name, [1, 4, 2] * 3 + [9])
    question = plant.load(content, status=2).err
    flag = re.search(r"(--map .*) or set", " ".join(question.split()))[1]
    echoed = subprocess.run(["sh", "-c", f"printf '%s\\n' {flag}"], capture_output=True, text=True)
    plant.load(content, *echoed.stdout.splitlines())
    assert sum(row.count for row in plant.sql("select count from lifetimes")) == 30


def test_an_unknown_word_with_spaces_and_quotes_can_be_pasted_too(plant):
    content = "Part,Equipment,Date,Event\n" + ORDERS.replace("failure", "won't run (hot)")
    flag = re.search(r"(--value .*?) where", " ".join(plant.load(content, status=2).err.split()))[1]
    assert "3 failures" in plant.load(content, *shlex.split(flag.replace("MEANING", "failure"))).out


def test_a_bad_optional_cell_never_costs_the_row(tmp_path):
    records = read(tmp_path, orders_with("Meter", [0, "n/k", "#REF!", 10, 900]))
    assert (len(records.rows), records.rows["meter"].isna().sum()) == (5, 2)
    assert "lines 3, 4" in records.findings[0].message


@pytest.mark.parametrize(
    ("header", "settings", "scale", "unit"),
    [
        ("Age (h)", "", 1, "hours"),
        ("age_weeks", 'unit = "days"', 7, "days"),
        ("Age (years)", 'unit = "months"', 12, "months"),
        ("Age (miles)", 'unit = "km"', 1.609344, "km"),
        ("Age (1000 km)", 'unit = "km"', 1000, "km"),
        ("Age (days)", 'unit = "hours"\nusage_per_day = 16', 16, "hours"),
    ],
)
def test_ages_are_converted_to_the_unit_of_their_class(plant, header, settings, scale, unit):
    plant.load(f"Part,Equipment,{header},Status\n{LIVES}")
    plant.run(f"{COSTS}[classes.seal]\n{settings}")
    fit = plant.one("fits", distribution="weibull")
    assert (fit.scale, plant.one("classes").unit) == (approx(TEN_LIFE.kwds["scale"] * scale), unit)


def test_two_files_in_two_units_are_one_sample(plant):
    plant.load(f"Part,Equipment,Age (hours),Status\n{FIRST}")
    minutes = re.sub(r",(\d+),", lambda age: f",{int(age[1]) * 60} min,", REST)
    plant.load(HEAD + minutes, name="more.csv")
    plant.run(COSTS + '[classes.seal]\nunit = "hours"')
    assert plant.one("fits", distribution="weibull").scale == approx(TEN_LIFE.kwds["scale"])


def test_a_unit_that_cannot_be_the_class_s_is_refused_or_doubted(plant):
    content, hours = f"Part,Equipment,Age (km),Status\n{LIVES}", '[classes.seal]\nunit = "hours"'
    plant.write("wearout.toml", hours)
    assert "ages in km, but the unit of class seal is hours" in plant.load(content, status=2).err
    plant.write("wearout.toml", "")
    plant.load(content)
    plant.run(COSTS + hours)
    assert (plant.one("classes").confidence, "unit_in_doubt" in plant.codes()) == ("low", True)


def test_a_life_with_a_placeholder_start_does_not_last_a_century(plant):
    starts = pd.date_range("2015-03-02", periods=7, freq="97D")
    rows = [
        f"seal,P-{n},{day:%F},{day + pd.Timedelta(days=age):%F}"
        for n, (day, age) in enumerate(zip(starts, AGES, strict=False))
    ]
    header = "Part,Equipment,Install date,Failure date"
    plant.load("\n".join([header, *rows, "seal,X,1900-01-01,2018-05-05", "seal,Y,1900-01-01,"]))
    plant.run(COSTS)
    assert plant.one("fits", distribution="weibull").mean_life == approx(np.mean(AGES[:7]), rel=0.1)
    assert plant.one("recommendations", asset_id="Y").current_age is None
    assert "placeholder_date" in plant.codes()


def test_a_slip_of_a_century_lowers_the_confidence(plant):
    more = "seal,P-2,2023-08-30,failure\nseal,P-2,2022-01-08,failure\n"
    plant.load("Part,Equipment,Date,Event\n" + ORDERS.replace("2019-02", "1919-02") + more)
    plant.run(COSTS)
    assert (plant.one("classes").confidence, "stray_date" in plant.codes()) == ("low", True)


@pytest.mark.parametrize("ids", [("1-11", "11-1"), ("P-1", "P-10"), ("A+", "A-"), ("1.2", "12")])
def test_ids_that_only_look_alike_raise_no_finding(plant, ids):
    plant.load(
        "Part,Equipment,Date,Event\n"
        + ORDERS.replace("P-2", "@").replace("P-1", ids[0]).replace("@", ids[1])
    )
    plant.run(COSTS + "merge_ids = true")
    assert {row.asset_id for row in plant.view("recommendations")} == set(ids)


def test_an_order_that_is_cancelled_in_the_next_export_is_withdrawn(any_plant):
    header = "Order,Part,Equipment,Date,Event,Status\n1,seal,P-1,2019-02-11,fitted,closed\n"
    any_plant.load(header + "2,seal,P-1,2021-01-20,failure,closed\n")
    any_plant.load(header + "2,seal,P-1,2021-01-20,failure,cancelled\n", name="next.csv")
    assert [row["outcome"] for row in any_plant.json("lives", "P-1")] == ["in_service"]


@pytest.mark.parametrize("log_starts", ["2008-01-01", "2019-01-01"], ids=["whole log", "late log"])
def test_a_register_beside_a_list_of_failures_gives_the_true_life(log_starts):
    """Simulated. In a late log, many first parts have been replaced off the record."""
    rng, end = np.random.default_rng(5), pd.Timestamp("2026-12-01")
    installs = pd.Timestamp("2008-01-01") + pd.to_timedelta(rng.integers(0, 5000, 300), "D")
    ends = installs.to_numpy()[:, None] + (1500 * rng.weibull(3, (300, 12))).cumsum(1).astype(
        "m8[D]"
    )
    asset, life = np.nonzero((ends >= np.datetime64(log_starts)) & (ends < end))
    register = pd.DataFrame({"Equipment": range(300), "Install date": installs})
    failures = pd.DataFrame({"Equipment": asset, "Failure date": ends[asset, life]})
    fit = chosen_fit(advice_on(register, failures))
    assert (fit.shape, fit.mean_life) == (approx(3, rel=0.12), approx(1339.5, rel=0.04))


def test_a_list_of_failures_takes_its_classes_from_the_register(plant):
    failures = plant.write("failures.csv", "Equipment,Failure date\nP-1,2021-01-20\nB-1,2020-01-02")
    register = "Part,Equipment,Installed\nseal,P-1,2019-02-11\nbelt,B-1,2020-01-01\n"
    plant("import", failures, plant.write("register.csv", register))
    first = plant.json("lives", "P-1")[0]
    assert (first["asset_class"], first["age"], first["outcome"]) == ("seal", 709, "failed")


@pytest.mark.parametrize(
    "content",
    [
        "Last Inspected,State F or S,State End Time\n400,F,500\n,S,900\n",
        "Time Left,Time Right,Freq\n400,500,1\n900,.,1\n",
    ],
    ids=["Weibull++", "JMP"],
)
def test_the_inspection_columns_of_other_tools(tmp_path, content):
    rows = read(tmp_path, content, fixed={"asset_class": "seal"}).rows.fillna({"age_lower": -1})
    assert rows[["age_lower", "age", "status"]].values.tolist() == [
        [400, 500, "failed"],
        [-1, 900, "censored"],
    ]


@pytest.mark.parametrize(
    ("row", "cause"),
    [("2026-01,10,1,4,9", "from 0 to the number shipped"), ("2026-03,99,4,,1", "before its ship")],
)
def test_an_impossible_nevada_chart_is_refused_by_line(tmp_path, row, cause):
    with pytest.raises(InputError, match=f"line 2.*{cause}"):
        read(tmp_path, f"Shipped in,Units,2026-02,2026-03,2026-04\n{row}\n")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_settings_open_in_a_windows_encoding(tmp_path, encoding):
    text = 'currency = "€"\r\n[classes."Kühler"]\r\nfailure_cost = 9\r\n'
    (path := tmp_path / "wearout.toml").write_bytes(text.encode(encoding))
    settings = load_settings(path)
    assert (settings.currency, list(settings.classes)) == ("€", ["Kühler"])


@pytest.mark.parametrize(
    ("line", "advice"),
    [
        (r'database = "sqlite:///C:\temp\new.db"', "forward slashes"),
        ("min_saving = 0,05", "with a point"),
        ("failure_cost = €3200", "the number alone"),
        ("unit = hours", "between quotation marks"),
        ("unit = “hours”", "straight quotation marks"),
        (f"[defaults.sensitivity]\nshape = {[1] * 60}\ncost_ratio = {[1] * 60}", "3,600 pairs"),
    ],
    ids=range(6),
)
def test_a_slip_in_the_settings_gets_a_plain_message(tmp_path, line, advice):
    (path := tmp_path / "wearout.toml").write_text(line, "utf-8")
    with pytest.raises(InputError, match=advice):
        load_settings(path)


def two_groups(column, first, second):
    """Two parts of each machine. The second's orders come 100 days after the first's."""
    rows = [row.split(",") for row in ORDERS.splitlines()]
    late = [[*row[:2], f"{np.datetime64(row[2]) + 100}", row[3]] for row in rows]
    lines = [",".join([*row, name]) for name, own in ((first, rows), (second, late)) for row in own]
    return "\n".join([f"Equipment type,Equipment,Date,Event,{column}", *lines])


@pytest.mark.parametrize(
    ("column", "first", "second", "field"),
    [
        ("Position", "1", "2", "position"),
        ("Bearing", "DE", "NDE", "position"),
        ("Plant", "North", "South", "position"),
        ("Component", "seal", "bearing", "asset_class"),
    ],
)
def test_two_parts_of_one_machine_are_never_one_history(plant, column, first, second, field):
    content, flag = two_groups(column, first, second), f"--map={field}={column}"
    assert flag.replace("=", " ", 1) in " ".join(plant.load(content, status=2).err.split())
    done = plant.json("import", "records.csv", flag)["understood"]
    assert (sum(own["assets"] for own in done), done[0]["typical_life"]) == (4, 709)


def test_headings_over_groups_can_be_the_classes(plant):
    rows = ORDERS.replace("seal,", "")
    content = f"Equipment,Date,Event\nSeals\n{rows}Belts\n{rows}"
    assert "Heading" in plant.load(content, "--set=asset_class=x", status=2).err
    done = plant.json("import", "records.csv", "--map=asset_class=Heading")["understood"]
    assert [(own["asset_class"], own["failures"]) for own in done] == [("Belts", 3), ("Seals", 3)]


@pytest.mark.parametrize("gap", ["", '""""', "ditto"])
def test_a_name_that_is_written_once_for_its_group_fills_down(tmp_path, gap):
    header, short = "Part,Equipment,Date,Event\n", ORDERS
    for asset, days in (("P-1", "202[13]"), ("P-2", "2020")):
        short = re.sub(f"seal,{asset},(?={days})", f"{gap},{gap},", short)
    short = short.replace("seal,P-2", f"{gap},P-2")
    assert read(tmp_path, header + short).digest == read(tmp_path, header + ORDERS).digest


@pytest.mark.parametrize("name", ["UNKNOWN", "n/a", "?", "1.00001E+11"])
def test_an_id_that_names_no_one_asset_is_a_bad_row(tmp_path, name):
    records = read(tmp_path, "Part,Equipment,Date,Event\n" + ORDERS.replace("P-2", name))
    assert [row.line for row in records.rejected] == [5, 6]


@pytest.mark.parametrize(
    ("content", "lives"),
    [
        (
            "Install date,Failure date,Removal date\n2020-01-01,2020-01-31,2020-02-09\n"
            "2020-01-01,,2020-01-21\n2026-11-21,,",
            [(30, "failed"), (20, "removed"), (10, "in_service")],
        ),
        ("Km fitted,Km removed,Status\n58000,91800,F", [(33800, "failed")]),
        ("Odometer on (mi),Odometer off (mi),Status\n58000,91800,F", [(33800, "failed")]),
        (
            "Installed,Failure 1,Failure 2,Failure 3\n2026-10-01,2026-10-31,2026-11-20,",
            [(30, "failed"), (20, "failed"), (11, "in_service")],
        ),
    ],
    ids=["failure and removal", "km", "odometer", "several failures"],
)
def test_more_shapes_of_lives(plant, content, lives):
    header, *rows = content.splitlines()
    plant.load("\n".join([f"Part,Equipment,{header}", *(f"seal,P-1,{row}" for row in rows)]))
    found = plant.json("lives", "P-1", "--as-of=2026-12-01")
    assert sorted((row["age"], row["outcome"]) for row in found) == sorted(lives)


@pytest.mark.parametrize(
    ("content", "asked"),
    [
        (
            "ID,Part,Pump,Date,Event\n"
            + "".join(f"{n},seal,P-{n % 2},202{n}-01-13,failure\n" for n in range(1, 7)),
            "asset_id=Pump",
        ),
        (
            "Part,Service life (years),Install date,Failure date\nseal,5,2020-01-01,2021-01-01",
            "not the time between the two dates",
        ),
        (orders_with("Completed?", "YYNYY"), "open or cancelled"),
        (
            f"Part,Equipment,Age (days),Status\n{FIRST}{HEAD.replace('Age', 'Hours')}{REST}",
            "line 7",
        ),
        ("Part,Tag,Date,Event,Status,User status\na,b,2020-01-01,failure,TECO,CANC", "User status"),
        ("Part,Tag,Malfunct. start,Breakdown\na,b,2020-01-01,X\na,b,2020-02-01,", "only some rows"),
    ],
    ids=["row numbers", "design life", "completed", "second table", "two statuses", "breakdown"],
)
def test_a_column_that_is_not_what_its_name_says_is_a_question(tmp_path, content, asked):
    with pytest.raises(InputError, match=asked):
        read(tmp_path, content)


def test_all_of_an_sap_status_is_read(tmp_path):
    statuses = ["TECO CNF PRC", "CLSD NCMP PRC", "TECO DLFL PRC", "REL NMAT PRC", "REL CNF TECO"]
    records = read(tmp_path, orders_with("System status", statuses))
    assert records.left_out == {"open order": 1, "cancelled order": 2}


def test_the_flags_for_a_column_of_y_and_n_answer_its_question(plant):
    content = "Part,Age,Suspended\nseal,5,Y\nseal,7,N\nseal,9,N"
    flags = re.findall(r"--value\s+(\S+)", plant.load(content, status=2).err)
    for pair, told in (flags[:2], "2 failures"), (flags[2:], "1 failure,"):
        assert told in plant.load(content, "--dry-run", *(f"--value={flag}" for flag in pair)).out


def test_a_meter_of_0_on_a_machine_that_has_run_was_not_entered(plant):
    days = ["2020-01-01", "2020-01-11", "2020-01-21", "2020-01-31", "2020-02-10"]
    rows = zip(days, ["install", *["failure"] * 4], [500, 600, 0, 0, 900], strict=True)
    plant.load(
        "Part,Equipment,Date,Event,Meter\n" + "".join(f"a,b,{d},{e},{m}\n" for d, e, m in rows)
    )
    assert [row["age"] for row in plant.json("lives", "b")[:4]] == [100] * 4


def test_an_interval_that_could_be_in_either_unit_lowers_the_confidence(plant):
    plant.load(f"Part,Equipment,Age (hours),Status\n{LIVES}")
    plant.run(COSTS + 'unit = "days"\n[classes.seal]\ncurrent_interval = 365')
    assert (plant.one("classes").confidence, "unit_in_doubt" in plant.codes()) == ("low", True)


def test_empty_columns_at_the_end_of_a_nevada_chart_are_still_to_come(tmp_path):
    chart = "Shipped in,Units,2026-02,2026-03,2026-04,2026-05\n2026-01,50,1,4,,\n2026-02,60,,0,,\n"
    rows = read(tmp_path, chart).rows
    assert rows[rows.status == "in_service"][["age", "count"]].values.tolist() == [[2, 45], [1, 60]]
