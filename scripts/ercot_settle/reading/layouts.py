"""Tells from a header which layout of layouts.toml a table has, and where its fields are."""

import difflib
import re
import tomllib
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from ercot_settle.errors import Refusal
from ercot_settle.text import printable


def plain(header: str) -> str:
    return re.sub(r"[^a-z0-9{}]", "", header.lower())


@dataclass(frozen=True)
class Value:
    column: list[str]
    symbol: str
    adds_up: bool = False
    drop_zero: bool = False
    fills_gap: bool = False


@dataclass(frozen=True)
class Layout:
    name: str
    title: str
    kind: str
    columns: dict[str, list[str]]
    values: list[Value]
    optional: list[str] = field(default_factory=list)
    unless: list[str] = field(default_factory=list)
    ignored: list[str] = field(default_factory=list)
    marker: str = ""
    guard: str = ""
    replaces: str = ""
    counts_hours: bool = False
    needs_values: bool = True

    @property
    def is_report(self) -> bool:
        return bool(self.values)

    @property
    def is_ours(self) -> bool:
        """ERCOT's tables have many columns that are not read, and ours should have none."""
        return not (self.is_report or self.kind.startswith("extract"))


@dataclass(frozen=True)
class ValueColumn:
    index: int
    value: Value
    service: str  # empty where the row tells, or the symbol has none


@dataclass(frozen=True)
class Match:
    layout: Layout
    header: list[str]
    fields: dict[str, int]
    values: list[ValueColumn]

    @property
    def unread(self) -> list[str]:
        read = {*self.fields.values(), *(column.index for column in self.values)}
        return [name for index, name in enumerate(self.header) if index not in read and plain(name)]


def _listed(names: str | list[str]) -> list[str]:
    return [names] if isinstance(names, str) else names


@cache
def _declared() -> dict[str, Any]:
    return tomllib.loads(Path(__file__).with_name("layouts.toml").read_text(encoding="utf-8"))


@cache
def services() -> dict[str, str]:
    """Our code for each of ERCOT's names."""
    return {plain(name): code for code, names in _declared()["services"].items() for name in names}


@cache
def layouts() -> dict[str, Layout]:
    entries = {entry["name"]: entry for entry in _declared()["layout"]}
    found = {}
    for name, own in entries.items():
        entry = entries.get(own.get("like"), {}) | own
        entry.pop("like", None)
        aliases = _declared()["aliases"]
        entry["columns"] = {key: _listed(names) + aliases.get(key, []) for key, names in entry["columns"].items()}
        entry["values"] = [Value(**value | {"column": _listed(value["column"])}) for value in entry.get("values", [])]
        found[name] = Layout(**entry)
    return found


def known() -> str:
    """The layouts, for a refusal."""
    lines = []
    for layout in layouts().values():
        needed = [names[0] for key, names in layout.columns.items() if key not in layout.optional]
        lines.append(f"  {layout.title}: " + ", ".join(needed + [value.column[0] for value in layout.values[:1]]))
    return "\n".join([*lines, "  ERCOT's statement, and the tables of its extracts, as XML"])


@cache
def _spellings(pattern: str) -> dict[str, str]:
    """Each header that a pattern stands for, with its service."""
    if "{service}" not in pattern:
        return {plain(pattern): ""}
    return {plain(pattern).replace("{service}", name): code for name, code in services().items()}


def _value_columns(value: Value, names: list[str]) -> list[ValueColumn]:
    for pattern in value.column:
        spellings = _spellings(pattern)
        if found := [ValueColumn(i, value, spellings[name]) for i, name in enumerate(names) if name in spellings]:
            return found
    return []


def match(header: Sequence[str]) -> Match | None:
    """The first layout that the header has the columns of, or is meant as. `check` may still refuse it."""
    names = [plain(name) for name in header]
    for layout in layouts().values():
        fields = {
            key: names.index(found[0])
            for key, spellings in layout.columns.items()
            if (found := [plain(name) for name in spellings if plain(name) in names])
        }
        is_whole = all(key in fields or key in layout.optional for key in layout.columns)
        is_meant = layout.marker in fields and len(fields) > 2
        if not (is_whole or is_meant) or any(plain(name) in names for name in layout.unless):
            continue
        values = [column for value in layout.values for column in _value_columns(value, names)]
        if values or not (layout.is_report and layout.needs_values):
            return Match(layout, list(header), fields, values)
    return None


def check(name: str, found: Match) -> None:
    """Refuses a header from which something would be misread, or lost."""
    layout = found.layout

    def refuse(problem: str) -> Refusal:
        return Refusal(printable(f"{name} looks like {layout.title}, but {problem}"))

    absent = {key: names[0] for key, names in layout.columns.items() if key not in found.fields}
    if missing := [column for key, column in absent.items() if key not in layout.optional]:
        raise refuse(f"it has no column {', '.join(missing)}. Add it to the header.")
    names = [plain(column) for column in found.header]
    for index in [*found.fields.values(), *(column.index for column in found.values)]:
        if names.count(names[index]) > 1:
            raise refuse(f"it has the column {found.header[index].strip()} twice. Remove one.")
    ignored = {spelling for pattern in layout.ignored for spelling in _spellings(pattern)}
    for column in found.unread:
        if layout.guard and plain(layout.guard) in plain(column) and plain(column) not in ignored:
            raise refuse(
                f'its column "{column.strip()}" is not known, and ignoring it could lose money. '
                "Upgrade ercot-settle, or add its service to layouts.toml."
            )
        meant = [other for other in absent.values() if _is_like(plain(column), plain(other))]
        if meant and layout.is_ours:
            raise refuse(f'its column "{column.strip()}" is not known. Rename it to {meant[0]}, or remove it.')


def _is_like(one: str, other: str) -> bool:
    is_part = min(len(one), len(other)) > 2 and (one in other or other in one)
    return is_part or difflib.SequenceMatcher(None, one, other).ratio() >= 0.75
