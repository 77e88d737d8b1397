"""Each question of an import can be settled from a list."""

import pytest
from support import CASES, COSTS, TEN, lifetimes
from wearout.review import limits
from web import choose, client_of, submit, text_of, upload

ORDERS = "Part,Equipment,Date,Event\n"


def stored(plant, table, *columns):
    rows = plant.sql(f"select * from {table} order by import_id, line")
    return [" ".join(str(getattr(row, name))[:10] for name in columns) for row in rows]


@pytest.mark.parametrize(
    ("content", "answers", "columns", "expected"),
    [
        (
            ORDERS + "seal,A,03/04/2021,failure\nseal,A,05/06/2022,failure\n",
            ["Dates are month first, as in 03/31/24"],
            ("events", "date"),
            ["2021-03-04", "2022-05-06"],
        ),
        (
            ORDERS
            + 'seal,A,2021-01-01,"it\'s ""gone"", a=b"\n'
            + "seal,A,2022-01-01,Z2\nseal,B,2022-01-01,failure\n",
            ['"it\'s "gone", a=b" means failed, and was replaced', '"Z2" means put into service'],
            ("events", "event"),
            ["failure", "install", "failure"],
        ),
        (
            "Part,Age,Suspended\nseal,5,Y\nseal,7,N\n",
            ['"y" means failed, and "n" means not failed, and perhaps no longer in service'],
            ("lifetimes", "status"),
            ["failed", "censored"],
        ),
        (
            "Part;Age;Status\nseal;1.250;failed\nseal;2.500;failed\n",
            ["Decimal comma, as in 2,5"],
            ("lifetimes", "age"),
            ["1250.0", "2500.0"],
        ),
        (
            "Thing,Age,Status\nseal,5,failed\nseal,7,failed\nbelt,7,failed\n",
            ['Class of part from the column "Thing"'],
            ("lifetimes", "asset_class"),
            ["seal", "seal", "belt"],
        ),
        (
            "Part,Age,Status\nнасос большой,5,failed\n".encode("cp1251"),
            ["The text is Cyrillic"],
            ("lifetimes", "asset_class"),
            ["насос боль"],
        ),
    ],
    ids=["dates", "words", "flags", "decimals", "column", "encoding"],
)
def test_a_question_is_settled_from_a_list(plant, content, answers, columns, expected):
    client = client_of()
    page = upload(client, "export.csv", content)
    assert "To be settled first" in text_of(page)
    assert "--" not in text_of(page)
    page = choose(client, page, *answers)
    assert plant.sql("select * from imports") == []
    submit(client, page, "check", load="1")
    assert stored(plant, *columns) == expected


def test_a_class_is_typed_and_the_unit_is_chosen_and_an_answer_taken_back(plant):
    client = client_of()
    page = upload(client, "..\\../seals.csv", "Age,Status\n5,failed\n7,failed\n")
    page = submit(client, page, "check", {"typed set asset_class=": "seal"})
    page = choose(client, page, "Unit of the ages for every row: km", load="1")
    assert "Look at it, and then load" in text_of(page)
    page = submit(client, page, "check", withdraw="set age_unit=km")
    page = choose(client, page, "Unit of the ages for every row: hours")
    submit(client, page, "check", load="1")
    assert stored(plant, "lifetimes", "asset_class", "age_unit") == ["seal hours"] * 2
    assert [row.name for row in plant.sql("select name from imports")] == ["seals.csv"]
    submit(client, page, "check", load="1", status=400)


def test_a_register_of_machines_gives_every_part_its_location(plant):
    plant.load(lifetimes(seal=TEN, belt=TEN[:8]))
    client = client_of()
    page = upload(client, "machines.csv", "Equipment,Location\n008,Kiln\n010,Mill\n099,Yard\n")
    page = choose(client, page, "Each row is a whole machine, and holds for all its parts")
    submit(client, page, "check", load="1")
    plant.run(COSTS)
    placed = {
        (r.asset_class, r.asset_id, r.location) for r in plant.view("recommendations") if r.location
    }
    assert placed == {("seal", "008", "Kiln"), ("belt", "008", "Kiln"), ("seal", "010", "Mill")}
    assert "have changed" not in text_of(client.get("/asset?class=seal&id=008"))


def test_the_next_export_replaces_the_last_only_when_told_and_can_be_removed(plant):
    client = client_of()
    submit(client, upload(client, "lives.csv", lifetimes(seal=TEN)), "check", load="1")
    page = upload(client, "lives.csv", lifetimes(seal=[(3, "failed"), (4, "failed")]))
    page = choose(client, page, "Take the place of the earlier file of this name")
    assert "They replace 10 earlier rows" in text_of(page)
    submit(client, page, "check", load="1")
    assert len(stored(plant, "lifetimes")) == 2
    submit(client, client.get("/records"), f"forget-{plant.json('show', 'imports')[0]['id']}")
    assert stored(plant, "lifetimes") == []


def test_every_awkward_file_gets_a_page_without_flags_or_paths(plant):
    client, paths = client_of(), [p for p in sorted((CASES / "files").iterdir()) if p.is_file()]
    assert len(paths) > 10
    for name, content in [
        ("empty.csv", b""),
        ("x.xlsx", b"PK\3\4\0"),
        *((p.name, p.read_bytes()) for p in paths),
    ]:
        page = upload(client, name, content)
        told = text_of(page, "//*[@id='questions' or @id='remarks' or contains(@class, 'under')]")
        assert told, name
        assert not any(part in told for part in (" --", "wearout-", "`")), told


def test_an_upload_has_a_limit_and_needs_the_form_s_own_token(plant, monkeypatch):
    client = client_of()
    assert client.post("/upload", files={"file": ("a.csv", b"x")}).status_code == 403
    page = upload(client, "a.csv", lifetimes(seal=TEN))
    submit(client, page, "check", answer='[["timezone", "../x"]]', status=400)
    monkeypatch.setattr(limits, "MOST_UPLOAD_BYTES", 2_000_000)
    refused = upload(client, "a.csv", "x" * 2_000_001)
    assert (refused.status_code, "up to 2 MB" in text_of(refused)) == (413, True)
