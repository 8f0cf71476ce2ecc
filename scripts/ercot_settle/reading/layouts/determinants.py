"""Rows of determinants and samples, from our own layouts and from ERCOT's reports, checked against the catalogue."""

from ercot_settle.common.sql import Connection
from ercot_settle.reading.checks.faults import NO_SUCH_DETERMINANT
from ercot_settle.reading.formats.table import Table
from ercot_settle.reading.layouts import conversion, echoes, other_names, own_times, reports, times, wide
from ercot_settle.reading.layouts.cell_query import CellQuery

ALL_SASMS = "SASM_ALL"  # the market of a total over SASMs that names none


def rows(db: Connection, table: Table) -> str:
    """For a report this also leaves the table report_lines, with a row for each line, values or none."""
    kind = table.match.layout.kind
    is_wide = table.match.layout.is_wide
    steps = own_times.timed(db, table) if table.match.layout.is_timed else CellQuery.of(table)
    if kind == "samples":
        times.add_instant(db, steps, "instant")
        echoes.check(steps)
    elif table.match.layout.is_report:
        times.add_hour(db, steps)
    for field in ("qse", "resource", "zone"):
        steps.name(field, required=table.match.layout.is_report and field not in table.match.layout.optional)
    if table.match.layout.is_report:
        steps = reports.unpivoted(db, steps)
    else:
        steps.name("determinant", required=True)
        steps.query = f"select * replace ({other_names.ours('determinant')} as determinant) from ({steps.query})"
        steps.name("market")
        steps.add(part="null::varchar", fills_gap=str(table.fills_gaps), drop_zero="false")

    steps.join("catalogue using (design, determinant)", "catalogue.* exclude (design, determinant)")
    if is_wide:
        wide.drop_surplus_keys(steps)
    _check_name(steps, kind)
    _check_keys(steps, kind)
    source = "source_column" if table.match.layout.is_report else ""
    shift = conversion.shift(db, steps, "value", "unit", in_an_hour="grain = 'hour'") if table.is_users else ""
    steps.number(db, "value", "places" if kind == "determinants" else "6", "maximum", column=source, shift=shift)
    steps.refuse("unit = 'flag' and value not in (0, 1)", "value", "{determinant} is 1 or 0.")
    steps.refuse(
        "value < 0 and not is_signed", "value", "{determinant} is never negative. Check its sign.", column=source
    )
    market = f"case when has_market then coalesce(market, if(excludes_dam, '{ALL_SASMS}', 'DAM')) end"
    place = f"zone, {market} as market, fills_gap,"
    return steps.select(
        f"{times.COLUMNS[kind]}, determinant, qse, resource, {place if kind == 'determinants' else ''} "
        "value, part, drop_zero, value_is_rounded as is_rounded"
    )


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
