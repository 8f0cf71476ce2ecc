"""Rows of determinants and samples, from our own layouts and from ERCOT's reports, checked against the catalogue."""

from ercot_settle import project
from ercot_settle.common import sql
from ercot_settle.common.sql import Connection
from ercot_settle.reading.checks import temporary
from ercot_settle.reading.checks.faults import NO_SUCH_DETERMINANT
from ercot_settle.reading.formats.table import Table
from ercot_settle.reading.layouts import declared, times, wide
from ercot_settle.reading.layouts.cell_query import CellQuery

ALL_SASMS = "SASM_ALL"  # the market of a total over SASMs that names none
_TIME = {
    "determinants": "operating_day, hour_ending, repeated_hour, settlement_interval",
    "samples": "operating_day, sampled_at_utc",
}


def rows(db: Connection, table: Table) -> str:
    """For a report this also leaves the table report_lines, with a row for each line, values or none."""
    kind = table.match.layout.kind
    is_wide = table.match.layout.is_wide
    steps = wide.timed(db, table) if is_wide else CellQuery.of(table)
    if kind == "samples":
        times.add_instant(steps, "instant")
    elif not is_wide:
        times.add_hour(db, steps)
    for field in ("qse", "resource", "zone"):
        steps.name(field, required=table.match.layout.is_report and field not in table.match.layout.optional)
    if table.match.layout.is_report:
        steps = _unpivoted(db, steps)
    else:
        steps.name("determinant", required=True)
        steps.name("market")
        steps.add(part="null::varchar", fills_gap=str(table.fills_gaps), drop_zero="false")

    steps.join("catalogue using (design, determinant)", "catalogue.* exclude (design, determinant)")
    if is_wide:
        wide.drop_surplus_keys(steps)
    _check_name(steps, kind)
    _check_keys(steps, kind)
    source = "source_column" if table.match.layout.is_report else ""
    steps.number(db, "value", "places" if kind == "determinants" else "6", "maximum", column=source)
    steps.refuse("unit = 'flag' and value not in (0, 1)", "value", "{determinant} is 1 or 0.")
    steps.refuse(
        "value < 0 and not is_signed", "value", "{determinant} is never negative. Check its sign.", column=source
    )
    market = f"case when has_market then coalesce(market, if(excludes_dam, '{ALL_SASMS}', 'DAM')) end"
    place = f"zone, {market} as market, fills_gap,"
    return steps.select(
        f"{_TIME[kind]}, determinant, qse, resource, {place if kind == 'determinants' else ''} "
        "value, part, drop_zero, value_is_rounded as is_rounded"
    )


def _unpivoted(db: Connection, steps: CellQuery) -> CellQuery:
    """One row for each number of a report. An empty cell is absent."""
    table = steps.table
    match = table.match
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
    columns = f"{_TIME[match.layout.kind]}, design, qse, resource, zone, market"
    cells = "".join(f", v{column.index}_cell" for column in match.values)
    named = "".join(f", {field}_cell" for field in match.layout.columns)
    any_named = "".join(f", any_value({field}_cell)" for field in match.layout.columns)
    more = _add_correction(steps) if match.layout.is_correction else ""
    temporary.replace(db, "report_lines", steps.select(f"{columns}, service, offer{cells}{named}{more}"))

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
    return CellQuery(table, "from report_cells")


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


def _check_name(steps: CellQuery, kind: str) -> None:
    def refuse(condition: str, remedy: str) -> None:
        steps.refuse(condition, "determinant", remedy, shown="determinant")

    # Faults.add_rows puts the nearest names that fit the row in the place of the last words.
    shape = "'sample'"
    if kind == "determinants":
        shape = "if(hour_ending is null, 'day', if(settlement_interval is null, 'hour', 'interval'))"
    shape += "".join(f", if({key} is null, null, '{key}')" for key in ("qse", "resource", "zone"))
    shape += ", if(market <> 'DAM', 'market', null)"
    refuse("origin is null", NO_SUCH_DETERMINANT + f"{{design}}:{{concat_ws(' ', {shape})}}:{{determinant[:60]}}")
    refuse("origin = 'computed'", "it is computed, and cannot be loaded.")
    if kind == "samples":
        refuse("not is_sampled", "it is not averaged from samples. Load it in the determinants layout.")
    else:
        refuse("grain = 'sample'", "it is a sample. Load it in the samples layout.")


def _check_keys(steps: CellQuery, kind: str) -> None:
    def require(field: str, column: str, applies: str, may_omit: str = "false") -> None:
        steps.refuse(f"{column} is null and {applies} and not ({may_omit})", field, "{determinant} needs one.")
        steps.refuse(f"{column} is not null and not ({applies})", field, "{determinant} has none. Leave it empty.")

    require("qse", "qse", "has_qse", "has_resource and resource is not null")
    require("resource", "resource", "has_resource", "may_omit_resource")
    if kind == "samples":
        return
    require("hour", "hour_ending", "grain <> 'day'")
    require("interval", "settlement_interval", "grain = 'interval'")
    require("zone", "zone", "has_zone", "may_omit_zone")
    # An empty market means DAM, so DAM is as good as empty.
    steps.refuse("market <> 'DAM' and not has_market", "market", "{determinant} has none. Leave it empty.")
    steps.refuse(
        "excludes_dam and (market = 'DAM' or market is null and role <> 'total')",
        "market",
        "{determinant} needs a market whose name starts with SASM or RSASM.",
    )
    is_nodal, is_zonal = "(market like 'SASM%' or market like 'RSASM%')", "market like 'AP%'"
    steps.refuse(
        f"market <> 'DAM' and not case design when 'nodal' then {is_nodal} when 'zonal' then {is_zonal} "
        f"else {is_nodal} or {is_zonal} end",
        "market",
        "give DAM, or a name that starts with {case design when 'zonal' then 'AP' else 'SASM or RSASM' end}.",
    )
