"""What one header says: a name, and perhaps a unit or a time zone."""

import re
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from ercot_settle.project import catalogue
from ercot_settle.reading.layouts import units, zones

_TIME_WORDS = (
    "date|day|time|stamp|ts|dt|hours?|hr|he|hb|int|interval|period|quarter|minutes?|mins?|duration|start(ing|s)?|"
    "end(ing|s)?|begin(ning|s)?|stop|from|to|through|thru|until|first|last|effective|valid|delivery|oper(ating)?|opr|"
    "settlement|flow|sced|of|no|num(ber)?|local|utc|gmt"
)
_TIME = re.compile(rf"(?!(no|num|number|of|valid|delivery|oper|operating|settlement|flow|local)$)({_TIME_WORDS})+")
_FINER_THAN_A_DAY = re.compile("hour(?!ly)|interval|minute")
_ACROSS = re.compile(
    r"(?i)(?P<hour>HE|H|HR|HOUR(?:[ _]?ENDING)?|(?P<begins>HB|HOUR[ _]?BEGINNING))?(?:INT(?:ERVAL)?|I)?[ _-]?"
    r"(?P<number>\d{1,3})(?::(?P<minute>\d\d)(?::00)?|[.,]0+)? ?(?P<repeat>DST|\*|\(DST\)|\[DST\])?"
)
ERRORS = "#(N/A|REF!|VALUE!|DIV/0!|NAME[?]|NUM!|NULL!|SPILL!|CALC!|ERROR!?|#+)|ERR:[0-9]+"  # of a spreadsheet
_NUMBERS = ("value", "amount", "price", "quantity", "capacity")


def plain(header: str) -> str:
    return re.sub(r"[^a-z0-9{}]", "", header.lower())


@cache
def determinant_names() -> frozenset[str]:
    return frozenset(name for _, name in catalogue.determinants())


class Heading(NamedTuple):
    name: str
    unit: str = ""
    zone: str = ""


class Time(NamedTuple):
    """The hour or interval that heads a column, by its end."""

    number: int
    minute: int | None
    is_hour: bool
    is_repeated: bool


def _time(name: str) -> Time | None:
    found = _ACROSS.fullmatch(name)
    if not found or (found["begins"] and int(found["minute"] or 0)):
        return None
    minute = int(found["minute"]) if found["minute"] else None
    return Time(int(found["number"]) + bool(found["begins"]), minute, bool(found["hour"]), bool(found["repeat"]))


def time_of(header: str) -> Time | None:
    return _time(parsed(header).name)


def determinant_of(header: str) -> str | None:
    name = parsed(header).name.upper()
    return name if name in determinant_names() else None


def is_value_column(header: str) -> bool:
    return bool(time_of(header) or determinant_of(header))


def names_a_number(header: str) -> bool:
    return plain(parsed(header).name) in _NUMBERS or is_value_column(header)


def names_a_time(header: str) -> bool:
    """The date or time of something else, such as `updated_at` or `Invoice Date`, does not count."""
    name = plain(parsed(header).name)
    return bool(_TIME.fullmatch(name) or _FINER_THAN_A_DAY.search(name))


def _splits(header: str) -> Iterator[tuple[str, str]]:
    """Each way to take a header for a name and a remark."""
    if found := re.fullmatch(r"(.+?) ?[(\[]((?:in )?[^()\[\]]+)[)\]]", header):
        yield found[1], found[2].removeprefix("in ")
    for gap in re.finditer(r"[ _,-]+(in[ _])?|(?<=[a-z0-9])(?=[A-Z$%])", header):
        yield header[: gap.start()], header[gap.end() :]
        yield header[gap.end() :], header[: gap.start()]


@lru_cache(maxsize=4096)
def parsed(header: str) -> Heading:
    header = " ".join(header.split())
    if header.upper() in determinant_names():
        return Heading(header)
    for name, remark in _splits(header):
        if units.is_unit(remark) and names_a_number(name) and not parsed(name).unit:
            return parsed(name)._replace(unit=remark)
        if zones.zone_of(remark) and (names_a_time(name) or time_of(name)):
            return parsed(name)._replace(zone=remark)
    return Heading(header, header if units.is_unit(header) else "")


@lru_cache(maxsize=4096)
def of_known(header: str) -> Heading:
    """Of a column that is read: any word in its header may be a unit or a zone that changes its values."""
    remarks = [remark for _, remark in _splits(header)]
    found = parsed(header)
    return Heading(
        found.name,
        found.unit or next(filter(units.is_scaled, remarks), ""),
        found.zone or next(filter(zones.is_foreign, remarks), ""),
    )


def is_nameless(header: str) -> bool:
    return bool(re.fullmatch(r"|unnamed\d+|index(level\d)?", plain(header)) or re.fullmatch(ERRORS, header.strip()))


def bare_names(header: Sequence[str]) -> list[str]:
    """A user's headers made plain, each without its unit or zone unless that would make it another's."""
    names = [plain(name) for name in header]
    # Of a time in two zones, UTC is read: it has no repeated hour.
    for index in sorted(range(len(header)), key=lambda index: not zones.is_foreign(parsed(header[index]).zone)):
        if (bare := plain(parsed(header[index]).name)) not in names:
            names[index] = bare
    return names
