"""The SQL agrees with the reference to the cent, on both sides of every rulebook's first day, and with the formulas."""

from fractions import Fraction

import pytest

import formula_comparison
import random_markets
import reference
import reference_samples
from random_markets import Market, OwnLoad
from support import SAMPLES_HEADER, Database, days_after, write

FIRST_DAYS = {
    "nodal_2010": "2010-12-01",
    "nodal_2015": "2015-09-23",
    "nodal_2017": "2017-11-01",
    "nodal_2023": "2023-06-10",
    "nodal_2024": "2024-06-28",
    "rtc_2025": "2025-12-05",
}
DAYS = {days_after(day, n): book for book, day in FIRST_DAYS.items() for n in range(4)}
DAYS |= {days_after(day, -1): book for book, day in zip(FIRST_DAYS, list(FIRST_DAYS.values())[1:], strict=False)}
DAYS |= {"2011-03-13": "nodal_2010", "2023-11-05": "nodal_2023", "2026-11-01": "rtc_2025"}
DAYS_2006 = ["2012-03-11", "2012-07-01", "2012-11-04"]
TELEMETRY_DAYS = ["2024-08-01", "2024-09-01", "2024-11-03", "2025-03-09", "2025-11-02"]
SCED_DAYS = ["2026-01-15", "2026-03-08", "2027-11-07"]
WHOLE_RTC_DAYS = ["2026-02-01", "2026-02-02"]  # On the others, an hour's last interval has prices and no awards.
OWN_LOAD_DAYS = ["2016-06-01", "2018-06-01"]
RULEBOOKS = (
    DAYS
    | dict.fromkeys(DAYS_2006, "nodal_2006")
    | dict.fromkeys(TELEMETRY_DAYS, "nodal_2024")
    | dict.fromkeys(SCED_DAYS + WHOLE_RTC_DAYS, "rtc_2025")
)
# Which intervals are settled is prose in RTxxRAMT, so the formulas are compared on days on which all are.
FORMULA_DAYS = [day for day, book in DAYS.items() if book != "rtc_2025"] + DAYS_2006 + WHOLE_RTC_DAYS + OWN_LOAD_DAYS
NOT_REACHED = {}  # by label, the reason why a nodal formula is not compared


@pytest.fixture(scope="module")
def markets():
    markets = {day: Market(1, day, book) for day, book in RULEBOOKS.items()}
    for day in TELEMETRY_DAYS:
        markets[day] = Market(1, day, "nodal_2024", hours=reference_samples.hours_of(day))
        markets[day].drop("TEL", "NPF", "LPC", "RUTRSQ")
    for day in SCED_DAYS:
        markets[day] = Market(1, day, "rtc_2025", hours=list(reference_samples.hours_of(day))[:6])
        markets[day].drop("RTMCPC", *(f"RT{xx}AWD" for xx in reference.SERVICES))
    for day in WHOLE_RTC_DAYS:
        markets[day] = Market(1, day, "rtc_2025", awarded_intervals=4)
    return markets


@pytest.fixture(scope="module")
def samples():
    return {day: random_markets.telemetry_samples(1, day) for day in TELEMETRY_DAYS} | {
        day: random_markets.sced_samples(1, day) for day in SCED_DAYS
    }


@pytest.fixture(scope="module")
def settled(folder, markets, samples):
    for day, market in markets.items():
        write(folder / ("2006" if day in DAYS_2006 else "dated") / f"{day}.csv", market.lines())
    for day, series in samples.items():
        write(folder / "dated" / f"{day}-samples.csv", random_markets.sample_lines(series), SAMPLES_HEADER)
    for day in OWN_LOAD_DAYS:
        write(folder / "own" / f"{day}.csv", OwnLoad(1, day).lines())
    db = Database(folder / "market.duckdb")
    db.run("settle", folder / "own", "--scope", "qse")
    db.run("settle", folder / "2006", "--rulebook", "nodal_2006", "--scope", "market")
    # The days before the sampled ones have samples and nothing else, and some are held for it.
    db.run("settle", folder / "dated", expect=3)
    return db


def by_reference(day, markets, samples):
    averages = reference_samples.averages(samples.get(day, {}), day)
    return reference.settle(averages | markets[day].values, RULEBOOKS[day])


@pytest.mark.parametrize("day", sorted(RULEBOOKS))
def test_the_sql_agrees_with_the_reference(settled, markets, samples, day):
    assert settled.rows("select status, rulebook from marts.fct_days where operating_day = ?", day) == [
        ("current", RULEBOOKS[day])
    ], settled.findings(day, "hold")
    assert reference.as_reference(settled.charges(day)) == by_reference(day, markets, samples)[0]


@pytest.mark.parametrize("day", TELEMETRY_DAYS + SCED_DAYS)
def test_averages_of_samples_agree_with_the_reference(settled, samples, day):
    expected = reference_samples.averages(samples[day], day)
    found = settled.rows(
        """
        select determinant, (hour_ending, repeated_hour), settlement_interval, qse, resource, zone, market, value
        from marts.fct_determinants where operating_day = ? and list_contains(?, determinant)
        """,
        day,
        list({key[0] for key in expected}),
    )
    assert {row[:-1]: Fraction(row[-1]) for row in found} == expected


def test_the_markets_are_rich_in_ties(markets, samples):
    assert all(by_reference(day, markets, samples)[1] >= 5 for day in FIRST_DAYS.values())


def test_resources_and_their_remainder_add_up_to_the_charges(settled):
    keys = "operating_day, starts_at_utc::date, hour_ending, repeated_hour, qse, service"
    assert sorted(
        settled.rows(f"""
            select {keys}, sum(day_ahead_amount) as a, sum(real_time_amount) as b from marts.fct_resource_revenue
            group by all having a <> 0 or b <> 0
        """)
    ) == sorted(
        settled.rows(f"""
            select {keys}, sum(if(market = 'DAM', amount, 0)) as a, sum(if(market = 'DAM', 0, amount)) as b
            from marts.fct_charges where regexp_full_match(charge_type, '(RT)?PC...?AMT|RT...?IMBAMT')
            group by all having a <> 0 or b <> 0
        """)
    )


@pytest.fixture(scope="module")
def cases(settled):
    return formula_comparison.cases_of(settled, FORMULA_DAYS)


def test_the_formulas_give_what_the_sql_stored(cases):
    assert formula_comparison.faults(cases) == {}


def test_every_formula_is_reached_or_listed(cases):
    assert formula_comparison.not_reached(cases, "nodal") == set(NOT_REACHED)


@pytest.mark.parametrize(
    ("label", "right", "wrong"),
    [
        pytest.param("RTxxIMBAMT rtc_2025..", "- RUTP", "+ RUTP", id="a flipped sign"),
        pytest.param("xxCOSTTOT nodal_2017..nodal_2024", " + RUINFQAMT", "", id="a dropped term"),
        pytest.param("LRS nodal_2017..", "max(0, Σz RTAML)", "Σz RTAML", id="a dropped floor"),
        pytest.param("RTPCxxAMTQSETOT nodal_2010..nodal_2024", "Σm ", "", id="a dropped sum"),
        pytest.param("DAxxAMT nodal_2006..", "DARUQ", "DARUQ + 0.01", id="a cent"),
    ],
)
def test_a_wrong_formula_is_noticed(cases, label, right, wrong):
    assert any(case.fault(case.text.replace(right, wrong)) for case in cases[label] if not case.fault())
