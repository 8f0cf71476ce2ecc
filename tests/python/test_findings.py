"""Holds and warnings. Each scenario is a day of its own, and one build settles them all."""

import re

import pytest

from support import AWARD, LOADS, MARKET, OBLIGATIONS, SAMPLES_HEADER, Database, days_after, write, write_days

FIRST = {"2010": "2012-01-01", "2017": "2018-01-01", "2024": "2025-01-01", "rtc": "2026-01-01", "none": "1999-01-01"}
PRICES = "RTRSVPOR i=* 1;"
RTC = MARKET + "RTMCPCRU i=* 4;"
PARTIAL = "real_time_incomplete"
NEARLY_ZERO = "MCPCRU 5000; DARUO q=QA 1000; DARUO q=QB 0.000001; DASARUQ q=QB 1000;"

# name: rules, input, the holds, and the warnings if it is published
SCENARIOS = {
    "a whole market": ("2024", MARKET, [], []),
    "a day outside every rulebook": ("none", MARKET, ["no_rulebook"], None),
    "an award without its price": ("2024", "PCRUR q=QC r=C1 1; MCPCRU m=SASM1 5", ["missing_price"], None),
    "an award of zero without a price": ("2024", MARKET + "PCRDR q=QC r=C1 0", [], []),
    "a reconfiguration without its price": ("2017", MARKET + "RRUFQ q=QC m=RSASM1 1", ["missing_price"], None),
    "a reconfiguration as a failure": ("2010", MARKET + "RRUFQ q=QC m=RSASM1 1", [], []),
    "an infeasibility without a price": ("2017", MARKET + "RDINFQ q=QC 1", ["missing_price"], None),
    "a failure without a day-ahead price": ("2017", MARKET + "RDFQ q=QC 1; MCPCRD m=SASM1 5", ["missing_price"], None),
    "a failure with three of four prices": (
        "2024",
        MARKET + "RUFQ q=QC 1; RTRSVPOR i=1 1; RTRSVPOR i=2 1; RTRSVPOR i=3 1",
        ["missing_price"],
        None,
    ),
    "shares beyond the tolerance": (
        "2024",
        AWARD + "HLRS q=QA 0.5; HLRS q=QB 0.4989",
        ["loaded_shares_do_not_sum_to_one"],
        None,
    ),
    "shares within the tolerance": ("2024", AWARD + OBLIGATIONS + "HLRS q=QA 0.5; HLRS q=QB 0.499", [], []),
    "shares in another hour": ("2024", MARKET + "MCPCRU h=18 1; PCRUR h=18 q=QC r=C1 1", ["missing_shares"], None),
    "one QSE's load": ("2024", AWARD + "RTAML q=QA i=* 1", ["only_one_qse"], None),
    "one QSE's obligations": ("2024", AWARD + LOADS + "DARUO q=QA 1", ["only_one_qse"], None),
    "a resource of two QSEs": ("2024", MARKET + "PCRUR q=QD r=C1 1", ["resource_under_two_qses"], None),
    "load both whole and by zone": ("2024", MARKET + "RTAML q=QA z=WEST i=1 1", ["load_counted_twice"], None),
    "ECRS before its time": ("2017", MARKET + "MCPCECR 1; PCECRR q=QC r=C1 1", ["service_not_in_rulebook"], None),
    "awards and prices alone": ("2024", AWARD, [], ["no_shares"]),
    "no obligations": ("2024", AWARD + LOADS, [], ["no_day_ahead_charge"]),
    "all self-arranged": ("2024", MARKET + "DASARUQ q=QA 50; DASARUQ q=QB 50", [], ["cost_unallocated"]),
    "all failed at a higher price": ("2017", MARKET + "RUFQ q=QC 100; MCPCRU m=SASM1 20", [], ["cost_unallocated"]),
    "a replacement after 2017": ("2017", MARKET + "RURP q=QC 1", [], ["unused_quantity"]),
    "a sale without a purchase": ("2017", MARKET + "RUTRSQ q=QC 1", [], ["unbalanced_trades"]),
    "a loaded total": ("2024", MARKET + "RUCOSTTOT 999; RUPR 10", [], ["loaded_total_differs"]),
    "a resource without a QSE": ("2024", MARKET + "PCRUR r=L1 1", [], ["unknown_qse"]),
    "more reconfigured than offered": (
        "2017",
        MARKET + "MCPCRU m=RSASM1 1; RUCOPQ q=QC m=RSASM1 90; RUOFRQ q=QC m=RSASM1 9",
        [],
        ["reconfiguration_over_offer"],
    ),
    "telemetry of others only": ("2024", MARKET + PRICES + "TELRUR q=QD r=D1 5", [], ["no_telemetry"]),
    "real-time prices alone": ("rtc", RTC, [], []),
    "real time for an hour": ("rtc", RTC + "RTRUAWD q=QC r=C1 i=* 90", [], []),
    "real time for one of two hours": (
        "rtc",
        RTC + "RTRUAWD q=QC r=C1 i=* 90; MCPCRD h=1 1; PCRDR h=1 q=QC r=C1 1; RTAML h=1 q=QA i=* 1",
        [],
        [PARTIAL, "no_day_ahead_charge"],
    ),
    "a resource without real-time awards": (
        "rtc",
        RTC + "RTRUAWD q=QC r=C1 i=* 90; PCRUR q=QC r=C2 3; DARUO q=QD 3",
        [],
        ["no_real_time_awards"],
    ),
    "a price of a trillion": ("2024", NEARLY_ZERO + "PCRUR q=QC r=C1 3000", ["too_large"], None),
    "an amount of a trillion": ("2024", NEARLY_ZERO + "PCRUR q=QC r=C1 1200", ["too_large"], None),
    "a trillion since co-optimization": ("rtc", NEARLY_ZERO + LOADS + "PCRUR q=QC r=C1 3000", ["too_large"], None),
    "a load that nearly cancels": (
        "2010",
        "MCPCRU 100000; PCRUR q=QC r=C1 100000; RTAML q=QA i=1 100000; RTAML q=QB i=1 -99999.999999",
        ["too_large"],
        None,
    ),
    "a negative award in raw": ("2024", MARKET, ["out_of_range"], None),
    "a vast price in raw": ("2024", MARKET, ["out_of_range"], None),
    "real time without a price": ("rtc", MARKET + "RTRUAWD q=QC r=C1 i=1 90", ["missing_price"], None),
    "a derate without a price": (
        "rtc",
        RTC + "RTRUAWD q=QC r=C1 i=1 9; RTRDDQ q=QC r=C1 i=1 1",
        ["missing_price"],
        None,
    ),
    "real time for another QSE": ("rtc", RTC + "RTRUAWD q=QD r=D1 i=1 9", [], [PARTIAL, "no_real_time_awards"]),
    "obligations below the capacity": ("rtc", AWARD + LOADS + "DARUO q=QA 50; DARUO q=QB 40", [], ["obligation_gap"]),
    "a SASM since co-optimization": ("rtc", MARKET + "PCRUR q=QC r=C1 m=SASM1 1", [], ["unused_quantity"]),
    "real time with loaded shares near one": (
        "rtc",
        AWARD + OBLIGATIONS + "RTMCPCRU i=1 400; RTRUAWD q=QC r=C1 i=1 1;"
        "HLRS q=QA 0.5; HLRS q=QB 0.4995; LRS q=QA i=1 0.5; LRS q=QB i=1 0.4995",
        [],
        [PARTIAL],
    ),
    "real time without interval shares": (
        "rtc",
        AWARD + OBLIGATIONS + "RTMCPCRU i=1 4; RTRUAWD q=QC r=C1 i=1 1; HLRS q=QA 0.5; HLRS q=QB 0.5",
        [],
        [PARTIAL, "no_shares"],
    ),
    "an award at a time without a run": ("rtc", MARKET, [], ["award_without_run"]),
}
DAYS = {name: days_after(FIRST[scenario[0]], n) for n, (name, scenario) in enumerate(SCENARIOS.items())}
PRICES_ONLY, UNCOUNTED, HALF_WRITTEN = "2025-06-01", "2025-06-02", ["2025-06-03", "2025-06-04"]


@pytest.fixture(scope="module")
def settled(folder):
    db = Database(folder / "findings.duckdb")
    write_days(folder / "in" / "a.csv", {DAYS[name]: s[1] for name, s in SCENARIOS.items()} | {PRICES_ONLY: "MCPCRU 1"})
    sample = f"{DAYS['an award at a time without a run']} 10:00:00,N,RTRUAWDS,QC,C1,5"
    write(folder / "in" / "b.csv", [sample], SAMPLES_HEADER)
    halves = write_days(folder / "halves.csv", dict.fromkeys(HALF_WRITTEN, MARKET))
    db.run("load", folder / "in", halves, write_days(folder / "uncounted.csv", {UNCOUNTED: MARKET}))
    # What another pipeline may do.
    db.execute(f"""
        update raw.determinants set value = -1 where determinant = 'PCRUR'
            and operating_day = '{DAYS["a negative award in raw"]}';
        update raw.determinants set value = 9e15 where determinant = 'MCPCRU'
            and operating_day = '{DAYS["a vast price in raw"]}';
        delete from raw.determinants where operating_day = '{HALF_WRITTEN[0]}' and qse is not null;
        update raw.coverage set row_count = null where operating_day = '{UNCOUNTED}';
    """)
    db.result = db.run("settle", expect=3)
    return db


@pytest.mark.parametrize("name", SCENARIOS)
def test_a_day_has_its_findings(settled, name):
    day, (_, _, holds, warnings) = DAYS[name], SCENARIOS[name]
    assert settled.findings(day, "hold") == set(holds)
    assert settled.day(day) == (("held", None) if holds else ("current", 1))
    assert bool(settled.charges(day)) != bool(holds)
    if not holds:
        assert settled.findings(day, "warning") == set(warnings)


def test_a_day_of_prices_gets_no_run(settled):
    assert settled.day(PRICES_ONLY) == ("waiting", None)


def test_a_half_written_load_holds_all_its_days_and_a_null_count_is_not_checked(settled):
    assert [settled.findings(day, "hold") for day in HALF_WRITTEN] == [{"half_written_load"}] * 2
    assert [settled.day(day) for day in [*HALF_WRITTEN, UNCOUNTED]] == [("held", None), ("held", None), ("current", 1)]


@pytest.mark.parametrize(
    ("name", "completeness"),
    [
        ("a whole market", "complete"),
        ("all self-arranged", "partial"),
        ("real time for an hour", "complete"),
        ("a resource without real-time awards", "partial"),
        ("awards and prices alone", "day_ahead_only"),
        ("no obligations", "partial"),
        ("telemetry of others only", "partial"),
        ("real-time prices alone", "partial"),
        ("real time for one of two hours", "partial"),
        ("real time without interval shares", "partial"),
        ("an award without its price", None),
    ],
)
def test_a_day_says_how_complete_it_is(settled, name, completeness):
    assert settled.value("select completeness from marts.fct_days where operating_day = ?", DAYS[name]) == completeness


def test_every_output_shows_a_partial_day_and_what_it_lacks(settled, tmp_path):
    db, day = settled.copy(tmp_path / "copy.duckdb"), DAYS["real time for one of two hours"]
    billed = write(tmp_path / "bill.csv", [f"{day},QC,RTRUIMBAMT,-1"], "operating_day,qse,charge_type,amount")
    db.run("report", "--out", tmp_path / "report.html")
    shown = [
        settled.result.out,
        db.run("status").out,
        db.run("statement", "--qse", "QC", "--day", day).out,
        db.run("statement", "--qse", "QC", "--month", day[:7]).out,
        db.run("reconcile", billed, expect=4).out,
        db.run("explain", "--qse", "QC", "--day", day, "--hour", 17, "--charge", "RTRUIMBAMT").out,
        (tmp_path / "report.html").read_text().partition("<body>")[2],
    ]
    for text in shown:
        assert "4 of 96 intervals. It is missing in 4" in text.lower().partition("partial")[2].replace("it is", "It is")
    assert day not in next(line for line in shown[3].splitlines() if " complete: " in line)


def test_a_resource_without_real_time_awards_is_named_with_what_that_costs(settled):
    query = "select message from marts.fct_findings where operating_day = ?"
    assert (
        "no real-time ones in 4 of the intervals from HE17 to HE17, so it buys them back, for $12.00"
        in settled.value(query, DAYS["a resource without real-time awards"])
    )


def test_a_qse_sees_nothing_of_another(settled, tmp_path):
    settled.run("report", "--qse", "QB", "--out", tmp_path / "report.html")
    shown = (tmp_path / "report.html").read_text().partition("<body>")[2]
    assert "A resource has awards under two QSEs." in shown
    shown += "".join(settled.run("statement", "--qse", "QB", "--month", month).out for month in ("2025-01", "2026-01"))
    assert re.findall(r"\b(?:Q[ACD]|[CDL][12])\b", shown) == []


def test_a_hold_is_reported_once_with_its_place_and_remedy(settled):
    query = (
        "select hour_ending, determinant, message from marts.fct_findings where operating_day = ? and severity = 'hold'"
    )
    assert settled.rows(query, DAYS["an award without its price"]) == [
        (17, "MCPCRU", "MCPCRU is missing in DAM, where a quantity needs it. Load it.")
    ]
    assert "--scope qse" in settled.rows(query, DAYS["one QSE's load"])[0][2]
    assert "missing_price" in settled.result.out
    assert "missing_price" in settled.run("status").out


def test_the_days_say_what_they_have(settled):
    query = (
        "select has_day_ahead_payments, has_real_time_amounts, has_allocations from marts.fct_days "
        "where operating_day = ?"
    )
    assert settled.rows(query, DAYS["awards and prices alone"]) == [(True, False, False)]
    assert settled.rows(query, DAYS["a whole market"]) == [(True, True, True)]


def test_a_resource_earns_its_award_less_its_buy_back(settled):
    query = "select resource, day_ahead_amount::varchar, real_time_amount::varchar from marts.fct_resource_revenue"
    # 100 MW at $10, of which 10 MW are bought back at $4.
    assert settled.rows(f"{query} where operating_day = ?", DAYS["real time for an hour"]) == [
        ("C1", "-1000.00", "40.00")
    ]


def test_the_summary_marts_agree_with_the_charges(settled):
    query = (
        "select day_ahead_price::int, real_time_price::int, capacity_cost::int, net_cost::int "
        "from marts.fct_market_hours"
    )
    assert settled.rows(f"{query} where operating_day = ?", DAYS["real time for an hour"]) == [(10, 4, 1000, 960)]
    assert settled.rows(
        "select month, qse, charge_type, amount from marts.fct_monthly_charges order by all"
    ) == settled.rows(
        "select date_trunc('month', operating_day)::date, qse, charge_type, sum(amount) "
        "from marts.fct_charges group by all order by all"
    )
