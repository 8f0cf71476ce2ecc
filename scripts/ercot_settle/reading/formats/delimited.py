"""CSV and its kin. Python finds the header, and DuckDB reads a cleaned copy of the rest."""

import csv
import io
import itertools
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path

import chardet
import duckdb

from ercot_settle.common import scratch
from ercot_settle.common.errors import Refusal
from ercot_settle.reading.checks import grid
from ercot_settle.reading.checks.skipped import Skipped
from ercot_settle.reading.formats import limits
from ercot_settle.reading.formats.files import InputFile
from ercot_settle.reading.formats.table import Table, csv_query
from ercot_settle.reading.layouts import declared, extract_names, recognition
from ercot_settle.reading.layouts.recognition import Other

_ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
_EMPTY_LINE = re.compile(r'\n(?:[ \t,;|\x1a]|"")*+(?=\n)')
_HEAD_BYTES = 2**17
_BLOCK = 2**16


def head(path: Path) -> tuple[str, str]:
    """The start of a file as text, and its encoding."""
    with path.open("rb") as file:  # Further on, plain ASCII says nothing about it.
        content = file.read(_HEAD_BYTES)
        content += b"".join(block for block in iter(partial(file.read, _HEAD_BYTES), b"") if not block.isascii())
    encoding = chardet.detect(content, max_bytes=len(content) + 1, include_encodings=_ENCODINGS)["encoding"] or "utf-8"
    return content[:_HEAD_BYTES].decode(encoding, errors="replace"), encoding


def tables(file: InputFile, start: str, encoding: str) -> Iterator[Table | Skipped]:
    """`start` and `encoding` are what `head` gives."""
    match, delimiter, header_line = _find_header(file, start) or _without_header(file, start)
    if not isinstance(match, declared.Match):
        yield Skipped(file.name, match, start[: limits.SAMPLE_CHARACTERS])
        return
    rows = [(line, row) for row, found, line in _first_rows(start) if found == delimiter]
    grid.check_titles(file.name, match, [row for row in rows if row[0] < header_line])
    for line, row in [row for row in rows if row[0] == header_line + 1]:
        if with_units := grid.with_units(match, row):
            match, header_line = with_units, line
            grid.check_words(file.name, match, (line, row))
    if match.layout.is_users:  # A header's last cells may be empty, and yet have cells below them.
        width = max(len(row) for line, row in rows if line == header_line)
        match = replace(match, header=[*match.header, *[""] * (width - len(match.header))])
    table = Table(file.name, match, "", delimiter=delimiter, first_line=header_line)
    copy = scratch.new_path()
    try:
        _cut_footers(table, copy, _clean(file, copy, encoding, header_line, delimiter, len(match.header)))
        yield reading(table, copy)
    finally:
        copy.unlink(missing_ok=True)


def _cut_footers(table: Table, copy: Path, last_line: int) -> None:
    with copy.open("r+b") as file:
        start = file.seek(max(0, copy.stat().st_size - _BLOCK))
        lines = file.read().split(b"\n")[bool(start) : -1][-limits.ROWS_ABOVE_HEADER :]
        first = last_line - len(lines) + 1
        rows = [
            (line, cells)
            for line, text in enumerate(lines, start=first)
            if any(cells := next(csv.reader([text.decode()], delimiter=table.delimiter), []))
        ]
        kept = list(grid.without_footers(table.name, table.match, rows, table.notes))
        footers = lines[rows[len(kept)][0] - first :] if len(kept) < len(rows) else []
        file.truncate(copy.stat().st_size - sum(len(text) + 1 for text in footers))


def reading(table: Table, cleaned: Path) -> Table:
    """The table, as read from a cleaned copy of its rows."""
    query = csv_query(cleaned, len(table.match.header), table.delimiter, f"ordinality + {table.first_line}")
    return replace(table, query=query, cleaned=cleaned)


def refusal_for(table: Table, error: duckdb.Error) -> Refusal | None:
    """Says in our words what DuckDB's CSV reader could not read."""
    place = re.search(r"CSV Error on Line: (\d+)", str(error))
    if not place:
        return None
    where = f"{table.name}, line {int(place[1]) + table.first_line}"
    first = "header" if table.first_line else "first line"
    if re.search(r"Expected Number of Columns: \d+ Found: \d+", str(error)):
        return Refusal(
            f"{where} does not have the {len(table.match.header)} cells of the {first}. The file may be cut short, "
            f"a value with {table.delimiter!r} in it may lack its quotes, a column may have no header, or another "
            "table may begin there, which needs a file of its own."
        )
    return Refusal(f"{where} has a quote that is not closed, or text after one. The file may be cut short.")


def _first_rows(start: str) -> Iterator[tuple[list[str], str, int]]:
    """The rows that may be a header or a title, as each delimiter would have them, with their lines."""
    for delimiter in ",;\t|":
        reader = csv.reader(io.StringIO(start, newline=None), delimiter=delimiter, skipinitialspace=True)
        with suppress(csv.Error):
            for row in itertools.islice(reader, limits.ROWS_ABOVE_HEADER + 1):
                yield row, delimiter, reader.line_num


def _find_header(file: InputFile, start: str) -> tuple[declared.Match | Other, str, int] | None:
    for row, delimiter, line in _first_rows(start):
        is_split = len(row) > 1
        while row and not row[-1].strip():
            row.pop()
        if is_split and (found := recognition.recognise(row, file.mapping)):
            return found, delimiter, line
    return None


def _without_header(file: InputFile, start: str) -> tuple[declared.Match | Other | None, str, int]:
    """An extract's rows begin with an id. An extract with no rows is an empty file."""
    rows = (found for found in _first_rows(start) if len(found[0]) > 1 and any(found[0]))
    row, delimiter, line = next(rows, ([], ",", 0))
    is_first = not "".join(start.splitlines()[: line - 1]).strip() if row else not start.strip()
    is_extract = is_first and all(re.fullmatch(r"[0-9]+([.,]0*)?", cell.strip()) for cell in row[:1])
    return extract_names.without_header(file.name, len(row)) if is_extract else None, delimiter, 0


def _clean(file: InputFile, copy: Path, encoding: str, header_line: int, delimiter: str, width: int) -> int:
    """Returns the number of the last line."""
    try:
        return _copy_rows(file, copy, encoding, header_line, "\n" + delimiter * (width - 1))
    except UnicodeError as error:
        raise Refusal(
            f"{file.name} is not UTF-8, UTF-16 or Windows-1252 text, or is cut short. Save it as UTF-8."
        ) from error


def _copy_rows(file: InputFile, copy: Path, encoding: str, header_line: int, empty_row: str) -> int:
    """Writes UTF-8 with one kind of line end. Empty lines become empty rows, so that DuckDB counts them."""
    with file.path.open(encoding=encoding) as source, copy.open("w", encoding="utf-8", newline="") as target:
        for _ in range(header_line):
            source.readline()
        line = header_line
        while block := source.read(_BLOCK):
            last_start = block.rfind("\n") + 1
            block += source.readline(limits.LINE_BYTES)
            if len(block) - last_start > limits.LINE_BYTES:
                line += block.count("\n", 0, last_start) + 1
                raise Refusal(f"{file.name}, line {line} is longer than the limit of {limits.LINE_BYTES:,} characters.")
            if "\0" in block:
                line += block.count("\n", 0, block.index("\0")) + 1
                raise Refusal(f"{file.name}, line {line} has a zero byte, so the file is damaged. Download it again.")
            line += block.removesuffix("\n").count("\n") + 1
            target.write(_EMPTY_LINE.sub(empty_row, "\n" + block.removesuffix("\n") + "\n")[1:])
    return line
