"""Rows that give resources their QSEs."""

from ercot_settle.common.sql import Connection
from ercot_settle.reading.formats.table import Table
from ercot_settle.reading.layouts import times
from ercot_settle.reading.layouts.cell_query import CellQuery


def query(db: Connection, table: Table) -> str:
    steps = CellQuery.of(table)
    steps.name("resource", required=True)
    steps.name("qse", required=True)
    times.add_date(steps, "first_day", "first_day", required=False)
    times.add_date(steps, "last_day", "last_day", required=False)
    steps.refuse("last_day < first_day", "last_day", "it is before first_day.")
    return steps.select("resource, qse, first_day, last_day, false as is_rounded")
