"""Writes checked rows to raw, with what they cover and what they replace."""

from ercot_settle.common import sql
from ercot_settle.common.sql import Connection
from ercot_settle.database.loading import listings, pages
from ercot_settle.project import catalogue
from ercot_settle.reading.formats.table import Table
from ercot_settle.reading.layouts import resources
from ercot_settle.reading.layouts.billing import billed
from ercot_settle.reading.layouts.declared import Match


def write(db: Connection, load_id: int, table: Table, rows: str, *, replace_before: int | None) -> int:
    """Returns the number of rows. With `replace_before`, they are complete against loads before that one."""
    match, layout = table.match, table.match.layout
    kind = "compared_inputs" if table.is_compared else layout.kind
    is_complete = bool(layout.replaces and match.values)
    if table.outrun_channel is not None:
        _insert(db, load_id, "outrun_inputs", f"select *, {table.outrun_channel} as channel from ({rows})")
        return 0
    if kind == "billed":
        _insert(db, load_id, "other_charges", billed.other_charges(rows))
        rows = billed.ancillary(rows)
    if kind == "filings":
        _insert(db, load_id, "filing_details", f"select line, amount, answered_on from ({rows})")
        rows = f"select * exclude (amount, answered_on) from ({rows})"
    if kind == "resources":
        given = ", ".join(resources.ATTRIBUTES)
        terms = f"select * exclude (qse) from ({rows}) where concat({given}) <> ''"
        _insert(db, load_id, "resource_terms", terms)
        own = "resource, true as is_own, first_day as operating_day, resource_type, capacity_mw, owner"
        _insert(db, load_id, "resource_attributes", f"select {own} from ({terms})")
        _insert(db, load_id, kind, f"select * exclude ({given}) from ({rows}) where qse is not null")
        return int(sql.value(db, f"select count(*) from ({rows})"))
    if layout.has_attributes:
        _insert(db, load_id, "resource_attributes", f"select *, false as is_own from ({resources.reported(match)})")
    is_part = is_complete and (table.is_paged or (kind == "samples" and listings.leaves_runs_out(db)))
    if is_part:
        rows = pages.completed(db, load_id, match, rows, _replaced_names(match))
    count = _insert(db, load_id, kind, rows)
    # An extract's load has two tables of determinants: those that fill gaps, and the others.
    part = f"fills_gap = {table.fills_gaps}" if table.is_made and kind == "determinants" else "true"
    written = f"(from raw.{kind} where load_id = {load_id} and {part})"
    covered = f"select operating_day, determinant, 1 as row_count from {written}"
    if table.page:
        pages.record(db, load_id, table.page)
    if kind in ("bids", "billed"):
        _cover(db, load_id, kind, f"select operating_day, null as determinant, 1 as row_count from {written}")
    if kind == "compared_inputs":
        _cover(db, load_id, kind, covered)
    if kind not in ("determinants", "samples"):
        return count

    if layout.is_correction:  # It holds only the prices that were wrong, and so is complete for nothing.
        _record_corrections(db, written)
    elif replace_before is not None:
        db.execute(f"""
            insert into raw.replacements by name
            select distinct load_id, '{kind}' as kind, operating_day, determinant, qse,
                {replace_before} as before_load_id
            from {written} {"where not fills_gap" if kind == "determinants" else ""}
        """)
    if is_complete:
        _list(db, load_id, match, replaces_before=0 if is_part else load_id)
        if layout.replaces == "resource":
            listings.record(db, load_id, match, is_whole=not is_part)
        covered += f" union all select operating_day, determinant, 0 from raw.replacements where load_id = {load_id}"
    if is_complete and kind == "samples":
        _record_sced_runs(db, load_id)
    _cover(db, load_id, kind, covered)
    _record_qses(db, load_id, "report_lines" if layout.is_report else written)
    return count


def _insert(db: Connection, load_id: int, kind: str, rows: str) -> int:
    return int(sql.value(db, f"insert into raw.{kind} by name select {load_id} as load_id, * from ({rows})"))


def _cover(db: Connection, load_id: int, kind: str, rows: str) -> None:
    db.execute(f"""
        insert into raw.coverage by name
        select {load_id} as load_id, '{kind}' as kind, operating_day, determinant, sum(row_count) as row_count
        from ({rows}) group by all
    """)


def _cover_days(db: Connection, load_id: int, kind: str) -> None:
    rows = f"select operating_day, null as determinant, 1 as row_count from raw.{kind} where load_id = {load_id}"
    _cover(db, load_id, kind, rows)


def _replaced_names(match: Match) -> list[str]:
    """A report is complete in each service that it has a column for."""
    names: set[str] = set()
    for column in (column for column in match.values if not column.value.fills_gap):
        symbol = column.value.symbol
        names.update([symbol.replace("xx", column.service)] if column.service else catalogue.names_of(symbol))
    return sorted(names)


def _list(db: Connection, load_id: int, match: Match, *, replaces_before: int) -> None:
    """Records the resources or QSEs that a report lists. What loads before `replaces_before` gave them lapses."""
    layout = match.layout
    market = "coalesce(market, 'DAM')" if layout.kind == "determinants" and layout.replaces == "resource" else "null"
    db.execute(f"""
        insert into raw.replacements by name
        select {load_id} as load_id, '{layout.kind}' as kind, *, {replaces_before} as before_load_id
        from (select distinct operating_day, qse, resource, {market} as market from report_lines)
        cross join (select unnest([{sql.literals(_replaced_names(match))}]) as determinant)
        where determinant is not null
    """)


def _record_corrections(db: Connection, written: str) -> None:
    db.execute(f"""
        insert into raw.corrections by name
        select columns(lambda name: name not in ('qse', 'resource', 'zone', 'value', 'fills_gap'))
        from {written} inner join (select line, corrected_at, original from report_lines) using (line)
    """)


def _record_sced_runs(db: Connection, load_id: int) -> None:
    """Before co-optimization SCED gave no awards, whatever columns a library adds to its reports."""
    since = min(book["first_day"] for book in catalogue.rulebooks().values() if book["family"] == "rtc")
    db.execute(f"""
        insert into raw.sced_runs by name
        select distinct {load_id} as load_id, operating_day, sampled_at_utc from report_lines
        where operating_day >= '{since}'
    """)
    _cover_days(db, load_id, "sced_runs")


def _record_qses(db: Connection, load_id: int, rows: str) -> None:
    if sql.value(
        db,
        f"""
        insert into raw.reported_qses by name
        select {load_id} as load_id, operating_day, resource, min(qse) as qse
        from {rows} where qse is not null and resource is not null group by all
        """,
    ):
        _cover_days(db, load_id, "reported_qses")
