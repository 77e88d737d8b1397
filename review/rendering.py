"""The templates, and the filters that put figures and messages into an engineer's words."""

import datetime as dt
import html
import math
from collections.abc import Callable, Mapping
from urllib.parse import urlencode

import jinja2

from ..advice.explanation import parameter_names
from ..config.findings import Code
from ..config.labels import for_reader, title_of
from ..policies import words
from ..records.words import counted
from . import standing
from .flags import EVENTS, in_words
from .fleet import SOON_DAYS, advice_of

_PLACES = {  # the pages' words for what a message says of commands and the file
    "“wearout rules” shows": "The Rules page shows",
    'with event = "ignore" for': "which leave out",
    "got no event from": "got no kind of job from",
    "See “wearout rules”": "See the Rules page",
    "with “wearout import FILE”": "on the Records page",
    "Make them with “wearout run”": "Load records, give the costs, and run",
}


def _or_dash(form: Callable[[float], str]) -> Callable[[object], str]:
    def show(value: object) -> str:
        return form(value) if isinstance(value, int | float) and math.isfinite(value) else "–"

    return show


def _as_options(choices: Mapping[object, object], chosen: str | None) -> str:
    """As HTML. A template's loop is too slow for a thousand classes."""
    lines = []
    for value, text in choices.items():
        mark = " selected" if str(value) == chosen else ""
        lines.append(
            f'<option value="{html.escape(str(value))}"{mark}>{html.escape(str(text))}</option>'
        )
    return "".join(lines)


def _day(value: dt.date | None) -> str:
    return "–" if value is None else f"{value:%Y-%m-%d}"


def readable(message: str) -> str:
    text = in_words(for_reader(message))
    for command, place in _PLACES.items():
        text = text.replace(command, place)
    return text


def url(path: str, **query: object) -> str:
    """Names travel in the query, where a slash or a dot means nothing."""
    given = urlencode(
        {key.rstrip("_"): value for key, value in query.items() if value not in (None, "")}
    )
    return f"{path}?{given}" if given else path


def link(name: str, asset_id: str | None) -> str:
    return url("/class", name=name) if asset_id is None else url("/asset", class_=name, id=asset_id)


_templates = jinja2.Environment(
    loader=jinja2.PackageLoader(__package__ or ""),
    autoescape=True,
    trim_blocks=True,
    lstrip_blocks=True,
)
_templates.filters.update(
    number=_or_dash(words.number),
    share=_or_dash(words.share),
    amount=_or_dash(words.amount),
    whole=_or_dash("{:,.0f}".format),
    payback=words.payback,
    money=lambda figure, currency: figure if figure == "–" else words.money(figure, currency),
    labelled=words.labelled,
    day=_day,
    per=words.per,
    heading=lambda code: Code.named(code).heading,
    words=lambda name: (name or "–").replace("_", " "),
    sentence=lambda text: text[:1].upper() + text[1:],
    policy=words.policy_title,
    title_of=title_of,
    readable=readable,
    counted=counted,
    advice_of=advice_of,
    as_options=_as_options,
    as_choices=lambda names: {name: name for name in names},
    lateness=standing.lateness,
    in_force=standing.in_force,
    review_of=standing.review_of,
    class_review=standing.class_review,
)
_shared: dict[str, object] = {
    "url": url,
    "soon_days": SOON_DAYS,
    "policy_label": words.policy_label,
    "ranged": words.ranged,
    "parameter_names": parameter_names,
    "actions": standing.ACTIONS,
    "verdicts": standing.DECISIONS,
    "typed": {},
    "event_words": EVENTS,
}


def render(template: str, **values: object) -> str:
    return _templates.get_template(template).render(_shared | values)
