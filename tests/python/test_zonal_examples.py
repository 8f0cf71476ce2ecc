"""The adjustment period, withheld payments, premiums and performance, on examples that were worked without the SQL."""

from decimal import Decimal
from fractions import Fraction

import pytest

from reference import rounded
from support import Database, read_csv, write_days
from zonal_examples import DAY, HELD, VALUES, write_examples

AMOUNTS = {
    "added": "B PCRU -900; A LARU 300; B LARU 600",
    "default": "B PCRU -900; B DFCRU 200; A LARU 200; B LARU 500",
    "undelivered": "B PCRU -900; B WHRU 100; A LARU 266.67; B LARU 533.33",
    "replacement": "A PCRP -180; A LPCRP -90; A WHRP 101.25; A UCRP 42.19; B UCRP 126.56",
    "interrupted": "A PCBUL -152; A WHBUL 152",
    "congestion": "A PLCUP -40; B PLCDN -55; A LALC 23.75; B LALC 71.25",
    "cost above": "A RI -260; A PEOOMUP -240; B ELAOOM 240",
    "cost below": "A RI -260; A PEOOMUP -100; B ELAOOM 100",
    "no cost": "A RI -260; A PEOOMUP -100; B ELAOOM 100",
    "misconduct": "A UMRMR 10000; B LARMR -10000",
    "small bid": "B PCRU -50; A LARU 25; B LARU 25",
}


@pytest.fixture(scope="module")
def settled(folder):
    db = Database(folder / "examples.duckdb")
    db.run("settle", write_examples(folder / "input", VALUES | HELD), expect=3)
    return db


@pytest.mark.parametrize("name", AMOUNTS)
def test_an_example_settles_to_the_cent(settled, name):
    expected = {
        (qse, charge): f"{Decimal(amount):.2f}" for qse, charge, amount in map(str.split, AMOUNTS[name].split(";"))
    }
    assert settled.amounts(DAY[name]) == expected


@pytest.mark.parametrize(
    ("name", "determinant", "values"),
    [
        ("added", "RUADD", [60]),
        ("added", "NTORU", [30, 60]),
        ("added", "RUP", [10]),
        ("default", "RUADD", [40]),
        ("undelivered", "RUP", [Decimal("8.888888888889")]),
        ("no cost", "NTE", [-10]),
        ("no cost", "EOOMUP", [10]),
        ("balancing", "SCE", [2, -4, 5, 1]),
    ],
)
def test_its_determinants_are_published(settled, name, determinant, values):
    query = "select value from marts.fct_determinants where operating_day = ? and hour_ending = 17 and determinant = ?"
    assert settled.column(f"{query} order by qse, settlement_interval", DAY[name], determinant) == values


@pytest.mark.parametrize(
    ("name", "measure", "value", "passed"),
    [
        ("regulation", "regulation", "2/3", False),
        ("balancing", "balancing_energy", "3/4", False),
        ("reserve", "rr_least", "24/25", True),
        ("reserve", "rr_most", "61/50", False),
        ("regulator", "voltage_regulator", "59/60", True),
        ("regulator", "black_start_tests", "3/2", False),
        ("interrupted", "bul_control", "1", False),
        ("interrupted", "bul_delivery", "19/20", True),
        ("replacement", "replacement_reserve", "5/8", False),
        ("tests", "rr_test", "17/19", False),
        ("tests", "ns_test", "1", True),
        ("tests", "regulation_test", "1", True),
        ("tests", "frequency_response", "1/2", False),
        ("tests", "voltage_response", "120", False),
        ("tests", "resource_dispatch", "3", False),
    ],
)
def test_a_measure_has_its_value_and_verdict(settled, name, measure, value, passed):
    query = "select value, passed from marts.fct_performance where first_day = ? and measure = ? and qse = 'A'"
    assert settled.rows(query, DAY[name], measure) == [(rounded(Fraction(value), 12), passed)]


@pytest.mark.parametrize("code", HELD)
def test_input_that_is_missing_or_impossible_holds_the_day(settled, code):
    assert settled.findings(DAY[code], "hold") == {code}


def test_what_is_left_out_has_a_warning(settled):
    assert "small_bid" in settled.findings(DAY["small bid"], "warning")
    assert "further_misconduct" in settled.findings(DAY["misconduct"], "warning")


@pytest.mark.parametrize("name", ["SAAPRU q=A", "DEFRU q=A", "NDRU q=A", "RPBID q=A r=R", "ILCUP q=A r=R z=N i=1"])
def test_a_negative_quantity_is_refused(db, tmp_path, name):
    assert "negative" in db.run("load", write_days(tmp_path / "bad.csv", {"2002-01-08": f"{name} -1"}), expect=2).err


def test_explain_the_report_and_the_public_extract_cover_them(settled, tmp_path):
    out = settled.run("explain", "--qse", "B", "--day", DAY["default"], "--hour", 17, "--charge", "LARU").out
    assert "DFCRU[B] = 200.00" in out
    assert "RUADD = 40" in out
    settled.run("report", "--out", tmp_path / "report.html")
    assert "replacement_reserve" in (tmp_path / "report.html").read_text()
    settled.run(
        "extract", "--public", "--from", DAY["small bid"], "--to", DAY["small bid"], "--out", tmp_path / "p.csv"
    )
    public = {row["determinant"]: row["value"] for row in read_csv(tmp_path / "p.csv")}
    assert public.items() >= {("MCPCRU", "5"), ("RUP", "5")}
