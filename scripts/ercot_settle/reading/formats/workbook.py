"""xlsx workbooks, streamed by openpyxl. Every sheet with a known header is a table."""

import itertools
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, time, timedelta
from typing import Any

import openpyxl

from ercot_settle.common.errors import Refusal
from ercot_settle.common.text import printable
from ercot_settle.reading.checks import grid
from ercot_settle.reading.checks.skipped import Skipped
from ercot_settle.reading.formats import limits, workbook_markup
from ercot_settle.reading.formats.files import InputFile
from ercot_settle.reading.formats.table import Table, cell_name, spooled
from ercot_settle.reading.formats.workbook_markup import Markup
from ercot_settle.reading.layouts import declared, recognition
from ercot_settle.reading.layouts.declared import Match
from ercot_settle.reading.layouts.recognition import Other

_DATE_FIELDS = {"day", "first_day", "last_day", "issued", "filed", "start", "corrected", *declared.CLOCK_FIELDS}
_DAYS_FROM_1900_TO_1904 = 1462
_OF_NOTES = re.compile("(?i)note|read.?me|about|cover|info|legend")
_OF_ALL = re.compile(r"(?i)\b(all|(values|figures|numbers|amounts|times|hours|dates) (are|in))\b")

Row = tuple[int, list[str]]
Rows = Iterator[Row]


def tables(file: InputFile) -> Iterator[Table | Skipped]:
    with file.path.open("rb") as stream:
        with _refusing_damage(file):
            markups = workbook_markup.inspect(file)
            book = openpyxl.load_workbook(stream, read_only=True, data_only=True, keep_links=False)
        notes_apart = _notes_apart(file, book)
        for sheet in book.worksheets:
            name = f"{file.name}[{printable(sheet.title)}]" if len(book.worksheets) > 1 else file.name
            markup = markups[getattr(sheet, "_worksheet_path", "")]
            rows = _rows(file, sheet, with_looks=markup.has_telling_looks)
            top = list(itertools.islice(rows, limits.ROWS_ABOVE_HEADER + 2))
            match, place = _find_header(file, list(_merged_down(iter(top), markup)))
            if not isinstance(match, Match):
                sample = "".join(",".join(cells) + "\n" for _, cells in top)
                yield Skipped(file.name if match and match.is_ours else name, match, sample)
            elif sheet.sheet_state != "visible":
                yield Skipped(name, is_hidden=True)
            else:
                _refuse_uncalculated(name, match, top[place][0], markup)
                grid.check_titles(name, match, top[:place])
                if top[place + 1 :] and (with_units := grid.with_units(match, top[place + 1][1])):
                    match, place = with_units, place + 1
                    grid.check_words(name, match, top[place])
                if problem := grid.unheeded(match, sheet.title):
                    raise Refusal(printable(f'{name} has the name "{sheet.title}", which is not read: {problem}'))
                for title, row in notes_apart:
                    grid.check_words(f"{file.name}[{title}]", match, row)
                body = _as_seen(name, match, itertools.chain(top[place + 1 :], rows), markup)
                notes: list[str] = []
                body = _counted_from_1900(match, body) if book.epoch.year == 1904 else body
                within = _within_header(name, match, grid.without_footers(name, match, body, notes))
                with spooled(within, len(match.header)) as query:
                    yield Table(name, match, query, delimiter="", notes=notes)


def _notes_apart(file: InputFile, book: Any) -> list[tuple[str, Row]]:
    """What a sheet of notes says of all values or times."""
    return [
        (printable(sheet.title), (line, [cell if _OF_ALL.search(cell) else "" for cell in cells]))
        for sheet in book.worksheets
        if _OF_NOTES.search(sheet.title) and sheet.sheet_state == "visible"
        for line, cells in itertools.islice(_rows(file, sheet, with_looks=False), limits.ROWS_ABOVE_HEADER)
    ]


def _find_header(file: InputFile, top: list[Row]) -> tuple[Match | Other | None, int]:
    """A header may take two rows, over which its first cells are merged. Then the second says more."""
    for place, (_, cells) in enumerate(top[: limits.ROWS_ABOVE_HEADER + 1]):
        found = recognition.recognise(cells, file.mapping)
        for _, below in top[place + 1 : place + 2] if isinstance(found, Match) else []:
            fuller = recognition.recognise(below, file.mapping)
            if isinstance(fuller, Match) and isinstance(found, Match) and fuller.read > found.read:
                return fuller, place + 1
        if found:
            return found, place
    return None, 0


def _merged_down(rows: Rows, markup: Markup, across: frozenset[int] = frozenset()) -> Rows:
    """A merged cell covers its range: downwards always, and sideways in the columns `across`."""
    starts: dict[int, list[tuple[int, int, int]]] = {}
    for left, top, right, bottom in markup.merged:
        starts.setdefault(top, []).append((left, right, bottom))
    covering: list[tuple[int, int, str]] = []  # a column, its last line and its text
    for line, cells in rows:
        covering = [cover for cover in covering if cover[1] >= line]
        for left, right, bottom in starts.get(line, []):
            text = "".join(cells[left : left + 1])
            covering += [(index, bottom, text) for index in (left, *across) if left <= index <= right]
        if covering:
            cells = cells + [""] * (max(covering)[0] + 1 - len(cells))
            for index, _, text in covering:
                cells[index] = text
        yield line, cells


def _as_seen(name: str, match: Match, rows: Rows, markup: Markup) -> Rows:
    """Refuses what was hidden by hand, since it may be meant to count or not. A filter or an outline only folds."""
    hidden = markup.hidden_columns & set(match.spread)
    for left, top, _, bottom in sorted(markup.merged):
        if left == match.fields.get("amount") and bottom > top and top > 1:
            raise Refusal(
                f"{name}, cell {cell_name(left, top)} is merged over several rows, so its amount may be each one's or "
                "their total. Give each row its own."
            )
    for line, cells in _merged_down(rows, markup, frozenset(match.read)):
        if line in markup.hidden_lines and match.layout.is_users and not markup.is_filtered:
            raise Refusal(
                f"{name}, line {line} is a hidden row, which may be meant to count or not. Show it, or delete it."
            )
        for index in hidden:
            if re.search("[1-9]", "".join(cells[index : index + 1])):
                raise grid.refuse(name, line, index, cells[index], "its column is hidden. Show it, or delete it.")
        yield line, cells


def _within_header(name: str, match: Match, rows: Iterator[grid.Row]) -> Iterator[grid.Row]:
    width = len(match.header)
    for line, cells in rows:
        for index, text in enumerate(cells[width:], start=width) if match.layout.is_users else []:
            if text:
                raise grid.refuse(name, line, index, text, "its column has no header. Give it one, or remove it.")
        yield line, cells


def _refuse_uncalculated(name: str, match: Match, header_line: int, markup: Markup) -> None:
    """Only the header and the cells that are read count."""
    read = match.read
    for line, index in sorted(markup.uncalculated):
        if line == header_line or (line > header_line and (match.layout.is_extract or index in read)):
            raise Refusal(
                f"{name}, cell {cell_name(index, line)} has a formula that was never calculated. Open the workbook in "
                "a spreadsheet program, recalculate it and save it."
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


def _rows(file: InputFile, sheet: Any, *, with_looks: bool) -> Rows:
    sheet.reset_dimensions()  # Some programs state a size that is too small.
    with _refusing_damage(file):
        for line, row in enumerate(sheet.iter_rows(values_only=not with_looks), start=1):
            if any(cells := [_as_shown(cell) if with_looks else _text(cell).strip() for cell in row]):
                yield line, cells


def _as_shown(cell: Any) -> str:
    """A number that is struck out, or shown with a unit that scales it, says so, and is then no number."""
    if not isinstance(cell.value, int | float):
        return _text(cell.value).strip()
    if unit := workbook_markup.SCALING_FORMAT.search(cell.number_format):
        return f"{cell.value} {unit[1]}"
    return f"{cell.value}, struck out" if cell.font.strike else _text(cell.value)


def _text(cell: object) -> str:
    """A cell as a CSV file would have it. An hour may be stored as a time or a duration, and 24:00 as day one."""
    if isinstance(cell, datetime) and cell.microsecond in (1000, 999000):  # A time is stored as a float.
        cell = (cell + timedelta(milliseconds=1)).replace(microsecond=0)
    if isinstance(cell, datetime) and cell.year <= 1904 and cell.time() == time():
        return "24:00"
    if isinstance(cell, timedelta):
        return "{:02}:{:02}".format(*divmod(round(cell.total_seconds() / 60), 60))
    if isinstance(cell, float):
        # A spreadsheet shows 15 digits, and the rest is noise. The exponent says that the point is no separator.
        return str(int(cell)) if cell.is_integer() and abs(cell) < 10**15 else f"{cell:.14e}"
    return "" if cell is None else str(cell)
