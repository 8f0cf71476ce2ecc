"""The life of a day: corrections, withdrawals, replacements, rulebooks and scopes, over four builds."""

import pytest

from support import AWARD, MARKET, SAMPLES_HEADER, Database, write, write_days

CORRECTED, SAME, UNLOADED, REPLACED, EMPTIED, BROKEN, NAMED, TRIED, LATE = (f"2025-01-0{n}" for n in range(1, 10))
CARRIED, NOT_CARRIED = "2025-02-02", "2025-02-12"
OLD, NEW, NEWER = "2012-05-01", "2025-03-01", "2025-03-02"
TELEMETERED = MARKET + "RTRSVPOR i=* 1"


@pytest.fixture(scope="module")
def stages(folder):
    """A copy of the database after each build."""
    db = Database(folder / "runs.duckdb")
    found = []

    def settle(*arguments, expect=0):
        db.run("settle", *arguments, expect=expect)
        found.append(db.copy(folder / f"stage{len(found)}.duckdb"))

    first = dict.fromkeys([CORRECTED, SAME, UNLOADED, BROKEN, TRIED], MARKET)
    first |= {REPLACED: MARKET + "PCRUR q=QC r=C2 10; PCRUR q=QD r=D1 1", NAMED: "MCPCRU 10; PCRUR r=L1 5"}
    first |= {CARRIED: TELEMETERED, NOT_CARRIED: TELEMETERED, LATE: "PCRUR q=QC r=C1 1"}
    samples = [f"{CARRIED} 16:30:00,N,TELRUR,QC,C1,100", f"{NOT_CARRIED} 00:00:00,N,TELRUR,QC,C1,100"]
    db.run(
        "load",
        write_days(folder / "1.csv", first),
        write_days(folder / "2.csv", {EMPTIED: AWARD}),
        write_days(folder / "3.csv", {UNLOADED: "MCPCRU 20"}),
        write(folder / "4.csv", samples, SAMPLES_HEADER),
    )
    settle("--export", folder / "exported", expect=3)

    db.run("unload", 2)
    db.run("unload", 3)
    db.run("load", "--replace", write_days(folder / "5.csv", {REPLACED: "PCRUR q=QC r=C2 10"}))
    second = {CORRECTED: "MCPCRU 12", SAME: MARKET, BROKEN: "PCRDR q=QC r=C1 1", LATE: "MCPCRU 3", OLD: MARKET}
    samples = ["2025-02-01 23:00:00,N,TELRUR,QC,C1,100", "2025-02-11 23:00:00,N,TELRUR,QC,C1,1"]
    db.run(
        "load",
        write_days(folder / "6.csv", second),
        write(folder / "7.csv", ["L1,QL,2025-01-01,"], "resource,qse,first_day,last_day"),
        write(folder / "8.csv", samples, SAMPLES_HEADER),
    )
    found.append(db.copy(folder / "loaded.duckdb"))
    settle("--rulebook", "nodal_2023", "--again", f"{TRIED}..{TRIED}", expect=3)

    third = {BROKEN: "PCRDR q=QC r=C1 0", TRIED: "MCPCRU 11", NEW: AWARD}
    settle(write_days(folder / "9.csv", third), "--scope", "qse")
    settle(write_days(folder / "10.csv", {NEWER: AWARD}), "--rulebook", "auto", "--again", OLD)
    return dict(zip(["first", "loaded", "second", "third", "fourth"], found, strict=True))


def bills(db, day, run, charge_type="PCRUAMT"):
    query = """
        select qse, amount::varchar, previous_amount::varchar, bill_amount::varchar from marts.fct_bill_amounts
        where operating_day = ? and run_number = ? and charge_type = ? order by qse
    """
    return db.rows(query, day, run, charge_type)


def runs(db, day):
    return db.rows("select rulebook, scope from marts.fct_runs where operating_day = ? order by run_number", day)


def test_a_correction_makes_the_next_run_and_bills_the_difference(stages):
    assert stages["loaded"].day(CORRECTED) == ("waiting", 1)
    assert stages["second"].day(CORRECTED) == ("current", 2)
    assert bills(stages["second"], CORRECTED, 2) == [("QC", "-1200.00", "-1000.00", "-200.00")]


def test_equal_values_make_no_run(stages):
    assert stages["fourth"].day(SAME) == ("current", 1)


def test_an_unload_lets_the_earlier_value_hold_again(stages):
    assert bills(stages["second"], UNLOADED, 2) == [("QC", "-1000.00", "-2000.00", "1000.00")]


def test_a_replacement_drops_only_the_rows_of_its_qses(stages):
    assert bills(stages["second"], REPLACED, 2) == [
        ("QC", "-100.00", "-1100.00", "1000.00"),
        ("QD", "-10.00", "-10.00", "0.00"),
    ]


def test_a_day_that_loses_its_quantities_gets_an_empty_run_that_bills_all_back(stages):
    assert stages["second"].day(EMPTIED) == ("current", 2)
    assert stages["second"].charges(EMPTIED) == {}
    assert bills(stages["second"], EMPTIED, 2) == [("QC", "0.00", "-1000.00", "1000.00")]


def test_a_held_day_keeps_its_last_run_and_is_tried_again(stages):
    assert stages["second"].day(BROKEN) == ("held", 1)
    assert stages["second"].charges(BROKEN) == stages["first"].charges(BROKEN)
    assert stages["third"].day(BROKEN) == ("current", 2)
    assert stages["third"].findings(BROKEN, "hold") == set()
    assert (stages["first"].day(LATE), stages["second"].day(LATE)) == (("held", None), ("current", 1))


def test_a_name_that_arrives_later_moves_the_payment(stages):
    assert bills(stages["second"], NAMED, 2) == [
        ("QL", "-50.00", "0.00", "-50.00"),
        ("UNKNOWN", "0.00", "-50.00", "50.00"),
    ]


def test_a_sample_of_the_day_before_settles_a_day_again_only_if_it_carries(stages):
    assert stages["first"].amounts(CARRIED)["QC", "RUFQAMT"] == "500.00"
    assert stages["second"].day(CARRIED) == ("current", 2)
    assert ("QC", "RUFQAMT") not in stages["second"].amounts(CARRIED)
    assert stages["second"].day(NOT_CARRIED) == ("current", 1)


def test_a_day_keeps_its_rulebook_and_scope_unless_it_is_settled_again(stages):
    db = stages["fourth"]
    assert runs(db, CORRECTED) == [("nodal_2024", "market")] * 2
    assert runs(db, TRIED) == [("nodal_2024", "market"), ("nodal_2023", "market"), ("nodal_2023", "market")]
    assert runs(db, OLD) == [("nodal_2023", "market"), ("nodal_2010", "market")]


def test_whatif_alone_finds_no_change_and_names_a_day_that_has_another_rulebook_than_its_date(stages):
    out = stages["fourth"].run("whatif").out
    assert "0 sums would change" in out
    assert f"By their dates, {TRIED}" in out


def test_the_last_scope_given_is_the_default_for_new_days(stages):
    assert runs(stages["fourth"], NEW) == runs(stages["fourth"], NEWER) == [("nodal_2024", "qse")]


def test_a_published_run_never_changes(stages):
    query = "select * exclude (is_latest_run) from marts.fct_charge_history"
    assert set(stages["first"].rows(query)) < set(stages["fourth"].rows(query))


def test_the_bills_of_all_runs_add_up_to_the_current_charges(stages):
    query = (
        "select operating_day, qse, charge_type, sum({}) as total from marts.{} "
        "group by all having total <> 0 order by all"
    )
    db = stages["fourth"]
    assert db.rows(query.format("bill_amount", "fct_bill_amounts")) == db.rows(query.format("amount", "fct_charges"))


def test_explain_shows_an_old_runs_inputs_and_what_changed(stages):
    asked = ["--qse", "qa", "--day", CORRECTED, "--hour", 17, "--charge", "RTRUAMT"]
    first, second = (stages["fourth"].run("explain", *asked, *run).out for run in (["--run", 1], []))
    assert "MCPCRU[DAM] = 10   <- " in first
    assert "1.csv, line 2" in first
    assert "6.csv" not in first
    changes = second.partition("Inputs that changed since run 1:\n")[2].splitlines()
    assert len(changes) == 1
    assert changes[0].startswith("  MCPCRU[DAM]: 10 -> 12")
    assert changes[0].endswith("6.csv, line 2")


def test_explain_shows_a_loaded_charge_as_it_was_rounded(db, tmp_path):
    db.run("settle", write_days(tmp_path / "a.csv", {NEW: AWARD + "HLRS q=QA 1; DARUAMT q=QA 621.145291"}))
    out = db.run("explain", "--qse", "QA", "--day", NEW, "--hour", 17, "--charge", "RTRUAMT").out
    assert "RTRUAMT[QA] = 378.85" in out
    assert "DARUAMT[QA] = 621.15   <- rounded from 621.145291, " in out


def test_explain_ends_at_an_average_of_samples(stages):
    out = stages["first"].run("explain", "--qse", "QC", "--day", CARRIED, "--hour", 17, "--charge", "RUFQAMT").out
    assert "TELRUR[QC, C1] = 50   <- average of samples" in out


def test_a_statement_compares_any_two_runs(stages):
    out = stages["fourth"].run("statement", "--qse", "QC", "--day", TRIED, "--against", 1).out
    assert out.splitlines()[-1].split() == ["total", "-1,100.00", "-1,000.00", "-100.00"]
    assert "no run 9" in stages["fourth"].run("statement", "--qse", "QC", "--day", TRIED, "--run", 9, expect=2).err


def test_a_month_closes_with_the_runs_published_by_a_date(stages, tmp_path):
    db = stages["second"].copy(tmp_path / "month.duckdb")
    db.execute("update run_history.day_log set recorded_at = if(attempt_id = 1, '2025-02-10', '2025-02-11')::timestamp")
    out = db.run("statement", "--qse", "QC", "--month", "2025-01", "--as-of", "2025-02-10").out
    assert ["total", "-8,100.00", "2,797.00", "-5,303.00"] in [line.split()[:4] for line in out.splitlines()]
    assert f"1 day held: {LATE}" in out  # Its price came on the day after, when another day broke.
    assert f"1 day held: {BROKEN}" in db.run("statement", "--qse", "QC", "--month", "2025-01").out
    assert f"2 days day-ahead only: {EMPTIED}, {NAMED}" in out
    assert "22 days missing: 2025-01-10..2025-01-31" in out


@pytest.mark.slow
def test_an_export_rewrites_only_the_days_that_changed(stages, tmp_path):
    out = tmp_path / "o'ut"
    stages["first"].run("export", "--out", out)
    before = {path.relative_to(out): path.stat().st_ino for path in out.rglob("*.parquet")}
    stages["second"].run("export", "--out", out)
    kept = {
        name.stem
        for name, inode in before.items()
        if name.parent.name == "fct_charges" and (out / name).stat().st_ino == inode
    }
    assert kept == {SAME, BROKEN, NOT_CARRIED}
    for mart in stages["second"].column(
        "select table_name from information_schema.tables where table_schema = 'marts'"
    ):
        exported = stages["second"].rows("from read_parquet(?) order by all", f"{out}/{mart}/*.parquet")
        assert exported == stages["second"].rows(f"from marts.{mart} order by all"), mart
    assert [path.name for path in tmp_path.iterdir()] == [out.name]


def test_settle_exports_also_when_a_day_is_held(stages, folder):
    exported = f"{folder}/exported/fct_days/*.parquet"
    assert stages["first"].column("select status from read_parquet(?) where operating_day = ?", exported, LATE) == [
        "held"
    ]


def test_an_export_leaves_a_folder_of_other_files_alone(stages, tmp_path):
    (tmp_path / "notes.txt").write_text("mine")
    assert "notes.txt" in stages["first"].run("export", "--out", tmp_path, expect=2).err
    assert (tmp_path / "notes.txt").read_text() == "mine"
