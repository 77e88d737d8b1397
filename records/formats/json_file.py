"""Opens JSON: a list of records, perhaps inside a wrapper, or one record to a line."""

import json
from collections.abc import Iterator
from functools import partial

from ...config.errors import InputError
from .. import table
from ..options import ReadOptions
from ..table import Row
from .encodings import encoding_of
from .sheet import File, Sheet

_DEEPEST = 4


def _cell(value: object) -> object:
    if isinstance(value, list | dict):
        return json.dumps(value)
    # JSON can spell half of a character, which no database stores.
    return value.encode("utf-8", "replace").decode() if isinstance(value, str) else value


def _flat(record: dict, prefix: str = "") -> Iterator[tuple[str, object]]:
    for key, value in record.items():
        if isinstance(value, dict) and prefix.count(".") < _DEEPEST:
            yield from _flat(value, f"{prefix}{key}.")
        else:
            yield prefix + key, value


def _rows(name: str, items: list) -> Iterator[Row]:
    """Records count from 1, so their header is line 0."""
    if not all(isinstance(item, dict) for item in items):
        for number, item in enumerate(items, 1):
            yield number, [_cell(value) for value in (item if isinstance(item, list) else [item])]
        return
    keys = list(dict.fromkeys(key for item in items for key, _ in _flat(item)))
    if len(keys) > table.MAX_COLUMNS:
        raise table.too_many_columns(name)
    yield 0, [_cell(key) for key in keys]
    for number, item in enumerate(items, 1):
        values = dict(_flat(item))
        yield number, [_cell(values.get(key)) for key in keys]


def _lists(value: object, title: str = "", depth: int = 0) -> Iterator[tuple[str, list]]:
    """Each table in a document, with its key."""
    if isinstance(value, list):
        if any(isinstance(item, dict | list) for item in value):
            yield title, value
    elif isinstance(value, dict) and depth < _DEEPEST:
        parts = list(value.values())
        if isinstance(value.get("columns"), list) and isinstance(value.get("data"), list):
            yield title, [value["columns"], *value["data"]]
        elif inner := [t for key, part in value.items() for t in _lists(part, key, depth + 1)]:
            yield from inner
        elif depth or not parts:
            return
        elif all(isinstance(part, list) and len(part) == len(parts[0]) for part in parts):
            yield title, [dict(zip(value, row, strict=True)) for row in zip(*parts, strict=True)]
        elif all(isinstance(part, dict) for part in parts):
            yield title, _by_label(value)
        else:
            yield title, [value]


def _by_label(value: dict[str, dict]) -> list[dict]:
    """pandas writes columns of numbered rows. Anything else is records under their labels."""
    labels = list(dict.fromkeys(label for part in value.values() for label in part))
    if not all(label.isdigit() for label in labels):
        return list(value.values())
    return [{key: part[label] for key, part in value.items() if label in part} for label in labels]


def _document(text: str) -> object:
    decoder, found, at = json.JSONDecoder(), [], 0
    while (at := json.decoder.WHITESPACE.match(text, at).end()) < len(text):  # pyright: ignore[reportAttributeAccessIssue]
        value, at = decoder.raw_decode(text, at)
        found.append(value)
    return found[0] if len(found) == 1 else found


def json_sheets(file: File, options: ReadOptions) -> list[Sheet]:
    encoding, notes = encoding_of(file, options)
    try:
        tables = list(_lists(_document(table.whole(file.name, file.path).decode(encoding))))
    except json.JSONDecodeError as error:
        raise InputError(
            f"{file.name} line {error.lineno} is not valid JSON: {error.msg}. Export it again."
        ) from None
    except (RecursionError, ValueError) as error:
        if isinstance(error, InputError):
            raise
        raise InputError(f"{file.name} is not JSON that holds a table. Export it as CSV.") from None
    if not tables:
        raise InputError(f"{file.name} is JSON, but holds no list of records.")
    return [
        Sheet(
            partial(_rows, file.name, items), str(_cell(title)) if tables[1:] else None, notes=notes
        )
        for title, items in tables
    ]
