"""Writes the results of queries as CSV, Parquet or xlsx, by the ending of the file's name."""

import io
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import Any

from ercot_settle.common import scratch, sql, text
from ercot_settle.common.errors import Refusal
from ercot_settle.common.sql import Connection

_FORMATS = {".csv": "csv, compression none", ".csv.gz": "csv, compression gzip", ".parquet": "parquet", ".xlsx": ""}
_ROWS_IN_A_SHEET = 1_048_575


@dataclass(frozen=True)
class Sheet:
    title: str
    query: str


def check(path: Path) -> str:
    """The format's ending. Commands ask before they do any work."""
    ending = next((ending for ending in _FORMATS if path.name.lower().endswith(ending)), None)
    if not ending:
        raise Refusal(f"The ending of {path} chooses its format. Use one of {', '.join(_FORMATS)}.")
    if not path.parent.is_dir():
        raise Refusal(f"The folder {path.parent} does not exist. Create it first.")
    return ending


def write(db: Connection, path: Path, sheets: Sequence[Sheet], main: Sheet) -> None:
    """A workbook has all the sheets, and any other format only the main one."""
    ending = check(path)
    with scratch.replacing(path) as new:
        if ending == ".xlsx":
            _write_workbook(db, new, sheets)
            return
        query = main.query if ending == ".parquet" else _as_text(db, main.query)
        db.execute("set preserve_insertion_order = true")
        db.execute(f"copy ({query}) to {sql.literal(new.resolve())} (format {_FORMATS[ending]})")
        db.execute("set preserve_insertion_order = false")


def _as_text(db: Connection, query: str) -> str:
    """Flags become Y and N, and a name that a spreadsheet would run as a formula gets an apostrophe."""
    cells = []
    for name, kind, *_ in sql.rows(db, f"describe {query}"):
        cell = column = sql.identifier(name)
        if kind == "VARCHAR":
            cell = f"case when {column}[1] in ('=', '+', '-', '@') then '''' || {column} else {column} end"
        elif kind == "BOOLEAN":
            cell = f"case when {column} then 'Y' when not {column} then 'N' end"
        elif kind.startswith("DECIMAL") and not kind.endswith(",2)"):
            cell = f"regexp_replace({column}::varchar, '[.]?0*$', '')"
        cells.append(f"{cell} as {column}")
    return f"select {', '.join(cells)} from ({query})"


def _write_workbook(db: Connection, path: Path, sheets: Sequence[Sheet]) -> None:
    import openpyxl

    for sheet in sheets:
        if sql.value(db, f"select count(*) from ({sheet.query})") > _ROWS_IN_A_SHEET:
            raise Refusal("There are more rows than a workbook can hold. Write CSV or Parquet, or fewer days.")
    book: Any = openpyxl.Workbook(write_only=True)
    try:
        _fill(db, book, sheets)
        content = io.BytesIO()  # openpyxl leaves a file that it could not write open.
        for page in book.worksheets:
            page.close()
        book.save(content)
    except OSError:
        for page in book.worksheets:  # Else each tries to write its end when it is collected, and fails aloud.
            for part in (page._rows, page._writer):
                with suppress(Exception):
                    part.close()
        raise
    path.write_bytes(content.getbuffer())


def _fill(db: Connection, book: Any, sheets: Sequence[Sheet]) -> None:
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    for sheet in sheets:
        page = book.create_sheet(sheet.title)
        page.freeze_panes = "A2"
        result = db.execute(sheet.query)
        header = [WriteOnlyCell(page, column[0]) for column in result.description]
        for number, cell in enumerate(header, start=1):
            cell.font = Font(bold=True)
            page.column_dimensions[get_column_letter(number)].width = max(14, len(str(cell.value)) + 3)
        page.append(header)
        while rows := result.fetchmany(10_000):
            for row in rows:
                cells = [WriteOnlyCell(page, _for_a_cell(value)) for value in row]
                for cell, value in zip(cells, row, strict=True):
                    if isinstance(value, str):
                        cell.data_type = "s"  # never a formula
                    elif isinstance(value, Decimal) and value.as_tuple().exponent == -2:
                        cell.number_format = "#,##0.00"
                page.append(cells)


def _for_a_cell(value: Any) -> Any:
    if isinstance(value, bool):
        return "Y" if value else "N"
    return text.printable(value) if isinstance(value, str) else value
