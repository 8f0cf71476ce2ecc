"""A statement times each value twice, by its position NUM and by its IntervalEnding. The two must agree."""

import re
from functools import lru_cache

_DAY = 24 * 60


def _minutes(position: int, written: str) -> int | None:
    """None if it is no time, or only repeats the position."""
    found = re.fullmatch(r"(?:HE ?)?(\d\d?)(?::?(\d\d)(?::00)?)? ?(?:DST|\*)?", written.upper())
    if not found or (written.isdecimal() and int(written) == position):
        return None
    return int(found[1]) * 60 + int(found[2] or 0)


def _by_clock(elapsed: int, extra_hours: int) -> set[int]:
    """The moment at which the clocks change has two names."""
    before, after = elapsed % _DAY, (elapsed - 60 * extra_hours) % _DAY
    return {before} if elapsed < 120 else {before, after} if elapsed == 120 else {after}


def _misfit(endings: dict[int, int], count: int, extra_hours: int, *, may_run_through: bool) -> int | None:
    """The first position whose ending is not its own in a day of `count` intervals."""
    length = (_DAY + 60 * extra_hours) // count
    if may_run_through and all(
        ending % _DAY == position * length % _DAY or (position == count and ending == 0)
        for position, ending in endings.items()
    ):
        return None
    wrong = (place for place, ending in endings.items() if ending % _DAY not in _by_clock(place * length, extra_hours))
    return next(wrong, None)


@lru_cache(maxsize=1024)
def counted(stated: str | None, intervals: tuple[tuple[str, str], ...], extra_hours: int) -> tuple[str, str]:
    """The number of intervals in a charge's day, and its fault if it has one. An interval is a NUM and an ending.

    On a day when the clocks change, endings follow the clock or run through, as 01:00 to 25:00. The second is
    believed only where the count is known, since the positions might else be hours of the clock.
    """
    written = {int(number): ending for number, ending in intervals if re.fullmatch(r"\d{1,6}", number)}
    endings = {place: ending for place, text in written.items() if (ending := _minutes(place, text)) is not None}
    hours, given = 24 + extra_hours, stated or str(len(intervals))
    counts = [count for count in (hours, 4 * hours) if not stated or re.fullmatch(rf"0*{count}(\.0*)?", stated)]
    counts = [count for count in counts if count >= max(written, default=0)]
    if not endings or not counts or (not stated and len(intervals) == 1 and endings in ({1: 0}, {1: _DAY})):
        return given, ""
    misfits = {
        count: _misfit(endings, count, extra_hours, may_run_through=bool(stated) or len(intervals) == count)
        for count in counts
    }
    if fitting := [count for count, place in misfits.items() if place is None]:
        return str(fitting[0]), ""
    count = max(misfits, key=lambda count: misfits[count] or 0)  # the one that fits furthest
    place = misfits[count] or 0
    return given, (
        f'its interval {place} has the IntervalEnding "{written[place]}", which is not where '
        f"{'hour' if count == hours else 'quarter'} {place} of the day's {count} ends."
    )
