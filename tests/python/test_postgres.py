"""The export to a PostgreSQL server that the tests start on loopback."""

import re

import psycopg
import pytest

from ercot_settle.output.exporting import postgres
from postgres_server import INITDB, PASSWORD, running
from support import MARKET, MARTS, ROOT, Database, write, write_days

pytestmark = [pytest.mark.slow, pytest.mark.skipif(not INITDB, reason="PostgreSQL is not installed")]
DAY = "2025-01-30"
SUMS = "select operating_day, qse, sum(amount) from marts.fct_charges group by 1, 2 order by 1, 2"


@pytest.fixture(scope="module")
def server():
    with running() as address:
        yield address


@pytest.fixture
def url(server, tmp_path):
    ask(f"{server}/postgres", f'create database "{tmp_path.name}"')
    return f"{server}/{tmp_path.name}"


def ask(url, query):
    with psycopg.connect(url, autocommit=True, options="-c lock_timeout=1s") as connection:
        result = connection.execute(query)
        return result.fetchall() if result.description else None


@pytest.fixture(scope="module")
def settled(folder):
    db = Database(folder / "source.duckdb")
    odd = write(folder / "odd.csv", ['C1,"A ""B"", \\N; é"'], "resource,owner")
    db.run("settle", ROOT / "examples" / "market", odd, write_days(folder / "day.csv", {DAY: MARKET}))
    db.run("load", ROOT / "tests" / "cases" / "dispute" / "ercot")
    db.run("settle")
    return db


@pytest.fixture
def db(settled, tmp_path):
    return settled.copy(tmp_path / "copy.duckdb")


def correct(db, tmp_path, *flags):
    return db.run("settle", write_days(tmp_path / "correction.csv", {DAY: "MCPCRU 12"}), *flags).out


def test_every_mart_arrives_with_its_types_keys_and_descriptions(db, url):
    assert PASSWORD not in db.run("export", "--out", url).out
    ask(url, "truncate marts.fct_charges; drop table marts.fct_runs")
    db.run("export", "--out", url)
    for mart in MARTS:
        assert sorted(ask(url, f"table marts.{mart}"), key=str) == sorted(db.rows(f"from marts.{mart}"), key=str), mart
    described = (
        "from pg_attribute inner join pg_class as c on attrelid = c.oid where relnamespace = 'marts'::regnamespace"
    )
    undescribed = f"{described} and relkind = 'r' and attnum > 0 and col_description(attrelid, attnum) is null"
    assert ask(url, f"select distinct relname {undescribed}") == [("_export",)]
    for query in re.findall(r"(?ms)^select .*?;", (ROOT / "docs" / "marts.md").read_text()):
        assert sorted(ask(url, query), key=str) == sorted(db.rows(query), key=str)
    keys = "select pg_get_constraintdef(oid) from pg_constraint where conname = 'dim_qses_pkey'"
    assert ask(url, keys) == [("PRIMARY KEY (qse)",)]


def test_a_reader_sees_the_export_before_and_keeps_its_view(db, url, tmp_path, monkeypatch):
    db.run("export", "--out", url)
    ask(
        url,
        f"create view mine as {SUMS}; grant select on marts.fct_charges to public",
    )
    ask(url, "alter table marts.dim_days drop rulebook")  # as an earlier version left it
    before, seen, record = db.rows(SUMS), [], postgres._record
    untouched = "select xmin::text from marts.fct_charges where operating_day = '2025-07-15'"
    kept = ask(url, untouched)
    monkeypatch.setattr(postgres, "_record", lambda *given: (record(*given), seen.append(ask(url, "table mine"))))
    assert "1 day written, 1 unchanged" in correct(db, tmp_path, "--export", url)
    assert seen == [before] * (len(MARTS) + 3)
    assert before != db.rows(SUMS) == ask(url, "table mine")
    assert ask(url, untouched) == kept
    assert ask(url, "select has_table_privilege('public', 'marts.fct_charges', 'select')") == [(True,)]
    assert ask(url, "select count(rulebook) from marts.dim_days") == db.rows("select count(*) from marts.dim_days")


def test_a_lost_connection_leaves_the_last_export_whole(db, url, tmp_path, monkeypatch):
    db.run("export", "--out", url)
    before, record = db.rows(SUMS), postgres._record
    correct(db, tmp_path)
    cut = "select pg_terminate_backend(pid, 5000) from pg_stat_activity where application_name = 'ercot-settle'"
    monkeypatch.setattr(postgres, "_record", lambda *given: (given[1] == "fct_days" and ask(url, cut), record(*given)))
    assert "nothing there has changed" in db.run("export", "--out", url, expect=1).err
    assert ask(url, SUMS) == before


def test_it_changes_no_table_of_others_and_no_export_of_another_database(db, settled, url, tmp_path):
    ask(url, "create schema marts; create table marts.fct_days as select 1 as mine")
    assert "marts.fct_days, which no export made" in db.run("export", "--out", url, expect=2).err
    ask(url, "alter table marts.fct_days rename to my_days")
    correct(db, tmp_path, "--export", url)
    assert "export of another database" in settled.run("export", "--out", url, expect=2).err
    ask(url, "delete from marts._export")
    settled.run("export", "--out", url)
    assert (ask(url, SUMS), ask(url, "table marts.my_days")) == (settled.rows(SUMS), [(1,)])


@pytest.mark.parametrize(
    ("start", "status", "said"),
    [
        ("postgresql://owner:wrong-secret", 1, "password authentication failed"),
        ("postgresql://reader:reader-secret", 1, "permission denied"),
        ("postgresql://owner:a@secret", 2, "cannot be read"),
        ("postgresql://owner:a/secret", 2, "cannot be read"),
        ("postgresql://owner:%secret", 2, "cannot be read"),
        ("mysql://owner:secret", 2, "Give the export a folder"),
    ],
)
def test_a_failure_is_clear_and_shows_no_password(db, url, start, status, said):
    ask(url, "drop role if exists reader; create role reader login password 'reader-secret'")
    result = db.run("export", "--out", f"{start}@{url.partition('@')[2]}", expect=status)
    assert (said in result.err, "secret" in result.err + result.out) == (True, False)
