"""ERCOT's statements and extracts number a day's values by position. These turn that into our layouts."""

from ercot_settle.reading.formats.table import Table
from ercot_settle.reading.layouts import declared


def placed(query: str) -> str:
    """Adds hour, repeated, interval and fault to a query for line, day, position and count."""
    return f"""
        select given.*,
            case when hour_of_day > 2 then hour_of_day - extra_hours else hour_of_day end as hour,
            extra_hours = 1 and hour_of_day = 3 as repeated,
            case when count = 4 * hours then (position - 1) % 4 + 1 end as interval,
            case
                when hours is null then 'its day is not a date from 1987 to 2099.'
                when count is null or count not in (1, hours, 4 * hours) then concat(
                    'it has ', count, ' intervals, but ', day, ' has ', hours, ' hours, or ', 4 * hours, ' quarters.'
                )
                when position is null or position not between 1 and count
                    then concat('it has an interval ', position, ', outside 1 to ', count, '.')
            end as fault
        from ({query}) as given
        left join calendar on given.day = calendar.operating_day,
        lateral (select 24 + extra_hours as hours),
        lateral (select case count when hours then position when 4 * hours then (position + 3) // 4 end as hour_of_day)
    """


def as_table(name: str, layout: str, cells: dict[str, str], rows: str) -> Table:
    """A table of one of our layouts, from SQL for each of its fields."""
    ours = declared.layouts()[layout]
    match = declared.Match(ours, [ours.columns[key][0] for key in cells], {key: i for i, key in enumerate(cells)}, [])
    columns = ", ".join(f"({cell})::varchar as c{index}" for index, cell in enumerate(cells.values()))
    return Table(name, match, f"select line, {columns} from {rows}", is_made=True)


TIME_CELLS = {"day": "day", "hour": "hour", "repeated": "repeated", "interval": '"interval"'}
