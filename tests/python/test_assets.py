"""Whole plants, their owners by the day, and outputs that are safe to send to one owner."""

import re

import duckdb
import openpyxl
import pytest

from support import ROOT, Database, write, write_days

CASES = ROOT / "tests" / "cases" / "faults"
OWNERS = "resource,qse,first_day,last_day,resource_type,capacity_mw,owner,asset"
AWARDS = "MCPCRU 10; PCRUR q=QA r=MINE_ESR1 11; PCRUR q=QA r=SECRET_ESR1 70.7;"
AWARDS += "RTMCPCRU i=* 20; RTRUAWD q=QA r=MINE_ESR1 i=* 12"


@pytest.mark.parametrize(
    ("case", "total"),
    [("charging-side", "100.00"), ("battery-only-in-sced", "471.53"), ("renamed-on-first-day", "339.1")],
)
def test_a_battery_is_whole(db, case, total):
    db.run("settle", CASES / "assets" / case)
    assert f"1 asset earned ${total}" in db.run("revenue", "--type", "storage").out
    assert db.column("select distinct capacity_mw from marts.dim_assets where is_storage") == [50]


def test_a_sold_battery_leaves_its_past_with_the_seller(db):
    db.run("settle", CASES / "bills" / "own", "--scope", "qse")
    for owner in ("ALDER", "BIRCH"):
        assert "earned $6,600.00" in db.run("revenue", "--owner", owner, "--to", "2026-01-31").out
    assert "several owners" in db.run("revenue", "--resource", "ALDER_ESR1", expect=2).err


@pytest.fixture(scope="module")
def two_owners(folder):
    db = Database(folder / "owners.duckdb")
    owners = write(folder / "owners.csv", ["MINE_ESR1,QA,,,ESR,10,ME,", "SECRET_ESR1,QA,,,ESR,77,RIVAL,"], OWNERS)
    days = dict.fromkeys(["2026-01-20", "2026-02-10"], f"{AWARDS}; PCRU q=QA 81.5")
    db.run("settle", owners, write_days(folder / "days.csv", days), "--scope", "qse")
    db.run("settle", write_days(folder / "later.csv", {"2026-01-20": "MCPCRU 13"}))
    db.run("load", write(folder / "bill.csv", ["2026-02-10,QA,PCRUAMT,-800"], "operating_day,qse,charge_type,amount"))
    return db


def test_an_owners_statement(two_owners, tmp_path):
    out = two_owners.run(
        "statement", "--owner", "me", "--month", "2026-02", "--today", "2026-02-13", "--out", tmp_path / "s.xlsx"
    ).out
    lines = [line.split() for line in out.splitlines()]
    assert ["MINE", "RU", "real-time", "12.00", "20.00", "240.00", "partial"] in lines
    assert [line[3:6] for line in lines if line[:2] == ["2026-01-20", "MINE"]] == [["130.00", "163.00", "33.00"]]
    for said in (
        "ME earned $130.00",
        "are computed",
        "energy is not",
        "not yet billed: 2026-02-10",
        "in dispute: 2026-02-10",
    ):
        assert said in out
    assert "Warning" not in two_owners.run("load", "--dry-run", tmp_path / "s.xlsx").out


@pytest.mark.parametrize(
    "words",
    [
        *(
            f"{command} {whose}"
            for whose in ("--owner ME", "--asset MINE")
            for command in ("revenue", "report", "whatif --scale MCPCxx=2")
        ),
        *(f"{command} --resource MINE_ESR1" for command in ("revenue", "report", "explain --day 2026-02-10 --hour 17")),
        "revenue --owner ME --qse QA --by day",
        "statement --owner ME --month 2026-02",
    ],
)
def test_an_output_for_one_owner_has_no_name_or_sum_of_another(two_owners, tmp_path, words):
    path = tmp_path / ("out.html" if words.startswith("report") else "out.xlsx")
    shown = two_owners.run(*words.split(), *([] if words.startswith("explain") else ["--out", path])).out.replace(
        str(path), ""
    )
    if path.exists() and path.suffix == ".html":
        shown += path.read_text().partition("<body>")[2]
    elif path.exists():
        shown += str([list(sheet.values) for sheet in openpyxl.load_workbook(path)])
    assert "MINE" in shown
    # The rival's MW and amounts, and the QSE's, from which they would follow.
    theirs = r"70\.7|707|919|1,?414|1,?626|1,?201|81\.[57]|817|1,?062|1,?879|\b77\b|\b87\b|\b800\b"
    assert re.findall(f"SECRET|RIVAL|{theirs}", shown) == []


def test_a_new_resources_file_rewrites_its_days_in_the_export(two_owners, tmp_path):
    db = two_owners.copy(tmp_path / "copy.duckdb")
    db.run("export", "--out", tmp_path / "out")
    out = db.run("load", write(tmp_path / "sale.csv", ["MINE_ESR1,,2026-02-01,,,,BUYER,Mesa One"], OWNERS)).out
    assert "MINE_ESR1 goes from ME to BUYER on 2026-02-10" in out
    assert "1 day written, 1 unchanged" in db.run("export", "--out", tmp_path / "out").out
    exported = f"from '{tmp_path}/out/fct_resource_revenue/*.parquet' where resource = 'MINE_ESR1'"
    assert duckdb.sql(f"select asset, owner {exported} order by operating_day").fetchall() == [
        ("MINE", "ME"),
        ("MESA ONE", "BUYER"),
    ]


@pytest.mark.parametrize("change", ["BUYER,", ",Mesa One"], ids=["sold", "renamed"])
def test_a_fleet_counts_each_plants_capacity_once(two_owners, tmp_path, change):
    db = two_owners.copy(tmp_path / "copy.duckdb")
    rows = [f"MINE_ESR1,,2026-02-01,,,,{change}", "RETIRED_ESR1,QA,,2026-01-31,ESR,5,ME,"]
    db.run("load", write(tmp_path / "changes.csv", rows, OWNERS))
    assert "in service, of 92.00 MW" in db.run("revenue").out


@pytest.fixture(scope="module")
def renamed(folder):
    """A QSE's own files, from before and after co-optimization."""
    db = Database(folder / "renamed.duckdb")
    rows = ["MESA_BESS1,QA,,,Battery,100,ALDER,", "MESA_BESS2,QA,,2025-12-04,PWRSTR,30,ALDER,"]
    rows += ["OAK_BESS1,QA,,,PWRSTR,10,ELM,", "OAK_LD1,QA,,,CLR,10,ELM,", "OAK_ESR1,QA,,,ESR,10,ELM,"]
    rows += ["PECAN_CC1_1,QA,,,CCGT90,250,CEDAR,", "PECAN_CC1_2,QA,,,CCGT90,500,CEDAR,"]
    old = "MCPCRU 10; PCRUR q=QA r=MESA_BESS1 1; PCRUR q=QA r=MESA_LD1 2; PCRUR q=QA r=OAK_LD1 4"
    new = "MCPCRU 10; PCRUR q=QA r=MESA_ESR1 8; PCRUR q=QA r=MESA_ESR2 16; PCRUR q=QA r=OAK_ESR1 32;"
    new += "PCRUR q=QA r=PECAN_CC1_2 64; PCRUR q=QA r=PECAN_CC1_3 128"
    days = write_days(folder / "renamed.csv", {"2025-11-20": old, "2026-01-10": new, "2026-01-20": new})
    db.run("settle", write(folder / "plants.csv", rows, OWNERS), days, "--scope", "qse")
    return db


def earned(db):
    sums = "select owner, -sum(day_ahead_amount) from marts.fct_resource_revenue where resource is not null group by 1"
    return dict(db.rows(sums))


def test_a_plant_is_whole_where_a_resources_file_lacks_one_of_its_names(renamed):
    assert earned(renamed) == {"ALDER": 190, "ELM": 680, "CEDAR": 3840, None: 320}
    capacities = dict(renamed.rows("select asset, capacity_mw from marts.dim_assets"))
    assert capacities == {"MESA": 100, "MESA_ESR2": None, "OAK": 10, "PECAN_CC1": 500}
    assert "has no owner" in renamed.run("statement", "--owner", "ALDER", "--month", "2026-01").err


def test_an_edited_resources_file_ends_an_ownership_and_sells_a_whole_train(renamed, tmp_path):
    db = renamed.copy(tmp_path / "copy.duckdb")
    rows = ["OAK_ESR1,QA,,2026-01-15,ESR,10,ELM,", "PECAN_CC1_1,QA,2026-01-05,,CCGT90,250,DOGWOOD,"]
    out = db.run("load", write(tmp_path / "edited.csv", rows, OWNERS)).out
    assert "OAK_ESR1 goes from ELM to no owner on 2026-01-20" in out
    assert earned(db) == {"ALDER": 190, "ELM": 360, "DOGWOOD": 3840, None: 640}
    later = write(tmp_path / "later.csv", ["PECAN_CC1_1,QA,2026-01-15,,CCGT90,250,DOGWOOD,"], OWNERS)
    assert "PECAN_CC1_1 stays with DOGWOOD on 2026-01-10" in db.run("load", later).out


@pytest.mark.parametrize("name", ["MESA_BESS1", "MESA_ESR1"])
def test_a_battery_is_sold_under_either_of_its_names(renamed, tmp_path, name):
    db = renamed.copy(tmp_path / "copy.duckdb")
    rows = [f"{name},,2026-01-15,,,,GUM,", "MESA_ESR1,,,,,100,,", "PECAN_CC1_4,QA,,,CCGT90,520,GUM,"]
    out = db.run("load", write(tmp_path / "sale.csv", rows, OWNERS)).out
    assert "MESA_ESR1 goes from ALDER to GUM on 2026-01-20" in out
    sold = "select day(operating_day), asset, owner from marts.fct_resource_revenue where resource = 'MESA_ESR1'"
    assert sorted(db.rows(sold)) == [(10, "MESA", "ALDER"), (20, "MESA", "GUM")]
    assert db.column("select distinct owner from marts.fct_resource_revenue where resource = 'PECAN_CC1_2'") == [
        "CEDAR"
    ]
