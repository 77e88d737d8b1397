"""A maintenance system's database, and the settings that read it."""

import sqlalchemy as sa
from support import COSTS, TEN


def execute(url, *statements):
    with sa.create_engine(url, poolclass=sa.NullPool).begin() as connection:
        results = [connection.execute(sa.text(statement)) for statement in statements]
        return results[-1].scalar() if results[-1].returns_rows else None


def source(what='table = "lives"'):
    return (
        f'{COSTS}[sources.cmms]\nurl = "env:CMMS_URL"\nkind = "lifetimes"\n{what}\n'
        'columns = { asset_id = "NR", age = "alter_t", status = "zustand" }\nset = { '
        'asset_class = "seal" }\n'
        'values = { status = { K = "failed", L = "in_service" } }\n'
    )


def fill(url):
    rows = ", ".join(
        f"({n}, {age}, '{'K' if s == 'failed' else 'L'}')" for n, (age, s) in enumerate(TEN)
    )
    execute(
        url,
        "create table lives (nr int, alter_t decimal(9,2), zustand varchar(5))",
        f"insert into lives values {rows}",
    )
