"""The released names in queries and forms, which the routes do not declare."""

import pytest
from fastapi.testclient import TestClient
from support import COSTS, TEN, lifetimes
from wearout.config import load_settings
from wearout.db import Database
from wearout.review.guard import Guard
from wearout.review.server import create_app

TOKEN = "correct-horse-battery"


@pytest.fixture
def guard():
    return Guard(token=TOKEN)


@pytest.fixture
def client(plant, guard):
    plant.load(lifetimes(seal=TEN))
    plant.run(COSTS)
    settings = load_settings()
    app = create_app(Database(settings.database), settings, guard)
    client = TestClient(app, base_url="http://localhost", follow_redirects=False)
    assert client.post("/sign-in", data={"token": TOKEN}).status_code == 303
    return client


def test_the_forms_take_their_released_fields(plant, client, guard):
    form = {"csrf": guard.csrf, "run": "1", "class": "seal", "asset": "008", "reviewer": "Planning"}
    override = {"decision": "override", "policy": "age", "date": "2024-04-12", "note": "Spring"}
    assert client.post("/decide", data=form | override).status_code == 303
    (row,) = plant.json("show", "decisions")
    stored = [row[name] for name in ("asset_id", "reviewer", "policy", "due_date", "note")]
    assert stored == ["008", "Planning", "age", "2024-04-12", "Spring"]
    assert client.post("/plan", data={"csrf": guard.csrf, "months": "2"}).status_code == 303
    assert len({row.month for row in plant.view("plan")} - {None}) == 2


def test_the_table_takes_its_released_filters(client):
    def table(query):
        return client.get(f"/recommendations?{query}").text

    assert "id=008" in table("")
    for query in ("class=belt", "action=monitor", "confidence=x", "review=reject", "q=x", "page=2"):
        assert "id=008" not in table(query), query
    up, down = table("sort=asset_id"), table("sort=asset_id&down=1")
    assert up.index("id=008") < up.index("id=010")
    assert down.index("id=008") > down.index("id=010")
