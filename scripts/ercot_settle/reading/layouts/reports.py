"""Turns the lines of one of ERCOT's reports into one row for each of their numbers."""

from dataclasses import replace

from ercot_settle import project
from ercot_settle.common import sql
from ercot_settle.common.sql import Connection
from ercot_settle.reading.checks import temporary
from ercot_settle.reading.layouts import damaged_frames, declared, times, zoned
from ercot_settle.reading.layouts.cell_query import CellQuery


def unpivoted(db: Connection, steps: CellQuery) -> CellQuery:
    """One row for each number of a report. An empty cell is absent."""
    table = steps.table
    match = table.match
    for field in filter(steps.has, ("sasm", "corrected")):
        zoned.convert_clocks(db, steps, [field])
    if steps.has("sasm"):
        steps.add(market="'SASM' || strftime(as_central_time(sasm_cell), '%Y%m%dT%H%M%S')")
        steps.refuse("market is null", "sasm", "give the time of the SASM, as 11/27/2025 02:45:05 AM.")
    else:
        steps.name("market")
    if steps.has("service"):
        add_service(steps)
    else:
        steps.add(service="null::varchar")
    steps.name("offer")
    columns = f"{times.COLUMNS[match.layout.kind]}, design, qse, resource, zone, market"
    cells = "".join(f", v{column.index}_cell" for column in match.values)
    named = "".join(f", {field}_cell" for field in match.layout.columns)
    any_named = "".join(f", any_value({field}_cell)" for field in match.layout.columns)
    more = _add_correction(steps) if match.layout.is_correction else ""
    temporary.replace(db, "report_lines", steps.select(f"{columns}, service, offer{cells}{named}{more}"))
    damaged_frames.check(db, table)

    # Most awards are zero, and those matter only where another line might contradict them.
    is_once = sql.value(db, f"select count(distinct hash({columns}, service, offer)) = count(*) from report_lines")
    selects = [
        f"""
        select line, fault, {columns}{named}, null::varchar as determinant, null::varchar as value_cell,
            null::varchar as source_column, null::varchar as part, false as fills_gap, false as drop_zero
        from report_lines where fault is not null
        """
    ]
    for column in match.values:
        value, header = column.value, sql.literal(match.header[column.index].strip())
        service = sql.literal(column.service) if column.service else "coalesce(service, '')"
        is_price = value.symbol.startswith("MCPC")
        keys = columns.replace("qse, resource", "null as qse, null as resource") if is_price else columns
        part = f"concat({header}, offer{', service_cell' if steps.has('service') else ''})" if value.adds_up else "null"
        if match.layout.is_correction:
            part = "corrected_at::varchar"
        symbol = f"'{value.symbol}'"
        if value.quarter:
            symbol = f"if(settlement_interval is null, {symbol}, '{value.quarter}')"
        unread = "'0', '0.0', '0.00'" if value.drop_zero and is_once else "''"
        # A price is printed on every line, so like cells are read once.
        selects.append(f"""
            select min(line), null, {keys}{any_named},
                replace({symbol}, 'xx', {service}), v{column.index}_cell, {header}, {part},
                {value.fills_gap}, {value.drop_zero}
            from report_lines where fault is null and v{column.index}_cell not in ({unread}) group by all
        """)
    temporary.replace(db, "report_cells", " union all ".join(f"({select})" for select in selects))
    return CellQuery(replace(table, types=[]), "from report_cells")  # Only the cells' text is left.


def _add_correction(steps: CellQuery) -> str:
    """Returns the columns that it adds. A correction that does not say when it was made counts as made now."""
    steps.add(made="coalesce(as_central_time(corrected_cell), as_date(corrected_cell))")
    steps.refuse("made is null and corrected_cell is not null", "corrected", "give a time, as 07/17/2025 10:00:00.")
    return (
        ", coalesce(made, timezone('America/Chicago', current_timestamp)) as corrected_at"
        ", try_cast(coalesce(as_digits(original_cell), as_digits(swap_marks(original_cell))) as decimal(28, 12))"
        " as original"
    )


def add_service(steps: CellQuery) -> None:
    codes = " ".join(f"when '{name}' then '{code}'" for name, code in declared.services().items())
    steps.add(service=f"case regexp_replace(lower(service_cell), '[^a-z0-9]', '', 'g') {codes} end")
    known = ", ".join(f"{row['report_names'].split('|')[0]} or {row['service']}" for row in project.seed("services"))
    steps.refuse("service is null", "service", f"give one of {known}.")
