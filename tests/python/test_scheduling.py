"""Plain dbt, as a scheduler runs it: again and again, in parts, and with flags that could do harm."""

import shutil

import pytest

from support import MARKET, SHARED, needs_shared, write_days

pytestmark = pytest.mark.slow

NODAL, ZONAL = "2025-01-01", "2003-07-15"
ONLY_NODAL = ("--exclude", "tag:zonal", "tag:rtc")


@pytest.fixture
def dbt(db, folder):
    return lambda *words, expect=0: db.dbt(*words, target=folder / "target", expect=expect).stdout


@pytest.fixture
def corrected(db, tmp_path):
    """A day with a run, and a correction that waits."""
    db.run("settle", write_days(tmp_path / "day.csv", {NODAL: MARKET}))
    db.run("load", write_days(tmp_path / "correction.csv", {NODAL: "MCPCRU 12"}))
    return db.rows("from marts.fct_charge_history order by all")


@needs_shared
def test_real_awards_are_built_three_times(db, dbt):
    db.run("load", SHARED / "ercot" / "dam-awards", SHARED / "ercot" / "dam-prices" / "DAMASMCPC_2025.csv")
    assert "Published 2 days (2025-01-30, 2025-01-31). Waiting for quantities" in dbt("build", *ONLY_NODAL)
    for _ in range(2):
        assert "No run was published." in dbt("build", "--exclude-resource-type", "unit_test", *ONLY_NODAL)
    assert str(sum(db.charges("2025-01-30").values())) == "-123952.80"
    assert db.column("select run_number from marts.fct_runs") == [1, 1]


def test_layers_publish_only_when_every_step_is_of_the_attempt(db, dbt, corrected):
    history = "from marts.fct_charge_history order by all"
    for layer in ("staging", "intermediate", "checks"):
        assert f"Waiting for a whole build: 1 day ({NODAL})" in dbt("run", "--select", layer, *ONLY_NODAL)
    assert "receipt_of_run_awards" in dbt("run", "--select", "publish", *ONLY_NODAL, "run_awards", expect=1)

    db.execute("alter table run_history.run_awards alter amount type date using null")
    dbt("run", "--select", "publish", "--full-refresh", *ONLY_NODAL, expect=1)
    db.execute("alter table run_history.run_awards alter amount type decimal(18, 2) using -1000")
    assert db.rows(history) == corrected
    assert f"Published 1 day ({NODAL})." in dbt("retry")
    assert db.day(NODAL) == ("current", 2)
    assert db.amounts(NODAL)["QC", "PCRUAMT"] == "-1200.00"
    published = db.rows(history)

    # Once more, the last layer adds nothing. Without the layers before it, it has no tables of the next attempt.
    assert "No run was published." in dbt("run", "--select", "publish", *ONLY_NODAL)
    dbt("run", "--select", "attempts", "publish", "--vars", f"{{again: '{NODAL}'}}", *ONLY_NODAL)
    dbt("run", "--select", "staging", "day_outcomes+", "--vars", f"{{again: '{NODAL}'}}", *ONLY_NODAL, expect=1)
    assert db.rows(history) == published


@pytest.mark.parametrize("between", ["dbt", "settle"])
def test_days_asked_for_again_are_not_dropped_in_silence(db, dbt, tmp_path, between):
    db.run("settle", write_days(tmp_path / "day.csv", {NODAL: MARKET}))
    dbt("run", "--select", "attempts", "--vars", f"{{again: '{NODAL}'}}", *ONLY_NODAL)
    if between == "dbt":
        dbt("run", *ONLY_NODAL)
    else:
        assert "--again matches no day" in db.run("settle", "--again", "2025-03-01").out
    assert "Nothing was published" in dbt("run", *ONLY_NODAL, "attempts", expect=1)
    assert db.day(NODAL) == ("current", 1)


def test_a_family_that_is_left_out_waits_and_is_not_published_from_tables_that_lack_it(db, dbt, tmp_path):
    days = {NODAL: MARKET, ZONAL: "CDRU q=QC 100; MCPCRU 10; COBRU q=QA 25; COBRU q=QB 75"}
    db.run("load", write_days(tmp_path / "days.csv", days))
    dbt(
        "build",
        "--resource-types",
        "seed",
        "model",
        *ONLY_NODAL,
        "day_log",
        "marts",
    )
    dbt("run", "--select", "tag:zonal")
    dbt("run", "--select", "publish", "--exclude", "tag:rtc", expect=1)
    assert db.rows("from run_history.day_log") == []
    said = dbt("run", "--select", "checks", "publish", "marts", "--exclude", "tag:rtc")
    assert "Published 2 days" in said
    assert (db.amounts(ZONAL)["QC", "PCRU"], db.amounts(NODAL)["QC", "PCRUAMT"]) == ("-1000.00", "-1000.00")

    again = ("--vars", f"{{again: '{ZONAL}..{NODAL}'}}")
    said = dbt("run", *again, *ONLY_NODAL, "marts")
    assert f"Published 1 day ({NODAL})." in said
    assert f"Not settled again, since their rules were not built: 1 day ({ZONAL})" in said
    assert db.day(ZONAL) == ("current", 1)


def test_empty_sample_and_clone_do_no_harm(db, dbt, corrected, folder, tmp_path):
    before = db.marts()
    assert "--empty would blank the marts" in dbt("build", "--empty", expect=2)
    assert "--sample would blank the marts" in dbt("run", "--sample", "3 days", expect=2)
    shutil.copytree(folder / "target", tmp_path / "state")
    assert "Nothing is cloned" in dbt("clone", "--full-refresh", "--state", tmp_path / "state")
    assert db.marts() == before
    assert db.run("status").err == ""


def test_a_build_on_nothing_says_how_to_load_and_a_wrong_var_is_named(db, dbt, tmp_path):
    assert "Nothing is loaded. Load files with `ercot-settle load" in dbt("build", "--select", "+stg_days")
    assert "must be one of auto, zonal_2001" in dbt("run", "--select", "attempts", "--vars", "{rulebook: x}", expect=1)
    db.execute("update rule_tables.zonal_constants set value = 3 where name = 'deadband_mwh'")
    assert "zonal_constants differs from its file" in dbt("run", "--select", "attempts", expect=1)
    assert "leaves those days out" in dbt("run", "--vars", "{again: 2025-01-02, only: 2025-01-03}", expect=2)
    assert "end before they begin" in dbt("run", "--vars", "{again: '2025-01-02..2025-01-01'}", expect=2)


def test_neither_a_dry_run_nor_a_late_var_has_a_part_in_a_run(db, dbt, tmp_path):
    db.run("load", write_days(tmp_path / "day.csv", {NODAL: MARKET}))
    dbt("build", "--resource-types", "seed", "model", *ONLY_NODAL, "publish", "marts")
    late = dbt("run", "--select", "publish", "--vars", "{scope: qse}", *ONLY_NODAL, expect=2)
    assert "The var scope is not what this attempt began with" in late
    dbt("run", "--select", "int_capacity_payments", "--empty")
    assert "Nothing was published" in dbt("run", "--select", "checks", "publish", *ONLY_NODAL, expect=1)
    assert db.rows("from run_history.day_log") == []
