"""A page of ERCOT's API can end anywhere, so it is complete only for the hours or timestamps that it lists."""

from ercot_settle import project
from ercot_settle.common import sql
from ercot_settle.common.sql import Connection
from ercot_settle.project import in_force
from ercot_settle.reading.formats.table import Page
from ercot_settle.reading.layouts.declared import Match

_HOUR = "operating_day, hour_ending, repeated_hour"


def record(db: Connection, load_id: int, page: Page) -> None:
    db.execute("insert into raw.pages values (?, ?, ?, ?)", [load_id, page.query_id, page.number, page.count])


def missing(db: Connection, load_ids: list[int]) -> list[str]:
    """A warning for each query that some of the loads are pages of, and that lacks others."""
    return sql.column(
        db,
        f"""
        select concat(arg_min(file_name, load_id), ': ', any_value(message))
        from ({project.macros("log", "pages").missing_pages(project.raw_tables())}) inner join raw.loads using (load_id)
        where load_id in ({sql.literals(load_ids)}) group by query_id order by min(load_id)
        """,
    )


def completed(db: Connection, load_id: int, match: Match, rows: str, names: list[str]) -> str:
    """The page's rows, with a zero for each value of `names` that an earlier load gave and the page has empty."""
    layout = match.layout
    if "offer" in match.fields:
        rows = _summed_across_pages(db, load_id, rows)
    is_sample = layout.kind == "samples"
    time = "operating_day, sampled_at_utc" if is_sample else _HOUR
    same = [f"earlier.{column} = listed.{column}" for column in [*time.split(", "), layout.replaces]]
    same.append("(listed.qse is not null or earlier.qse is null)")
    if layout.replaces == "resource" and not is_sample:
        same.append("earlier.market = coalesce(listed.market, 'DAM')")
    if "service" in match.fields:
        same.append(f"earlier.determinant = replace('{layout.values[0].symbol}', 'xx', listed.service)")
    first, last = sql.rows(db, "select min(operating_day), max(operating_day) from report_lines")[0]
    if not first:
        return rows
    key = f"{time}, determinant, qse, resource" + ("" if is_sample else ", settlement_interval, zone, market")
    return f"""
        with own as ({rows}),
        lapsed as (
            select earlier.{key.replace(", ", ", earlier.")}, min(listed.line) as line
            from raw.{layout.kind} as earlier inner join report_lines as listed on {" and ".join(same)}
            where earlier.operating_day between '{first}' and '{last}' and earlier.value <> 0
                and earlier.determinant in ({sql.literals(names)}) and {in_force.not_withdrawn()}
            group by all
        )
        from own
        union all by name
        select lapsed.*, 0 as value{"" if is_sample else ", false as fills_gap"}
        from lapsed anti join own on ({", ".join(f"lapsed.{c}" for c in key.split(", "))})
            is not distinct from ({", ".join(f"own.{c}" for c in key.split(", "))})
    """


def _summed_across_pages(db: Connection, load_id: int, rows: str) -> str:
    """One QSE's offers of an hour may lie on two pages. Each offer counts as the latest page that lists it has it."""
    db.execute(f"""
        insert into raw.paged_offers by name
        select {load_id} as load_id, min(line) as line, {_HOUR}, 'DA' || service || 'OAWD' as determinant, qse, offer,
            coalesce(max(awards.value), 0) as value
        from report_lines
        left join (select line, value from incoming where not fills_gap) as awards using (line)
        group by all
    """)
    return f"""
        from ({rows}) where fills_gap
        union all by name
        select min(line) filter (load_id = {load_id}) as line, {_HOUR}, determinant, qse, sum(value) as value,
            false as fills_gap
        from (
            from raw.paged_offers where {in_force.not_withdrawn()}
            qualify load_id = max(load_id) over (partition by {_HOUR}, determinant, qse, offer)
        )
        group by all having max(load_id) = {load_id} and sum(value) <> 0
    """
