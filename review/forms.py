"""Reads what people type into forms."""

import re
from decimal import Decimal
from typing import Annotated
from urllib.parse import parse_qsl

from fastapi import Depends, Request
from starlette.datastructures import ImmutableMultiDict
from starlette.exceptions import HTTPException

from ..config.errors import InputError
from ..records.entry_checks import LARGEST
from .guard import same

Fields = ImmutableMultiDict[str, str]
_SMALLEST = 1e-12


async def any_form(request: Request) -> Fields:
    body = (await request.body()).decode(errors="replace")
    pairs = parse_qsl(body, keep_blank_values=True)
    if any("\0" in key + value for key, value in pairs):
        raise HTTPException(400, "The form has a character that no text can hold.")
    return ImmutableMultiDict(pairs)


def require_csrf(request: Request, given: object) -> None:
    if not (isinstance(given, str) and same(given, request.app.state.site.guard.csrf)):
        raise HTTPException(403, "This form is out of date. Reload the page, and try again.")


async def _own_form(request: Request) -> Fields:
    fields = await any_form(request)
    require_csrf(request, fields.get("csrf"))
    return fields


Form = Annotated[Fields, Depends(_own_form)]


def whole(text: str, what: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) < 10):
        raise InputError(f'{what} is "{text}". It must be a whole number.')
    return int(text)


def number_in(text: str, what: str, is_money: bool = False) -> float | None:
    """None for an empty field. A mark that could group thousands is never guessed at."""
    if not (text := text.strip()):
        return None
    if is_money and re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", text):
        raise InputError(
            f'{what} is "{text}", which some read as {text.replace(".", "")}. Write that with no '
            f"mark, or {text}0 for the small amount."
        )
    if not re.fullmatch(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?", text):
        raise InputError(
            f'{what} is "{text}". It must be a number, such as 1200.5, with no unit or comma.'
        )
    if abs(value := float(text)) > LARGEST or 0 < abs(value) < _SMALLEST:
        raise InputError(
            f'{what} is "{text}", which is too {"large" if abs(value) > 1 else "small"}.'
        )
    return value


def as_typed(value: float) -> str:
    """The text that `number_in` reads back as this value."""
    text = format(Decimal(f"{value:.12g}"), "f")
    return f"{text}0" if re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", text) else text
