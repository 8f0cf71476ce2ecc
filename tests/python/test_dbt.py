"""Plain dbt, as a data engineer or a scheduler runs it."""

import json
import re

import pytest

from support import MARKET, ROOT, Database, write_days

pytestmark = pytest.mark.slow

NODAL, CORRECTED = "2017-11-01", "2025-01-01"
CASES = [ROOT / "tests" / "cases" / name / "input" for name in ("nodal_2017", "rtc_2025")]
ONLY_NODAL = ("--exclude", "tag:zonal", "tag:rtc")
RTC, ZONAL = "2025-12-05", "2003-07-15"
# An invariant, and changes to the stored tables that it must notice.
BREAKS = {
    "allocated_cost_sums_to_total": ["update run_allocations set amount = amount + 1"],
    "charges_net_to_zero": ["update run_allocations set amount = amount + 1"],
    "shares_sum_to_one": ["update run_allocations set load_ratio_share = coalesce(load_ratio_share, 1) * 2"],
    "payments_equal_price_times_quantity": [
        "update run_awards set amount = amount + 1",
        "update run_listed_charges set amount = amount + (symbol = 'PCxx')::int",
    ],
    "bills_sum_to_charges": ["update run_daily_amounts set amount = amount + 1"],
    "market_hours_sum_to_charges": ["update run_market_hours set capacity_cost = capacity_cost + 1"],
    "resource_revenue_ties_to_qse": ["update run_resource_payments set day_ahead_amount = day_ahead_amount + 1"],
    "keys_are_unique": ["insert into run_allocations from run_allocations"],
}
# Zonal capacity is awarded to QSEs, and not to resources.
BROKEN = [(name, day) for name in BREAKS for day in (NODAL, RTC, ZONAL) if day != ZONAL or "resource" not in name]


@pytest.fixture(scope="module")
def built(folder):
    db = Database(folder / "plain.duckdb")
    db.plain = lambda *words, expect=0: db.dbt(*words, target=folder / "target", expect=expect)
    zonal = {ZONAL: "CDRU q=QC 100; MCPCRU 10; COBRU q=QA 25; COBRU q=QB 75"}
    db.run("load", *CASES, write_days(folder / "days.csv", zonal | {CORRECTED: MARKET}))
    db.first = db.plain("build")
    return db


def test_a_build_passes_its_tests_and_documents_itself(built, folder):
    assert re.search(r"\d\d+ unit tests", built.first.stdout)
    assert "WARNING" not in built.first.stdout
    assert built.column("select status from marts.fct_days") == ["current"] * 4
    assert "other rules" not in built.run("status").out

    nodes = json.loads((folder / "target" / "manifest.json").read_text())["nodes"].values()
    nodes = [node for node in nodes if node["resource_type"] in ("model", "seed")]
    assert [node["name"] for node in nodes if not node["description"]] == []
    assert all(node["contract"]["enforced"] for node in nodes if node["schema"] == "marts")
    assert built.rows("from duckdb_columns() where schema_name = 'marts' and coalesce(comment, '') = ''") == []


@pytest.mark.parametrize(("invariant", "day"), BROKEN)
def test_an_invariant_fails_on_a_broken_mart(built, folder, tmp_path, invariant, day):
    (compiled,) = (folder / "target" / "compiled").rglob(f"invariants/{invariant}.sql")
    db = built.copy(tmp_path / "settlement.duckdb")
    assert db.rows(compiled.read_text()) == []
    db.execute("use run_history;" + "".join(f"{change} where operating_day = '{day}';" for change in BREAKS[invariant]))
    assert db.rows(compiled.read_text())


def test_a_scheduler_publishes_a_layer_at_a_time_and_never_from_stale_tables(built, folder):
    history = "from marts.fct_charge_history order by all"
    before = built.rows(history)
    built.run("load", write_days(folder / "correction.csv", {CORRECTED: "MCPCRU 12"}))

    # Without the models between them, these would publish the tables of the last attempt as a new run.
    partial = built.plain("run", "--select", "staging", "day_outcomes+", *ONLY_NODAL)
    assert "1 day is waiting, and no run is published for it. Not built for this attempt: int_" in partial.stdout
    assert built.rows(history) == before

    built.plain("run", "--select", "intermediate", "checks", *ONLY_NODAL)
    built.execute("alter table run_history.run_awards rename column amount to in_the_way")
    built.plain("run", "--select", "history", "--full-refresh", *ONLY_NODAL, expect=1)
    built.execute("alter table run_history.run_awards rename column in_the_way to amount")
    assert built.rows(history) == before
    built.plain("retry")
    assert built.day(CORRECTED) == ("current", 2)
    assert built.amounts(CORRECTED)["QC", "PCRUAMT"] == "-1200.00"
    assert built.value("select count(*) from marts.fct_runs") == 5

    assert "KEPT" in built.plain("run", "--select", "+int_capacity_payments", *ONLY_NODAL).stdout
    assert built.column("select pcxxamt from intermediate.int_capacity_payments") == [-1200]


def test_the_tests_read_the_latest_days_unless_all_are_asked_for(built):
    built.execute(f"update run_history.run_daily_amounts set amount = amount + 1 where operating_day = '{NODAL}'")
    asked = ("test", "--select", "bills_sum_to_charges")
    built.plain(*asked)
    assert "FAIL" in built.plain(*asked, "--vars", "{audit: all}", expect=1).stdout
