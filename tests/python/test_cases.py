"""The worked cases, to the cent."""

import pytest

from support import ROOT, SHARED, Database, expected_charges, needs_shared

ONE_HOUR = sorted((ROOT / "tests" / "cases").glob("*_*"))
WHOLE_DAY = sorted((SHARED / "cases" / "whole-day").glob("*"))
ON_REQUEST = ["nodal_2006", "zonal_prr602"]


@pytest.fixture(scope="module")
def settled(folder):
    """A database for the cases of each rulebook on request, and one for all the others."""
    databases = {}
    for rulebook in ["auto", *ON_REQUEST]:
        cases = [
            case for case in ONE_HOUR + WHOLE_DAY if (case.name if case.name in ON_REQUEST else "auto") == rulebook
        ]
        if cases:
            db = Database(folder / f"{rulebook}.duckdb")
            db.run("settle", *(case / "input" for case in cases), "--rulebook", rulebook)
            databases |= dict.fromkeys(cases, db)
    return databases


def assert_matches(db, case):
    expected = expected_charges(case)
    assert db.charges(*{key[0] for key in expected}) == expected


@pytest.mark.parametrize("case", ONE_HOUR, ids=lambda case: case.name)
def test_one_hour(settled, case):
    assert_matches(settled[case], case)


@needs_shared
@pytest.mark.parametrize("case", WHOLE_DAY or [None], ids=lambda case: case and case.name)
def test_whole_day(settled, case):
    assert_matches(settled[case], case)


def test_intermediate_quantities_have_ercots_names(settled):
    db = settled[ROOT / "tests" / "cases" / "nodal_2006"]
    found = db.rows(
        "select determinant, value::varchar from marts.fct_determinants "
        "where operating_day = '2011-07-01' and coalesce(qse, 'QA') = 'QA' and settlement_interval is null"
    )
    # The pool is 20 + 114 - 4 - 10 = 120 MW. QA has a third of it, bought 5 MW and supplied 20 MW itself.
    assert dict(found).items() >= {
        ("HLRS", "0.333333333333"),
        ("RUONET", "35.000000000000"),
        ("RUQ", "15.000000000000"),
        ("RUQTOT", "104.000000000000"),
        ("RUCOSTTOT", "1105.010000000000"),
        ("RUPR", "10.625096153846"),
        ("RUCOST", "159.376442000000"),
    }
