"""The tables of an input file, whatever its format."""

from collections.abc import Iterator
from contextlib import contextmanager

import duckdb

from ercot_settle.reading import delimited, parquet, xml_files
from ercot_settle.reading.files import InputFile
from ercot_settle.reading.table import Table
from ercot_settle.sql import Connection


def tables(db: Connection, file: InputFile, account: str | None) -> Iterator[Table]:
    """Each table can be read until the next is asked for. A file of no known layout has none.

    `account` is the QSE of any statement.
    """
    if file.form == "parquet":
        return parquet.tables(db, file)
    if file.form == "workbook":
        from ercot_settle.reading import workbook  # openpyxl is slow to import

        return workbook.tables(file)
    start, encoding = delimited.head(file.path)
    if start.lstrip().startswith("<"):
        return xml_files.tables(db, file, start, account)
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
