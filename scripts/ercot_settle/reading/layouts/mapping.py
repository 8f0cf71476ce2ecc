"""The file of --map: our names for a user's columns, and values for the columns that a table lacks."""

import hashlib
import re
import tomllib
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from ercot_settle.common.errors import Refusal
from ercot_settle.common.text import printable
from ercot_settle.reading.layouts import declared, headings
from ercot_settle.reading.layouts.declared import Match

_BEGINS, _ENDS = "begin|start|^hb$", "end(ing)?$|^end|^he$"
_OPPOSITES = {
    "hour_ending": (_BEGINS, "hour_beginning"),
    "hour_beginning": (_ENDS, "hour_ending"),
    "interval_end": (_BEGINS, "interval_start"),
    "interval_start": (_ENDS, "interval_end"),
}


@dataclass(frozen=True)
class Mapping:
    name: str
    columns: tuple[tuple[str, str], ...]  # the user's header, and ours, which is empty if it is ignored
    constants: tuple[tuple[str, str], ...]

    def ours(self, header: str) -> str | None:
        return next((ours for theirs, ours in self.columns if is_same(theirs, header)), None)

    def with_content(self, digest: str) -> str:
        """One file under two maps is two contents."""
        return hashlib.sha256(repr((digest, self.columns, self.constants)).encode()).hexdigest()

    def check_used(self, tables: list[Match]) -> None:
        """Refuses a map that says something which no table took up, since that is likely mistyped."""
        headers = [header for table in tables for header in table.mapped]
        filled = {table.layout.columns[key][0] for table in tables for key in table.constants}
        for theirs, ours in self.columns:
            if ours and not any(is_same(theirs, header) for header in headers):
                raise Refusal(printable(f'The map {self.name} names a column "{theirs}", which no table of yours has.'))
        for ours, _ in self.constants:
            if ours not in filled:
                raise Refusal(printable(f"The map {self.name} gives {ours}, but no table of yours lacks that column."))


def is_same(one: str, other: str) -> bool:
    return one.casefold().split() == other.casefold().split()


def read(path: Path) -> Mapping:
    def refuse(problem: str) -> Refusal:
        return Refusal(printable(f"The map {path} {problem}"))

    try:
        given = tomllib.loads(path.read_text(encoding="utf-8-sig"), parse_float=str)
    except (OSError, UnicodeError, tomllib.TOMLDecodeError) as error:
        raise refuse(f"cannot be read as TOML in UTF-8: {error}.") from error
    columns, constants, ignored = given.pop("columns", {}), given.pop("constants", {}), given.pop("ignore", [])
    if given or not (isinstance(columns, dict) and isinstance(constants, dict) and isinstance(ignored, list)):
        raise refuse("may have only `ignore = [...]`, and below it the tables [columns] and [constants].")
    fields = [names[0] for layout in declared.layouts().values() if layout.is_ours for names in layout.columns.values()]
    for ours, value in [*columns.items(), *constants.items()]:
        if not (ours in fields or (ours in columns and headings.is_value_column(ours))):
            raise refuse(f'has {ours}, which is no column or determinant of ours. Write ours first: qse = "Company".')
        if not isinstance(value, str | int | date) or not str(value).strip():
            raise refuse(f"gives {ours} no single value.")
        if ours in columns and ours in _OPPOSITES and re.search(_OPPOSITES[ours][0], headings.plain(str(value))):
            raise refuse(f'gives "{value}" as {ours}, which would shift it. Write {_OPPOSITES[ours][1]} = "{value}".')
    pairs = [*((str(theirs), ours) for ours, theirs in columns.items()), *((str(theirs), "") for theirs in ignored)]
    for index, (theirs, _) in enumerate(pairs):
        if any(is_same(theirs, other) for other, _ in pairs[:index]):
            raise refuse(f'names the column "{theirs}" twice.')
    return Mapping(str(path), tuple(pairs), tuple((ours, str(value).strip()) for ours, value in constants.items()))
