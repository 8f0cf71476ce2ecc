"""Finds the unit of each number, in its header or in its row, and refuses one that cannot become ours."""

from ercot_settle.common import sql
from ercot_settle.common.sql import Connection
from ercot_settle.reading.layouts import units
from ercot_settle.reading.layouts.cell_query import CellQuery


def shift(db: Connection, steps: CellQuery, field: str, ours: str, *, in_an_hour: str = "false") -> str:
    """SQL for the power of ten that a number needs, or nothing if no unit is given. `ours` is SQL for our unit."""
    match = steps.table.match
    if match.spread:
        in_header, written = "source_unit", {match.heading(index).unit for index in match.spread}
    else:
        written = {match.heading(match.fields[field]).unit} if field in match.fields else set()
        in_header = f"nullif({sql.literal(''.join(written))}, '')"
    written |= set(steps.distinct(db, "uom") if steps.has("uom") else [])
    if not steps.table.is_users or all(map(units.says_nothing, written)):
        return ""
    powers = {}
    for source, given in {field: in_header, **({"uom": "uom_cell"} if steps.has("uom") else {})}.items():
        cases = "".join(
            f" when {given} = {sql.literal(text)} and {ours} = {sql.literal(unit)} and {when} then {power}"
            for text in sorted(written)
            for when in ("true", in_an_hour)
            for unit, power in units.powers(text, in_an_hour=when != "true").items()
        )
        powers[source] = name = f"{field}_power_by_{source}"
        steps.add(**{name: f"case when false then 0 {cases} end"})
        steps.refuse(
            f"{name} is null and {given} not in ('', {sql.literals(['', *filter(units.says_nothing, written)])})",
            source,
            f"its unit is {{{given}}}, which cannot be turned into {{{ours}}} in one way only. Convert the numbers to "
            f"{{{ours}}}, and say so.",
        )
    if len(powers) > 1:
        steps.refuse(" <> ".join(powers.values()), "uom", f"the header says {{{in_header}}}. Make the two agree.")
    is_scaled = any(map(units.is_scaled, written))
    return f"coalesce({', '.join(powers.values())})" if is_scaled else ""
