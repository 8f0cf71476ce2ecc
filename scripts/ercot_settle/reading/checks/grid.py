"""Gives a place to the rows around a table: the titles above its header, a row of units below, and its footers."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from ercot_settle.common.errors import Refusal
from ercot_settle.common.text import printable
from ercot_settle.reading.checks import contradictions
from ercot_settle.reading.formats import limits
from ercot_settle.reading.formats.table import cell_name
from ercot_settle.reading.layouts import declared, units, zones
from ercot_settle.reading.layouts.declared import Match

Row = tuple[int, Sequence[str]]  # a line, and its cells

_MONTH_FIRST = "a date with slashes is read month first. Write the dates as 2025-01-30, and delete these words."
_NUMBER = re.compile(r"[-+($ ]*[0-9.,]*[0-9][0-9.,]*(e[-+]?[0-9]+)?[) $-]*")
_PROSE = re.compile(r"(?![0-9]).*([^\W\d_]{2}\W*\s.*[^\W\d_]{2}|[^\W\d_]:( |$)).*|[-=*_#~ ]{3,}", re.DOTALL)
_SCALED = re.compile(r"(?i)(?<![/\w])([kG]Wh?|[kg]i[lg][oa]watts?|thousands|millions|cents)\b(?![-/])|\$ ?'?000|\$k\b")
_AS_POWER = re.compile(r"(?i)(load|RTAML|units?)\W+(in )?MW\b")
_ZONE = re.compile(
    r"\b(UTC|GMT|[EMP][SDP]T)\b|(?i:(eastern|pacific|mountain)( \w+)? time"
    r"|(times?|hours?|timezone|tz)\b.*(eastern|pacific|mountain)|no daylight|no DST|standard time all year)"
)
_DAY_FIRST = re.compile(r"(?i)\bdd?[/.-]mm?[/.-]yy|day.first")
_EARNED, _OWED = "(paid to (us|the QSE)|(credit|revenue|payment)s?|income|received)", "(charge|cost|debit)s?"
_TURNED = re.compile(
    rf"(?i)(positive|\+)[ =:]+(\w+ ){{0,3}}{_EARNED}|{_EARNED}[ =:]+(\w+ ){{0,3}}positive"
    rf"|{_OWED}[ =:]+(\w+ ){{0,3}}(negative|parenthes|bracket)"
)
_STAMP = re.compile(r"\d:\d\d(:\d\d)?( ?[AP]M)? ?(UTC|GMT|[EMP][SDP]T)\b")  # when a report was made
_BEGINNING = re.compile(r"(?i:(hours?|intervals?)[ _-](are )?(begin|start))|\bHB\b")


def _filled(cells: Sequence[str]) -> dict[int, str]:
    return {index: cell.strip() for index, cell in enumerate(cells) if cell.strip()}


def refuse(name: str, line: int, index: int, text: str, problem: str) -> Refusal:
    return Refusal(printable(f'{name}, cell {cell_name(index, line)} is "{text[:60]}", but is not read: {problem}'))


def with_units(match: Match, cells: Sequence[str]) -> Match | None:
    """The table with the row below its header, if that holds only units and the like."""
    below = {index: cell for index, cell in _filled(cells).items() if [cell] != match.header[index : index + 1]}
    under_numbers = [cell for index, cell in below.items() if index in match.numbers]
    is_telling = any(map(units.is_unit, under_numbers)) or any(
        zones.zone_of(below.get(match.fields.get(field, -1), "")) for field in declared.TIME_FIELDS
    )
    if not (match.layout.is_users and is_telling) or any(cell[0].isdigit() for cell in below.values()):
        return None
    is_plain = all(units.is_unit(cell) or units.says_nothing(cell) or zones.zone_of(cell) for cell in under_numbers)
    return replace(match, subheader={index: cell.strip("()[]") for index, cell in below.items()}) if is_plain else None


def check_titles(name: str, match: Match, rows: Iterable[Row]) -> None:
    """A row of numbers above the header is of another table, unless each has a label or they are totals."""
    for index in match.read if match.layout.is_users else []:
        if _DAY_FIRST.search(match.header[index]):
            raise Refusal(printable(f'{name} has the header "{match.header[index]}", but {_MONTH_FIRST}'))
    for line, cells in rows if match.layout.is_users else []:
        filled = _filled(cells)
        is_labelled = any(re.search(r"(?i):$|total|sum\b", cell) for cell in filled.values())
        numbers = [index for index, cell in filled.items() if _NUMBER.fullmatch(cell)]
        if numbers and len(filled) > 2 and not is_labelled and len(filled) * 2 > len(match.read):
            problem = "it stands above the header, in a row of numbers. Give each table a sheet or a file of its own."
            raise refuse(name, line, numbers[0], filled[numbers[0]], problem)
        check_words(name, match, (line, cells))


def check_words(name: str, match: Match, row: Row) -> None:
    """A label and its value may stand in two cells."""
    filled = _filled(row[1])
    for index, text in [*filled.items(), (min(filled, default=0), " ".join(filled.values()))]:
        if problem := unheeded(match, text):
            raise refuse(name, row[0], index, text, problem)


def unheeded(match: Match, text: str) -> str | None:
    """What a title, a footer or a sheet's name says of the table, if its header does not say that too."""
    if not match.layout.is_users:
        return None
    headings = [match.heading(index) for index in match.read]
    is_timed = "repeated" in match.layout.columns
    unread = " ".join(match.unread).lower()
    has_unit = match.has("uom") or re.search("unit|uom", unread) or all(match.heading(i).unit for i in match.numbers)
    has_zone = match.has("timezone") or "zone" in unread or any(zones.is_foreign(h.zone or "") for h in headings)
    if (found := _SCALED.search(text)) and not has_unit:
        if not re.search("(?i)w", found[0]):
            return f"it says {found[0]}. Write the numbers out in dollars and MW, and delete these words."
        return f"it says {found[0]}. Put the unit of the numbers in their header, as `value (kW)` or `value (MW)`."
    if _AS_POWER.search(text) and "RTAML" in match.spread.values() and match.has("interval") and not has_unit:
        return "RTAML is the MWh of a quarter of an hour. Give a quarter of each MW value, and delete these words."
    if (found := _ZONE.search(_STAMP.sub("", text))) and is_timed and not has_zone:
        return f"it says {found[0]}. Put the zone of the times in their header, as `HE (UTC)` or `HE (Eastern)`."
    if _DAY_FIRST.search(text):
        return _MONTH_FIRST
    if _TURNED.search(text) and match.has("amount"):
        return "it turns the sign. Write what is paid to the QSE as negative, as ERCOT does, and delete these words."
    is_by_start = any(map(match.has, ("hour_begin", "hour_start", "instant"))) or _BEGINNING.search(
        " ".join(match.header)
    )
    if _BEGINNING.search(text) and is_timed and not is_by_start and not re.search(r"\bHB ?\d", " ".join(match.header)):
        return "it speaks of beginnings. Head the hours hour_beginning or HB0 to HB23; or else delete these words."
    if re.search(r"\bR?SASM", text) and "market" in match.layout.columns and not match.has("market"):
        return "it speaks of a SASM, and a row without a market is of the DAM. Add a column market."
    return contradictions.problem(match, text)


def is_footer(match: Match, cells: Sequence[str], *, after_gap: bool) -> bool:
    """Whether a row below the last of the table is plain text. A row that is cut short is not."""
    filled = _filled(cells)
    texts = list(dict.fromkeys(filled.values()))  # A merged cell is one text.
    if not texts or any(map(_NUMBER.fullmatch, texts)) or len(texts) > max(2, len(match.read) // 2):
        return False
    is_prose = bool(_PROSE.fullmatch(texts[0]))
    if len(texts) == 1:
        return is_prose or (after_gap and not texts[0][0].isdigit())
    is_under_time = min(filled) in (match.fields.get(field) for field in declared.TIME_FIELDS)
    return is_prose and (is_under_time or ":" in texts[0])


def without_footers(name: str, match: Match, rows: Iterable[Row], notes: list[str]) -> Iterator[Row]:
    """`rows` has no empty ones. Text between the rows of the table is left in, and so is refused as a row."""
    held: list[Row] = []
    last = None
    for row in rows:
        after_gap = bool(held) or (last is not None and row[0] > last + 1)
        last = row[0]
        if len(held) < limits.ROWS_ABOVE_HEADER and is_footer(match, row[1], after_gap=after_gap):
            held.append(row)
        else:
            yield from [*held, row]
            held = []
    for row in held:
        check_words(name, match, row)
    if held:
        notes.append(f"The text from line {held[0][0]} on is a footer, and was not read.")
