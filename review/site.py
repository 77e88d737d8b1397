"""What the routes share: the database, the settings as they are now, and the frame of each page."""

import secrets
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from typing import Annotated, NamedTuple
from urllib.parse import quote, unquote

from fastapi import Depends, Request, Response
from fastapi.responses import HTMLResponse, RedirectResponse

from ..config.errors import InputError, WearoutError
from ..config.models import Settings
from ..config.reloading import LiveSettings
from ..config.zones import today
from ..db import changes, inputs
from ..db.asset_index import Indexer
from ..db.database import Database
from ..db.freshness import Seen, read_freshness
from ..db.indexed import IndexedResults
from ..db.order_text import has_order_text
from ..db.plans import plan_basis
from ..db.results import Results, Row, read_results
from ..db.selection import Selection
from ..flows.background import BackgroundRun
from ..flows.planning import current_plan
from ..planning.plan import Plan
from ..records.rows import Rows
from .guard import Guard
from .kept import Kept
from .pages import Pages
from .rendering import link, render
from .uploads import Uploads

_MOST_TOLD = 200
_LARGE_FLEET, _LOOK_SECONDS = 20_000, 30
_NAME_COOKIE, _TOLD_COOKIE = "wearout_reviewer", "wearout_told"


class NoResults(InputError):
    """Nothing has been run yet, so the pages lead to the first steps."""


class Refusal(NamedTuple):
    """A form that was not accepted, to be shown again as it was typed."""

    form: str
    typed: Mapping[str, str]
    error: InputError


class Site:
    def __init__(self, database: Database, settings: Settings, guard: Guard) -> None:
        self.database, self.guard, self.live = database, guard, LiveSettings(settings)
        self.runner, self.uploads = BackgroundRun(self.live.sound), Uploads()
        self._told: dict[str, Sequence[str]] = {}
        self._indexer = Indexer()
        self._plan, self._orders = Kept[Plan](), Kept[Rows | None]()
        self._classes = Kept[Mapping[str, bool]]()

    @contextmanager
    def results(self) -> Iterator[IndexedResults]:
        with self.database.read() as connection:
            results = IndexedResults(connection, self._indexer)
            if results.last_run() is None:
                raise NoResults("There are no results yet. Load records, give the costs, and run.")
            yield results

    @contextmanager
    def pages(self) -> Iterator[Pages]:
        with self.results() as results:
            yield Pages(self.database, self.live.latest(), results)

    def keep_ready(self) -> None:
        """Index a large fleet at the start and after each run, so that no visitor waits for it."""
        while True:
            with suppress(WearoutError), self.results() as results:
                if results.places(Selection()).size < _LARGE_FLEET:
                    return
                if results.stored_plan() and not results.plan_is_outdated():
                    self.plan(results)
            time.sleep(_LOOK_SECONDS)

    def warning(self, results: Results, asset_class: str | None = None) -> str | None:
        return read_freshness(results.connection, self.live.latest(), asset_class).warning

    def plan(self, results: Results) -> Plan:
        """The simulation is kept until a run or a review overtakes it."""
        stored = results.stored_plan()
        key = plan_basis(results), stored["id"] if stored else None
        return self._plan.at(key, lambda: current_plan(results))

    def classes(self, settings: Settings) -> Mapping[str, bool]:
        """Those that have records, and whether each has repairs. Rules may put orders in any."""
        with self.database.read() as connection:
            seen, rules = Seen.now(connection), changes.applied(connection, settings).rules
        state = seen.imports_seen, seen.entry_seen, rules
        return self._classes.at(state, lambda: inputs.class_names(self.database, settings))

    def orders(self) -> Rows | None:
        """None unless some have text. They are kept, since rules are counted on each key stroke."""
        with self.database.read() as connection:
            state = Seen.now(connection).imports_seen
        return self._orders.at(state, self._read_orders)

    def _read_orders(self) -> Rows | None:
        with self.database.read() as connection:
            has_text = has_order_text(connection)
        return inputs.orders(self.database) if has_text else None

    def _frame(self, asset_class: str | None) -> Row:
        now = today(self.live.latest().timezone)
        with read_results(self.database) as results:
            run = results.last_run()
            fresh = read_freshness(results.connection, self.live.latest(), asset_class)
            return {
                "today": now,
                "as_of": run and results.today(),
                "fresh": fresh,
                "warning": fresh.warning,
                "currency": results.currency(),
                "settings_fault": self.live.fault,
                "is_running": self.runner.state.status == "running",
            }

    def show(
        self,
        request: Request,
        body: str,
        title: str,
        page: Row,
        *,
        about: str | None = None,
        refused: Refusal | None = None,
    ) -> Response:
        """`about` is the class whose freshness the page states, if it is about one."""
        values = self._frame(about) | {
            "body": f"{body}.html",
            "title": title,
            "page": page,
            "link": link,
            "csrf": self.guard.csrf,
            "reviewer": unquote(request.cookies.get(_NAME_COOKIE, "")),
            "told": self._told.pop(request.cookies.get(_TOLD_COOKIE, ""), ()),
        }
        if refused:
            values |= {"typed": refused.typed, "error": str(refused.error), "form": refused.form}
        return HTMLResponse(render("base.html", **values), 400 if refused else 200)

    def message(self, status: int, text: str, is_admitted: bool = True) -> Response:
        """A page by itself. One who is not admitted learns nothing of the plant from it."""
        titles = {401: "Sign in", 404: "Not found", 429: "Too many requests", 503: "Not available"}
        values: Row = {"title": titles.get(status, "That did not work"), "body": "message.html"}
        if is_admitted and status != 503:
            with suppress(WearoutError):
                values |= self._frame(None) | {"csrf": self.guard.csrf}
        page = {"text": text, "ask_token": status == 401}
        return HTMLResponse(render("base.html", page=page, **values), status)

    def done(self, target: str, told: Sequence[str] = (), name: str | None = None) -> Response:
        """Goes on to a page, which says `told` once. `name` is offered in later forms."""
        response = RedirectResponse(target, 303)
        if told:
            self._told[key := secrets.token_hex(8)] = told
            for old in list(self._told)[:-_MOST_TOLD]:
                self._told.pop(old, None)
            response.set_cookie(_TOLD_COOKIE, key, 60, httponly=True, samesite="strict")
        if name:
            response.set_cookie(_NAME_COOKIE, quote(name.strip()), httponly=True, samesite="strict")
        return response


def _site(request: Request) -> Site:
    return request.app.state.site


Here = Annotated[Site, Depends(_site)]
