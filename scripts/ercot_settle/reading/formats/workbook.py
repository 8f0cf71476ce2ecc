"""xlsx workbooks, streamed by openpyxl. Every sheet with a known header is a table."""

import itertools
import re
import warnings
import zipfile
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, time, timedelta
from typing import Any

import openpyxl
from openpyxl.utils import column_index_from_string

from ercot_settle.common.errors import Refusal
from ercot_settle.common.text import printable
from ercot_settle.reading.checks.skipped import Skipped
from ercot_settle.reading.formats import limits
from ercot_settle.reading.formats.files import InputFile
from ercot_settle.reading.formats.table import Table, spooled
from ercot_settle.reading.layouts import recognition
from ercot_settle.reading.layouts.declared import Match

_FORMULA = re.compile(rb'<c r="([A-Z]+)(\d+)"([^>]*)><f(?: [^>]*)?(?:/>|>[^<]*</f>)(?:<v ?/>|<v>([^<]*)</v>)?</c>')
_ASKS_TO_RECALCULATE = re.compile(rb'fullCalcOnLoad="(1|true)"')
_DATE_FIELDS = {"day", "first_day", "last_day", "issued", "start", "corrected"}
_DAYS_FROM_1900_TO_1904 = 1462

Rows = Iterator[tuple[int, list[str]]]


def tables(file: InputFile) -> Iterator[Table | Skipped]:
    with file.path.open("rb") as stream:
        with _refusing_damage(file):
            uncalculated = _inspect(file)
            book = openpyxl.load_workbook(stream, read_only=True, data_only=True, keep_links=False)
        for sheet in book.worksheets:
            name = f"{file.name}[{printable(sheet.title)}]" if len(book.worksheets) > 1 else file.name
            rows, sample = _rows(file, sheet), ""
            match, header_line = None, 0
            for header_line, cells in itertools.islice(rows, limits.ROWS_ABOVE_HEADER + 1):  # noqa: B007
                sample += ",".join(cells) + "\n"
                if match := recognition.recognise(cells, file.mapping):
                    break
            if not isinstance(match, Match):
                yield Skipped(file.name if match and match.is_ours else name, match, sample)
                continue
            _refuse_uncalculated(name, match, header_line, uncalculated[getattr(sheet, "_worksheet_path", "")])
            if book.epoch.year == 1904:
                rows = _counted_from_1900(match, rows)
            with spooled(rows, len(match.header)) as query:
                yield Table(name, match, query, delimiter="")


def _refuse_uncalculated(name: str, match: Match, header_line: int, cells: dict[str, list[int]]) -> None:
    """Only the header and the cells that are read count."""
    for column, lines in cells.items():
        is_read = match.layout.is_extract or column_index_from_string(column) - 1 in match.read
        if line := next((line for line in lines if line == header_line or (is_read and line > header_line)), None):
            raise Refusal(
                f"{name}, cell {column}{line} has a formula that was never calculated. Open the workbook in a "
                "spreadsheet program, recalculate it and save it."
            )


def _counted_from_1900(match: Match, rows: Rows) -> Rows:
    """openpyxl knows the 1904 date system in cells that are formatted as dates. These are the bare numbers."""
    dates = [index for field, index in match.fields.items() if field in _DATE_FIELDS]
    for line, cells in rows:
        for index in dates:
            if index < len(cells) and re.fullmatch("[0-9]{5}", cells[index]):
                cells[index] = str(int(cells[index]) + _DAYS_FROM_1900_TO_1904)
        yield line, cells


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


def _inspect(file: InputFile) -> dict[str, dict[str, list[int]]]:
    """Bounds what openpyxl will hold in memory, and finds the formulas that have no result: lines by sheet and column.

    A program that does not calculate stores nothing or 0, and in the second case asks for a recalculation.
    """
    found: dict[str, dict[str, list[int]]] = defaultdict(lambda: defaultdict(list))
    with zipfile.ZipFile(file.path) as archive:
        sheets = [member for member in archive.infolist() if member.filename.startswith("xl/worksheets/")]
        held = [member for member in archive.infolist() if member not in sheets and member.filename.endswith(".xml")]
        if sum(member.file_size for member in held) > limits.WORKBOOK_STRINGS_BYTES:
            raise Refusal(f"{file.name} holds more text than the limit for a workbook. Save it as CSV.")
        is_stale = _ASKS_TO_RECALCULATE.search(archive.read("xl/workbook.xml"))
        for member in sheets:
            with archive.open(member) as stream:
                tail = b""
                while chunk := stream.read(limits.LINE_BYTES):
                    if len(chunk) == limits.LINE_BYTES and b"<" not in chunk:
                        raise Refusal(f"{file.name} has a cell longer than the limit of {limits.LINE_BYTES:,} bytes.")
                    for column, line, attributes, result in _FORMULA.findall(tail + chunk):
                        if result in (b"", b"0") if is_stale else not result and b't="str"' not in attributes:
                            found[member.filename][column.decode()].append(int(line))
                    tail = chunk[-16384:]
    return found


def _rows(file: InputFile, sheet: Any) -> Rows:
    sheet.reset_dimensions()  # Some programs state a size that is too small.
    with _refusing_damage(file):
        for line, row in enumerate(sheet.iter_rows(values_only=True), start=1):
            if any(cells := [_text(cell).strip() for cell in row]):
                yield line, cells


def _text(cell: object) -> str:
    """A cell as a CSV file would have it. An hour may be stored as a time or a duration, and 24:00 as day one."""
    if isinstance(cell, datetime) and cell.year <= 1904 and cell.time() == time():
        return "24:00"
    if isinstance(cell, timedelta):
        return "{:02}:{:02}".format(*divmod(round(cell.total_seconds() / 60), 60))
    if isinstance(cell, float):
        # A spreadsheet shows 15 digits, and the rest is noise. The exponent says that the point is no separator.
        return str(int(cell)) if cell.is_integer() and abs(cell) < 10**15 else f"{cell:.14e}"
    return "" if cell is None else str(cell)
