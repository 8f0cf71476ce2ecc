"""Seeds and marts are kept while they are those of the installed project, and made anew otherwise."""

from dataclasses import replace

import pytest

from ercot_settle.database import marts, store
from ercot_settle.database.building import cache, definitions
from support import MARKET, Database, write_days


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
        "comment on column marts.fct_charges.amount is 'Older words.'",
    ],
)
def test_a_change_in_the_database_is_noticed(settled, tmp_path, change):
    db = settled.copy(tmp_path / "changed.duckdb")
    assert are_current(db)
    db.execute(change)
    assert not are_current(db)


@pytest.mark.slow
def test_views_that_are_not_the_installed_ones_are_never_read_and_settle_makes_them_anew(settled, tmp_path):
    db = settled.copy(tmp_path / "older.duckdb")
    db.execute("""
        drop view marts.dim_qses;
        create or replace view marts.fct_charges as
            select * exclude (is_latest_run) from marts.fct_charge_history limit 0
    """)
    assert "not those of the installed project" in db.run("export", "--out", tmp_path / "marts").err
    exported = db.rows("from read_parquet(?) order by all", f"{tmp_path}/marts/fct_charges/*.parquet")
    assert exported == settled.rows("from marts.fct_charges order by all") != []
    db.run("settle")
    assert db.column("select qse from marts.dim_qses order by all") == ["QA", "QB", "QC"]


def test_a_database_with_no_days_exports_and_reports(db, tmp_path):
    db.run("settle")
    assert "0 days written" in db.run("export", "--out", tmp_path / "marts").out
    assert (tmp_path / "marts" / "fct_charges" / "all.parquet").is_file()
    db.run("report", "--out", tmp_path / "report.html")


@pytest.mark.parametrize(
    ("change", "other_days"),
    [
        ("update determinants set meaning = 'Other words'", 0),
        ("update zonal_constants set value = 3 where name = 'deadband_mwh'", 0),
        ("update rulebooks set floors_load = true where rulebook = 'nodal_2015'", 1),
        ("update determinants set first_rulebook = last_rulebook, last_rulebook = first_rulebook", 1),
    ],
)
def test_the_rules_hash_has_the_seeds_rows_of_its_own_market_without_their_prose(settled, tmp_path, change, other_days):
    db = settled.copy(tmp_path / "seeds.duckdb")
    db.execute(f"use rule_tables; {change}")
    assert db.value("select count(*) from reports.rpt_run_rules where has_other_rules") == other_days


@pytest.mark.slow
def test_an_export_follows_the_definitions_and_has_only_what_is_kept_current(settled, tmp_path, monkeypatch):
    db = settled.copy(tmp_path / "exported.duckdb")
    db.execute("create table marts.mine as select 1 as one")
    assert "does not keep them current: mine." in db.run("export", "--out", tmp_path / "marts").out
    assert "0 days written" in db.run("export", "--out", tmp_path / "marts").out

    doubled = [
        replace(step, statements=step.statements.replace("price * quantity_mw", "2 * price * quantity_mw"))
        for step in cache.compiled().steps
    ]
    edited = cache.Compiled(doubled, definitions.expected_fingerprint(doubled))
    monkeypatch.setattr(cache, "compiled", lambda: edited)
    db.run("export", "--out", tmp_path / "marts")
    assert db.value("select sum(cost) from read_parquet(?)", f"{tmp_path}/marts/fct_cost_allocations/*") == 2000
    assert not (tmp_path / "marts" / "mine").exists()
