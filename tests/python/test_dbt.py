"""A plain `dbt build`, with all its tests."""

import json
import re
from functools import cache

import pytest

from support import MARKET, ROOT, Database, write_days

NODAL, CORRECTED = "2017-11-01", "2025-01-01"
CASES = [ROOT / "tests" / "cases" / name / "input" for name in ("nodal_2017", "rtc_2025")]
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
    "every_billed_dollar_has_a_name": ["update run_daily_amounts set amount = amount + 1"],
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
    db.twin = db.copy(folder / "twin.duckdb")
    db.first = db.plain("build")
    return db


def test_a_build_passes_its_tests_and_documents_itself(built, folder):
    assert re.search(r"\d\d+ unit tests", built.first.stdout)
    assert "WARNING" not in built.first.stdout
    assert built.column("select status from marts.fct_days") == ["current"] * 4
    assert f"Published 4 days ({ZONAL}, {NODAL}, {CORRECTED}, {RTC})." in built.first.stdout
    status = built.run("status")
    assert ("other rules" in status.out, "copy" in status.err) == (False, False)

    manifest = json.loads((folder / "target" / "manifest.json").read_text())
    assert "doc.ercot_settle.__overview__" in manifest["docs"]
    nodes = manifest["nodes"].values()
    nodes = [node for node in nodes if node["resource_type"] in ("model", "seed")]
    assert [node["name"] for node in nodes if not node["description"]] == []
    assert all(node["contract"]["enforced"] for node in nodes if node["schema"] == "marts")
    assert built.rows("from duckdb_columns() where schema_name = 'marts' and coalesce(comment, '') = ''") == []


def test_the_command_gives_the_same_marts(built):
    built.twin.run("settle")
    assert built.twin.marts() == built.marts()


def test_what_a_build_drops_it_builds_again(built, folder):
    """A new attempt drops every working table, and a family those that join the families."""
    nodes = json.loads((folder / "target" / "manifest.json").read_text())["nodes"]

    @cache
    def ancestors(key):
        parents = [parent for parent in nodes[key]["depends_on"].get("nodes", []) if parent in nodes]
        return {nodes[key]["name"]}.union(*map(ancestors, parents))

    built = {key: node for key, node in nodes.items() if node["config"].get("materialized") in ("table", "view")}
    allocating = {"int_nodal_cost_allocations", "int_rtc_reallocations", "int_zonal_capacity_allocations"}
    for flag, needed in (("working", {"stg_days"}), ("joined", allocating)):
        flagged = [key for key, node in built.items() if node["config"]["meta"].get(flag)]
        assert flagged and [key for key in flagged if not needed <= ancestors(key)] == []
    assert [
        key
        for key, node in built.items()
        if "/* begin" in node["compiled_code"] and not node["config"]["meta"].get("joined")
    ] == []


def test_the_folders_are_the_layers(built, folder):
    """No model reads a relation of a later folder."""
    nodes = json.loads((folder / "target" / "manifest.json").read_text())["nodes"]
    layers = ["staging", "intermediate", "checks", "publish", "marts"]

    def read_by(node):
        for parent in (nodes[key] for key in node["depends_on"]["nodes"] if key.startswith("model.")):
            yield from read_by(parent) if parent["config"]["materialized"] == "ephemeral" else [parent]

    models = [n for n in nodes.values() if n["resource_type"] == "model" and n["config"]["materialized"] != "ephemeral"]
    assert [
        (node["name"], parent["name"])
        for node in models
        for parent in read_by(node)
        if layers.index(parent["fqn"][1]) > layers.index(node["fqn"][1])
    ] == []


@pytest.mark.parametrize(("invariant", "day"), BROKEN)
def test_an_invariant_fails_on_a_broken_mart(built, folder, tmp_path, invariant, day):
    (compiled,) = (folder / "target" / "compiled").rglob(f"invariants/{invariant}.sql")
    db = built.copy(tmp_path / "settlement.duckdb")
    assert db.rows(compiled.read_text()) == []
    db.execute("use run_history;" + "".join(f"{change} where operating_day = '{day}';" for change in BREAKS[invariant]))
    assert db.rows(compiled.read_text())


@pytest.mark.slow
def test_a_build_with_nothing_to_settle_changes_no_mart_and_leaves_tables_to_look_at(built):
    payments = "from intermediate.int_capacity_payments order by all"
    before = built.marts(), built.rows(payments)
    assert "ercot-settle: No run was published.\n" in built.plain("build", "--select", "+int_capacity_payments").stdout
    assert (built.marts(), built.rows(payments)) == before


@pytest.mark.slow
def test_the_tests_read_the_latest_days_unless_all_are_asked_for(built, folder, tmp_path):
    db = built.copy(tmp_path / "audited.duckdb")
    db.run("settle", "--again", CORRECTED)
    db.execute(f"update run_history.run_daily_amounts set amount = amount + 1 where operating_day = '{NODAL}'")
    asked = ("test", "--select", "bills_sum_to_charges")
    db.dbt(*asked, target=folder / "target")
    assert "FAIL" in db.dbt(*asked, "--vars", "{audit: all}", target=folder / "target", expect=1).stdout
