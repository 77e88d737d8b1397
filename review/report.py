"""The review pages as one self-contained file."""

from collections.abc import Callable
from pathlib import Path

from ..config.errors import InputError
from ..config.models import Settings
from ..db.database import Database
from ..db.results import read_results
from ..flows.planning import current_plan
from .files import replacing
from .pages import Pages, render

MOST_LISTED, MOST_CLASSES, MOST_ASSETS = 200, 25, 10


def write_report(
    database: Database, settings: Settings, path: Path, say: Callable[[str], object] = str
) -> None:
    if path.suffix.lower() not in (".html", ".htm"):
        raise InputError(f"{path}: a report's name must end in .html.")
    with read_results(database) as results:
        pages = Pages(database, settings, results)
        fleet, urgent = pages.fleet(), results.rows("recommendations", MOST_LISTED)
        assets = [(row["asset_class"], row["asset_id"]) for row in urgent[:MOST_ASSETS]]
        ranked = [name for name, _ in assets] + [
            row["asset_class"] for row in fleet["fleet"].classes
        ]
        classes = [(name, None) for name in list(dict.fromkeys(ranked))[:MOST_CLASSES]]
        anchors = {key: f"page-{number}" for number, key in enumerate([*classes, *assets])}

        def link(name: str, asset_id: str | None) -> str | None:
            return f"#{anchors[name, asset_id]}" if (name, asset_id) in anchors else None

        plan = pages.plan(current_plan(results, say))
        say("Drawing the charts")
        text = render(
            "report.html",
            title=f"Report as of {fleet['fleet'].as_of}",
            link=link,
            currency=results.currency(),
            fleet=fleet,
            urgent=urgent,
            total=fleet["fleet"].total("n_assets"),
            plan=plan,
            classes=[(anchors[key], pages.one_class(key[0])) for key in classes],
            assets=[(anchors[key], pages.asset(*key)) for key in assets],
        )
    with replacing(path) as file:
        file.write(text.encode())
