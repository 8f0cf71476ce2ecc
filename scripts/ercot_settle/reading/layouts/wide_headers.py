"""The headers of determinants as analysts keep them: times or determinants across the columns."""

import difflib
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from ercot_settle.project import catalogue
from ercot_settle.reading.layouts import declared
from ercot_settle.reading.layouts.declared import Match, plain

_TIME = re.compile(
    r"(?i)(?P<hour>HE|H|HR|HOUR(?:[ _]?ENDING)?)?(?:INT(?:ERVAL)?|I)?[ _-]?(?P<number>\d{1,3})"
    r"(?::(?P<minute>\d\d)(?::00)?|[.,]0+)? ?(?P<repeat>DST|\*)?"
)
_NOTES = re.compile("(note|comment|remark|total|sum|average|avg)s?")
_VAGUE_TIMES = re.compile("(date)?time(stamp)?|hour|period")
_SHORTEST_NAME = 4  # Shorter names of determinants, such as MR and DQ, may head any table.


class Time(NamedTuple):
    number: int
    minute: int | None
    is_hour: bool
    is_repeated: bool


def time_of(header: str) -> Time | None:
    found = _TIME.fullmatch(header.strip())
    minute = found and found["minute"]
    return found and Time(
        int(found["number"]), int(minute) if minute else None, bool(found["hour"]), bool(found["repeat"])
    )


@cache
def _units() -> dict[str, set[str]]:
    units: dict[str, set[str]] = {}
    for (_, name), entry in catalogue.determinants().items():
        units.setdefault(name, set()).add(entry["unit"].upper())
    return units


def determinant_of(header: str) -> str | None:
    """Its unit may follow in brackets."""
    name, _, unit = (part.strip(" )") for part in header.strip().upper().partition("("))
    return name if name in _units() and (not unit or unit in _units()[name]) else None


def is_value_column(header: str) -> bool:
    return bool(time_of(header) or determinant_of(header))


def match(header: Sequence[str], ours: Sequence[str], constants: dict[str, str]) -> Match | None:
    """`ours` is the header with the names that a map gives."""
    spread = {index: name for index, name in enumerate(ours) if is_value_column(name)}
    names = ["" if index in spread else plain(name) for index, name in enumerate(ours)]
    found = declared.laid_over(declared.layouts()["wide"], header, names).given(constants)
    has_time = any(map(found.has, ("day", "hour_start", "end"))) or any(map(_VAGUE_TIMES.fullmatch, names))
    if found.has("determinant"):
        is_wide = found.has("value") or any(map(time_of, spread.values()))
        return replace(found, spread={} if found.has("value") else spread) if has_time and is_wide else None
    named = [name for name in spread.values() if determinant_of(name)]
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
    are_intervals = found.has("hour") or any(
        (time.number > 25 and not time.is_hour) or found.spread[index].strip().upper().startswith("I")
        for index, time in times.items()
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
    if not (found.has("day") or stamps):
        yield (
            "its times may be the starts or the ends of intervals. Name the column interval_start or interval_end, "
            "or give operating_day and hour_ending."
        )
    if times and len(times) < len(found.spread):
        yield "it has both times and determinants across its columns. Keep one of the two, or give --map."
    if len(set(places)) < len(places):
        yield "two of its columns are for the same time or determinant. Mark a repeated hour as HE2*."
    for name, time in zip(shown, times.values(), strict=True):
        if not (time.number or time.minute):
            yield f'its column "{name}" may be the start of the day or its end. Name each by its end, up to 24:00.'
        if (time.minute or 0) not in (0, 15, 30, 45):
            yield f'its column "{name}" is not the end of an hour or of a quarter.'
    is_hourly = any(hour for hour, _, _ in times_across(found).values())
    if times and (
        stamps
        or found.has("interval")
        or (found.has("hour") and any(t.is_hour or t.minute is not None for t in times.values()))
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
    if stamps and (found.has("hour") or found.has("interval")):
        yield "it gives the time twice, by its number and by the clock. Remove one, or ignore it with --map."
    if found.spread and found.has("value"):
        yield "it has a column value, but no column determinant."
    for column in (column.strip() for column in found.unknown if not _NOTES.fullmatch(plain(column))):
        if found.spread and (not times or re.search(r"\d", column)):
            nearest = difflib.get_close_matches(column.upper(), _units(), 1)
            hint = f"Did you mean {nearest[0]}? Else remove" if nearest else "Remove"
            remedy = f"{hint} it, or name or ignore it with --map."
            yield f'its column "{column}" is not known, and may hold values. {remedy}'
