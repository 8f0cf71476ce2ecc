"""The tables of an input file, whatever its format."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

import duckdb

from ercot_settle.common.sql import Connection
from ercot_settle.reading.checks.skipped import Skipped
from ercot_settle.reading.formats import api, delimited, parquet, xml_files
from ercot_settle.reading.formats.files import InputFile
from ercot_settle.reading.formats.table import Table
from ercot_settle.reading.layouts import extract_names
from ercot_settle.reading.layouts.billing.statements import Statement
from ercot_settle.reading.layouts.declared import Match
from ercot_settle.reading.layouts.recognition import Other


def tables(db: Connection, file: InputFile, account: str | None) -> Iterator[Table | Skipped | Statement]:
    """Each table can be read until the next is asked for. `account` is the QSE of any statement."""
    for table in _tables(db, file, account):
        if isinstance(table, Table):
            found = extract_names.told_apart(file.name, table.match)
            yield replace(table, match=found) if isinstance(found, Match) else Skipped(table.name, found)
        else:
            yield table


def _tables(db: Connection, file: InputFile, account: str | None) -> Iterator[Table | Skipped | Statement]:
    if file.form == "parquet":
        return parquet.tables(db, file)
    if file.form == "workbook":
        from ercot_settle.reading.formats import workbook  # openpyxl is slow to import

        return workbook.tables(file)
    start, encoding = delimited.head(file.path)
    if "<title>Ancillary services settlement" in start:
        return iter([Skipped(file.name, Other("a report of ercot-settle", is_ours=True))])
    if start.lstrip().startswith("<"):
        return xml_files.tables(db, file, start, account)
    if api.is_page(start):
        return api.tables(file, start, encoding)
    return delimited.tables(file, start, encoding)


@contextmanager
def refusing_damage(table: Table) -> Iterator[None]:
    """Turns DuckDB's errors at a damaged file into refusals."""
    try:
        yield
    except (duckdb.IOException, duckdb.OutOfMemoryException, duckdb.BinderException, duckdb.ParserException):
        raise
    except duckdb.Error as error:
        if refusal := parquet.damaged(table.name) if table.types else delimited.refusal_for(table, error):
            raise refusal from error
        raise
