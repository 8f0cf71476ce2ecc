"""Turns a wide table into one row for each value, with the time and the keys of the long layout."""

from ercot_settle.common import sql
from ercot_settle.common.errors import Refusal
from ercot_settle.common.sql import Connection
from ercot_settle.common.text import printable
from ercot_settle.reading.formats.table import Table
from ercot_settle.reading.layouts import headings, wide_headers
from ercot_settle.reading.layouts.cell_query import CellQuery

_KEYS = ("qse", "resource", "zone", "market")
_IS_NOT_ZERO = "coalesce(try_cast(as_digits(replace(value_cell, ',', '.')) as decimal(38, 18)) <> 0, true)"


def unpivoted(db: Connection, table: Table) -> CellQuery:
    """An empty cell is absent. So is a zero in an hour or interval that its day does not have."""
    match, steps = table.match, CellQuery.of(table)
    if not match.spread:
        return steps
    _refuse_labels(db, steps)
    across = wide_headers.times_across(match)
    values = []
    for index, name in match.spread.items():
        hour, interval, is_repeated = across.get(index, (None, None, False))
        given = {"determinant": headings.determinant_of(name), "hour": hour and f"{hour}{'*' * is_repeated}"}
        given |= {"interval": interval and str(interval), "header": match.header[index].strip()}
        given["unit"] = match.heading(index).unit
        cells = "".join(f"'{key}': {sql.literal(text) if text else 'null::varchar'}, " for key, text in given.items())
        values.append(f"{{{cells} 'value': cell_text(c{index}::varchar)}}")
    fields = (
        ["determinant"]
        if not across
        else [field for place, field in enumerate(("hour", "interval")) if any(time[place] for time in across.values())]
    )
    steps.query = f"""
        select * exclude (spread, {", ".join(f"c{index}" for index in match.spread)})
            replace ({", ".join(f"spread.{field} as {field}_cell" for field in [*fields, "value"])}),
            spread.header as source_column, spread.unit as source_unit
        from (select *, unnest([{", ".join(values)}]) as spread from ({steps.query})) where spread.value is not null
    """
    if across:
        _refuse_unclear_spring(db, steps)
        steps.query = f"""
            select given.* from ({steps.query}) as given left join calendar on as_date(day_cell) = operating_day
            where {_IS_NOT_ZERO} or (
                extra_hours <> 1 and (as_hour(hour_cell) = 25 or marks_repeat(hour_cell))
                or extra_hours = -1 and as_hour(hour_cell) = 3
                or as_whole(interval_cell) > 96 + 4 * extra_hours
            ) is not true
        """
    steps.headers = dict.fromkeys([*fields, "value"], "source_column")
    steps.having(*fields)
    return steps


def _refuse_labels(db: Connection, steps: CellQuery) -> None:
    """A row without values is nothing, unless it is a line of text that may say what the rows below it are."""
    match = steps.table.match
    values = ", ".join(f"cell_text(c{index}::varchar)" for index in match.spread)
    texts = ", ".join(f"{field}_cell" for field in match.fields) or "null"
    for line, text in sql.rows(
        db,
        f"""
        select line, concat_ws(' ', {texts}) as text from ({steps.query})
        where coalesce({values}) is null
            and coalesce(as_date(day_cell), as_clock(null, coalesce(hour_start_cell, end_cell))) is null
            and (day_cell is not null or regexp_matches(coalesce({texts}), ' |SASM'))
        order by line limit 1
        """,
    ):
        raise Refusal(
            printable(f'{steps.table.name}, line {line} has the text "{text[:60]}" among the rows, and is not read. ')
            + "If it says what the rows below it are, give that a column. Then delete the line."
        )


def _refuse_unclear_spring(db: Connection, steps: CellQuery) -> None:
    """Columns are read by the clock if they are hours, and in order if they are 96 intervals. The rest is a guess."""
    hours, intervals, _ = zip(*wide_headers.times_across(steps.table.match).values(), strict=True)
    if not any(intervals) and {3, 24} <= set(hours):
        place, remedy = "as_hour(hour_cell)", "Leave hour 3 empty, and give the last hour under 24."
        signs = "bool_or(place = 3) and max(place) = 23 and bool_or(place > 3 and is_not_zero)"
    elif not any(hours) and max(intervals) == 96:
        place, remedy = "as_whole(interval_cell)", "Number them 1 to 92 without a gap, and leave 93 to 96 empty."
        signs = """max(place) > 92 and not bool_or(place between 9 and 12 and is_not_zero)
            and bool_or(place > 12 and is_not_zero)"""
    else:
        return
    if day := sql.value(
        db,
        f"""
        select operating_day
        from (select day_cell, {place} as place, {_IS_NOT_ZERO} as is_not_zero from ({steps.query}))
        inner join calendar on as_date(day_cell) = operating_day where extra_hours = -1 group by all having {signs}
        """,
    ):
        raise Refusal(
            f"{steps.table.name} is ambiguous on {day}, when the clocks skip an hour: its columns may follow the "
            f"clock, or be counted through. {remedy}"
        )


def _autumn_days(db: Connection, steps: CellQuery, facts: str) -> list[tuple[object, ...]]:
    return sql.rows(
        db,
        f"""select operating_day, {facts} from ({steps.query}) inner join calendar on as_date(day_cell) = operating_day
        where extra_hours = 1 group by all order by all""",
    )


def refuse_unclear_autumn(db: Connection, steps: CellQuery) -> None:
    has_25 = any(time and time.number == 25 for time in map(headings.time_of, steps.table.match.spread.values()))
    facts = """count(distinct as_hour(hour_cell)), max(as_hour(hour_cell)),
        bool_or(marks_repeat(hour_cell) or coalesce(as_flag(repeated_cell), false))"""
    for day, hours, last, is_marked in _autumn_days(db, steps, facts):
        if not is_marked and last not in (1, 2, 25) and (has_25 or hours == 24):
            raise Refusal(
                f"{steps.table.name} has no hour 25 on {day}, which has 25 hours, so its hours are ambiguous. Number "
                "them 1 to 25 and fill the last, if only with 0; or give the repeated hour a column HE2*."
            )


def number_through(db: Connection, steps: CellQuery) -> None:
    """Intervals are numbered from 1 to 96, or to 92 or 100 on the days when the clocks change."""
    name = steps.table.name
    highest = sql.value(db, f"select max(as_whole(interval_cell)) from ({steps.query})")
    if highest and highest <= 4 and not any(map(headings.time_of, steps.table.match.spread.values())):
        raise Refusal(
            f"{name} has no hours, and no interval above 4, so an interval may be of any hour. "
            "Add a column hour_ending."
        )
    columns = max(
        (interval or 0 for _, interval, _ in wide_headers.times_across(steps.table.match).values()), default=0
    )
    for day, last in _autumn_days(db, steps, "max(as_whole(interval_cell))"):
        if last == 96 or (columns == 96 and last not in range(9)):
            raise Refusal(
                f"{name} has intervals up to 96 on {day}, which has 100, so they are ambiguous: either the repeated "
                "hour or the last is missing. Add it, if only with zeros."
            )
    steps.join("calendar on as_date(day_cell) = operating_day", "extra_hours as more_hours")
    steps.add(position_cell="interval_cell", position="as_whole(interval_cell)")
    steps.add(hour_of_day="(position + 3) // 4")
    steps.refuse(
        "position_cell is not null and coalesce(position, 0) not between 1 and 96 + 4 * more_hours",
        "interval",
        "give an interval from 1 to {96 + 4 * more_hours}, which is the last of that day.",
        shown="position_cell",
    )
    steps.rewrite(
        hour="(hour_of_day - if(hour_of_day > 2, more_hours, 0))::varchar "
        "|| if(hour_of_day = 3 and more_hours = 1, '*', '')",
        interval="((position - 1) % 4 + 1)::varchar",
    )


def drop_surplus_keys(steps: CellQuery) -> None:
    """A row's keys may be more than a determinant has. They are dropped where that leaves one way to read it.

    So a price may stand beside each resource and in each quarter of its hour, but a QSE's MW only once.
    """
    match = steps.table.match
    is_by_name = any(map(headings.determinant_of, match.spread.values()))
    same = "partition by operating_day, hour_ending, repeated_hour, determinant"
    cells = {}
    for key in _KEYS:
        if key in match.constants or is_by_name:
            over = f"over ({same}, settlement_interval, qse)"
            is_once = f"min({key}) {over} = max({key}) {over}"
            cells[key] = f"if(not has_{key} and (not has_qse or {is_once}), null, {key})"
    if is_by_name or steps.has("hour_start") or steps.has("end"):
        is_once = f"count(*) over ({same}, {', '.join(_KEYS)}) = 1"
        cells["settlement_interval"] = (
            f"if(grain = 'hour' and (unit not in ('$', 'MWh') or {is_once}), null, settlement_interval)"
        )
    if cells:
        replaced = ", ".join(f"{cell} as {name}" for name, cell in cells.items())
        steps.query = f"select * replace ({replaced}) from ({steps.query})"
