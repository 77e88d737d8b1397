"""The names and column types that real databases have."""

import uuid

import pytest
import sqlalchemy as sa
from cmms import execute, fill, source
from pytest import approx
from sqlalchemy.dialects import mssql
from support import COSTS, TEN, TEN_LIFE
from wearout.db.table_names import parts_of, select_all
from wearout.records.binary import readable


@pytest.fixture
def pull(plant, monkeypatch):
    def run(url, what='table = "t"'):
        monkeypatch.setenv("CMMS_URL", url)
        plant.run(f'{COSTS}[sources.cmms]\nurl = "env:CMMS_URL"\nkind = "lifetimes"\n{what}\n')
        return plant

    return run


def assert_ten(plant):
    fit = plant.one("fits", selected=True)
    assert (fit.shape, fit.scale) == approx((TEN_LIFE.args[0], TEN_LIFE.kwds["scale"]), rel=1e-5)
    assert len(plant.view("recommendations")) == 10
    assert "rejected_row" not in plant.codes()


def values(row):
    return ", ".join(f"({row(n, age, status)})" for n, (age, status) in enumerate(TEN))


def test_binary_ids_stay_apart(pull, cmms):
    kind = "bytea" if "postgres" in cmms else "binary(16)" if "maria" in cmms else "blob"
    execute(cmms, f"create table t (asset_class text, asset_id {kind}, age real, status text)")
    with sa.create_engine(cmms, poolclass=sa.NullPool).begin() as connection:
        rows = [{"i": bytes([0xF0 + n] * 16), "a": a, "s": s} for n, (a, s) in enumerate(TEN)]
        connection.execute(sa.text("insert into t values ('seal', :i, :a, :s)"), rows)
    assert_ten(plant := pull(cmms))
    assert plant.one("recommendations", asset_id="0x" + "F9" * 16).current_age == 980


@pytest.mark.parametrize(
    "ids",
    [
        [n.to_bytes(4, "little") for n in range(9000)],
        [n.to_bytes(2) for n in range(0x2020, 0x2080)],
        [bytes([n]) for n in range(0x80, 0x8C)],
        [b"A ", b" A", b"NA"],
    ],
)
def test_no_two_binary_ids_become_one(ids):
    assert len({text.strip() for text in readable(ids)}) == len(ids)


def test_text_in_a_binary_column_stays_text():
    cells = [b"P-1\0\0\0\0\0", "Lüfter".encode() + b"\0", None]
    assert readable(cells) == ["P-1", "Lüfter", None]


@pytest.mark.parametrize("server", ["postgres", "mariadb"])
def test_a_bit_is_a_flag(pull, request, server):
    rows = values(lambda n, age, status: f"'seal', {n}, {age}, b'{int(status == 'failed')}'")
    execute(
        url := request.getfixturevalue(server),
        "create table t (asset_class text, asset_id int, age int, failed bit(1))",
        f"insert into t values {rows}",
    )
    assert_ten(pull(url))


def test_intervals_are_days_and_unused_columns_may_hold_anything(pull, postgres):
    odd = "'{1,NULL}', '{infinity}', '[1,2)', '{\"a\": [1]}', '24:00', 'NaN', '0044-03-15 BC'"
    rows = values(lambda n, age, s: f"'seal', {n}, '{age - 1} days 24 hours', '{s}', {odd}")
    execute(
        postgres,
        "create table t (asset_class text, asset_id int, age interval, status text, a int[], "
        "b date[], c int4range, d jsonb, e time, f numeric, g date)",
        f"insert into t values {rows}".replace(":", r"\:"),
        f"alter database {sa.make_url(postgres).database} set IntervalStyle = iso_8601",
    )
    assert_ten(plant := pull(postgres))
    execute(postgres, "update t set age = '4 years 6 mons' where asset_id = 9")
    assert pull(postgres).one("recommendations", asset_id="9").current_age == approx(4.5 * 365.25)
    assert plant.one("classes").unit == "days"


@pytest.mark.parametrize("kind", ["date", "timestamp", "timestamptz"])
def test_an_end_at_infinity_is_no_end(pull, postgres, kind):
    def row(number, age, status):
        end = "date '2024-01-01'" if status == "failed" else "'infinity'"
        return f"'seal', {number}, date '2024-01-01' - {age}, {end}, '{status}'"

    execute(
        postgres,
        f"create table t (asset_class text, asset_id int, installed_at {kind}, ended_at {kind}, "
        "status text)",
        f"insert into t values {values(row)}",
        f"alter database {sa.make_url(postgres).database} set DateStyle = German",
    )
    fit = pull(postgres).one("fits", selected=True)
    assert (fit.n_failures, fit.n_censored, fit.shape) == (7, 3, approx(4.08434, rel=1e-3))


@pytest.mark.parametrize("stored", [r"L\303\274fter", r"L\374fter"])
def test_sql_ascii_may_hold_utf8_or_latin1(pull, postgres, stored):
    with sa.create_engine(postgres, isolation_level="AUTOCOMMIT").connect() as admin:
        name = f"t{uuid.uuid4().hex}"
        admin.exec_driver_sql(f"create database {name} encoding 'SQL_ASCII' template template0")
    url = sa.make_url(postgres).set(database=name)
    rows = values(lambda n, age, status: f"E'{stored}', {n}, {age}, '{status}'")
    execute(
        url.update_query_dict({"client_encoding": "utf8"}),
        "create table t (asset_class text, asset_id int, age int, status text)",
        f"insert into t values {rows}",
    )
    assert_ten(plant := pull(url.render_as_string()))
    assert plant.one("classes").asset_class == "Lüfter"


@pytest.mark.parametrize(
    "table",
    [
        "LIVES",
        "Public.Lives",
        "{}.public.lives",
        '"lives"',
        "MAINT.WorkOrders",
        'maint."a.b 5%"',
        "order",
    ],
)
def test_table_names_on_postgresql(plant, postgres, monkeypatch, table):
    fill(postgres)
    views = ['maint."WorkOrders"', 'maint."a.b 5%"', '"order"']
    execute(postgres, "create schema maint", *(f"create view {v} as table lives" for v in views))
    monkeypatch.setenv("CMMS_URL", postgres)
    plant.run(source(f"table = '{table.format(sa.make_url(postgres).database)}'"))
    assert_ten(plant)


def test_a_quoted_name_on_mariadb(plant, mariadb, monkeypatch):
    fill(mariadb)
    execute(mariadb, "rename table lives to `5% of work`")
    monkeypatch.setenv("CMMS_URL", mariadb)
    plant.run(source(f"table = '{sa.make_url(mariadb).database}.`5% of work`'"))
    assert_ten(plant)


@pytest.mark.parametrize(
    ("written", "sent"),
    [
        ("[dbo].[Work Orders]", "[dbo].[Work Orders]"),
        ("CMMS.dbo.[a.b]]c]", "[CMMS].dbo.[a.b]]c]"),
        ("cmms..orders", "cmms..orders"),
        ("orders; drop table x", "[orders; drop table x]"),
    ],
)
def test_table_names_for_sql_server(written, sent):
    query = select_all(parts_of(written), dialect := mssql.dialect())
    assert str(query.compile(dialect=dialect)) == f"SELECT * \nFROM {sent}"


def test_a_broken_name_is_refused(plant):
    fill(f"sqlite:///{plant.folder}/cmms.db")
    plant.write("wearout.toml", source('table = "[dbo"').replace("env:CMMS_URL", "cmms.db"))
    assert "is not a name" in plant("run", "--direct", status=2).err
