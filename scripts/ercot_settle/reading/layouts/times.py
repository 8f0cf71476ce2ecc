"""Reads the time of a row: a day with an hour and interval, or an instant. Time is Central prevailing time."""

from ercot_settle.common import sql
from ercot_settle.common.errors import Refusal
from ercot_settle.common.sql import Connection
from ercot_settle.reading.layouts import zoned
from ercot_settle.reading.layouts.cell_query import CellQuery

HOUR = "operating_day, hour_ending, repeated_hour"
COLUMNS = {"determinants": f"{HOUR}, settlement_interval", "samples": "operating_day, sampled_at_utc"}
DATE_REMEDY = "give a date as 2025-01-30, or month first as 01/30/2025."
_AT_MIDNIGHT = "regexp_full_match(end_cell, '0?0:00(:00)?')"
_CALENDAR = ("calendar using (operating_day)", "calendar.* exclude (operating_day)")


def add_date(steps: CellQuery, field: str, name: str, *, required: bool = True) -> None:
    is_typed = steps.type_of(field) == "DATE"
    steps.add(**{name: f"{field}_typed" if is_typed else f"as_date({field}_cell)"})
    steps.refuse(f"{name} is null" + ("" if required else f" and {field}_cell is not null"), field, DATE_REMEDY)


def add_hour(db: Connection, steps: CellQuery) -> None:
    """Adds operating_day, hour_ending, repeated_hour and settlement_interval, and the day's row of the calendar."""
    if steps.has("hour_start"):
        _add_hour_from_start(db, steps)
        return
    add_date(steps, "day", "operating_day")
    _add_calendar(steps, "day")
    _add_flag(steps)
    if steps.has("hour") and steps.table.is_users:
        remedy = (
            "give an hour ending from 1 to 24. If it comes after 23, write 24:00. If it comes first in its day, name "
            "the column hour_beginning."
        )
        steps.refuse("hour_number = 0", "hour", remedy)
    _add_whole(steps, "hour", "as_hour", "give an hour ending from 1 to 24, as 1 or 01:00.", 25)
    _add_whole(steps, "interval", "as_whole", "give an interval from 1 to 4.", 4)
    marked = "false" if steps.type_of("hour") != "VARCHAR" else "extra_hours = 1 and marks_repeat(hour_cell)"
    steps.add(is_flagged=f"coalesce(flag, false) or coalesce({marked}, false)")
    if steps.type_of("hour") == "VARCHAR":
        steps.refuse(
            "extra_hours <> 1 and strlen(hour_cell) > 1 and marks_repeat(hour_cell)",
            "hour",
            "{operating_day} has no repeated hour.",
        )

    steps.add(is_counted=f"operating_day in ({sql.literals(_days_counted_to_25(db, steps))}) is true")
    steps.add(
        hour_ending="case when is_counted and hour_number > 2 then hour_number - 1 else hour_number end",
        repeated_hour="case when is_counted then hour_number = 3 when hour_number is not null then is_flagged end",
        settlement_interval="interval_number",
    )
    steps.refuse("hour_ending = 25", "hour", "{operating_day} has no hour 25. Give an hour ending from 1 to 24.")
    steps.refuse(
        "hour_ending = 3 and extra_hours = -1", "hour", "{operating_day} has no hour ending 3: clocks go forward."
    )
    steps.refuse(
        "is_flagged and not coalesce(hour_ending = 2 and extra_hours = 1 and repeated_hour, false)",
        "repeated",
        "only the second hour ending 2 of the day on which clocks go back is repeated. Write N.",
    )
    steps.refuse("hour_ending is null and settlement_interval is not null", "hour", "an interval needs its hour.")


def add_instant(db: Connection, steps: CellQuery, field: str) -> None:
    """Adds sampled_at_utc, to the millisecond, with operating_day and the day's row of the calendar."""
    zoned.convert_clocks(db, steps, [field, *["end"] * steps.has("end")] if field == "hour_start" else [field])
    steps.add(written=f"date_trunc('millisecond', as_timestamp({field}_cell))", is_utc=f"has_offset({field}_cell)")
    _place_in_time(steps, field)


def _place_in_time(steps: CellQuery, field: str) -> None:
    """From `written` and `is_utc`."""
    steps.refuse("written is null", field, "give a time as 2025-01-30 14:05:00, or month first as 01/30/2025 14:05:00.")
    steps.add(local="case when is_utc then timezone('America/Chicago', written::timestamptz) else written end")
    steps.add(operating_day="local::date")
    _add_calendar(steps, field)
    _add_flag(steps)
    steps.add(is_twice="extra_hours = 1 and hour(local) = 1")
    steps.add(
        sampled_at_utc="""case
            when is_utc then written
            when hour(local) >= 2 or flag then local + to_hours(hours_behind_utc + extra_hours)
            else local + to_hours(hours_behind_utc)
        end"""
    )
    steps.refuse(
        "extra_hours = -1 and hour(local) = 2", field, "this time does not exist: clocks go from 02:00 to 03:00."
    )
    steps.refuse(
        "is_twice and not is_utc and flag is null",
        field,
        "this time is ambiguous, since the hour is repeated. Set repeated_hour to N or Y, or add the UTC offset.",
    )
    steps.refuse("flag and not is_twice", "repeated", "this time is not in the repeated hour. Write N.")
    steps.refuse("flag and is_utc and hour(written) = 6", "repeated", "the offset says that this is the first hour.")


def add_hour_from_clock(db: Connection, steps: CellQuery) -> None:
    """As add_hour, from the start or the end of each row's interval, or both.

    With one of them, the rows are quarters if any is off the hour. A time of day needs the column of the day.
    """
    fields = [field for field in ("hour_start", "end") if steps.has(field)]
    field = fields[0]
    if len(fields) == 2:  # After a start, midnight is the end of the day.
        steps.rewrite(end=f"if({_AT_MIDNIGHT}, '24:00', end_cell)")
    steps.refuse(_AT_MIDNIGHT, "end", "it may end this day or the day before. Write 24:00, with the day that it ends.")
    zoned.convert_clocks(db, steps, fields)
    steps.add(
        opens="as_clock(day_cell, hour_start_cell)",
        closes="as_clock(day_cell, end_cell)",
        is_utc=f"has_offset({field}_cell)",
    )
    if steps.has("hour_start") and steps.has("end"):
        steps.add(written="opens", minutes="date_diff('minute', opens, closes)")
    else:
        are_quarters = sql.value(db, f"select bool_or(minute(coalesce(opens, closes)) <> 0) from ({steps.query})")
        steps.add(minutes="15" if are_quarters else "60")
        # What ends when the clocks go forward began before they did.
        spring_days = "select operating_day from calendar where extra_hours = -1"
        skipped = f"not is_utc and closes::time = '03:00' and closes::date in ({spring_days})"
        steps.add(written=f"coalesce(opens, closes - to_minutes(minutes + if({skipped}, 60, 0)))")
    _place_in_time(steps, field)
    _add_quarter(steps)
    steps.refuse("coalesce(length, 0) not in (15, 60)", "end", "give the time 60 or 15 minutes after the start.")
    steps.refuse("epoch_ms(local) % (length * 60000) <> 0", field, "give a time on the hour, or on a quarter.")
    steps.refuse(
        "day_cell is not null and as_date(day_cell) is distinct from operating_day",
        "day",
        "its time is of {operating_day}.",
    )


def _add_quarter(steps: CellQuery) -> None:
    """The length of an interval tells an hour from a quarter. Times without offsets may span a change of the clocks."""
    steps.add(
        length="if(extra_hours <> 0 and not is_utc and minutes + 60 * extra_hours in (15, 60), "
        "minutes + 60 * extra_hours, minutes)"
    )
    steps.add(
        hour_ending="hour(local)::int + 1",
        repeated_hour="is_twice and hour(sampled_at_utc) = 7",
        settlement_interval="case when length = 15 then minute(local)::int // 15 + 1 end",
    )


def _add_hour_from_start(db: Connection, steps: CellQuery) -> None:
    add_instant(db, steps, "hour_start")
    steps.add(minutes="date_diff('minute', written, as_timestamp(end_cell))" if steps.has("end") else "60")
    _add_quarter(steps)
    if any(value.quarter for value in steps.table.match.layout.values):
        steps.refuse("coalesce(length, 0) not in (15, 60)", "end", "give the time 60 or 15 minutes after the start.")
    else:
        steps.refuse("length is distinct from 60", "end", "give the time an hour after the start.")
    steps.refuse("epoch_ms(local) % (length * 60000) <> 0", "hour_start", "give the start of an hour, or of a quarter.")


def _add_calendar(steps: CellQuery, field: str) -> None:
    steps.join(*_CALENDAR)
    steps.refuse("design is null", field, "the calendar runs from 1987 to 2099.")


def _add_flag(steps: CellQuery) -> None:
    if not steps.has("repeated"):
        steps.add(flag="null::boolean")
    elif steps.type_of("repeated") == "BOOLEAN":
        steps.add(flag="repeated_typed")
    else:
        steps.add(flag="as_flag(repeated_cell)")
        steps.refuse("flag is null and repeated_cell is not null", "repeated", "write Y or N.")


def _add_whole(steps: CellQuery, field: str, macro: str, remedy: str, highest: int) -> None:
    name = f"{field}_number"
    if not steps.has(field):
        steps.add(**{name: "null::int"})
        return
    is_typed = steps.type_of(field).endswith(("INT", "INTEGER"))
    steps.add(**{name: f"try_cast({field}_typed as int)" if is_typed else f"{macro}({field}_cell)"})
    is_given = f"{field}_{'typed' if is_typed else 'cell'} is not null"
    if field not in steps.table.match.layout.optional:
        is_given = "true"
    steps.refuse(f"{is_given} and coalesce({name}, 0) not between 1 and {highest}", field, remedy)


def _days_counted_to_25(db: Connection, steps: CellQuery) -> list[str]:
    """The autumn days whose hours are numbered through, so that 3 is the repeated hour and 25 is hour ending 24."""
    by_default = steps.table.match.layout.counts_hours and not steps.has("repeated")
    counted = []
    for day, has_25, is_flagged, is_third_flagged, hours in sql.rows(
        db,
        f"""
        select operating_day, bool_or(hour_number = 25), bool_or(is_flagged and hour_number = 2),
            bool_or(is_flagged and hour_number = 3), count(distinct hour_number)
        from ({steps.query}) where extra_hours = 1 group by all
        """,
    ):
        if has_25 and is_flagged:
            raise Refusal(f"{steps.table.name} has both an hour 25 and a repeated hour 2 on {day}. Use one of the two.")
        if by_default and hours == 24 and not (has_25 or is_flagged or is_third_flagged):
            raise Refusal(
                f"{steps.table.name} has hours 1 to 24 on {day}, which has 25, so they are ambiguous: either the "
                "repeated hour or the last is missing. Add it, or add a column Repeated Hour Flag."
            )
        if has_25 or (by_default and not is_flagged):
            counted.append(str(day))
    return counted
