"""The HTTP API, and its OpenAPI document."""

from functools import cache
from importlib.metadata import version
from typing import Any

from fastapi import FastAPI
from fastapi.exceptions import RequestValidationError

from .. import limits
from . import plans, reading, writing
from .models import Error

PREFIX = "/api"
_ERRORS: dict[int | str, dict[str, Any]] = {
    status: {"model": Error, "description": cause}
    for status, cause in {
        400: "The request cannot be carried out as it stands",
        401: "The token is missing or wrong",
        403: "A write from another site",
        404: "No such class, location or result",
        413: "The request is too large",
        422: "A parameter or a field has the wrong form",
        429: "Too many requests: see Retry-After",
        503: "The database is not available",
    }.items()
}
_DESCRIPTION = (
    "Reads wearout's results and work list, records jobs and decisions, and starts runs. A body "
    f"may have {limits.MOST_BODY_BYTES // 1000} kB. Each address may make "
    f"{limits.READS_A_MINUTE:,} reads and {limits.WRITES_A_MINUTE} writes a minute. Times at which "
    "things were stored are in UTC, and others on the plant's clock."
)


def _include(app: FastAPI) -> None:
    for router in (reading.router, writing.router, plans.router):
        app.include_router(router, prefix=PREFIX, responses=_ERRORS)


@cache
def _document(needs_token: bool) -> dict[str, Any]:
    """Of the API alone, without the pages."""
    _include(
        alone := FastAPI(title="wearout", version=version("wearout"), description=_DESCRIPTION)
    )
    document = alone.openapi()
    if needs_token:
        document["components"]["securitySchemes"] = {"token": {"type": "http", "scheme": "bearer"}}
        document["security"] = [{"token": []}]
    return document


def add_api(app: FastAPI, needs_token: bool) -> None:
    _include(app)

    @app.get(f"{PREFIX}/openapi.json")
    def openapi() -> dict[str, Any]:
        return _document(needs_token)


def explain_invalid(error: RequestValidationError) -> str:
    """It never repeats what was sent, which need not be text that can be sent back."""
    faults = (
        f"{'.'.join(map(str, fault['loc'][1:])) or 'The body'}: "
        f"{fault['msg'].removeprefix('Value error, ')}."
        for fault in error.errors()[:10]
    )
    return " ".join(faults).encode(errors="replace").decode()
