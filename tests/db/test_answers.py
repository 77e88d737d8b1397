"""The flags for one export hold for the next."""

import pandas as pd
import pytest
from support import lifetimes, sample

HEADER = "Bauteil;Anlage;Datum;Art;Kosten\n"
MARCH = HEADER + "seal;P-1;02/03/2021;Z1;1,200\nseal;P-2;04/03/2021;Z2;300\n"
APRIL = HEADER + "seal;P-1;05/04/2021;Z1;1,500\n"
FLAGS = [
    *(f"--map={pair}" for pair in ("asset_class=Bauteil", "asset_id=Anlage", "event=Art")),
    *("--map=cost=Kosten", "--value=event:Z1=failure", "--value=event:Z2=preventive"),
    *("--date-order=dmy", "--decimal=."),
]


def last(plant, columns="event, cost"):
    return tuple(
        vars(plant.sql(f"select {columns} from events order by import_id desc")[0]).values()
    )


def test_the_next_export_needs_no_flags(any_plant):
    any_plant.load(MARCH, *FLAGS, name="march.csv")
    told = any_plant.load(APRIL, name="april.csv")
    assert last(any_plant) == ("failure", 1500)
    assert "from 2021-04-05" in told.out
    assert "The flags given for march.csv hold again" in told.err


def test_a_new_word_is_asked_about_and_then_remembered_with_the_rest(plant):
    plant.load(MARCH, *FLAGS, name="march.csv")
    may = APRIL.replace("Z1", "Z3")
    assert "event:Z3=MEANING" in plant.load(may, name="may.csv", status=2).err
    plant.load(may, "--value=event:Z3=repair", name="may.csv")
    plant.load(may.replace("P-1", "P-9") + "seal;P-2;06/06/2021;Z2;1\n", name="june.csv")
    assert len(plant.sql("select * from events")) == 5


def test_a_file_that_disproves_the_date_order_is_read_by_its_own(plant):
    plant.load(MARCH, *FLAGS, name="march.csv")
    assert "from 2021-04-25" in plant.load(APRIL.replace("05/04", "04/25"), name="april.csv").out


@pytest.mark.parametrize(
    ("content", "flags"), [(APRIL, ["--fresh"]), (APRIL.replace("Art", "Code"), [])]
)
def test_fresh_or_other_columns_start_again(plant, content, flags):
    plant.load(MARCH, *FLAGS, name="march.csv")
    assert "march.csv" not in plant.load(content, *flags, name="april.csv", status=2).err


def test_a_dry_run_leaves_no_answers(plant):
    plant.load(lifetimes(belt=sample(1)))
    plant.load(MARCH, *FLAGS, "--dry-run", name="march.csv")
    plant.load(APRIL, name="april.csv", status=2)


def test_a_class_set_for_one_file_passes_to_its_series_and_no_further(plant):
    def orders(day):
        return f"Equipment,Date,Event\nP-1,2021-01-{day},failure\n"

    plant.load(orders(11), "--set=asset_class=seal", name="seals-2021-01.csv")
    plant.load(orders(12), name="seals-2021-02.csv")
    assert last(plant, "asset_class") == ("seal",)
    assert "asset_class" in plant.load(orders(13), name="belts-2021-02.csv", status=2).err


def test_replace_is_remembered_only_while_the_rows_bear_it_out(plant):
    lives = sample(3)
    plant.load(lifetimes(belt=lives[:30]))
    plant.load(lifetimes(belt=lives[:40]), "--replace")
    plant.load(lifetimes(belt=lives[:50]))
    assert len(plant.sql("select * from lifetimes")) == 50
    assert "--append" in plant.load(lifetimes(belt=lives[50:]), status=2).err


def test_a_class_set_for_one_sheet_does_not_pass_to_another(plant):
    with pd.ExcelWriter(plant.folder / "parts.xlsx") as book:
        for sheet, age in (("Seals", 5), ("Belts", 9)):
            pd.DataFrame({"Age": [age], "Status": "F"}).to_excel(
                book, sheet_name=sheet, index=False
            )
    plant("import", "parts.xlsx", "--sheet=Seals", "--set=asset_class=seal")
    assert "asset_class" in plant("import", "parts.xlsx", "--sheet=Belts", status=2).err


def test_a_changed_answer_points_to_the_file_that_still_has_the_old_one(plant):
    plant.load(MARCH, *FLAGS, name="march.csv")
    told = " ".join(plant.load(APRIL, "--value=event:Z1=repair", name="april.csv").err.split())
    assert "march.csv was read with another meaning for Z1" in told
    assert "Z1=failure" not in told
