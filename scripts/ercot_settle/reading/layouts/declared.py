"""The layouts of layouts.toml and own_layouts.toml, and where a header has their fields."""

import re
import tomllib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from typing import Any

from ercot_settle import project
from ercot_settle.reading.layouts import headings, units, zones
from ercot_settle.reading.layouts.headings import plain as plain

INTERVAL_COLUMNS = [f"INT{position:03}" for position in range(1, 101)]
_FLAG = re.compile("repeat|^(is|hour|he)?dst|dstflag|dst$|daylightsaving")
CLOCK_FIELDS = ("instant", "hour_start", "end")
TIME_FIELDS = ("day", "hour", "hour_begin", "interval", *CLOCK_FIELDS)
NUMBER_FIELDS = ("value", "amount", "price", "mw", "capacity")


@dataclass(frozen=True)
class Value:
    column: list[str]
    symbol: str
    quarter: str = ""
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
    any_of: list[str] = field(default_factory=list)
    unless: list[str] = field(default_factory=list)
    also: list[str] = field(default_factory=list)
    places: dict[str, int] = field(default_factory=dict)
    marker: str = ""
    guard: str = ""
    replaces: str = ""
    counts_hours: bool = False
    has_attributes: bool = False
    is_users: bool = False  # of own_layouts.toml
    is_timed: bool = False
    is_bare: bool = False
    is_xml: bool = False
    needs_values: bool = True

    @property
    def is_report(self) -> bool:
        return bool(self.values)

    @property
    def is_extract(self) -> bool:
        return self.kind.startswith("extract")

    @property
    def is_ours(self) -> bool:
        """ERCOT's tables have many columns that are not read, and ours should have none."""
        return not (self.is_report or self.is_extract)

    @property
    def is_wide(self) -> bool:
        return self.name == "wide"

    @property
    def is_correction(self) -> bool:
        return "corrected" in self.columns

    @property
    def table(self) -> str:
        """ERCOT's name for it, if it is a table of an extract or the calendar."""
        return self.title.split()[-1]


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
    more_flags: list[int] = field(default_factory=list)  # files that were joined may have the flag under two names
    constants: dict[str, str] = field(default_factory=dict)  # of a map, for fields that have no column
    mapped: tuple[str, ...] = ()  # the headers that a map named
    spread: dict[int, str] = field(default_factory=dict)  # the columns of a wide table's values, by our name for each
    echoes: tuple[int, ...] = ()  # columns that say a row's time once more
    subheader: dict[int, str] = field(default_factory=dict)  # the cells of a row of units

    def has(self, key: str) -> bool:
        return key in self.fields or key in self.constants

    def heading(self, index: int) -> headings.Heading:
        """A column's unit and time zone may stand in its header, in our name for it, or in the row beneath."""
        header, below = self.header[index], self.subheader.get(index, "")
        found = headings.of_known(header) if index in self.read else headings.parsed(header)
        unit = found.unit or headings.parsed(self.spread.get(index, "")).unit or below * units.is_unit(below)
        return headings.Heading(found.name, unit, found.zone or below * bool(zones.zone_of(below)))

    @property
    def numbers(self) -> list[int]:
        """The columns of values, amounts and prices."""
        named = [index for key, index in self.fields.items() if key in NUMBER_FIELDS]
        return [*named, *self.spread, *(column.index for column in self.values)]

    def given(self, constants: dict[str, str]) -> "Match":
        """With the constants for fields that the layout has and the header lacks."""
        keys = {names[0]: key for key, names in self.layout.columns.items() if key not in self.fields}
        return replace(self, constants={keys[name]: value for name, value in constants.items() if name in keys})

    @property
    def is_mapped(self) -> bool:
        return bool(self.mapped or self.constants)

    @property
    def read(self) -> set[int]:
        return {*self.fields.values(), *(column.index for column in self.values), *self.more_flags, *self.spread}

    @property
    def unread(self) -> list[str]:
        read = self.read
        return [name for index, name in enumerate(self.header) if index not in read and plain(name)]

    @property
    def unknown(self) -> list[str]:
        """Without what the layout is known to have, and the columns that pandas names."""
        known = {name for pattern in self.layout.also for name in spellings(pattern)}
        return [
            name
            for name in self.unread
            if plain(name) not in known and name not in self.mapped and not headings.is_nameless(name)
        ]


def _listed(names: str | list[str]) -> list[str]:
    return [names] if isinstance(names, str) else names


@cache
def toml(name: str) -> dict[str, Any]:
    return tomllib.loads(Path(__file__).with_name(f"{name}.toml").read_text(encoding="utf-8"))


@cache
def services(*, sub_types: bool = True) -> dict[str, str]:
    """Our code for each of ERCOT's names."""
    return {
        plain(name): row["service"]
        for row in project.seed("services")
        for name in [row["service"], *row["report_names"].split("|"), *(row["sub_types"] * sub_types).split("|")]
        if name
    }


def _extract_entries() -> Iterator[dict[str, Any]]:
    for subject, series in toml("layouts")["extract_series"].items():
        uid = series.get("uid", series["table"])
        for part in ("header", "interval"):
            shared = toml("layouts")[f"extract_{part}"]
            yield shared | {
                "name": f"extract_{subject}_{part}s",
                "title": f"extract {series['table']}{part.upper()}",
                "columns": {key: name.format(uid=uid) for key, name in shared["columns"].items()},
                "places": shared["places"] | series.get(part, {}),
            }


def _users_entries() -> Iterator[dict[str, Any]]:
    given = toml("own_layouts")
    for entry in given["layout"]:
        base: dict[str, Any] = next((other for other in given["layout"] if other["name"] == entry.get("like")), {})
        merged = base | entry
        shared = given["times"] if merged.get("is_timed") else {}
        columns = shared | merged["columns"]
        yield merged | {
            "like": None,
            "is_users": True,
            "optional": [*shared, *merged["optional"]],
            "columns": {key: _listed(names) + given["aliases"].get(key, []) for key, names in columns.items()},
        }


@cache
def layouts() -> dict[str, Layout]:
    entries = {entry["name"]: entry for entry in [*_users_entries(), *toml("layouts")["layout"], *_extract_entries()]}
    aliases = toml("layouts")["aliases"] | {"repeated": ["repeated_hour", "Repeated Hour Flag"]}
    found = {}
    for name, own in entries.items():
        entry = entries.get(own.get("like"), {}) | own
        entry.pop("like", None)
        entry["columns"] = {key: _listed(names) + aliases.get(key, []) for key, names in entry["columns"].items()}
        if entry.get("has_attributes"):
            entry["columns"] |= toml("layouts")["attributes"]
            entry["optional"] = [*entry["optional"], *toml("layouts")["attributes"]]
        entry["values"] = [Value(**value | {"column": _listed(value["column"])}) for value in entry.get("values", [])]
        found[name] = Layout(**entry)
    return found


def known() -> str:
    """The layouts, for a refusal."""
    lines = []
    for layout in layouts().values():
        if not (layout.is_extract or layout.is_xml or layout.is_wide or layout.name.startswith("gridstatus")):
            needed = ["operating_day"] * layout.is_timed
            needed += [names[0] for key, names in layout.columns.items() if key not in layout.optional]
            needed += layout.any_of[:1]
            lines.append(f"  {layout.title}: " + ", ".join(needed + [value.column[0] for value in layout.values[:1]]))
    return "\n".join(
        [
            *lines,
            "  those reports from ERCOT's API or from gridstatus",
            "  ERCOT's statements, invoices and extracts",
            "  determinants with a column for each hour, or for each determinant",
            "For a table of your own with other headers, give --map.",
        ]
    )


@cache
def spellings(pattern: str) -> dict[str, str]:
    """Each header that a pattern stands for, with its service."""
    if pattern == "{whole service}":
        return services(sub_types=False)
    if "{service}" not in pattern:
        return {plain(pattern): ""}
    return {plain(pattern).replace("{service}", name): code for name, code in services().items()}


def _value_columns(value: Value, names: Sequence[str]) -> list[ValueColumn]:
    for pattern in value.column:
        spelled = spellings(pattern)
        if found := [ValueColumn(i, value, spelled[name]) for i, name in enumerate(names) if name in spelled]:
            return found
    return []


def laid_over(layout: Layout, header: Sequence[str], names: Sequence[str]) -> Match:
    """Whatever the header has of the layout. `names` is the header made plain."""
    fields = {
        key: names.index(found[0])
        for key, spelled in layout.columns.items()
        if (found := [form for name in spelled for form in spellings(name) if form in names])
    }
    flags = [index for index, name in enumerate(names) if _FLAG.search(name)] if "repeated" in layout.columns else []
    if flags:
        fields["repeated"] = flags[0]
    if layout.is_timed:
        fields = _with_one_time(fields)
    values = [column for value in layout.values for column in _value_columns(value, names)]
    return Match(layout, list(header), fields, values, flags[1:])


def _with_one_time(fields: dict[str, int]) -> dict[str, int]:
    """Where a row has its time twice, one is read. echoes.py holds the other against it."""
    stamps = fields.keys() & CLOCK_FIELDS
    is_numbered = fields.keys() & {"hour", "hour_begin"} and ("day" in fields or not stamps)
    if is_numbered:
        spare = {*CLOCK_FIELDS, *["hour_begin"] * ("hour" in fields)}
    else:
        spare = {"hour", "hour_begin", "interval"} if stamps else set()
    return {key: index for key, index in fields.items() if key not in spare}
