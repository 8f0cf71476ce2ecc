"""Tells from a header what a table is, and refuses a header from which something would be misread."""

import difflib
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache

from ercot_settle.common.errors import Refusal
from ercot_settle.common.text import printable
from ercot_settle.reading.layouts import declared
from ercot_settle.reading.layouts.declared import Match, plain

# Columns that say whose a row is, or when. A layout that would ignore one does not fit.
_KEYS = {
    "qse": "(qse|participant|marketparticipant|schedulingentity)(short|long)?(name|code|id|duns)?",
    "resource": "(load|gen|generation)?(resource|unit)(name|code|id)?",
    "sasm": "r?sasm(id|time|timestamp)?",
    "service": "(as|ancillary|ancillaryservice|service)(type|name)",
    "interval": "(delivery|settlement)int(erval)?",
    "instant": "(sced|rtd|ruc)timestamp",
}
_OWN_KEYS = _KEYS | {"market": f"{_KEYS['sasm']}|(as)?market.*", "zone": "settlementpoint(name)?|.*zone"}
_AWARD_OR_PRICE = re.compile("award|mcpc|^(?!.*(curve|tpo|offer|bid|energy|settlementpoint)).*price")
_MOST_STRANGERS = 3  # unknown columns beside a layout that `is_bare`
_PLAIN_WORDS = {"YEAR", "MONTH", "WEEK", "DAY", "DATE", "HOUR", "TIME", "NOTE", "NOTES", "FILE", "ID", "ISO", "ROW"}


@dataclass(frozen=True)
class Other:
    """A table of other_tables.toml."""

    title: str
    is_ours: bool


def recognise(header: Sequence[str]) -> Match | Other | None:
    """Our own outputs come first, and then our own layouts. Of ERCOT's tables the best fit wins."""
    return _recognise(tuple(header))


@lru_cache(maxsize=64)  # A folder may hold thousands of files with one header.
def _recognise(header: tuple[str, ...]) -> Match | Other | None:
    names = [plain(name) for name in header]
    if found := next(_others("ours", names), None):
        return Other(found[0], is_ours=True)
    fits: list[tuple[tuple[int, int], Match | Other]] = []
    for layout in declared.layouts().values():
        match = declared.laid_over(layout, header, names)
        if not _fits(match, names):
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
    return max(fits, key=lambda fit: fit[0])[1] if fits else None


def _exactly(header: Sequence[str], spelled: Sequence[str]) -> int:
    """Between two that fit as well, spelling decides: the year's prices have Delivery Date, and offers DeliveryDate."""
    return len({name.strip().lower() for name in header if "date" in name.lower()} & {*map(str.lower, spelled)})


def _fits(match: Match, names: list[str]) -> bool:
    layout = match.layout
    if layout.is_xml or any(plain(name) in names for name in layout.unless):
        return False
    if layout.marker in match.fields and len(match.fields) > 2:
        return True
    if not all(key in match.fields or key in layout.optional for key in layout.columns):
        return False
    if not layout.is_report:
        return True
    strange_keys = [pattern for key, pattern in _KEYS.items() if key not in layout.columns]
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
    for title, marks, shared in _signatures(group):
        if any(choices.isdisjoint(names) for choices in marks):
            continue
        others = list(set(names) - {"", *map(plain, shared)})
        if shared[-1] != "only" or not (others[1:] or re.fullmatch("|".join(_KEYS.values()), "".join(others))):
            yield title, shared


def check(name: str, found: Match) -> None:
    """Refuses a header from which something would be misread, or lost."""
    layout = found.layout

    def refuse(problem: str) -> Refusal:
        return Refusal(printable(f"{name} looks like {layout.title}, but {problem}"))

    absent = {key: names[0] for key, names in layout.columns.items() if key not in found.fields}
    if missing := [column for key, column in absent.items() if key not in layout.optional]:
        raise refuse(f"it has no column {', '.join(missing)}. Add it to the header.")
    names = [plain(column) for column in found.header]
    for index in found.read:
        if names.count(names[index]) > 1:
            raise refuse(f"it has the column {found.header[index].strip()} twice. Remove one.")
    for column in (column.strip() for column in found.unknown if not layout.is_extract):
        if layout.is_report and _may_hold_money(layout, column):
            raise refuse(
                f'its column "{column}" is not known, and ignoring it could lose money. '
                "Remove it if it holds no award or price. Else upgrade ercot-settle, or add it to layouts.toml."
            )
        keys = _OWN_KEYS if layout.is_ours else _KEYS
        meant = [other for key, other in absent.items() if key in keys and re.fullmatch(keys[key], plain(column))]
        meant += [other for other in absent.values() if layout.is_ours and _is_like(plain(column), plain(other))]
        if meant:
            raise refuse(f'its column "{column}" is not known. Rename it to {meant[0]}, or remove it.')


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
