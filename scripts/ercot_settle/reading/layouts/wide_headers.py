"""The headers of determinants as analysts keep them: times or determinants across the columns."""

import difflib
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ercot_settle.project import catalogue
from ercot_settle.reading.layouts import declared, headings
from ercot_settle.reading.layouts.declared import Match, plain
from ercot_settle.reading.layouts.headings import determinant_of, time_of

_NOTES = re.compile("(note|comment|remark)s?|(daily|day|row|grand)?(totals?|sum|average|avg)(mwh?|usd)?")
_SHORTEST_NAME = 4  # Shorter names of determinants, such as MR and DQ, may head any table.


def match(header: Sequence[str], ours: Sequence[str], constants: dict[str, str]) -> Match | None:
    """`ours` is the header with the names that a map gives."""
    spread = {index: name for index, name in enumerate(ours) if headings.is_value_column(name)}
    names = ["" if index in spread else name for index, name in enumerate(headings.bare_names(ours))]
    found = declared.laid_over(declared.layouts()["wide"], header, names).given(constants)
    has_time = any(map(found.has, ("day", "hour_start", "end"))) or any(map(headings.names_a_time, names))
    if found.has("determinant"):
        is_wide = found.has("value") or any(map(time_of, spread.values()))
        return replace(found, spread={} if found.has("value") else spread) if has_time and is_wide else None
    named = [name for name in map(determinant_of, spread.values()) if name]
    found = replace(found, spread=spread)
    return found if has_time and named and (max(map(len, named)) >= _SHORTEST_NAME or not found.unknown) else None


def times_across(found: Match) -> dict[int, tuple[int | None, int | None, bool]]:
    """For each column that is a time: its hour, its interval, and whether it is marked as repeated."""
    times = {index: time for index, name in found.spread.items() if (time := time_of(name))}
    if any(time.minute for time in times.values()):  # the ends of quarters
        quarters = {index: time.number * 4 + (time.minute or 0) // 15 - 1 for index, time in times.items()}
        return {
            index: (number // 4 + 1, number % 4 + 1, times[index].is_repeated) for index, number in quarters.items()
        }
    are_intervals = (
        found.has("hour")
        or found.has("hour_begin")
        or any(
            (time.number > 25 and not time.is_hour) or found.spread[index].strip().upper().startswith("I")
            for index, time in times.items()
        )
    )
    return {
        index: (None, time.number, time.is_repeated) if are_intervals else (time.number, None, time.is_repeated)
        for index, time in times.items()
    }


def problems(found: Match) -> Iterator[str]:
    """Why the table could be read in more than one way."""
    times = {index: time for index, name in found.spread.items() if (time := time_of(name))}
    places = [*times_across(found).values(), *filter(None, map(determinant_of, found.spread.values()))]
    shown = [found.header[index].strip() for index in times]
    stamps = [key for key in ("hour_start", "end") if found.has(key)]
    if times and len(times) < len(found.spread):
        yield "it has both times and determinants across its columns. Keep one of the two, or give --map."
    if len(set(places)) < len(places):
        yield "two of its columns are for the same time or determinant. Mark a repeated hour as HE2*."
    for name, time in zip(shown, times.values(), strict=True):
        if not (time.number or time.minute):
            yield (
                f'its column "{name}" may be the start of the day or its end. Name hours HE1 to HE24 by their ends, or '
                "HB0 to HB23 by their starts. Name quarters by their ends, from 00:15 to 24:00."
            )
        if (time.minute or 0) not in (0, 15, 30, 45):
            yield f'its column "{name}" is not the end of an hour or of a quarter.'
    is_hourly = any(hour for hour, _, _ in times_across(found).values())
    if times and (
        stamps
        or found.has("interval")
        or (
            (found.has("hour") or found.has("hour_begin"))
            and any(t.is_hour or t.minute is not None for t in times.values())
        )
    ):
        yield "it has times both across its columns and in its rows. Keep one of the two."
    if (
        is_hourly
        and any(time.minute for time in times.values())
        and any(time.minute is None for time in times.values())
    ):
        yield "it has both hours and quarters across its columns. Give each a table of its own."
    if shown == ["1", "2", "3", "4"] and is_hourly:
        yield "its columns 1 to 4 may be hours or intervals. Name them HE1 to HE4, or add a column hour_ending."
    if found.spread and found.has("value"):
        yield "it has a column value, but no column determinant."
    first, last = min(found.spread, default=0), max(found.spread, default=0)
    among = found.header[first:last]
    for column in found.unknown if found.spread else []:
        may_hold_values = not times or re.search(r"\d", column) or column in among
        if (
            may_hold_values
            and not _NOTES.fullmatch(plain(column))
            and not (headings.names_a_time(column) and not times)
        ):
            nearest = difflib.get_close_matches(column.strip().upper(), headings.determinant_names(), 1, 0.85)
            hint = f"Did you mean {nearest[0]}? Else remove" if nearest else "Remove"
            if column.strip().upper() in catalogue.billed_codes():
                hint = "Billed amounts need a table with the columns charge_type and amount. Else remove"
            remedy = f"{hint} it, or name or ignore it with --map. First delete any rows that it marks as void."
            yield f'its column "{column.strip()}" is not known, and may hold values. {remedy}'
