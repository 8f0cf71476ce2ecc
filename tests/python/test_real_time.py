"""Real time from incomplete input, what-if on its price, and ERCOT's extracts beside the user's own files."""

import random
import re
from datetime import datetime, timedelta
from itertools import pairwise

import pytest

from support import ROOT, Database, days_after, read_csv, rows_of, write

CASES = ROOT / "tests" / "cases" / "faults"
EXAMPLE = ROOT / "examples" / "dispute"
RIGHT = {
    "real-time/combined-cycle": ("2026-02-18", "-299.14"),
    "real-time/report-cut-short": ("2026-01-27", None),
}


@pytest.fixture(scope="module")
def settled(folder):
    db = Database(folder / "cases.duckdb")
    db.run("settle", *(CASES / case for case in [*RIGHT, "real-time/run-prices-stop"]), expect=3)
    return db


@pytest.mark.parametrize("case", RIGHT)
def test_an_imbalance_is_right(settled, case):
    day, amount = RIGHT[case]
    assert {name: value for (_, name), value in settled.amounts(day).items()}.get("RTRUIMBAMT") == amount
    assert ("resource_not_in_sced" in settled.findings(day, "warning")) == (amount is None)


def test_a_battery_that_is_renamed_on_the_first_day_buys_back_its_award(db):
    db.run("settle", CASES / "assets" / "renamed-on-first-day")
    assert db.amounts("2025-12-05")["QALPHA", "RTRUIMBAMT"] == "-299.14"


def test_a_run_never_takes_the_price_of_an_earlier_one(settled):
    assert settled.findings("2026-02-16", "hold") == {"missing_price"}


def test_only_the_resource_of_a_report_that_is_cut_short_is_named(settled):
    query = "select resource, charge_types, amount_at_stake from marts.fct_findings where code = 'resource_not_in_sced'"
    ((resource, charges, at_stake),) = settled.rows(query)
    assert (resource, "RTRUIMBAMT" in charges, "PCRUAMT" in charges, at_stake) == ("A1", True, False, 2000)
    assert "partial, $2,000.00 at stake" in settled.run("revenue", "--from", "2026-01-27", "--to", "2026-01-27").out


@pytest.mark.parametrize("name", ["RTMCPCxx", "RTMCPCxxS", "RTMCPCRUR"])
def test_a_hedged_battery_gains_nothing_from_a_price_cap(db, name):
    db.run("settle", CASES / "real-time" / "hedged-battery")
    out = db.run("whatif", "--cap", f"{name}=100").out
    assert "0 sums would change" in out
    assert "changes 0 of" not in out


def test_a_trade_overage_that_is_not_loaded_is_warned_of(db):
    db.run("settle", CASES / "real-time" / "trade-overage", "--scope", "qse")
    assert db.amounts("2026-01-08") == {("QA", "RTRUIMBAMT"): "-800.00"}
    query = "select message, amount_at_stake from marts.fct_findings where code = 'trade_overage'"
    assert [(message[:15], dollars) for message, dollars in db.rows(query)] == [("QA bought 20 MW", 800)]
    assert db.value("select completeness from marts.fct_days") == "partial"


def test_outputs_mark_what_a_missing_award_touches_and_nothing_else(db):
    db.run("settle", CASES / "bills" / "own", "--scope", "qse")
    close = db.run("statement", "--qse", "QLONE", "--month", "2026-02").out
    marked = {line.split()[0] for line in close.splitlines() if "at stake" in line and not line.startswith(" ")}
    assert marked == {"RTRUIMBAMT", "total"}
    assert "2026-02-04: BIRCH_ESR1 has" in db.run("revenue", "--resource", "BIRCH_ESR1").out
    assert "partial" not in db.run("revenue", "--resource", "ALDER_ESR1", "--owner", "BIRCH").out


@pytest.mark.parametrize("seed", range(4))
def test_the_files_of_a_dispute_in_any_order_give_the_same_dispute(db, tmp_path, seed):
    draw = random.Random(seed)
    paths = [*(EXAMPLE / "own").iterdir(), *(EXAMPLE / "initial").iterdir()]
    draw.shuffle(paths)
    cuts = [0, *sorted(draw.sample(range(1, len(paths)), seed)), len(paths)]
    db.run("settle", "--scope", "qse")
    for start, end in pairwise(cuts):
        db.run("load", *paths[start:end])
    db.run("settle", "--scope", "qse")
    db.run("disputes", "--today", "2026-01-23", "--out", tmp_path / "form.csv")
    assert [row["amount"] for row in read_csv(tmp_path / "form.csv")] == ["2940.00"]


def test_a_day_without_input_of_its_own_is_settled_from_the_extract_until_some_comes(db):
    db.run("settle", EXAMPLE / "own" / "public.csv", EXAMPLE / "initial", "--scope", "qse", expect=0)
    assert "checks the formulas only" in db.run("reconcile", "--today", "2026-01-23", expect=4).out
    assert "from now on compared" in db.run("settle", EXAMPLE / "own").out
    assert db.value("select sum(amount) from marts.fct_disputes") == 2940
    db.run("settle", EXAMPLE / "initial" / "extract", "--reload")
    assert db.value("select coalesce(sum(amount), 0) from marts.fct_disputes") == 0


PLANTS = {"gen": [("QA", "OAK_G1", "SCGT90"), ("QB", "ELM_G1", "SCGT90")], "esr": [("QA", "ASH_ESR1", "ESR")]}
RESOURCE = "QSE,DME,Resource Name,Resource Type,HSL"


def whole_day(day):
    """The header and rows of each of ERCOT's reports. Runs are 14 minutes apart, and begin on the day before."""
    draw = random.Random(0)
    midnight = datetime.fromisoformat(day)
    runs = [f"{midnight + timedelta(minutes=minute):%m/%d/%Y %H:%M:%S}" for minute in range(-3, 1440, 14)]
    date = f"{midnight:%m/%d/%Y}"
    files = {
        "prices": (
            "SCEDTimestamp,RepeatedHourFlag,ASType,MCPC",
            [f"{at},N,REGUP,{draw.randint(1, 90)}" for at in runs],
        ),
        "adders": (
            "SCEDTimestamp,RepeatedHourFlag,SystemLambda,RTRDPA,RTRDPARUS,RTRDPARDS,RTRDPARRS,RTRDPAECRS,RTRDPANSS",
            [f"{at},N,30,0,{draw.choice([0, 0, 7])},0,0,0,0" for at in runs],
        ),
    }
    for kind, plants in PLANTS.items():
        names = [f"{qse},Y,{name},{kind_of},50" for qse, name, kind_of in plants]
        files[f"dam-{kind}"] = (
            f"Delivery Date,Hour Ending,{RESOURCE},RegUp Awarded,RegUp MCPC",
            [f"{date},{hour},{name},{draw.choice(['', 10, 20])},{hour}" for hour in range(1, 25) for name in names],
        )
        files[f"sced-{kind}"] = (
            f"SCED Time Stamp,Repeated Hour Flag,{RESOURCE},AS Awards REGUP",
            [f"{at},N,{name},{draw.choice(['', 5, 30])}" for at in runs for name in names],
        )
    return files


def test_a_file_that_is_missing_or_cut_leaves_no_amount_wrong_and_unmarked(db, tmp_path):
    draw = random.Random(21)
    faults = [(None, None), *((name, cut) for name in whole_day("2026-01-01") for cut in ("all", "start", "end"))]
    days = {days_after("2026-04-01", 3 * number): fault for number, fault in enumerate(faults)}
    for day, (damaged, cut) in days.items():
        for name, (header, rows) in whole_day(day).items():
            at = draw.randrange(1, len(rows))
            kept = {"all": [], "start": rows[at:], "end": rows[:at]}[cut] if name == damaged else rows
            if kept:
                write(tmp_path / "in" / f"{day}-{name}.csv", kept, header)
        load = ";".join(f"RTAML h={h} q=QL i=* 1; RTAML h={h} q=QM i=* 3" for h in range(1, 25))
        write(tmp_path / "in" / f"{day}-load.csv", rows_of(day, load))
    db.run("settle", tmp_path / "in", expect=3)

    whole = min(days)
    charges = "select operating_day, qse, charge_type, sum(amount) as amount from marts.fct_charges group by all"
    revenue = """
        select operating_day, resource, sum(day_ahead_amount + real_time_amount) as amount
        from marts.fct_resource_revenue where resource is not null group by all
    """
    assert (
        db.column("select code from marts.fct_findings where operating_day = ? and charge_types like '%IMB%'", whole)
        == []
    )
    for amounts, keys, gaps in [(charges, "qse, charge_type", "charge"), (revenue, "resource", "resource")]:
        touches = " and ".join(
            f"coalesce(gaps.{key} = own.{key}, true)" for key in ["operating_day", *keys.split(", ")]
        )
        found = db.rows(f"""
            select own.*, whole.amount, exists (from reports.rpt_{gaps}_gaps as gaps where {touches})
            from ({amounts}) as own
            inner join (from ({amounts}) where operating_day = '{whole}') as whole using ({keys})
        """)
        changed = [row for row in found if row[-3] != row[-2]]
        assert changed
        assert [(days[str(row[0])], *row[1:]) for row in changed if not row[-1]] == []


def test_a_gap_in_a_report_and_a_resource_or_a_report_that_is_dropped_are_named(db, tmp_path):
    cuts = {
        "2026-04-02": ("dam-gen", "ELM_G1"),
        "2026-04-04": ("sced-gen", "ELM_G1"),
        "2026-04-06": ("dam-esr", ",18,QA"),
        "2026-04-07": ("sced-gen", " 12:.*OAK_G1"),
        "2026-04-08": ("esr", "ASH"),
    }
    for day in (days_after("2026-04-01", later) for later in range(8)):
        damaged, pattern = cuts.get(day, ("none", ""))
        for name, (header, rows) in whole_day(day).items():
            rows = rows[len(rows) // 104 :] if name[:3] != "dam" else rows  # without the run of the day before
            if kept := [row for row in rows if not (name.endswith(damaged) and re.search(pattern, row))]:
                write(tmp_path / "in" / f"{day}-{name}.csv", kept, header)
    db.run("settle", tmp_path / "in")
    assert db.rows(
        "select day(operating_day), resource from marts.fct_findings where code like '%cut_short' order by 1"
    ) == [
        (2, "ELM_G1"),
        (4, "ELM_G1"),
        (6, "ASH_ESR1"),
        (7, "OAK_G1"),
    ]
    assert "has any of these assets: 2026-04-08" in db.run("revenue", "--type", "storage").out


def test_a_file_that_is_edited_in_a_growing_folder(db, tmp_path):
    def settle(name, awards):
        write(tmp_path / "in" / name, rows_of("2026-02-03", f"MCPCRU 10; {awards}"))
        return db.run("settle", tmp_path / "in").out, db.value("select sum(amount) from marts.fct_charges")

    assert [settle("own.csv", f"PCRUR q=QA r=A1 {mw}")[1] for mw in (1, 2, 1, 1)] == [-10, -20, -10, -10]
    assert db.value("select count(*) from raw.loads") == 3
    assert "no longer has 1 value of 2026-02-03 that it had in load 3" in settle("own.csv", "PCRUR q=QA r=B1 1")[0]


def test_a_second_download_is_the_later_file(db, tmp_path):
    for name, price in (("prices.csv", 1), ("prices (2).csv", 2), ("prices (10).csv", 3)):
        write(tmp_path / "in" / name, rows_of("2026-02-03", f"MCPCRU {price}"))
    db.run("load", tmp_path / "in")
    assert db.column("select value from raw.determinants order by load_id") == [1, 2, 3]


def test_the_hour_that_the_spring_day_lacks_is_no_gap(db, tmp_path):
    header, rows = whole_day("2026-03-08")["dam-esr"]
    db.run("load", write(tmp_path / "dam.csv", [row for row in rows if ",3,QA" not in row], header))
    assert db.rows("select first_hour_ending, last_hour_ending from raw.listings") == [(1, 24)]
