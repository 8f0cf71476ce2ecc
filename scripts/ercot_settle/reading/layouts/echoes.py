"""A column that names a time and is not read must say the row's own time once more."""

import re

from ercot_settle.common import sql
from ercot_settle.reading.layouts import zones
from ercot_settle.reading.layouts.cell_query import CellQuery
from ercot_settle.reading.layouts.declared import plain

_REMEDY = (
    "it names a time, and is not this row's, which is {row_time}. If it is the time of the value, name it "
    "hour_ending, hour_beginning, settlement_interval, interval_start or interval_end, whichever it is, in place of "
    "any other. If it ends a range, give each hour a row. Only if it changes no value, ignore it with --map."
)


def check(steps: CellQuery) -> None:
    """The rows have their time by now. One without an hour is of the whole day."""
    match = steps.table.match
    if not match.echoes:
        return
    if match.layout.kind == "samples":
        steps.add(span="0", begins="local", row_time="local::varchar")
        steps.add(hour_ending="hour(local) + 1", repeated_hour="flag", settlement_interval="minute(local) // 15 + 1")
    else:
        steps.add(
            span="case when hour_ending is null then 1440 when settlement_interval is null then 60 else 15 end",
            begins="operating_day + to_hours(coalesce(hour_ending - 1, 0)) "
            "+ to_minutes(coalesce(settlement_interval - 1, 0) * 15)",
            row_time="concat(operating_day, ', hour ending ' || hour_ending, ', interval ' || settlement_interval)",
        )
    steps.add(hour_through="hour_ending + if(hour_ending > 2 or repeated_hour, extra_hours, 0)")
    for index in match.echoes:
        header, cell = match.header[index].strip(), f"cell_text(c{index}::varchar)"
        agrees = _agrees(cell, plain(header), zones.zone_of(match.heading(index).zone))
        steps.refuse(
            f"regexp_matches({cell}, '[0-9]') and ({agrees}) is not true",
            "day",
            _REMEDY,
            shown=cell,
            column=sql.literal(header),
        )


def _agrees(cell: str, name: str, zone: zones.Zone | None) -> str:
    """SQL. A header that says neither start nor end may be either."""
    may_start, may_end = not re.search("end|^he", name), not re.search("start|begin|^hb", name)
    if zone and zone.minutes is not None and not zone.clock:
        cell_time = f"timezone('{zones.CENTRAL}', (as_timestamp({cell}) - to_minutes({zone.minutes}))::timestamptz)"
    else:
        cell_time = f"if(has_offset({cell}), as_central_time({cell}), as_clock(operating_day::varchar, {cell}))"
    ends = "begins + to_minutes(span)"
    # As the clocks change, an interval ends an hour later or earlier by them.
    changed = f"if(hour({ends}) = 2 and minute({ends}) = 0, {ends} - to_hours(extra_hours), null)"
    times = ["begins"] * may_start + [ends, changed] * may_end
    hours = ["hour_ending - 1"] * (may_start and not may_end) + ["hour_ending", "hour_through"] * may_end
    ways = [f"{cell_time} in ({', '.join(times)})", f"as_date({cell}) = operating_day"]
    ways.append(f"{cell} in ('0:00', '00:00', '00:00:00') and ({ends})::time = '00:00'")
    if re.search("min|duration|length", name):
        ways.append(f"as_whole({cell}) in (span, minute(begins), minute({ends}))")
    elif re.search("int|quarter", name):
        ways.append(f"as_whole({cell}) in (settlement_interval, (hour_through - 1) * 4 + settlement_interval)")
    elif re.search("day|date", name):
        ways.append(f"as_whole({cell}) = day(operating_day)")
    else:
        ways.append(f"as_hour({cell}) in ({', '.join(hours or ['null'])})")
    return " or ".join(ways)
