"""xlsx workbooks, streamed by openpyxl. Every sheet with a known header is a table."""

import itertools
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, time, timedelta
from typing import Any

import openpyxl

from ercot_settle.errors import Refusal
from ercot_settle.reading import layouts, limits
from ercot_settle.reading.files import InputFile
from ercot_settle.reading.table import Table, spooled
from ercot_settle.text import printable

_FORMULA_WITHOUT_RESULT = re.compile(rb'<c r="(\w+)"(?![^>]*t="str")[^>]*><f[ >][^<]*</f>(?:<v ?/>|<v></v>)?</c>')


def tables(file: InputFile) -> Iterator[Table]:
    with file.path.open("rb") as stream:
        with _refusing_damage(file):
            uncalculated = _inspect(file)
            book = openpyxl.load_workbook(stream, read_only=True, data_only=True, keep_links=False)
        for sheet in book.worksheets:
            rows = _rows(file, sheet)
            above = itertools.islice(rows, limits.ROWS_ABOVE_HEADER + 1)
            match = next((match for _, cells in above if (match := layouts.match(cells))), None)
            if not match:
                continue
            if uncalculated:
                raise Refusal(
                    f"{file.name}, cell {uncalculated} has a formula with no stored result. "
                    "Open the workbook in a spreadsheet program and save it."
                )
            name = f"{file.name}[{printable(sheet.title)}]" if len(book.worksheets) > 1 else file.name
            with spooled(rows, len(match.header)) as query:
                yield Table(name, match, query, delimiter="")


@contextmanager
def _refusing_damage(file: InputFile) -> Iterator[None]:
    """openpyxl passes on whatever its parsers raise."""
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except Refusal:
        raise
    except Exception as error:
        raise Refusal(f"{file.name} is a workbook that is damaged or cut short ({printable(str(error))}).") from error


def _inspect(file: InputFile) -> str:
    """Bounds what openpyxl will hold in memory, and finds a formula that it would read as an empty cell."""
    with zipfile.ZipFile(file.path) as archive:
        sheets = [member for member in archive.infolist() if member.filename.startswith("xl/worksheets/")]
        held = [member for member in archive.infolist() if member not in sheets and member.filename.endswith(".xml")]
        if sum(member.file_size for member in held) > limits.WORKBOOK_STRINGS_BYTES:
            raise Refusal(f"{file.name} holds more text than the limit for a workbook. Save it as CSV.")
        for member in sheets:
            with archive.open(member) as stream:
                tail = b""
                while chunk := stream.read(limits.LINE_BYTES):
                    if len(chunk) == limits.LINE_BYTES and b"<" not in chunk:
                        raise Refusal(f"{file.name} has a cell longer than the limit of {limits.LINE_BYTES:,} bytes.")
                    if found := _FORMULA_WITHOUT_RESULT.search(tail + chunk):
                        return found[1].decode()
                    tail = chunk[-8192:]
    return ""


def _rows(file: InputFile, sheet: Any) -> Iterator[tuple[int, list[str]]]:
    sheet.reset_dimensions()  # Some programs state a size that is too small.
    with _refusing_damage(file):
        for line, row in enumerate(sheet.iter_rows(values_only=True), start=1):
            if any(cells := [_text(cell).strip() for cell in row]):
                yield line, cells


def _text(cell: object) -> str:
    """A cell as a CSV file would have it. An hour may be stored as a time or a duration, and 24:00 as day one."""
    if isinstance(cell, datetime) and cell.year <= 1900 and cell.time() == time():
        return "24:00"
    if isinstance(cell, timedelta):
        return "{:02}:{:02}".format(*divmod(round(cell.total_seconds() / 60), 60))
    if isinstance(cell, float):
        # A spreadsheet shows 15 digits, and the rest is noise. The exponent says that the point is no separator.
        return str(int(cell)) if cell.is_integer() and abs(cell) < 10**15 else f"{cell:.14e}"
    return "" if cell is None else str(cell)
