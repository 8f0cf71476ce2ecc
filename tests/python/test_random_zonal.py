"""The zonal SQL agrees with the reference to the cent, around both changes of the clocks, and with the formulas."""

import pytest

import formula_comparison
import reference
import reference_zonal
from random_zonal import BusyDay, QuietDay, bid_lines
from support import BIDS_HEADER, Database, days_after, write

SEED = 1
# The window of availability fills on the day before the autumn change, 2003-10-26.
HISTORY = [days_after("2003-04-26", n) for n in range(184)]
DAYS_2001 = ["2003-10-19", "2003-10-25", "2003-10-26", "2003-11-02", "2004-04-04", "2004-04-11"]
DAYS_PRR602 = ["2007-03-11", "2007-03-12"]
BUSY = DAYS_2001 + DAYS_PRR602
RULEBOOKS = dict.fromkeys(HISTORY + DAYS_2001, "zonal_2001") | dict.fromkeys(DAYS_PRR602, "zonal_prr602")
NOT_REACHED = {
    "CDxx zonal_2001..zonal_prr426": "the auction",
    "MCPCxx zonal_2001..zonal_prr426": "the auction, else the day before",
    "DPxx zonal_2001..zonal_prr426": "the auction's accepted bids, which no run stores",
    "HLRSWEEK zonal_2001": "a share of another day",
    "xxOBLDA zonal_prr602..zonal_prr426": "a share of another day",
    "OOMUSES zonal_2001..zonal_prr426": "a count of other days",
    "RMREAF zonal_2001..zonal_prr426": "a window over other days",
    "SCEAF zonal_2001..zonal_prr426": "a window over other days",
    "BSEAF zonal_2001..zonal_prr426": "a window over other days",
    "AIMLBEFORE zonal_2001..zonal_prr426": "a window before the first instruction, which may reach another day",
    "AIMLAFTER zonal_2001..zonal_prr426": "windows after the last instruction, which may reach another day",
    "BULBASE zonal_2001..zonal_prr426": "the first window of AIMLAFTER, which no run stores",
    "DQHELD zonal_2001..zonal_prr426": "the length of an unbroken instruction",
    "SCE zonal_2001..zonal_prr426": "a mean of samples by the minute",
}


@pytest.fixture(scope="module")
def days():
    return {day: (BusyDay if day in BUSY else QuietDay)(SEED, day) for day in RULEBOOKS}


@pytest.fixture(scope="module")
def settled(folder, days):
    db = Database(folder / "zonal.duckdb")
    for rulebook in ["zonal_2001", "zonal_prr602"]:
        its_days = [made for day, made in days.items() if RULEBOOKS[day] == rulebook]
        write(folder / rulebook / "values.csv", [line for made in its_days for line in made.lines()])
        write(folder / rulebook / "bids.csv", [line for made in its_days for line in bid_lines(made.bids)], BIDS_HEADER)
        db.run("settle", folder / rulebook, "--rulebook", rulebook)
    return db


@pytest.fixture(scope="module")
def expected(days):
    bids = {key: rows for made in days.values() for key, rows in made.bids.items()}
    market = reference_zonal.Market({day: made.values for day, made in days.items()}, bids, RULEBOOKS)
    return {day: market.settle(day) for day in BUSY}


@pytest.mark.parametrize("day", BUSY)
def test_the_sql_agrees_with_the_reference(settled, expected, day):
    assert reference.as_reference(settled.charges(day)) == expected[day]


def test_the_days_reach_every_zonal_charge(settled, expected):
    known = settled.column("select charge_type from marts.dim_charge_types where market_design = 'zonal'")
    assert {key[-1] for charges in expected.values() for key in charges} == set(known)


@pytest.fixture(scope="module")
def cases(settled):
    return formula_comparison.cases_of(settled, BUSY)


def test_the_formulas_give_what_the_sql_stored(cases):
    assert formula_comparison.faults(cases) == {}


def test_every_formula_is_reached_or_listed(cases):
    assert formula_comparison.not_reached(cases, "zonal") == set(NOT_REACHED)


def test_explain_shows_only_a_units_own_meter_under_its_charge(settled):
    day, hour, resource = settled.rows("""
        select operating_day, hour_ending, resource from marts.fct_charges
        where charge_type = 'ERMR' and not repeated_hour order by all
    """)[0]
    out = settled.run("explain", "--day", day, "--hour", hour, "--resource", resource, "--charge", "ERMR").out
    meters = [line for line in out.splitlines() if "- MR[" in line]
    assert meters and all(f", {resource}, " in line for line in meters)
