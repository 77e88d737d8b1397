"""Each export in tests/cases/files. Ages are counted from the files' dates, and the fits and
intervals are the reference values that came with the files."""

import datetime as dt
import re
import shlex
import shutil

import pytest
from pytest import approx
from support import CASES, COSTS
from wearout.records import read_file

FILES = CASES / "files"
SEAL = "[classes.seal]\npreventive_cost = 400\nfailure_cost = 3200\n"
TODAY = "2026-12-01"


def load(plant, name, *flags, **options):
    shutil.copy(FILES / name, plant.folder)
    return plant("import", name, *flags, **options)


def understood(plant, name, *flags):
    shutil.copy(FILES / name, plant.folder)
    done = plant.json("import", name, *flags)
    return done, done["understood"][0] if done["understood"] else None


def weibull(plant):
    fit = plant.one("fits", distribution="weibull")
    return fit.shape, fit.scale


def lives(plant, asset):
    rows = plant.json("lives", asset, "--as-of", TODAY)
    return [(row["age"], row["outcome"]) for row in rows if row["age"] is not None]


def finding(plant, code):
    return plant.one("findings", code=code).message


def test_the_unit_in_a_header_is_the_unit_of_the_advice(plant):
    load(plant, "age_in_years.csv")
    plant.run(SEAL, as_of=TODAY)
    assert (plant.one("classes").replace_at, plant.one("classes").unit) == (
        approx(5.69, abs=0.005),
        "years",
    )


def test_the_length_of_a_job_is_no_life(plant):
    done, seal = understood(plant, "job_start_and_end.csv")
    assert (done["kind"], seal["failures"], seal["planned"]) == ("events", 3, 1)
    assert lives(plant, "P-1")[:2] == [(710, "failed"), (862, "failed")]


def test_a_repair_log_with_a_unit_column_is_a_question(plant):
    question = load(plant, "unit_column.csv", status=2).err
    assert "work orders" in question
    (flag,) = re.findall(r"--map meter=\S+", question)
    done, own = understood(plant, "unit_column.csv", *shlex.split(flag), "--set=asset_class=engine")
    assert (done["kind"], own["assets"], own["repairs"], own["unit"]) == (
        "events",
        1,
        2,
        "kilohours",
    )


@pytest.mark.parametrize("placeholder", ["1900-01-01", "1970-01-01", "1899-12-30"])
def test_a_placeholder_date_means_unknown(plant, placeholder):
    plant.load((FILES / "placeholder_date.csv").read_text().replace("1900-01-01", placeholder))
    plant.run(SEAL, as_of="2026-01-01")
    assert plant.one("classes").replace_at == approx(474, abs=0.5)
    assert f"P-1 on {placeholder} (records.csv line 2)" in finding(plant, "placeholder_date")


@pytest.mark.parametrize("as_of", [[], ["--as-of", TODAY]], ids=["now", "on a day"])
def test_future_dates_are_named_and_their_asset_stays(plant, as_of):
    load(plant, "future_dates.csv")
    plant.write("wearout.toml", SEAL)
    plant("run", "--direct", *as_of)
    assert re.findall(r"line (\d+)", finding(plant, "future_date")) == ["5", "6"]
    assert {row.asset_id for row in plant.view("recommendations")} == {"P-1", "P-2", "P-3"}


def test_ids_in_two_cases_are_named_and_one_setting_joins_them(plant):
    load(plant, "id_in_two_cases.csv")
    plant.run(SEAL, as_of=TODAY)
    assert '"P-1" and "p-1"' in finding(plant, "similar_asset_ids")
    plant.run(SEAL + "merge_ids = true", as_of=TODAY)
    assert {row.asset_id for row in plant.view("recommendations")} == {"P-1", "P-2"}
    assert lives(plant, "P-1")[:3] == [(709, "failed"), (863, "failed"), (896, "failed")]
    assert "similar_asset_ids" not in plant.codes()


def test_padded_ids_get_the_costs_of_the_register_once_joined(plant):
    load(plant, "padded_ids.csv")
    load(plant, "padded_ids_assets.csv")
    plant.run(SEAL, as_of=TODAY)
    assert '"000000000010000123" and "10000123"' in finding(plant, "similar_asset_ids")
    plant.run(SEAL + "merge_ids = true", as_of=TODAY)
    own = [row.replace_at for row in plant.view("recommendations")]
    plant.run(SEAL.replace("3200", "50000") + "merge_ids = true", as_of=TODAY)
    assert own == approx([plant.one("classes").replace_at] * 2)


def test_an_order_on_two_lines_is_one_failure_with_both_costs(plant):
    load(plant, "one_order_two_lines.csv")
    plant.run(SEAL, as_of=TODAY)
    assert plant.one("classes").replace_at == approx(611, abs=2)
    first = next(row for row in plant.json("lives", "P-1") if row["outcome"] == "failed")
    assert (first["age"], first["cost"]) == (709, 3000)


def test_a_total_is_no_asset(plant):
    load(plant, "totals_row.csv", "--set=status=failed", "--set=asset_class=seal")
    plant.run(SEAL, as_of=TODAY)
    assert weibull(plant)[0] == approx(8.72, abs=0.005)


def test_a_cancelled_order_renews_nothing(plant):
    done, _ = understood(plant, "cancelled_order.csv")
    assert done["left_out"] == {"cancelled order": 1}
    assert lives(plant, "P-1") == [(709, "failed"), (2141, "in_service")]


@pytest.mark.parametrize("order", [1, -1], ids=["register first", "failures first"])
def test_a_register_starts_the_first_lives(plant, order):
    for name in ["register.csv", "register_failures.csv"][::order]:
        load(plant, name)
    plant.run(SEAL, as_of=TODAY)
    assert lives(plant, "P-1")[:2] == [(709, "failed"), (863, "failed")]
    never_failed = plant.one("recommendations", asset_id="P-3")
    assert (never_failed.current_age, never_failed.location) == (3256, "South")


def test_weibullpp_columns_need_no_flags(plant):
    _, own = understood(plant, "weibullpp.csv")
    assert (own["failures"], own["survivors"]) == (1 + 2, 20)  # two rows of failures, with counts


def test_merged_cells_fill_down(plant):
    load(plant, "merged_ids.xlsx")
    plant.run(SEAL, as_of=TODAY)
    assert plant.one("recommendations", asset_id="P-1").current_age == 1300


def test_formulas_with_no_value_are_named(plant):
    refusal = load(plant, "uncomputed_formulas.xlsx", status=2).err
    assert "line 2: count is a formula with no value" in refusal
    assert '"Cost" has no value either' in refusal


def test_error_cells_become_no_class_and_no_asset(plant):
    refusal = load(plant, "error_cells.xlsx", "--skip-bad", status=2).err
    assert re.findall(r'line (\d): (\w+) .* error "(.*?)"', refusal) == [
        ("2", "asset_class", "#N/A"),
        ("3", "asset_id", "#REF!"),
        ("4", "asset_id", "#N/A"),
    ]


def test_a_table_goes_on_in_the_second_sheet(plant):
    load(plant, "second_sheet.xlsx")
    assert len(plant.sql("select * from lifetimes")) == 4


def test_a_printed_sap_list_has_three_orders(plant):
    flags = "--set=asset_class=seal", "--value=event:PM01=failure", "--value=event:PM02=preventive"
    done, seal = understood(plant, "sap_list.txt", *flags)
    assert done["left_out"] == {"drawn line": 2, "total": 2, "open order": 1}
    assert (seal["failures"], seal["planned"]) == (2, 1)
    assert [row.cost for row in plant.sql("select cost from events")] == [3200.5, -400, 2950]


def test_an_order_with_no_date_is_not_done_yet(plant):
    done, seal = understood(plant, "open_order.csv")
    assert (done["left_out"], done["rejected"], seal["planned"]) == ({"open order": 1}, [], 0)


def test_a_blank_failure_date_means_in_service(plant):
    load(plant, "failure_date.csv")
    assert lives(plant, "P-1") == [(709, "failed")]
    assert lives(plant, "P-2") == [(2850, "in_service")]


@pytest.mark.parametrize(
    ("name", "expected", "unit"),
    [
        ("minitab.csv", (2.25177, 1978.18), "days"),
        ("blank_start.csv", (1.35407, 176.085), "days"),
        ("nevada.csv", (2.31252, 9.38740), "months"),
    ],
)
def test_open_ends_and_nevada_charts_give_the_reference_fits(plant, name, expected, unit):
    load(plant, name)
    plant.run(COSTS, as_of=TODAY)
    assert weibull(plant) == approx(expected, rel=1e-5)
    assert plant.one("classes").unit == unit


def test_a_cost_in_words_does_not_cost_the_failure(plant):
    assert '"TBC", on line 3' in load(plant, "cost_in_words.csv").err
    assert lives(plant, "P-1")[:2] == [(709, "failed"), (732, "failed")]


def test_free_text_is_read_through_rules(plant):
    load(plant, "free_text.csv")
    rules = {"install": "install", "leak": "failure", "pm": "preventive"}
    plant.write(
        "wearout.toml",
        "".join(f'[[rules]]\ncontains = ["{w}"]\nevent = "{e}"\n' for w, e in rules.items()),
    )
    assert lives(plant, "P-1")[:3] == [(709, "failed"), (863, "failed"), (366, "removed")]


def test_a_two_row_header_names_its_columns():
    records = read_file(FILES / "two_row_header.xlsx")
    assert records.rows[["age", "age_unit"]].values.tolist() == [[700, "hours"], [900, "hours"]]
    assert records.columns["cost"] == "Total Cost"


@pytest.mark.parametrize(
    ("name", "size"),
    [
        ("legacy.xls", 2),
        ("really_xml.xls", 3),
        ("orders.csv.gz", 3),
        ("orders.json", 3),
        ("orders.ods", 2),
        ("orders.parquet", 2),
    ],
)
def test_other_formats_read_like_the_same_csv(tmp_path, name, size):
    lines = (FILES / "open_order.csv").read_text().splitlines()[: size + 1]
    (tmp_path / "same.csv").write_text("\n".join(lines))
    assert read_file(FILES / name).digest == read_file(tmp_path / "same.csv").digest


def test_ages_may_carry_their_unit():
    rows = read_file(FILES / "ages_with_units.csv").rows
    assert rows[["age", "age_unit"]].values.tolist() == [[1234, "hours"], [980, "hours"]]


def test_mixed_currencies_are_a_question_and_its_flags_answer_it(plant):
    question = load(plant, "currencies.csv", status=2).err
    flags = re.findall(r"--value \S+=RATE", " ".join(question.split()))
    load(plant, "currencies.csv", *shlex.split(" ".join(flags).replace("RATE", "2")))
    costs = [row.cost for row in plant.sql("select cost from events order by line")]
    assert costs[:3] == [1200.5, -300, 90]


def test_the_timestamps_of_databases_are_dates():
    days = read_file(FILES / "database_timestamps.csv").rows["date"].dt.strftime("%Y-%m-%d %H:%M")
    assert days.tolist() == [
        "2019-02-11 10:30",
        "2021-01-20 10:30",
        "2022-02-11 10:30",
        "2023-01-20 23:59",
        "2024-02-13 15:05",
    ]


def test_a_month_is_an_interval(plant):
    rows = read_file(FILES / "months_only.csv").rows
    assert rows["date"].dt.strftime("%Y-%m").tolist() == [
        "2019-03",
        "2021-01",
        "2023-06",
        "2024-06",
    ]
    load(plant, "months_only.csv")
    plant.run(SEAL, as_of=TODAY)
    assert "ages_rounded" in plant.codes()


def test_a_year_of_two_digits_is_never_far_ahead():
    assert read_file(FILES / "two_digit_years.csv").rows["date"].dt.year.tolist() == [
        2019,
        1998,
        1958,
    ]


def test_1895_is_a_real_date(plant):
    load(plant, "laid_in_1895.csv")
    days = (dt.date.fromisoformat(TODAY) - dt.date(1895, 5, 1)).days
    assert lives(plant, "M1") == [(days, "in_service")]


def test_a_duration_and_a_quantity_do_not_make_orders_into_lives():
    records = read_file(FILES / "maximo_columns.csv")
    assert (records.kind, records.rows["event"].tolist()) == ("events", ["preventive"])


def test_a_sheet_styled_to_its_edge_has_one_record():
    assert read_file(FILES / "styled_to_the_edge.xlsx").rows["age"].tolist() == [700]


@pytest.mark.parametrize(
    ("name", "advice"),
    [("windows_path.toml", "forward slashes"), ("thousands.toml", "no mark between the thousands")],
)
def test_a_slip_in_the_settings_says_how_to_write_it(plant, name, advice):
    assert advice in " ".join(
        plant("run", "--direct", "--config", FILES / name, status=2).err.split()
    )


def test_no_case_is_without_a_test():
    with open(__file__, encoding="utf-8") as tests:
        text = tests.read()
    assert [path.name for path in FILES.iterdir() if path.name not in text] == []
