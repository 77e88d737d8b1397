"""Serves the review pages."""

import io
import socket
from collections.abc import Awaitable, Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import IO, Annotated
from urllib.parse import parse_qsl, quote, unquote

from fastapi import Depends, FastAPI, Request, Response
from fastapi.responses import HTMLResponse, RedirectResponse
from starlette.exceptions import HTTPException

from ..config.errors import InputError, WearoutError
from ..config.models import Settings
from ..db.database import Database
from ..db.from_rows import read_plan
from ..db.results import Results, Row, read_results
from ..db.reviews import add_decision
from ..db.views import VIEWS
from ..flows.planning import store_plan
from .export import write_csv, write_workbook
from .guard import HEADERS, Guard, same
from .pages import WHAT_IF_FIELDS, Pages, render, url

PAGE_ROWS = 50
_MOST_FORM_BYTES = 200_000
_FILTERS = {
    "class": "asset_class",
    "action": "action",
    "confidence": "confidence",
    "review": "review_decision",
}


def _link(name: str, asset_id: str | None) -> str:
    return url("/class", name=name) if asset_id is None else url("/asset", class_=name, id=asset_id)


def _whole(text: str, what: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) < 10):
        raise InputError(f'{what} is "{text}". It must be a whole number.')
    return int(text)


async def _fields(request: Request) -> dict[str, str]:
    body = b""
    async for chunk in request.stream():
        if len(body := body + chunk) > _MOST_FORM_BYTES:
            raise HTTPException(413, "The form is too large.")
    return dict(parse_qsl(body.decode(errors="replace")))


def _listing(results: Results, query: Mapping[str, str]) -> Row:
    asked = {key: query[key] for key in (*_FILTERS, "q", "sort", "down") if query.get(key)}
    if asked.get("sort", "asset_id") not in VIEWS["recommendations"].c:
        raise InputError(f'The table has no column "{asked["sort"]}".')
    equal: Row = {column: asked.get(key) for key, column in _FILTERS.items()}
    if asked.get("review") == "again":
        equal |= {"review_decision": None, "needs_review": True}
    number = max(1, _whole(query.get("page", "1"), "The page"))
    rows, total = results.search(
        asked.get("q", "").strip(),
        equal,
        asked.get("sort"),
        "down" in asked,
        (number - 1) * PAGE_ROWS,
        PAGE_ROWS,
    )
    classes, pages = (
        [row["asset_class"] for row in results.rows("classes")],
        max(1, -(-total // PAGE_ROWS)),
    )
    return {
        "asked": asked,
        "rows": rows,
        "total": total,
        "number": number,
        "pages": pages,
        "classes": classes,
    }


def create_app(database: Database, settings: Settings, guard: Guard) -> FastAPI:
    app = FastAPI(openapi_url=None)

    def show(request: Request, body: str, title: str, page: Row, status: int = 200) -> Response:
        known = {"link": _link, "csrf": guard.csrf, "what_if_fields": WHAT_IF_FIELDS}
        known["currency"] = page.get("currency")
        reviewer = unquote(request.cookies.get("wearout_reviewer", ""))
        text = render(
            "base.html", body=f"{body}.html", title=title, page=page, reviewer=reviewer, **known
        )
        return HTMLResponse(text, status)

    def refuse(request: Request, status: int, text: str, **page: object) -> Response:
        titles = {401: "Sign in", 404: "Not found", 503: "Not available"}
        return show(
            request,
            "message",
            titles.get(status, "That did not work"),
            {"text": text} | page,
            status,
        )

    @contextmanager
    def pages() -> Iterator[Pages]:
        with read_results(database) as results:
            results.require_run()
            yield Pages(database, settings, results)

    def present(request: Request, source: Pages, body: str, title: str, page: Row) -> Response:
        return show(request, body, title, page | {"currency": source.results.currency()})

    async def own_form(request: Request) -> dict[str, str]:
        fields = await _fields(request)
        if not same(fields.get("csrf", ""), guard.csrf):
            raise HTTPException(403, "This form is out of date. Reload the page, and try again.")
        return fields

    def signed_in(request: Request, token: str) -> Response:
        if not (guard.token and same(token, guard.token)):
            return refuse(request, 401, "That is not the token.", ask_token=True)
        response = RedirectResponse("/", 303)
        response.set_cookie("wearout_session", guard.session, httponly=True, samesite="lax")
        return response

    @app.middleware("http")
    async def screen(
        request: Request, answer: Callable[[Request], Awaitable[Response]]
    ) -> Response:
        headers = request.headers
        if not guard.knows(headers.get("host", "")):
            response = refuse(
                request, 400, "This server does not go by that name. --allow-host adds one."
            )
        elif request.method not in ("GET", "HEAD") and not guard.is_own_site(headers):
            response = refuse(request, 403, "Other sites may not write here.")
        elif not (
            request.scope["path"] == "/sign-in"
            or guard.admits(headers, request.cookies.get("wearout_session", ""))
        ):
            response = refuse(request, 401, "These pages need the token.", ask_token=True)
        elif any("\0" in value for value in request.query_params.values()):
            response = refuse(request, 400, "The address has a character that no name can hold.")
        else:
            response = await answer(request)
        response.headers.update(HEADERS)
        return response

    @app.exception_handler(WearoutError)
    def explain(request: Request, error: WearoutError) -> Response:
        status = (404 if request.method == "GET" else 400) if isinstance(error, InputError) else 503
        return refuse(request, status, str(error))

    @app.exception_handler(HTTPException)
    def plainly(request: Request, error: HTTPException) -> Response:
        return refuse(request, error.status_code, error.detail)

    @app.post("/sign-in")
    def sign_in(request: Request, fields: Annotated[dict, Depends(_fields)]) -> Response:
        return signed_in(request, fields.get("token", ""))

    @app.get("/")
    def fleet(request: Request) -> Response:
        with pages() as source:
            return present(request, source, "fleet", "Fleet", source.fleet())

    @app.get("/recommendations")
    def recommendations(request: Request) -> Response:
        with pages() as source:
            return present(
                request,
                source,
                "recommendations",
                "Recommendations",
                _listing(source.results, request.query_params),
            )

    @app.get("/class")
    def one_class(request: Request, name: str = "") -> Response:
        trial = {key: value for key, value in request.query_params.items() if key in WHAT_IF_FIELDS}
        with pages() as source:
            return present(request, source, "class", name, source.one_class(name, trial))

    @app.get("/asset")
    def asset(request: Request) -> Response:
        name, asset_id = (request.query_params.get(key, "") for key in ("class", "id"))
        with pages() as source:
            return present(request, source, "asset", asset_id, source.asset(name, asset_id))

    @app.get("/plan")
    def plan(request: Request) -> Response:
        with pages() as source:
            page = source.plan(read_plan(source.results), request.query_params.get("class"))
            return present(request, source, "plan", "Plan", page)

    @app.post("/plan")
    def make_plan(fields: Annotated[dict, Depends(own_form)]) -> Response:
        store_plan(database, _whole(fields.get("months", ""), "The number of months"))
        return RedirectResponse("/plan", 303)

    @app.post("/decide")
    def decide(fields: Annotated[dict, Depends(own_form)]) -> Response:
        name, asset_id, reviewer = (
            fields.get("class", ""),
            fields.get("asset"),
            fields.get("reviewer", ""),
        )
        given = fields.get("note", ""), fields.get("policy"), fields.get("date")
        run = _whole(fields.get("run", ""), "The run")
        add_decision(database, name, asset_id, fields.get("decision", ""), reviewer, *given, run)
        response = RedirectResponse(f"{_link(name, asset_id)}#review", 303)
        response.set_cookie("wearout_reviewer", quote(reviewer), httponly=True, samesite="strict")
        return response

    def download(write: Callable[[Results, IO[bytes]], None], name: str, kind: str) -> Response:
        with pages() as source:
            write(source.results, data := io.BytesIO())
        return Response(
            data.getvalue(), 200, {"Content-Disposition": f"attachment; filename={name}"}, kind
        )

    @app.get("/export.csv")
    def as_csv() -> Response:
        return download(write_csv, "recommendations.csv", "text/csv")

    @app.get("/export.xlsx")
    def as_workbook() -> Response:
        kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
        return download(write_workbook, "wearout.xlsx", kind)

    return app


def serve(
    database: Database, settings: Settings, guard: Guard, port: int, say: Callable[[str], None]
) -> None:
    """Serve until interrupted. Port 0 takes any that is free."""
    import uvicorn

    six = ":" in guard.host
    try:
        listener = socket.create_server(
            (guard.host, port), family=socket.AF_INET6 if six else socket.AF_INET
        )
    except OSError as error:
        raise InputError(
            f"{guard.host} port {port} cannot be used: {error.strerror}. Try another --port."
        ) from None
    with listener:
        say(
            f"Review pages: http://{f'[{guard.host}]' if six else guard.host}"
            f":{listener.getsockname()[1]}/"
        )
        app = create_app(database, settings, guard)
        uvicorn.Server(uvicorn.Config(app, log_level="warning", access_log=False)).run([listener])
