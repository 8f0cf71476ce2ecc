"""Refuses the two kinds of 60-day DAM frame that gridstatus damages. Neither can be mended from what it holds."""

from ercot_settle.common import sql
from ercot_settle.common.errors import Refusal
from ercot_settle.common.sql import Connection
from ercot_settle.project import catalogue
from ercot_settle.reading.formats.table import Table
from ercot_settle.reading.layouts.declared import plain

_BEFORE_SUB_TYPES = "2022-10-01"  # RRS had none on earlier days, so there a zero is an empty cell that was filled.


def check(db: Connection, table: Table) -> None:
    """Looks at the days of report_lines that can be damaged."""
    match = table.match
    if match.layout.counts_hours and not match.has("sasm"):
        if match.has("hour_start"):
            _check_autumn(db, table.name)
        _check_rrs(db, table)


def _check_autumn(db: Connection, name: str) -> None:
    """Once rows are filtered out, only the repeated hour shows that the later ones were not shifted."""
    if day := sql.value(
        db,
        """
        select min(operating_day) from (
            select operating_day from report_lines semi join (from calendar where extra_hours = 1) using (operating_day)
            group by all having max(hour_ending) > 2 and not bool_or(repeated_hour) and count(fault) = 0
        )
        """,
    ):
        raise Refusal(
            f"{name} has no row of the repeated hour of {day}, which starts at 01:00-06:00. gridstatus loses that "
            "hour, puts the later ones an hour late, and the last on the next day. Load ERCOT's own file of that day, "
            "and fetch the other days without it. If your times are right, keep the rows of the repeated hour."
        )


def _check_rrs(db: Connection, table: Table) -> None:
    """ERCOT prints a price only beside an award, which may be zero. The sub-types are older than ECRS."""
    match = table.match
    columns = [column for column in match.values if column.service == "RR"]
    awards = [column.index for column in columns if column.value.symbol == "PCxxR"]
    whole = [index for index in awards if plain(match.header[index]) == "rrsawarded"]
    if awards == whole:
        return

    def any_number(indexes: list[int]) -> str:
        return " or ".join(f"count_if(regexp_matches(v{index}_cell, '[1-9]')) > 0" for index in indexes)

    prices = [column.index for column in columns if column.index not in awards]
    is_empty = " and ".join(f"count(v{index}_cell) = 0" for index in awards)
    is_lost = f"{is_empty} and ({any_number(prices) or 'false'})"
    if not whole:
        is_lost += f""" or operating_day < '{_BEFORE_SUB_TYPES}'
            and ({any_number(awards)}) is not true and ({any_number(prices) or "true"})"""
    if day := sql.value(
        db,
        f"""
        select min(operating_day) from (
            select operating_day from report_lines
            where operating_day < '{catalogue.rulebooks()["nodal_2023"]["first_day"]}' group by all having {is_lost}
        )
        """,
    ):
        raise Refusal(
            f"{table.name} has lost the RRS awards of {day}: it has columns for the sub-types of RRS, and no award in "
            'them. That day\'s are in the column "RRS Awarded", which gridstatus drops with process=True. Fetch the '
            "frame with process=False, or load ERCOT's own file."
        )
