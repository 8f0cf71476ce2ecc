"""Rows of zonal capacity bids."""

from ercot_settle import project
from ercot_settle.common import sql
from ercot_settle.common.sql import Connection
from ercot_settle.reading.formats.table import Table
from ercot_settle.reading.layouts import conversion, own_times, reports, times


def query(db: Connection, table: Table) -> str:
    steps = own_times.timed(db, table)
    steps.refuse("hour_ending is null or settlement_interval is not null", "hour", "a bid is for an hour from 1 to 24.")
    steps.refuse("design = 'nodal'", "day", "only the zonal market, until 2010-11-30, is cleared from bids.")
    reports.add_service(steps)
    zonal = sql.literals(row["service"] for row in project.seed("services") if row["is_zonal"] == "true")
    steps.refuse(f"service not in ({zonal})", "service", "the zonal market has no such service.")
    steps.name("qse", required=True)
    steps.name("link")
    steps.number(db, "price", "6", "100000", shift=conversion.shift(db, steps, "price", "'$/MW'"))
    steps.number(db, "mw", "6", "100000", shift=conversion.shift(db, steps, "mw", "'MW'"))
    steps.refuse("mw < 0", "mw", "a bid cannot be negative.")
    return steps.select(f"{times.HOUR}, service, qse, price, mw, link, price_is_rounded or mw_is_rounded as is_rounded")
