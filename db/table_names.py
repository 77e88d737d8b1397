"""A source's `table`, as people write it, to a name that its database understands."""

import re
from itertools import product
from typing import NamedTuple

import sqlalchemy as sa
from sqlalchemy.sql.elements import quoted_name

from ..config.errors import InputError

_PART = re.compile(r'\s*("(?:[^"]|"")+"|\[(?:[^\]]|\]\])+\]|`(?:[^`]|``)+`|[^."\[`]*?)\s*(\.|\Z)')


class Part(NamedTuple):
    name: str
    is_quoted: bool


def parts_of(table: str) -> list[Part]:
    """A part may be empty, as in SQL Server's cmms..orders."""
    parts, start = [], 0
    while found := _PART.match(table, start):
        text, start = found[1], found.end()
        is_quoted = text.startswith(('"', "[", "`"))
        parts.append(
            Part(text[1:-1].replace(text[-1] * 2, text[-1]) if is_quoted else text, is_quoted)
        )
        if not found[2] and text:
            return parts
        if not found[2]:
            break
    raise InputError(
        f'The table "{table}" is not a name. Write it as maint.orders or [dbo].[Work Orders].'
    )


def select_all(parts: list[Part], dialect: sa.Dialect) -> sa.Select:
    preparer = dialect.identifier_preparer
    written = (
        preparer.quote_identifier(part.name)
        if part.is_quoted
        else part.name and preparer.quote(part.name)
        for part in parts
    )
    return sa.select(sa.text("*")).select_from(sa.table(quoted_name(".".join(written), False)))


def as_postgresql_has_it(parts: list[Part], connection: sa.Connection) -> list[Part]:
    """A part with no quotes is taken as written if there is such a table, or else in lower case."""
    choices = ([part.name] if part.is_quoted else [part.name, part.name.lower()] for part in parts)
    database = connection.scalar(sa.select(sa.func.current_database()))
    for names in product(*choices):
        if not all(names) or (len(names) > 2 and names[:-2] != (database,)):
            continue
        written = ".".join('"' + name.replace('"', '""') + '"' for name in names)
        if connection.scalar(sa.text("SELECT to_regclass(:name) IS NOT NULL"), {"name": written}):
            return [Part(name, True) for name in names]
    return parts
