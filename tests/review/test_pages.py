"""The pages of results, and their guards, by HTTP."""

import html
import re

import pytest
from support import CASES, COSTS, TEN, lifetimes, sample
from wearout.review.guard import Guard
from web import client_of, links

ODD = ["<script>alert(1)</script>", "=1+1", "$x$", "a/b", "..", "50% & #1?"]
TOKEN = "correct-horse-battery"


@pytest.fixture
def seals(plant):
    plant.load(lifetimes(seal=TEN, belt=sample(1, 120)))
    plant.run(COSTS)
    return plant


def test_odd_names_stay_text_and_their_links_work(plant):
    rows = "".join(f"{ODD[i % 2 * 3]},{name},{100 + i},in_service\n" for i, name in enumerate(ODD))
    plant.load(lifetimes(**{ODD[0]: TEN, ODD[3]: TEN}) + rows)
    plant.run(COSTS + 'unit = "$\\\\frac$ <b>"\nusage_per_day = 1')
    plant("decide", "accept", ODD[0], "--by", ODD[0], "--note", ODD[0])
    plant("report", "report.html")
    client = client_of()
    listing = client.get("/recommendations?sort=current_age").text
    pages = [client.get(link) for link in links(listing, "/asset")[:6] + links(listing, "/class")]
    assert [html.unescape(re.search("<h1>(.*)</h1>", p.text)[1]) for p in pages] == [
        *ODD,
        ODD[0],
        ODD[3],
    ]
    for text in (
        listing,
        client.get("/").text,
        *(p.text for p in pages),
        (plant.folder / "report.html").read_text(),
    ):
        assert "<script>alert" not in text
        assert "$ <b>" not in text


def test_every_hard_class_has_a_page(plant):
    plant("import", CASES / "hard_fits.csv")
    plant.run(COSTS + "repair_cost = 2\n[classes.no-failures]\nshape = 2")
    plant("report", "report.html")
    text = (plant.folder / "report.html").read_text()
    assert "9 of 9 classes have a page" in text
    assert not re.search(r"\b(nan|None|inf)\b", re.sub(r'src="[^"]*"', "", text))
    assert "http" not in re.sub(r'src="[^"]*"', "", text)


def test_the_table_pages_sorts_and_searches(any_plant):
    any_plant.load(lifetimes(belt=sample(1, 120)))
    any_plant.run(COSTS)
    client = client_of()

    def assets(query):
        return [
            link.rsplit("=", 1)[1]
            for link in links(client.get(f"/recommendations?{query}").text, "/asset")
        ]

    assert assets("sort=asset_id&down=1&page=3") == [f"{n:03}" for n in range(20, 0, -1)]
    assert sorted(assets("q=11")) == [f"{n:03}" for n in range(1, 121) if "11" in f"{n:03}"]
    assert assets("q=%25") == []
    assert client.get("/recommendations?sort=1;drop").status_code == 404


def test_what_if_stores_nothing(seals):
    before, client = seals.snapshot(), client_of()
    assert "With these values: Run to failure" in client.get("/class?name=seal&shape=1").text
    assert "It must be a number" in client.get("/class?name=seal&failure_cost=lots").text
    assert seals.snapshot() == before


def test_writes_from_elsewhere_and_unknown_hosts_are_refused(seals):
    client = client_of()
    assert client.get("/", headers={"host": "rebound.example"}).status_code == 400
    for headers in (
        {"origin": "http://other.example"},
        {"origin": "null"},
        {"sec-fetch-site": "cross-site"},
    ):
        assert client.post("/decide", data=client.form, headers=headers).status_code == 403
    assert client.post("/decide", data=client.form | {"csrf": "guess"}).status_code == 403
    assert client.post("/decide", data=client.form | {"run": "7"}).status_code == 400
    assert seals.sql("select * from decisions") == []
    assert (
        client.post("/decide", data=client.form, headers={"origin": "http://localhost"}).status_code
        == 200
    )
    assert seals.one("recommendations", asset_class="seal", asset_id="008").reviewer == "Planner"


def test_any_other_address_needs_the_token(seals):
    assert "WEAROUT_REVIEW_TOKEN" in seals("review", "--host", "0.0.0.0", status=2).err
    client = client_of(
        Guard("0.0.0.0", TOKEN, ["plant.example"]), "http://plant.example"
    )  # in memory
    assert [client.get(path).status_code for path in ("/", "/export.csv")] == [401, 401]
    assert client.post("/decide", data=client.form).status_code == 401
    assert client.post("/sign-in", data={"token": "wrong"}).status_code == 401
    assert (
        client.get("/export.xlsx", headers={"authorization": f"Bearer {TOKEN}"}).content[:2]
        == b"PK"
    )
    assert "due now" in client.post("/sign-in", data={"token": TOKEN}).text
