"""The review pages as one self-contained file."""

from collections.abc import Callable
from pathlib import Path

from ..config.errors import InputError
from ..config.models import Settings
from ..db.database import Database
from ..db.freshness import read_freshness
from ..db.results import Row, read_results
from ..flows.planning import current_plan
from .files import replacing
from .pages import Pages
from .rendering import render

MOST_LISTED, MOST_CLASSES, MOST_ASSETS = 200, 25, 10
Say = Callable[[str], object]


def write_report(
    database: Database,
    settings: Settings,
    path: Path,
    say: Say = str,
    asset_class: str | None = None,
) -> None:
    """With `asset_class`, it is one printed page on that class."""
    if path.suffix.lower() not in (".html", ".htm"):
        raise InputError(f"{path}: a report's name must end in .html.")
    with read_results(database) as results:
        pages = Pages(database, settings, results)
        frame = {
            "as_of": results.today(),
            "currency": results.currency(),
            "warning": read_freshness(results.connection, settings, asset_class).warning,
        }
        if asset_class is None:
            text = render("report.html", **frame, **_whole(pages, say))
        else:
            page, title = pages.one_class(asset_class, is_brief=True), asset_class
            text = render("base.html", body="brief.html", title=title, page=page, **frame)
    with replacing(path) as file:
        file.write(text.encode())


def _whole(pages: Pages, say: Say) -> Row:
    fleet, urgent = pages.fleet(), pages.results.rows("recommendations", MOST_LISTED)
    assets = [(row["asset_class"], row["asset_id"]) for row in urgent[:MOST_ASSETS]]
    ranked = [name for name, _ in assets] + [row["asset_class"] for row in fleet["fleet"].classes]
    classes = [(name, None) for name in list(dict.fromkeys(ranked))[:MOST_CLASSES]]
    anchors = {key: f"page-{number}" for number, key in enumerate([*classes, *assets])}

    def link(name: str, asset_id: str | None) -> str | None:
        return f"#{anchors[name, asset_id]}" if (name, asset_id) in anchors else None

    plan = pages.plan(current_plan(pages.results, say))
    say("Drawing the charts")
    return {
        "title": f"Report as of {fleet['fleet'].as_of}",
        "link": link,
        "fleet": fleet,
        "urgent": urgent,
        "total": fleet["fleet"].total("n_assets"),
        "plan": plan,
        "classes": [(anchors[key], pages.one_class(key[0])) for key in classes],
        "assets": [(anchors[key], pages.asset(*key)) for key in assets],
    }
