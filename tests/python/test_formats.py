"""What an earlier release stored opens whole."""

import gzip

import duckdb
import pytest

from ercot_settle.database import migrations
from support import MARKET, ROOT, Database, write_days

pytestmark = pytest.mark.slow
FIXTURES = ROOT / "tests" / "fixtures"
NEW_DAY = "2024-01-01"


def unpacked(version, path):
    path.write_bytes(gzip.decompress((FIXTURES / f"format-{version}.duckdb.gz").read_bytes()))
    return Database(path)


def assert_whole(db, version):
    bills = f"from marts.fct_bill_amounts where operating_day <> '{NEW_DAY}' order by all"
    stored = duckdb.sql(f"from read_csv('{FIXTURES}/format-{version}-bills.csv', all_varchar = true) order by all")
    assert db.rows(f"select {', '.join(f'{name}::varchar' for name in stored.columns)} {bills}") == stored.fetchall()
    assert db.value("select max(version) from raw.format") == migrations.current()
    assert db.rows("from marts.fct_days where (run_number is null) <> (completeness is null)") == []


@pytest.mark.parametrize("version", [*range(1, migrations.current() + 1), "2-released"])
def test_a_stored_database_opens_with_the_same_amounts_and_settles(tmp_path, version):
    db = unpacked(version, tmp_path / "old.duckdb")
    days = "select operating_day, status, run_number from marts.fct_days where operating_day <> ? order by all"
    before = db.rows(days, NEW_DAY)
    db.run("settle", write_days(tmp_path / "new.csv", {NEW_DAY: MARKET}))
    assert_whole(db, version)
    assert db.rows(days, NEW_DAY) == before
    assert db.day(NEW_DAY) == ("current", 1)
    place = ("--qse", "GULF_POWER", "--day", "2025-07-15", "--hour", 17, "--charge", "PCRUAMT", "--run", 1)
    assert "line 2" in db.run("explain", *place).out


def test_a_command_that_reads_leaves_an_older_database_as_it_is(tmp_path):
    db = unpacked(1, tmp_path / "old.duckdb")
    before = db.path.read_bytes()
    result = db.run("statement", "--qse", "GULF_POWER", "--month", "2025-07")
    assert "-13,425.75" in result.out
    assert "upgraded copy" in result.err
    assert db.path.read_bytes() == before


@pytest.mark.parametrize("way", ["settle", "dbt"])
def test_a_migration_keeps_the_constants_of_earlier_runs(tmp_path, way):
    db = unpacked(1, tmp_path / "old.duckdb")
    db.execute("update rule_tables.zonal_constants set value = 3 where name = 'deadband_mwh'")
    if way == "dbt":
        db.dbt("build", "--exclude", "tag:zonal", "tag:rtc", "tag:nodal", target=tmp_path)
    else:
        db.run("settle")
    assert_whole(db, 1)
    kept = "select value from {} where name = 'deadband_mwh'"
    assert (
        db.value(kept.format("run_history.run_constants")),
        db.value(kept.format("rule_tables.zonal_constants")),
    ) == (3, 5)


def test_the_manuals_query_finds_a_load_that_was_misread(db, tmp_path):
    query = (ROOT / "CHANGELOG.md").read_text().split("```sql")[1].split("```")[0]
    db.run("load", *(write_days(tmp_path / f"{day}.csv", {day: MARKET}) for day in (NEW_DAY, "2024-01-02")))
    db.execute("update raw.determinants set fills_gap = true where load_id = 2 and determinant = 'PCRUR'")
    assert [(load, sign) for load, _, sign in db.rows(query)] == [(2, "adopted input")]
