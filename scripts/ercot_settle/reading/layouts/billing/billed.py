"""Rows of amounts that ERCOT billed."""

from ercot_settle.common import sql
from ercot_settle.common.sql import Connection
from ercot_settle.project import catalogue
from ercot_settle.reading.formats.table import Table
from ercot_settle.reading.layouts import conversion, own_times, times
from ercot_settle.reading.layouts.cell_query import CellQuery

MARKET_SUFFIX = "_(DAM|R?SASM.*)$"


def code_of(written: str) -> str:
    return f"regexp_replace(split_part({written}, '#', 1), '{MARKET_SUFFIX}', '')"


def query(db: Connection, table: Table) -> str:
    """A code may carry its market, as RTPCRUAMT_SASM, or any part after #. The parts add up."""
    steps = own_times.timed(db, table)
    steps.name("qse", required=True)
    steps.name("charge_type", required=True)
    steps.number(db, "amount", "2", "100000000000", shift=conversion.shift(db, steps, "amount", "'$'"))
    steps.add(code=code_of("charge_type"))
    add_version(steps)
    return steps.select(f"""
        {times.HOUR}, settlement_interval, qse, code as charge_type, amount, issued, channel,
        coalesce(stated, case when charge_type like '%SASM%' then 'RTM' end) as statement,
        code in ({sql.literals(catalogue.billed_codes())}) as is_ancillary,
        charge_type as part, amount_is_rounded as is_rounded
    """)


def add_version(steps: CellQuery) -> None:
    """Adds `stated`, the market if it is given, with `issued` and `channel`."""
    steps.add(
        stated="""case
            when regexp_matches(statement_cell, '(?i)^(DAM?\\b|DAM_|DAY.?AHEAD)') then 'DAM'
            when regexp_matches(statement_cell, '(?i)^(RTM?\\b|RTM_|REAL.?TIME)') then 'RTM'
        end""",
        issued="coalesce(as_timestamp(issued_cell), as_date(issued_cell))",
    )
    steps.refuse("stated is null and statement_cell is not null", "statement", "write DAM or RTM, or leave it empty.")
    steps.refuse("issued is null and issued_cell is not null", "issued", "give a date, as 2025-02-04.")
    add_channel(steps)


def add_channel(steps: CellQuery) -> None:
    steps.add(channel="as_whole(channel_cell)")
    steps.refuse("channel is null and channel_cell is not null", "channel", "give a whole number.")


def ancillary(rows: str) -> str:
    return f"select * exclude (is_ancillary) from ({rows}) where is_ancillary"


def other_charges(rows: str) -> str:
    return f"""
        select min(line) as line, operating_day, qse, statement, issued, channel, charge_type, sum(amount) as amount
        from ({rows}) where not is_ancillary group by all
    """
