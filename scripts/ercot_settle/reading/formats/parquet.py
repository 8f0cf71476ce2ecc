"""Parquet files. A row's number stands for its line."""

import shutil
from collections.abc import Iterator

import duckdb

from ercot_settle.common import scratch, sql
from ercot_settle.common.errors import Refusal
from ercot_settle.common.sql import Connection
from ercot_settle.reading.checks.skipped import Skipped
from ercot_settle.reading.formats.files import InputFile
from ercot_settle.reading.formats.table import Table
from ercot_settle.reading.layouts import recognition
from ercot_settle.reading.layouts.declared import Match


def tables(db: Connection, file: InputFile) -> Iterator[Table | Skipped]:
    # DuckDB would take *, ? and [ in a name for a pattern, and key=value folders for columns.
    link = scratch.new_path(".parquet")
    try:
        link.symlink_to(file.path.resolve())
    except OSError:
        shutil.copyfile(file.path, link)
    try:
        source = f"read_parquet({sql.literal(link)}, hive_partitioning = false)"
        try:
            described = sql.rows(db, f"describe from {source}")
        except duckdb.Error as error:
            raise damaged(file.name) from error
        header = [row[0] for row in described]
        match = recognition.recognise(header, file.mapping)
        if isinstance(match, Match):
            yield _table(file.name, match, source, [row[1] for row in described])
        else:
            yield Skipped(file.name, match, ",".join(header))
    finally:
        link.unlink()


def _table(name: str, match: Match, source: str, types: list[str]) -> Table:
    """A report reads as the CSV file of the same frame, in which NaN is an empty cell and an empty row is nothing."""
    cells = [sql.identifier(column) for column in match.header]
    for index in match.read if match.layout.is_report else []:
        cell = cells[index]
        if types[index] in ("FLOAT", "DOUBLE"):
            cells[index] = f"if(isnan({cell}), null, {cell})"
        elif types[index] == "TIMESTAMP WITH TIME ZONE" and index == match.fields.get("day"):
            local = f"timezone('America/Chicago', {cell})"
            cells[index], types[index] = f"if({local}::time = '00:00', {local}::varchar, {cell}::varchar)", "VARCHAR"
    columns = ", ".join(f"{cell} as c{index}" for index, cell in enumerate(cells))
    query = f"select file_row_number + 1 as line, {columns} from {source}"
    if match.layout.is_report:
        query = f"from ({query}) where " + " or ".join(f"c{index} is not null" for index in sorted(match.read))
    return Table(name, match, query, types=types)


def damaged(name: str) -> Refusal:
    return Refusal(f"{name} is a Parquet file that is damaged or cut short. Download it again.")
