"""One QSE's view: the public extract and its own give its charges."""

from decimal import Decimal

import pytest

from random_markets import QSES, Market
from reference import RULEBOOKS
from support import AWARD, MARKET, Database, days_after, read_csv, write, write_days

# The extracts of each QSE are moved to a day of its own, so that one build settles every QSE alone.
FIRST_DAYS = ["2011-06-01", "2012-06-01", "2016-06-01", "2018-06-01", "2023-07-01", "2025-06-01", "2026-06-01"]
DAYS = dict(zip(RULEBOOKS, FIRST_DAYS, strict=True))
LATE, BATTERY, NO_PRICE, QUOTIENT = (f"2025-08-0{n}" for n in range(1, 5))
NO_DAY_AHEAD, ALL_SASMS = "2025-10-01", "2025-10-02"
RECONFIGURED = "2016-01-01"
TOTALS = "RUPR 10; DARUPR 10; PCRUTOT 100;"


def settle_by_rulebook(db, folder, *flags):
    db.run("settle", folder / "nodal_2006", "--rulebook", "nodal_2006", *flags)
    db.run("settle", folder / "dated")


@pytest.fixture(scope="module")
def market(folder):
    db = Database(folder / "market.duckdb")
    for rulebook, day in DAYS.items():
        kind = rulebook if rulebook == "nodal_2006" else "dated"
        write(folder / "market" / kind / f"{day}.csv", Market(2, day, rulebook).lines())
    reconfigured = "MCPCRU m=RSASM1 20; RRUFQ q=QC m=RSASM1 30; PCRUR q=QA r=A1 m=RSASM1 30; RUFQ q=QA 1"
    write_days(folder / "market" / "dated" / "reconfigured.csv", {RECONFIGURED: MARKET + reconfigured})
    settle_by_rulebook(db, folder / "market")
    db.run("extract", "--public", "--out", folder / "public.csv")
    for qse in QSES:
        db.run("extract", "--qse", qse, "--out", folder / f"{qse}.csv")
    return db


@pytest.fixture(scope="module")
def alone(folder, market):
    lines = {"nodal_2006": [], "dated": []}
    for shift, qse in enumerate(QSES):
        for name in ("public", qse):
            for line in (folder / f"{name}.csv").read_text().splitlines()[1:]:
                kind = "nodal_2006" if line.startswith(DAYS["nodal_2006"]) else "dated"
                lines[kind].append(days_after(line[:10], shift) + line[10:])
    for kind, moved in lines.items():
        write(folder / "alone" / kind / "extracts.csv", moved)
    by_hand = {
        LATE: TOTALS + "DARUO q=QA 50; RTAML q=QA i=* 9",
        BATTERY: TOTALS + AWARD + "DASARUQ q=QC 5; RTSARUQ q=QC 1",
        NO_PRICE: "HLRS q=QA 0.25; DARUO q=QA 50",
        NO_DAY_AHEAD: "HLRS q=QA 0.25; DARUO q=QA 25; RUPR 10; PCRUTOT 100",
        ALL_SASMS: "HLRS q=QA 0.25; RUPR 10; RTPCRUTOT 40; RTPCRUTOT m=SASM1 30",
        QUOTIENT: "RUCOSTTOT 1000; RUQTOT 90; PCRUTOT 100; RUFQTOT 10; HLRS q=QA 0.25; DARUAMT q=QA 100",
    }
    write_days(folder / "alone" / "dated" / "by_hand.csv", by_hand)
    db = Database(folder / "alone.duckdb")
    settle_by_rulebook(db, folder / "alone", "--scope", "qse")
    return db


@pytest.mark.parametrize("rulebook", RULEBOOKS)
def test_the_extracts_give_each_qse_its_charges(market, alone, rulebook):
    whole = {key[1:]: amount for key, amount in market.charges(DAYS[rulebook]).items()}
    days = [days_after(DAYS[rulebook], shift) for shift in range(len(QSES))]
    apart = {key[1:]: amount for key, amount in alone.charges(*days).items()}
    gaps = [abs(whole.get(key, 0) - apart.get(key, 0)) for key in whole | apart]
    assert len(whole) > 100
    assert max(gaps) <= Decimal("0.01")  # where a 12-place share or price meets a tie
    assert sum(map(bool, gaps)) < len(gaps) / 20


def test_an_extract_holds_nothing_of_another_qse(folder, market):
    assert {(row["qse"], row["resource"]) for row in read_csv(folder / "public.csv")} == {("", "")}
    assert {row["qse"] for row in read_csv(folder / "QD.csv")} == {"QD"}


def test_a_qse_with_load_and_no_share_waits_for_it(alone):
    assert alone.amounts(LATE) == {("QA", "DARUAMT"): "500.00"}
    assert alone.findings(LATE, "warning") == {"late_share"}


def test_a_battery_has_a_share_of_zero(alone):
    assert alone.amounts(BATTERY) == {
        ("QC", "PCRUAMT"): "-1000.00",
        ("QC", "DARUAMT"): "-50.00",
        ("QC", "RTRUAMT"): "-10.00",
    }
    assert alone.findings(BATTERY, "warning") == set()


def test_charges_without_ercots_totals_are_left_out_and_the_totals_named(alone):
    assert alone.amounts(NO_PRICE) == {}
    assert sorted(alone.column("select determinant from marts.fct_findings where operating_day = ?", NO_PRICE)) == [
        "DARUPR",
        "RUPR",
    ]


def test_cost_over_quantity_stands_in_for_the_price(alone):
    assert alone.amounts(QUOTIENT) == {("QA", "DARUAMT"): "100.00", ("QA", "RTRUAMT"): "150.00"}


def test_a_charge_that_subtracts_one_that_is_left_out_is_left_out(alone):
    assert alone.amounts(NO_DAY_AHEAD) == {}
    message = alone.value("select message from marts.fct_findings where operating_day = ?", NO_DAY_AHEAD)
    assert message == "DARUAMT and RTRUAMT are left out in 1 of the hours. They need DARUPR."


def test_a_total_with_no_market_stands_for_all_sasms(alone):
    assert alone.amounts(ALL_SASMS) == {("QA", "RTRUAMT"): "100.00"}


def test_results_are_added_to_a_private_extract(market, folder, tmp_path):
    qse, results = QSES[0], tmp_path / "results.csv"
    market.run("extract", "--qse", qse, "--results", "--out", results)
    rows, inputs = read_csv(results), read_csv(folder / f"{qse}.csv")
    assert {row["qse"] for row in rows} == {qse}
    assert {row["determinant"] for row in rows} >= {row["determinant"] for row in inputs} | {"RUONET", "RUQ", "RTRUAMT"}
    billed = market.value("select sum(amount) from marts.fct_charges where qse = ? and charge_type = 'RTRUAMT'", qse)
    assert sum(Decimal(row["value"]) for row in rows if row["determinant"] == "RTRUAMT") == billed
    assert "Skipped" in Database(tmp_path / "other.duckdb").run("load", results).out


def test_supply_is_less_the_reconfiguration_and_totals_are_public(market, folder):
    query = (
        "select value from marts.fct_determinants where operating_day = ? and determinant = 'RUSUPPLY' and qse = 'QC'"
    )
    assert market.value(query, RECONFIGURED) == 100 - 30
    rows = (row for row in read_csv(folder / "public.csv") if row["operating_day"] == RECONFIGURED)
    totals = {row["determinant"]: row["value"] for row in rows if row["determinant"].endswith("AMTTOT")}
    assert totals == {"PCRUAMTTOT": "-1000", "RTPCRUAMTTOT": "-600", "RUFQAMTTOT": "620"}
