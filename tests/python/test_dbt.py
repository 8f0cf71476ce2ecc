"""Plain dbt, as a data engineer runs it: on a fresh clone, and on one whose models are broken on purpose."""

import json
import re
import shutil

import pytest

from support import MARKET, ROOT, Database, days_after, write_days

GOOD = "2025-01-01"
# An invariant, the model that is broken for it, and how. Each breaks on a day of its own.
BREAKS = {
    "shares_sum_to_one": (
        "int_shares",
        "select * replace ((share * if({on}, 2, 1))::decimal(28, 12) as share) from ({sql})",
    ),
    "allocated_cost_sums_to_total": (
        "int_nodal_allocations",
        "select * replace ((quantity_mw + if({on}, 1, 0))::decimal(28, 12) as quantity_mw) from ({sql})",
    ),
    "charges_net_to_zero": (
        "int_nodal_allocations",
        "select * replace ((amount + if({on}, 1, 0))::decimal(18, 2) as amount) from ({sql})",
    ),
    "payments_equal_price_times_quantity": (
        "int_awards",
        "select * replace ((amount + if({on}, 1, 0))::decimal(18, 2) as amount) from ({sql})",
    ),
    "keys_are_unique": None,
    "nothing_staged_is_lost": None,
}
DAYS = {code: days_after(GOOD, n) for n, code in enumerate(BREAKS, start=1)}


def test_a_fresh_clone_builds_with_its_unit_tests_and_documents_itself(db, tmp_path):
    built = db.dbt("build", target=tmp_path)
    assert built.returncode == 0, built.stdout
    assert re.search(r"\d\d+ unit tests", built.stdout)
    assert "WARNING" not in built.stdout
    assert db.rows("from marts.fct_charges") == []

    assert db.dbt("docs", "generate", "--no-compile", target=tmp_path).returncode == 0
    manifest, catalog = (json.loads((tmp_path / f"{name}.json").read_text()) for name in ("manifest", "catalog"))
    nodes = [node for node in manifest["nodes"].values() if node["resource_type"] in ("model", "seed")]
    assert [node["name"] for node in [*nodes, *manifest["sources"].values()] if not node["description"]] == []
    for node in (node for node in nodes if node["schema"] == "marts"):
        assert node["contract"]["enforced"]
        assert {name for name, column in node["columns"].items() if column["description"]} == set(
            catalog["nodes"][node["unique_id"]]["columns"]
        )

    db.run("export", "--out", tmp_path / "export")
    assert db.rows("from read_parquet(?)", f"{tmp_path}/export/fct_charges/*.parquet") == []
    db.run("report", "--out", tmp_path / "empty.html")
    assert "No day is settled." in (tmp_path / "empty.html").read_text()


@pytest.fixture(scope="module")
def broken(folder):
    project = folder / "project"
    shutil.copytree(ROOT, project, ignore=shutil.ignore_patterns(".*", "target", "logs", "_unit_tests.yml", "*.duckdb"))
    for code, (model, change) in ((code, how) for code, how in BREAKS.items() if how):
        (path,) = project.glob(f"models/**/{model}.sql")
        path.write_text(change.format(on=f"operating_day = '{DAYS[code]}'", sql=f"\n{path.read_text()}\n"))
    db = Database(folder / "broken.duckdb")
    db.run("load", write_days(folder / "days.csv", dict.fromkeys([GOOD, *DAYS.values()], MARKET)))
    # Another pipeline writes a key twice, and an hour that does not exist.
    db.execute(f"""
        insert into raw.determinants from raw.determinants where operating_day = '{DAYS["keys_are_unique"]}'
            and qse = 'QC';
        insert into raw.determinants select * replace (26 as hour_ending) from raw.determinants
        where operating_day = '{DAYS["nothing_staged_is_lost"]}' and determinant = 'MCPCRU';
        update raw.coverage set row_count = null;
    """)
    db.plain = lambda *words: db.dbt(
        *words, "--exclude", "tag:zonal", "tag:rtc", project=project, target=folder / "target"
    )
    db.built = db.plain("build")
    return db


@pytest.mark.parametrize("code", BREAKS)
def test_a_broken_invariant_holds_its_day_and_fails_its_test(broken, code):
    assert broken.day(DAYS[code]) == ("held", None)
    assert broken.findings(DAYS[code], "hold") == {code}
    assert re.search(rf"FAIL \d+ {code}", broken.built.stdout)


def test_a_failed_test_ends_the_build_red_and_other_days_go_on(broken):
    assert broken.built.returncode == 1
    assert f"ERROR={len(BREAKS) + 1} " in broken.built.stdout
    assert not re.search("SKIP relation", broken.built.stdout)
    assert broken.day(GOOD) == ("current", 1)


def test_no_way_of_running_dbt_publishes_unchecked_or_loses_a_run(broken, folder):
    history = "from marts.fct_charge_history order by all"
    before = broken.rows(history)
    broken.run("load", write_days(folder / "correction.csv", {GOOD: "MCPCRU 12"}))

    # Without the models between them, these would publish the tables of the last attempt as a new run.
    partial = broken.plain("run", "--select", "+stg_changed_days", "day_outcomes+")
    assert "no run is published" in partial.stdout
    assert broken.rows(history) == before

    assert broken.plain("run", "--full-refresh").returncode == 0
    assert broken.rows("select operating_day::varchar, run_number from marts.fct_runs order by all") == [
        (GOOD, 1),
        (GOOD, 2),
    ]
    assert broken.amounts(GOOD)["QC", "PCRUAMT"] == "-1200.00"


def test_holds_can_be_warnings(broken):
    tested = broken.plain("test", "--vars", "{holds_fail: false}")
    assert tested.returncode == 0
    assert f"WARN={len(BREAKS) + 1} " in tested.stdout
