"""Rows of zonal capacity bids."""

from ercot_settle import project
from ercot_settle.common import sql
from ercot_settle.common.sql import Connection
from ercot_settle.reading.formats.table import Table
from ercot_settle.reading.layouts import reports, times
from ercot_settle.reading.layouts.cell_query import CellQuery


def query(db: Connection, table: Table) -> str:
    steps = CellQuery.of(table)
    times.add_hour(db, steps)
    steps.refuse("design = 'nodal'", "day", "only the zonal market, until 2010-11-30, is cleared from bids.")
    reports.add_service(steps)
    zonal = sql.literals(row["service"] for row in project.seed("services") if row["is_zonal"] == "true")
    steps.refuse(f"service not in ({zonal})", "service", "the zonal market has no such service.")
    steps.name("qse", required=True)
    steps.name("link")
    steps.number(db, "price", "6", "100000")
    steps.number(db, "mw", "6", "100000")
    steps.refuse("mw < 0", "mw", "a bid cannot be negative.")
    return steps.select(f"{times.HOUR}, service, qse, price, mw, link, price_is_rounded or mw_is_rounded as is_rounded")
