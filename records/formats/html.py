"""Opens the tables of a web page, which many systems save with the ending xls."""

import email
import email.policy
import re
from collections.abc import Iterator
from functools import partial
from typing import Any

from lxml import etree  # pyright: ignore[reportAttributeAccessIssue]

from ...config.errors import InputError
from .. import table
from ..options import ReadOptions
from ..table import Row
from .encodings import encoding_of
from .sheet import File, Placed, Sheet, damage, filled_down, too_wide

Element = Any  # lxml has no types
_WHAT = "a web page"


def _span(cell: Element, key: str) -> int:
    digits = re.match(r"\s*([0-9]{1,7})", cell.get(key, ""))
    return max(int(digits[1]), 1) if digits else 1


def _placed(name: str, element: Element) -> Iterator[Placed]:
    covered: dict[int, int] = {}  # the last line that a cell from above takes in each column
    for line, row in enumerate(element.iter("tr"), 1):
        values, spans, at = {}, {}, 0
        for cell in row.iterchildren("td", "th"):
            while covered.get(at, 0) >= line:
                at += 1
            width, last = _span(cell, "colspan"), line + _span(cell, "rowspan") - 1
            if at + width > table.MAX_COLUMNS:
                raise too_wide(name, line, at + width - 1)
            values[at], spans[at] = "".join(cell.itertext()), last
            if last > line:
                covered |= dict.fromkeys(range(at, at + width), last)
            at += width
        yield Placed(line, values, spans)


def _rows(name: str, element: Element) -> Iterator[Row]:
    return filled_down(name, _placed(name, element))


def _sheets(name: str, pages: list[str], notes: tuple[str, ...]) -> list[Sheet]:
    tables = []
    for page in pages:
        parser = etree.HTMLParser(encoding="utf-8", remove_comments=True, huge_tree=True)
        if (root := etree.fromstring(page.encode("utf-8", "replace"), parser)) is None:
            continue
        etree.strip_elements(root, "script", "style", with_tail=False)
        for gap in root.iter("br", "p", "div"):
            gap.tail = f" {gap.tail or ''}"
        # A table that holds tables only lays out the page.
        tables += [found for found in root.iter("table") if found.find(".//table") is None]
    if not tables:
        raise InputError(
            f"{name} is a web page with no table in it, such as a login page. Export it again."
        )
    return [
        Sheet(partial(_rows, name, found), str(number) if tables[1:] else None, notes=notes)
        for number, found in enumerate(tables, 1)
    ]


def html_sheets(file: File, options: ReadOptions) -> list[Sheet]:
    data = table.whole(file.name, file.path)
    declared = re.search(rb"charset=[\"']?([\w-]+)", data[:4000], re.IGNORECASE)
    encoding, notes = encoding_of(file, options, declared[1].decode() if declared else None)
    with damage(file.name, _WHAT):
        return _sheets(file.name, [data.decode(encoding)], notes)


def mhtml_sheets(file: File) -> list[Sheet]:
    """A page packed like an email, as SAP and Excel write it."""
    with damage(file.name, _WHAT):
        data = table.whole(file.name, file.path).removeprefix(b"\xef\xbb\xbf").lstrip()
        parts = email.message_from_bytes(data, policy=email.policy.default).walk()
        pages = [part.get_content() for part in parts if part.get_content_type() == "text/html"]
        return _sheets(file.name, pages, ())
