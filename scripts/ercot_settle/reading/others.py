"""Rows of the layouts that hold no determinants: bids, resources and billed amounts."""

from ercot_settle import catalogue, sql
from ercot_settle.reading import determinants, times
from ercot_settle.reading.steps import Steps
from ercot_settle.reading.table import Table
from ercot_settle.sql import Connection

_HOUR = "operating_day, hour_ending, repeated_hour"
MARKET_SUFFIX = "_(DAM|R?SASM.*)$"


def bids(db: Connection, table: Table) -> str:
    steps = Steps.of(table)
    times.add_hour(db, steps)
    steps.refuse("design = 'nodal'", "day", "only the zonal market, until 2010-11-30, is cleared from bids.")
    determinants.add_service(steps)
    steps.refuse("service = 'ECR'", "service", "the zonal market has no such service.")
    steps.name("qse", required=True)
    steps.name("link")
    steps.number(db, "price", "6", "100000")
    steps.number(db, "mw", "6", "100000")
    steps.refuse("mw < 0", "mw", "a bid cannot be negative.")
    return steps.select(f"{_HOUR}, service, qse, price, mw, link, price_is_rounded or mw_is_rounded as is_rounded")


def resources(db: Connection, table: Table) -> str:
    steps = Steps.of(table)
    steps.name("resource", required=True)
    steps.name("qse", required=True)
    times.add_date(steps, "first_day", "first_day", required=False)
    times.add_date(steps, "last_day", "last_day", required=False)
    steps.refuse("last_day < first_day", "last_day", "it is before first_day.")
    return steps.select("resource, qse, first_day, last_day, false as is_rounded")


def billed(db: Connection, table: Table) -> str:
    """A code may carry its market, as RTPCRUAMT_SASM, or any part after #. The parts add up."""
    steps = Steps.of(table)
    times.add_hour(db, steps)
    steps.name("qse", required=True)
    steps.name("charge_type", required=True)
    steps.number(db, "amount", "2", "100000000000")
    steps.add(code=f"regexp_replace(split_part(charge_type, '#', 1), '{MARKET_SUFFIX}', '')")
    steps.add(
        stated="""case
            when regexp_matches(statement_cell, '(?i)^(DAM?\\b|DAM_|DAY.?AHEAD)') then 'DAM'
            when regexp_matches(statement_cell, '(?i)^(RTM?\\b|RTM_|REAL.?TIME)') then 'RTM'
        end""",
        issued="coalesce(as_timestamp(issued_cell), as_date(issued_cell))",
        channel="as_whole(channel_cell)",
    )
    steps.refuse("stated is null and statement_cell is not null", "statement", "write DAM or RTM, or leave it empty.")
    steps.refuse("issued is null and issued_cell is not null", "issued", "give a date, as 2025-02-04.")
    steps.refuse("channel is null and channel_cell is not null", "channel", "give a whole number.")
    return steps.select(f"""
        {_HOUR}, settlement_interval, qse, code as charge_type, amount, issued, channel,
        coalesce(stated, case when charge_type like '%SASM%' then 'RTM' end) as statement,
        code in ({sql.literals(catalogue.billed_codes())}) as is_ancillary,
        charge_type as part, amount_is_rounded as is_rounded
    """)
