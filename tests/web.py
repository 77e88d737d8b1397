"""Drives the pages: in memory as a browser would send their forms, or in a real browser."""

import html
import re
import shutil
from contextlib import contextmanager

import lxml.html
import pytest
from fastapi.testclient import TestClient
from support import wait_for
from wearout.config import load_settings
from wearout.db import Database
from wearout.review.guard import Guard
from wearout.review.server import create_app


def client_of(guard=None, base="http://localhost"):
    settings, guard = load_settings(), guard or Guard()
    client = TestClient(create_app(Database(settings.database), settings, guard), base_url=base)
    client.form = {
        "csrf": guard.csrf,
        "run": "1",
        "class": "seal",
        "asset": "008",
        "decision": "accept",
        "reviewer": "Planner",
    }
    return client


def links(text, path):
    return [
        html.unescape(link) for link in dict.fromkeys(re.findall(rf'href="({path}\?[^"]*)"', text))
    ]


def text_of(response, where="//main"):
    found = lxml.html.fromstring(response.text).xpath(where)
    return " ".join(" ".join(text for part in found for text in part.itertext()).split())


def form_of(response, name):
    return lxml.html.fromstring(response.text).get_element_by_id(name)


def values_of(response, name):
    values = {}
    for key, value in form_of(response, name).form_values():
        values.setdefault(key, []).append(value)
    return values


def submit(client, response, name, typed=(), status=200, **more):
    """Sends a form of the page with what it holds, and with what is typed over that."""
    values = values_of(response, name) | {"reviewer": "Planner"} | dict(typed) | more
    answer = client.post(form_of(response, name).action, data=values)
    assert answer.status_code == status, text_of(answer)
    return answer


def upload(client, name, content):
    data = content.encode() if isinstance(content, str) else content
    return client.post("/upload", data={"csrf": client.form["csrf"]}, files={"file": (name, data)})


def choose(client, response, *labels, **more):
    """Picks from the lists of the page that checks an upload."""
    options = {o.text: o.get("value") for o in form_of(response, "check").iter("option")}
    return submit(client, response, "check", answer=[options[text] for text in labels], **more)


def finished(client):
    wait_for(lambda: client.get("/api/runs/current").json()["status"] != "running", pause=0.1)
    return client.get("/run")


@contextmanager
def served(plant):
    """The address of a real server, without its last slash."""
    with plant.start("review", "--port", 0) as server:
        try:
            yield server.stdout.readline().split()[-1].rstrip("/")
        finally:
            server.terminate()


@contextmanager
def browser_page():
    """It fails on a script's error, and on any request that would leave this machine."""
    sync_api = pytest.importorskip("playwright.sync_api")
    if not (chromium := shutil.which("chromium") or shutil.which("google-chrome")):
        pytest.skip("Chromium is not on the PATH")
    with sync_api.sync_playwright() as playwright:
        page, errors = playwright.chromium.launch(executable_path=chromium).new_page(), []
        page.on("console", lambda said: said.type == "error" and errors.append(said.text))
        page.on("pageerror", lambda error: errors.append(error))
        local = ("http://127.0.0.1:", "data:", "file:")
        page.on("request", lambda sent: sent.url.startswith(local) or errors.append(sent.url))
        yield page
    assert [error for error in errors if "status of 40" not in str(error)] == []
