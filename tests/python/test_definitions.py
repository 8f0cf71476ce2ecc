"""Seeds and marts are kept while they are those of the installed project, and made anew otherwise."""

import pytest

from ercot_settle.database import marts, store
from support import MARKET, Database, write_days

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def settled(folder):
    db = Database(folder / "kept.duckdb")
    db.run("settle", write_days(folder / "days.csv", {"2016-01-01": MARKET}))
    return db


def are_current(db):
    with store.as_stored(db.path) as connection:
        return marts.are_current(connection)


@pytest.mark.parametrize(
    "change",
    [
        "update rule_tables.zonal_constants set value = 3 where name = 'deadband_mwh'",
        "create or replace view marts.dim_days as select 1 as operating_day",
        "drop view marts.fct_disputes",
    ],
)
def test_a_change_in_the_database_is_noticed(settled, tmp_path, change):
    db = settled.copy(tmp_path / "changed.duckdb")
    assert are_current(db)
    db.execute(change)
    assert not are_current(db)


def test_a_database_without_a_newer_mart_is_read_as_it_is_and_settle_adds_it(settled, tmp_path):
    db = settled.copy(tmp_path / "older.duckdb")
    db.execute("drop view marts.fct_performance; drop view marts.dim_qses")
    assert db.run("status").err == ""
    assert "-1,000.00" in db.run("statement", "--qse", "QC", "--day", "2016-01-01").out
    db.run("settle")
    assert db.column("select qse from marts.dim_qses order by all") == ["QA", "QB", "QC"]


def test_a_database_with_no_days_exports_and_reports(db, tmp_path):
    db.run("settle")
    assert "0 days written" in db.run("export", "--out", tmp_path / "marts").out
    assert (tmp_path / "marts" / "fct_charges" / "all.parquet").is_file()
    db.run("report", "--out", tmp_path / "report.html")
