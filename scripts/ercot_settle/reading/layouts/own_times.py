"""The time of a row in a user's table, in whichever way the table gives it."""

from ercot_settle.common.errors import Refusal
from ercot_settle.common.sql import Connection
from ercot_settle.reading.formats.table import Table
from ercot_settle.reading.layouts import echoes, times, wide, wide_headers, zoned
from ercot_settle.reading.layouts.cell_query import CellQuery


def timed(db: Connection, table: Table) -> CellQuery:
    """One row for each value, with the columns that times.add_hour gives."""
    steps = wide.unpivoted(db, table)
    if steps.has("hour_start") or steps.has("end"):
        times.add_hour_from_clock(db, steps)
    else:
        _add_numbered(db, steps)
    echoes.check(steps)
    return steps


def _add_numbered(db: Connection, steps: CellQuery) -> None:
    if steps.has("hour_begin"):
        steps.add(
            begun="if(hour_begin_cell ilike 'HE%', null, as_hour(regexp_replace(hour_begin_cell, '(?i)^HB ?', '')))"
        )
        steps.refuse(
            "hour_begin_cell is not null and coalesce(begun, 25) > if(as_date(day_cell) in "
            "(select operating_day from calendar where extra_hours = 1), 24, 23)",
            "hour_begin",
            "give an hour beginning from 0 to 23. If the hours run from 1 to 24, name the column hour_ending.",
        )
        steps.rewrite(hour="(begun + 1)::varchar || if(marks_repeat(hour_begin_cell), '*', '')")
    is_through = steps.has("interval") and not steps.has("hour") and not steps.table.is_made
    is_zoned = zoned.convert_hours(db, steps)
    if is_through and is_zoned:
        raise Refusal(
            f"{steps.table.name} counts intervals through a day of another zone. Give interval_start instead."
        )
    if is_through:
        wide.number_through(db, steps)
    elif wide_headers.times_across(steps.table.match) and not is_zoned:
        wide.refuse_unclear_autumn(db, steps)
    times.add_hour(db, steps)
