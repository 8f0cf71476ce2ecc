"""A table of any file format, as DuckDB reads it."""

import csv
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from ercot_settle.common import scratch, sql
from ercot_settle.reading.formats import limits
from ercot_settle.reading.layouts.declared import Match


@dataclass(frozen=True)
class Page:
    query_id: str  # the same on every page of one query
    number: int
    count: int


@dataclass(frozen=True)
class Table:
    name: str
    match: Match
    query: str  # gives `line`, and c0, c1, ... in the order of the header
    types: list[str] = field(default_factory=list)  # DuckDB's, where the cells are not all text
    delimiter: str = ","  # only a comma rules out decimal commas
    first_line: int = 0  # the line before the first row, to place an error of DuckDB's CSV reader
    cleaned: Path | None = None  # the text that `query` reads, if the file is CSV
    fills_gaps: bool = False  # its values never override those of other loads
    is_compared: bool = False  # its values are ERCOT's side of a comparison, and never settled from
    outrun_channel: int | None = None  # its values are of this channel of an extract, and a higher one is loaded
    page: Page | None = None
    warnings: tuple[str, ...] = ()
    notes: list[str] = field(default_factory=list)  # on what was not read. A stream adds to it as it is read.
    is_made: bool = False  # from one of ERCOT's documents, in a layout of ours

    @property
    def is_users(self) -> bool:
        return self.match.layout.is_users and not self.is_made

    @property
    def is_paged(self) -> bool:
        """Whether it may be a page of the API, whose names have no spaces where those of a download have."""
        fields = self.match.fields
        time = next((fields[key] for key in ("day", "instant", "hour_start") if key in fields), None)
        return self.page is not None or (time is not None and len(self.match.header[time].split()) == 1)


def csv_query(path: Path, width: int, delimiter: str, line: str) -> str:
    """Reads UTF-8 text without a header, guessing nothing. `line` may use `ordinality`, the number of the row."""
    columns = ", ".join(f"c{index}: 'varchar'" for index in range(width))
    return f"""
        select {line} as line, * from read_csv(
            {sql.literal(path)}, header = false, auto_detect = false, columns = {{{columns}}}, compression = 'none',
            delim = {sql.literal(delimiter)}, quote = '"', escape = '"', new_line = '\\n',
            max_line_size = {2 * limits.LINE_BYTES}
        ) with ordinality
    """


@contextmanager
def spooled(rows: Iterable[tuple[int, Sequence[str]]], width: int) -> Iterator[str]:
    """A query for rows that only Python can read, each given with its line."""
    path = scratch.new_path()
    try:
        with path.open("w", encoding="utf-8", newline="") as file:
            writer = csv.writer(file, lineterminator="\n", quoting=csv.QUOTE_ALL)
            for line, cells in rows:
                shown = [cell[: limits.FIELD_CHARACTERS + 1] for cell in cells[:width]]
                writer.writerow([*shown, *[""] * (width - len(shown)), line])
        yield csv_query(path, width + 1, ",", f"c{width}::bigint")
    finally:
        path.unlink(missing_ok=True)


def cell_name(index: int, line: int) -> str:
    """As a spreadsheet names it: C7."""
    return (cell_name(index // 26 - 1, 0)[:-1] if index >= 26 else "") + f"{chr(ord('A') + index % 26)}{line}"
