"""What resources earn, and what they would under other prices."""

from decimal import Decimal

import openpyxl
import pytest

from support import ROOT, SHARED, Database, needs_shared, read_csv, write, write_days

NODAL, RTC = "2025-02-03", "2026-01-13"
AWARDS = "Delivery Date,Hour Ending,QSE,DME,Resource Name,Resource Type,HSL,RegUp Awarded,RegUp MCPC"
REPORT = [
    "02/03/2025,17,QA,YA,BESS1,PWRSTR,50,40,10.05",
    "02/03/2025,18,QA,YA,BESS1,PWRSTR,56,0.1,3000",
    "02/03/2025,17,QA,YB,GAS1,CCGT90,n/a,0.5,10.05",
]
DAYS = {
    NODAL: "MCPCRU m=SASM1 20; PCRUR q=QA r=BESS1 m=SASM1 2",
    RTC: "MCPCRU 18; PCRUR q=QB r=BESS2 40; RTMCPCRU i=* 30; RTRUAWD q=QB r=BESS2 i=* 50",
}


@pytest.fixture(scope="module")
def settled(folder):
    db = Database(folder / "revenue.duckdb")
    own = write(folder / "own.csv", ["BESS2,esr,100,Mesa", "GAS1,,,Mesa"], "resource,resource_type,capacity_mw,owner")
    db.run("settle", own, write(folder / "awards.csv", REPORT, AWARDS), write_days(folder / "days.csv", DAYS))
    return db


@pytest.fixture
def rows(settled, tmp_path):
    def run(name, *flags, columns):
        settled.run(name, *flags, "--out", tmp_path / "out.csv")
        return [" ".join(row[column] for column in columns.split()) for row in read_csv(tmp_path / "out.csv")]

    return run


def test_attributes_come_from_the_reports_unless_a_resources_file_has_them(settled):
    assert settled.rows("select resource, resource_type, capacity_mw, owner from marts.dim_resources order by 1") == [
        ("BESS1", "PWRSTR", 56, "YA"),
        ("BESS2", "ESR", 100, "MESA"),
        ("GAS1", "CCGT90", None, "MESA"),
    ]


def test_the_league_table(rows):
    # $742.00 for 56 MW in one day of February is 742 * 28 / 56,000 for each kW and month.
    assert rows("revenue", "--type", "storage", "--by", "month", columns="period resource revenue per_kw_month") == [
        "2025-02 BESS1 742.00 0.37",
        "2026-01 BESS2 1020.00 0.32",
    ]
    assert rows("revenue", "--owner", "mesa", columns="rank resource revenue") == ["1 BESS2 1020.00", "2 GAS1 5.03"]
    assert rows("revenue", "--qse", "QA", "--by", "hour", columns="period revenue") == [
        f"{NODAL} HE17 442.00",
        f"{NODAL} HE17 5.03",
        f"{NODAL} HE18 300.00",
    ]
    assert rows("revenue", "--from", RTC, columns="note") == ["energy not included"]  # It lacks only load.


def test_a_resources_statement_and_the_tie_to_its_qse(settled, rows, tmp_path):
    assert rows("revenue", "--resource", "bess2", columns="market mw_hours price revenue") == [
        "day-ahead 40 18.00 720.00",
        "real-time 50 30.00 1500.00",
        "real-time buy-back -40 30.00 -1200.00",
    ]
    out = settled.run("revenue", "--qse", "QA", "--out", tmp_path / "r.xlsx").out
    assert "energy is not included" in out
    ties = list(openpyxl.load_workbook(tmp_path / "r.xlsx")["Tied to the QSE"].values)
    assert ties[1] == ("QA", 747.03, 0, 747.03, "PCRUAMT, RTPCRUAMT")
    assert "our own output is never input" in settled.run("load", "--dry-run", tmp_path / "r.xlsx").out


@pytest.mark.parametrize(
    ("words", "said"),
    [
        (["revenue", "--resource", "BESS"], "The nearest are BESS"),
        (["revenue", "--type", "battery"], "There is no type BATTERY"),
        (["explain", "--day", RTC, "--hour", 17], "Give --qse and --charge, or --resource"),
        (["explain", "--day", RTC, "--hour", 3, "--resource", "BESS2"], "BESS2 has no amount in"),
        (["whatif", "--cap", "MCPC=1"], "Did you mean"),
        (["whatif", "--set", "RUQ=1"], "can be loaded"),
        (["whatif", "--scale", "MCPCxx=half"], "is not a name and a number"),
    ],
)
def test_refusals(settled, words, said):
    assert said in settled.run(*words, expect=2).err


def test_a_reloaded_award_report_gives_its_attributes_and_makes_no_run(settled, folder, tmp_path):
    db = settled.copy(tmp_path / "old.duckdb")
    db.execute("delete from raw.resource_attributes where not is_own")
    reported = "from marts.dim_resources where attributes_from = 'award reports' order by all"
    assert db.rows(reported) == []
    db.run("load", "--reload", folder / "awards.csv")
    db.run("settle")
    assert db.rows(reported) == settled.rows(reported) != []
    assert db.day(NODAL) == ("current", 1)


def test_explain_traces_one_resource(settled):
    out = settled.run("explain", "--resource", "BESS1", "--day", NODAL, "--hour", 17).out
    day_ahead, real_time = out.split("RTRURAMT[QA, BESS1] = -40.00")
    assert "DARURAMT[QA, BESS1] = -402.00" in day_ahead
    assert ("GAS1" in out, "SASM1" in day_ahead, "[DAM] = " in real_time) == (False, False, False)
    out = settled.run("explain", "--resource", "BESS2", "--day", RTC, "--hour", 17, "--charge", "RTRUIMBAMT").out
    assert ("RTRURAMT[QB, BESS2] = -300.00" in out, "RTRUAWD[QB, BESS2, i4] = 50" in out) == (True, True)
    assert "DARURAMT" not in out


def test_whatif_caps_scales_and_sets_in_the_order_given(settled, tmp_path):
    flags = ["--cap", "mcpcxx=2000", "--scale", "MCPCRU=0.5", "--set", "RTRUAWD=40", "--set", "RDFQ=0"]
    out = settled.run("whatif", *flags, "--by", "resource", "--out", tmp_path / "w.csv").out
    assert [list(row.values())[:4] for row in read_csv(tmp_path / "w.csv")] == [
        ["BESS2", "QB", "-1020.00", "-360.00"],
        ["BESS1", "QA", "-742.00", "-321.00"],
        ["GAS1", "QA", "-5.03", "-2.51"],
    ]
    assert "--cap MCPCxx=2000 changes 1 of 4 values." in out
    assert "--set RDFQ=0 changes 0 of 0 values. None is loaded" in out
    assert "Awards do not respond to a changed price" in out


@needs_shared
def test_the_readmes_league_table_is_that_of_the_real_days(db):
    db.run("settle", SHARED / "ercot" / "dam-awards", SHARED / "ercot" / "dam-prices" / "DAMASMCPC_2025.csv")
    out = db.run("revenue", "--type", "storage").out
    total = db.value("""
        select -sum(day_ahead_amount + real_time_amount) from marts.fct_resource_revenue
        inner join marts.dim_assets using (asset) where is_storage
    """)
    assert total == Decimal("197500.82")
    shown = (ROOT / "README.md").read_text().partition("$ ercot-settle revenue --type storage\n")[2].partition("```")[0]
    assert [piece for piece in shown.split("...\n") if piece not in out] == []
    assert f"earned ${total:,}" in shown
    assert "LMO earned $6,935.65" in db.run("revenue", "--asset", "LMO").out
