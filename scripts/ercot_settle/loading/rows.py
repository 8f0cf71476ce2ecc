"""Writes checked rows to raw, with what they cover and what they replace."""

from ercot_settle import project, sql
from ercot_settle.reading.layouts import Match
from ercot_settle.sql import Connection


def write(db: Connection, load_id: int, match: Match, rows: str, *, replace_before: int | None) -> int:
    """Returns the number of rows. With `replace_before`, they are complete against loads before that one."""
    kind = match.layout.kind
    count = int(sql.value(db, f"insert into raw.{kind} by name select {load_id} as load_id, * from ({rows})"))
    if kind not in ("determinants", "samples", "bids", "billed"):
        return count
    written = f"(from raw.{kind} where load_id = {load_id})"
    if kind in ("bids", "billed"):
        _cover(db, load_id, kind, f"select operating_day, null as determinant, 1 as row_count from {written}")
        return count

    covered = f"select operating_day, determinant, 1 as row_count from {written}"
    if replace_before is not None:
        db.execute(f"""
            insert into raw.replacements by name
            select distinct load_id, '{kind}' as kind, operating_day, determinant, qse,
                {replace_before} as before_load_id
            from {written} {"where not fills_gap" if kind == "determinants" else ""}
        """)
    if match.layout.replaces and match.values:
        _replace_earlier_reports(db, load_id, match)
        covered += f" union all select operating_day, determinant, 0 from raw.replacements where load_id = {load_id}"
    _cover(db, load_id, kind, covered)
    _record_qses(db, load_id, "report_lines" if match.layout.is_report else written)
    return count


def _cover(db: Connection, load_id: int, kind: str, rows: str) -> None:
    db.execute(f"""
        insert into raw.coverage by name
        select {load_id} as load_id, '{kind}' as kind, operating_day, determinant, sum(row_count) as row_count
        from ({rows}) group by all
    """)


def _replace_earlier_reports(db: Connection, load_id: int, match: Match) -> None:
    """A report is complete for each resource or QSE that it lists, in each service that it has a column for."""
    layout = match.layout
    every_service = [row["service"] for row in project.seed("services")]
    names = {
        column.value.symbol.replace("xx", service)
        for column in match.values
        if not column.value.fills_gap
        for service in ([column.service] if column.service else every_service)
    }
    market = "coalesce(market, 'DAM')" if layout.kind == "determinants" and layout.replaces == "resource" else "null"
    db.execute(f"""
        insert into raw.replacements by name
        select {load_id} as load_id, '{layout.kind}' as kind, *, {load_id} as before_load_id
        from (select distinct operating_day, qse, resource, {market} as market from report_lines)
        cross join (select unnest([{sql.literals(sorted(names))}]) as determinant)
        where determinant is not null
    """)


def _record_qses(db: Connection, load_id: int, rows: str) -> None:
    if sql.value(
        db,
        f"""
        insert into raw.reported_qses by name
        select {load_id} as load_id, operating_day, resource, min(qse) as qse
        from {rows} where qse is not null and resource is not null group by all
        """,
    ):
        named = (
            "select operating_day, null as determinant, 1 as row_count from raw.reported_qses "
            f"where load_id = {load_id}"
        )
        _cover(db, load_id, "reported_qses", named)
