"""Rows that give resources their QSEs, and their types, capacities, owners and assets."""

from ercot_settle.common.sql import Connection
from ercot_settle.reading.formats.table import Table
from ercot_settle.reading.layouts import conversion, times
from ercot_settle.reading.layouts.cell_query import CellQuery
from ercot_settle.reading.layouts.declared import Match, plain

ATTRIBUTES = ("resource_type", "capacity_mw", "owner", "asset")


def query(db: Connection, table: Table) -> str:
    steps = CellQuery.of(table)
    steps.name("resource", required=True)
    for field in ("qse", "resource_type", "owner", "asset"):
        steps.name(field)
    steps.refuse("coalesce(qse, resource_type, owner, asset, capacity_cell) is null", "qse", "give a name.")
    times.add_date(steps, "first_day", "first_day", required=False)
    times.add_date(steps, "last_day", "last_day", required=False)
    steps.refuse("last_day < first_day", "last_day", "it is before first_day.")
    shift = conversion.shift(db, steps, "capacity", "'MW'")
    steps.number(db, "capacity", "6", "100000", when="capacity_cell is not null", shift=shift)
    steps.refuse("capacity < 0", "capacity", "a capacity is never negative.")
    return steps.select(
        "resource, qse, first_day, last_day, resource_type, capacity as capacity_mw, owner, asset, false as is_rounded"
    )


def reported(match: Match) -> str:
    """A query on report_lines, with a row for each day and resource. No amount rests on it, so no cell is refused."""
    headers = [plain(match.header[match.fields[field]]) for field in ("resource", "capacity") if field in match.fields]
    is_load = any(header.startswith(("load", "maxpowerconsumption")) for header in headers)
    capacity = "try_cast(coalesce(as_digits(capacity_cell), as_digits(swap_marks(capacity_cell))) as decimal(18, 6))"
    return f"""
        select resource, operating_day, coalesce(max(as_name(resource_type_cell)), if({is_load}, 'LOAD', null))
            as resource_type, max({capacity}) as capacity_mw, max(as_name(owner_cell)) as owner
        from (select distinct resource, operating_day, resource_type_cell, capacity_cell, owner_cell from report_lines)
        group by all
    """
