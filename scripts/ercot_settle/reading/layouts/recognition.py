"""Tells from a header what a table is, and refuses a header from which something would be misread."""

import difflib
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, lru_cache

from ercot_settle.common.errors import Refusal
from ercot_settle.common.text import printable
from ercot_settle.reading.layouts import declared, headings, wide_headers
from ercot_settle.reading.layouts.declared import Match, plain
from ercot_settle.reading.layouts.mapping import Mapping

# Columns that say whose a row is, or when. A layout that would ignore one does not fit.
KEYS = {
    "qse": "(qse|participant|marketparticipant|schedulingentity)(short|long)?(name|code|id|duns)?",
    "resource": "(load|gen|generation)?(resource|unit)(name|code|id)?",
    "sasm": "r?sasm(id|time|timestamp)?",
    "service": "(as|ancillary|ancillaryservice|service)(type|name)",
    "interval": "(delivery|settlement)int(erval)?",
    "instant": "(sced|rtd|ruc)timestamp(utc|local)?",
}
_OWN_KEYS = KEYS | {"market": f"{KEYS['sasm']}|(as)?market.*", "zone": "settlementpoint(name)?|(?!.*timezone).*zone"}
_AWARD_OR_PRICE = re.compile("award|mcpc|^(?!.*(curve|tpo|offer|bid|energy|settlementpoint)).*price")
# A header that is a letter or two from one of these is not taken for it. columns.py looks at its cells.
_NEVER_MISSPELT = ("hour_begin", "hour_start", "end", "timezone", "uom")
_MOST_STRANGERS = 3  # unknown columns beside a layout that `is_bare`
_PLAIN_WORDS = {"YEAR", "MONTH", "WEEK", "DAY", "DATE", "HOUR", "TIME", "NOTE", "NOTES", "FILE", "ID", "ISO", "ROW"}


@dataclass(frozen=True)
class Other:
    """A table of other_tables.toml."""

    title: str
    is_ours: bool

    @property
    def is_guide(self) -> bool:
        return self.title == "the guide of a template"


def recognise(header: Sequence[str], mapping: Mapping | None = None) -> Match | Other | None:
    """Our own outputs come first, then our own layouts, ERCOT's table that fits best, and a wide table.

    A map applies to any table but ERCOT's and our outputs.
    """
    return _recognise(tuple(header), mapping)


@lru_cache(maxsize=64)  # A folder may hold thousands of files with one header.
def _recognise(header: tuple[str, ...], mapping: Mapping | None) -> Match | Other | None:
    found = _as_named(header, header, {})
    if (
        not mapping
        or (isinstance(found, Match) and not found.layout.is_ours)
        or (isinstance(found, Other) and found.is_ours)
    ):
        return found
    mapped = tuple(name for name in header if mapping.ours(name) is not None)
    ours = [name if (given := mapping.ours(name)) is None else given for name in header]
    own = _as_named(header, ours, dict(mapping.constants)) if mapped or not isinstance(found, Other) else None
    return replace(own, mapped=mapped) if isinstance(own, Match) and own.layout.is_ours else found


def _as_named(header: Sequence[str], ours: Sequence[str], constants: dict[str, str]) -> Match | Other | None:
    names, bare = [plain(name) for name in ours], headings.bare_names(ours)
    if found := next(_others("ours", names), None):
        return Other(found[0], is_ours=True)
    fits: list[tuple[tuple[int, int], Match | Other]] = []
    for layout in declared.layouts().values():
        match = declared.laid_over(layout, header, bare if layout.is_users else names)
        match = match.given(constants if layout.is_ours else {})
        if not _fits(match, names):
            continue
        if layout.name == "determinants" and not _is_long(match):
            return wide_headers.match(header, ours, constants) or match
        if layout.name == "resources" and (wide := wide_headers.match(header, ours, constants)):
            return wide
        if layout.name == "resources" and any(map(headings.names_a_time, header)):
            fits.append(((0, 0), match))  # Most of ERCOT's reports have a resource and its QSE.
            continue
        if layout.is_ours:
            return match
        spelled = [name for spellings in layout.columns.values() for name in spellings]
        count = sum(map(bool, names)) - len(match.unknown)
        fits.append(((count, _exactly(header, spelled)), match))
    for title, shared in _others("ercot", names):
        count = len(set(names) & {plain(name) for name in shared})
        fits.append(((count, _exactly(header, shared)), Other(title, is_ours=False)))
    if "int101" in names:  # A table of five-minute values has every column of one of quarters.
        fits = [fit for fit in fits if isinstance(fit[1], Other)]
    return max(fits, key=lambda fit: fit[0])[1] if fits else wide_headers.match(header, ours, constants)


def _is_long(match: Match) -> bool:
    """Whether determinants have all that the long layout needs, and need nothing that only a wide table has."""
    is_numbered = match.has("hour") or match.has("hour_begin") or not match.has("interval")
    is_by_clock = any(map(match.has, declared.CLOCK_FIELDS))
    return match.has("day") and match.has("value") and is_numbered and not (match.constants or is_by_clock)


def _has_day(match: Match) -> bool:
    return any(map(match.has, ("day", *declared.CLOCK_FIELDS)))


def _exactly(header: Sequence[str], spelled: Sequence[str]) -> int:
    """Between two that fit as well, spelling decides: the year's prices have Delivery Date, and offers DeliveryDate."""
    return len({name.strip().lower() for name in header if "date" in name.lower()} & {*map(str.lower, spelled)})


def _fits(match: Match, names: list[str]) -> bool:
    layout = match.layout
    if layout.is_xml or layout.is_wide or any(plain(name) in names for name in layout.unless):
        return False
    if layout.marker in match.fields and len(match.fields) > 2:
        return True
    if layout.is_timed and not _has_day(match):
        return False
    if not match.fields or not all(match.has(key) or key in layout.optional for key in layout.columns):
        return False
    if not layout.is_report:
        return not layout.any_of or any(
            key in match.fields or (len(match.read) == len(names) and match.has(key)) for key in layout.any_of
        )
    strange_keys = [pattern for key, pattern in KEYS.items() if key not in layout.columns]
    return (
        bool(match.values or not layout.needs_values)
        and not any(re.fullmatch(pattern, plain(name)) for name in match.unknown for pattern in strange_keys)
        and not (layout.is_bare and len(match.unknown) > min(_MOST_STRANGERS, len(match.read) - 1))
    )


@cache
def _signatures(group: str) -> list[tuple[str, list[set[str]], list[str]]]:
    """Each has a title, its marks, and all the columns that it names."""
    found = []
    for title, forms in declared.toml("other_tables")[group].items():
        for form in forms:
            marks, _, others = form.partition(";")
            choices = [{name for one in mark.split("|") for name in declared.spellings(one)} for mark in marks.split()]
            found.append((title, choices, [*set().union(*choices), *others.split()]))
    return found


def _others(group: str, names: list[str]) -> Iterator[tuple[str, list[str]]]:
    if group == "ercot":  # gridstatus's hosted data has each time in UTC, in local time or in both.
        names = [re.sub("(utc|local)$", "", name) for name in names]
    for title, marks, shared in _signatures(group):
        if any(choices.isdisjoint(names) for choices in marks):
            continue
        others = list(set(names) - {"", *map(plain, shared)})
        if shared[-1] != "only" or not (others[1:] or re.fullmatch("|".join(KEYS.values()), "".join(others))):
            yield title, shared


def check(name: str, found: Match) -> None:
    """Refuses a header from which something would be misread, or lost."""
    layout = found.layout

    def refuse(problem: str) -> Refusal:
        return Refusal(printable(f"{name} looks like {layout.title}, but {problem}"))

    absent = {key: names[0] for key, names in layout.columns.items() if not found.has(key)}
    if missing := [column for key, column in absent.items() if key not in layout.optional]:
        raise refuse(f"it has no column {', '.join(missing)}. Add it to the header.")
    if layout.is_timed and not _has_day(found):
        if vague := next(filter(headings.names_a_time, found.unread), None):
            raise refuse(
                f'its column "{vague.strip()}" may be days, or the starts or the ends of intervals. Name it '
                "operating_day, interval_start or interval_end. Samples need timestamp, determinant and value."
            )
        raise refuse("it has no column operating_day. Add it to the header.")
    names = [plain(column) for column in found.header]
    for index in found.read - set(found.spread):
        if names.count(names[index]) > 1:
            raise refuse(
                f"it has the column {found.header[index].strip()} twice. Remove one, or give each table a sheet."
            )
    for column in (column.strip() for column in found.unknown if not layout.is_extract):
        if layout.is_report and _may_hold_money(layout, column):
            raise refuse(
                f'its column "{column}" is not known, and ignoring it could lose money. '
                "Remove it if it holds no award or price. Else upgrade ercot-settle, or add it to layouts.toml."
            )
        if meant := _meant_by(column, found, absent):
            raise refuse(
                f'its column "{column}" is not known. Rename it to {meant}, or remove it if it is no such thing.'
            )
    if layout.is_wide and (problem := next(wide_headers.problems(found), None)):
        raise refuse(problem)


def _meant_by(column: str, found: Match, absent: dict[str, str]) -> str | None:
    """The absent field that an unknown column seems to be. A time is never renamed to one that would shift it."""
    layout, name = found.layout, plain(column)
    keys = _OWN_KEYS if layout.is_ours else KEYS
    if layout.is_timed and headings.names_a_time(column):
        if any(map(found.has, ("hour", "hour_begin", *declared.CLOCK_FIELDS))) or wide_headers.times_across(found):
            return None
        if re.fullmatch("(delivery|oper(ating)?|opr|settlement)?(hours?|hr)(no|num|number)?", name):
            return "hour_ending if it runs from 1 to 24, to hour_beginning if from 0 to 23"
        return None
    meant = [other for key, other in absent.items() if key in keys and re.fullmatch(keys[key], name)]
    misspelt = [other for key, other in absent.items() if layout.is_ours and key not in _NEVER_MISSPELT]
    misspelt = [other for other in misspelt if other.endswith("type") or not name.endswith("type") or other in name]
    return next(iter(meant + [other for other in misspelt if _is_like(name, plain(other))]), None)


def _may_hold_money(layout: declared.Layout, column: str) -> bool:
    """Where the columns are named by services alone, any abbreviation may be a new one."""
    is_abbreviation = re.fullmatch("[A-Z]{2,6}", column) and column not in _PLAIN_WORDS
    return bool(
        _AWARD_OR_PRICE.search(plain(column))
        or (layout.guard and re.search(layout.guard, plain(column)))
        or (layout.is_bare and is_abbreviation)
    )


def _is_like(one: str, other: str) -> bool:
    is_part = min(len(one), len(other)) > 2 and (one in other or other in one)
    return is_part or difflib.SequenceMatcher(None, one, other).ratio() >= 0.75
