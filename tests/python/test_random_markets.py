"""The SQL agrees with the reference to the cent, on both sides of every rulebook's first day."""

from fractions import Fraction

import pytest

import random_markets
import reference
import reference_samples
from random_markets import Market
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
RULEBOOKS = (
    DAYS
    | dict.fromkeys(DAYS_2006, "nodal_2006")
    | dict.fromkeys(TELEMETRY_DAYS, "nodal_2024")
    | dict.fromkeys(SCED_DAYS, "rtc_2025")
)


@pytest.fixture(scope="module")
def markets():
    markets = {day: Market(1, day, book) for day, book in RULEBOOKS.items()}
    for day in TELEMETRY_DAYS:
        markets[day] = Market(1, day, "nodal_2024", hours=reference_samples.hours_of(day))
        markets[day].drop("TEL", "NPF", "LPC", "RUTRSQ")
    for day in SCED_DAYS:
        markets[day] = Market(1, day, "rtc_2025", hours=list(reference_samples.hours_of(day))[:6])
        markets[day].drop("RTMCPC", *(f"RT{xx}AWD" for xx in reference.SERVICES))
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
    db = Database(folder / "market.duckdb")
    db.run("settle", folder / "2006", "--rulebook", "nodal_2006")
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
