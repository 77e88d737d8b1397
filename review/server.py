"""Serves the pages and the API, behind one set of guards."""

import socket
import threading
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager
from importlib import resources
from typing import Annotated

from fastapi import Depends, FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse, RedirectResponse
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException

from ..config.errors import InputError, WearoutError
from ..config.labels import for_terminal
from ..config.models import Settings
from ..db.database import Database
from .api import PREFIX, add_api, explain_invalid
from .forms import Fields, any_form
from .guard import HEADERS, Guard, same
from .limits import BodyLimit, RateLimit
from .routes import ROUTERS
from .site import NoResults, Site

_SESSION = "wearout_session"


def _is_api(request: Request) -> bool:
    return f"{request.scope['path']}/".startswith(f"{PREFIX}/")


def _refuse(request: Request, status: int, text: str, is_admitted: bool = True) -> Response:
    if _is_api(request):
        return JSONResponse({"error": for_terminal(text)}, status)
    return request.app.state.site.message(status, text, is_admitted)


def _obstacle(request: Request, guard: Guard) -> tuple[int, str] | None:
    headers, is_write = request.headers, request.method not in ("GET", "HEAD")
    if not guard.knows(headers.get("host", "")):
        return 400, "This server does not go by that name. `--allow-host` adds one."
    if is_write and not guard.is_own_site(headers):
        return 403, "Other sites may not write here."
    is_open = request.scope["path"] == "/sign-in"
    if not (is_open or guard.admits(headers, request.cookies.get(_SESSION, ""))):
        return 401, "This server needs its token."
    if any("\0" in value for _, value in request.query_params.multi_items()):
        return 400, "The address has a character that no name can hold."
    return None


def _add_guards(app: FastAPI, guard: Guard) -> None:
    app.add_middleware(BodyLimit)
    rates = RateLimit()

    @app.middleware("http")
    async def screen(
        request: Request, answer: Callable[[Request], Awaitable[Response]]
    ) -> Response:
        address = request.client.host if request.client else ""
        if wait := rates.wait(address, request.method not in ("GET", "HEAD")):
            response = _refuse(request, 429, f"Try again in {wait} seconds.", False)
            response.headers["Retry-After"] = str(wait)
        elif obstacle := _obstacle(request, guard):
            response = _refuse(request, *obstacle, False)
            if response.status_code == 401:
                response.headers["WWW-Authenticate"] = "Bearer"
        else:
            response = await answer(request)
        response.headers.update(HEADERS)
        return response

    @app.post("/sign-in")
    def sign_in(request: Request, fields: Annotated[Fields, Depends(any_form)]) -> Response:
        if not (guard.token and same(fields.get("token", ""), guard.token)):
            return _refuse(request, 401, "That is not the token.", False)
        response = RedirectResponse("/", 303)
        response.set_cookie(_SESSION, guard.session, httponly=True, samesite="lax")
        return response


def _add_explanations(app: FastAPI) -> None:
    @app.exception_handler(WearoutError)
    def explain(request: Request, error: WearoutError) -> Response:
        if isinstance(error, NoResults) and request.scope["path"] == "/":
            return RedirectResponse("/records", 303)
        status = (404 if request.method == "GET" else 400) if isinstance(error, InputError) else 503
        return _refuse(request, status, str(error))

    @app.exception_handler(HTTPException)
    async def plainly(request: Request, error: HTTPException) -> Response:
        is_admitted = request.scope["path"] != "/sign-in"
        response = await run_in_threadpool(
            _refuse, request, error.status_code, error.detail, is_admitted
        )
        response.headers.update(error.headers or {})
        return response

    @app.exception_handler(RequestValidationError)
    def invalid(request: Request, error: RequestValidationError) -> Response:
        return _refuse(request, 422, explain_invalid(error))


def create_app(database: Database, settings: Settings, guard: Guard) -> FastAPI:
    site = Site(database, settings, guard)

    @asynccontextmanager
    async def lifespan(_: FastAPI) -> AsyncIterator[None]:
        yield
        site.uploads.close()

    app = FastAPI(openapi_url=None, lifespan=lifespan)
    app.state.site = site
    _add_guards(app, guard)
    _add_explanations(app)
    for router in ROUTERS:
        app.include_router(router)
    add_api(app, needs_token=bool(guard.token))
    script = resources.files(__package__ or "").joinpath("static/app.js").read_bytes()

    @app.get("/app.js")
    def helpers() -> Response:
        return Response(script, media_type="text/javascript")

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
        threading.Thread(target=app.state.site.keep_ready, daemon=True).start()
        uvicorn.Server(uvicorn.Config(app, log_level="warning", access_log=False)).run([listener])
