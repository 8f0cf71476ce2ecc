"""Turns times that are written in another zone into ours. The zone stands in a header, or in each row."""

from ercot_settle.common import sql
from ercot_settle.common.sql import Connection
from ercot_settle.reading.layouts import zones
from ercot_settle.reading.layouts.cell_query import CellQuery


def _zone_cell(db: Connection, steps: CellQuery, columns: list[int]) -> tuple[str, list[str]] | None:
    """SQL for the zone as it is written, and all that it may be. None if that is Central prevailing time."""
    headed = sorted({zone for index in columns if (zone := steps.table.match.heading(index).zone)})
    in_rows = steps.distinct(db, "timezone") if steps.has("timezone") else []
    if in_rows and headed:
        differing = [text for text in in_rows if zones.zone_of(text) != zones.zone_of(headed[0])]
        steps.refuse(f"timezone_cell in ({sql.literals(differing)})", "timezone", f"the header says {headed[0]}.")
    if unknown := [text for text in in_rows if not zones.zone_of(text)]:
        remedy = "give UTC, an offset such as -06:00, or a zone of the United States, such as America/Chicago."
        steps.refuse(f"timezone_cell in ({sql.literals(unknown)})", "timezone", remedy)
    if len({zones.zone_of(text) for text in headed}) > 1:
        steps.refuse("true", "day", f"its headers have both {headed[0]} and {headed[-1]}. Use one time zone.")
    written = [text for text in headed or in_rows if zones.is_foreign(text)]
    return (sql.literal(headed[0]) if headed else "timezone_cell", written) if written else None


def _add_utc(steps: CellQuery, field: str, local: str, cell: str, written: list[str]) -> str:
    """Adds a column, and returns its name. It is null in a row that is in our own zone."""
    name, cases, unclear = f"{field}_utc", "", []

    def shown(clock: str, utc: str) -> str:
        return f"timezone('{clock}', ({utc})::timestamptz)"

    for text in written:
        zone, is_it = zones.zone_of(text), f"{cell} = {sql.literal(text)}"
        if zone and zone.minutes is not None:
            cases += f" when {is_it} then {local} - to_minutes({zone.minutes})"
            if zone.clock:  # An interval may end as the clocks change.
                before = f"{shown(zone.clock, f'{name} - to_seconds(1)')} + to_seconds(1)"
                steps.refuse(
                    f"{is_it} and {local} not in ({shown(zone.clock, name)}, {before})",
                    field,
                    f"clocks did not show {text} then, so it may be that or the prevailing time. Write CPT for "
                    "Central prevailing time, or an offset such as -06:00.",
                )
        elif zone and zone.clock:
            cases += f" when {is_it} then timezone('{zone.clock}', {local})::timestamp"
            others = ", ".join(shown(zone.clock, f"{name} + to_hours({hours})") for hours in (-1, 1))
            unclear.append(f"{is_it} and ({shown(zone.clock, name)} <> {local} or {local} in ({others}))")
    steps.add(**{name: f"case {cases} end"})
    if unclear:
        steps.refuse(" or ".join(unclear), field, "the clocks of its zone change at this time. Add its UTC offset.")
    return name


def convert_clocks(db: Connection, steps: CellQuery, fields: list[str]) -> None:
    """Gives each time that has no offset that of its zone. A day beside a bare time of day is of the same zone."""
    match = steps.table.match
    day = "day_cell" if "day" in match.layout.columns else "null::varchar"
    own = [match.fields[field] for field in fields if field in match.fields]
    columns = [*own, match.fields["day"]] if "day" in match.fields else own
    if not (found := _zone_cell(db, steps, columns)):
        return
    cells = {}
    for field in fields:
        local = f"if(has_offset({field}_cell), null, as_clock({day}, {field}_cell))"
        utc = _add_utc(steps, field, local, *found)
        cells[field] = f"coalesce(strftime({utc}, '%Y-%m-%d %H:%M:%S.%fZ'), {field}_cell)"
    if steps.has("day"):
        cells["day"] = f"if({fields[0]}_utc is not null and length({fields[0]}_cell) <= 11, null, day_cell)"
    steps.rewrite(**cells)


def convert_hours(db: Connection, steps: CellQuery) -> bool:
    """Rewrites a day and its hour ending as ours. Says whether any row needed it."""
    match = steps.table.match
    columns = [index for field, index in match.fields.items() if field in ("day", "hour", "hour_begin", "interval")]
    if not (found := _zone_cell(db, steps, [*columns, *match.spread])):
        return False
    cell, written = found
    elsewhere = sql.literals(text for text in written if (zone := zones.zone_of(text)) and zone.clock != zones.CENTRAL)
    steps.refuse(
        f"{cell} in ({elsewhere}) and coalesce(as_hour(hour_cell), 0) not between 1 and 24",
        "hour",
        f"a row in {{{cell}}} needs an hour ending from 1 to 24, since its day is not ERCOT's.",
    )
    local = "(as_date(day_cell) + to_hours(as_hour(hour_cell) - 1))"
    steps.add(zoned_start=f"if(as_hour(hour_cell) between 1 and 24, {local}, null)")
    utc = _add_utc(steps, "hour", "zoned_start", cell, written)
    steps.add(ours=f"timezone('{zones.CENTRAL}', {utc}::timestamptz)")
    steps.refuse("minute(ours) <> 0", "hour", "the hours of its zone do not begin with ERCOT's.")
    is_second = f"timezone('{zones.CENTRAL}', ({utc} - to_hours(1))::timestamptz) = ours"
    steps.rewrite(
        day="coalesce(ours::date::varchar, day_cell)",
        hour=f"coalesce((hour(ours) + 1)::varchar || if({is_second}, '*', ''), hour_cell)",
    )
    return True
