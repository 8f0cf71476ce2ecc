"""What a load did to the values in force."""

from ercot_settle.common import sql
from ercot_settle.common.sql import Connection
from ercot_settle.project import in_force
from ercot_settle.reading.checks.incoming import KINDS

COMPARED = ("determinants", "samples", "bids")

# What loads cover that another load covers too.
OVERLAPS = """
    from raw.coverage as own
    inner join (
        select kind, operating_day, determinant, max(load_id) as last_load_id from raw.coverage
        group by all having min(load_id) < last_load_id
    ) as shared
        on own.kind = shared.kind and own.operating_day = shared.operating_day
        and own.determinant is not distinct from shared.determinant
"""


def count_changes(db: Connection, load_id: int, row_count: int) -> tuple[int, int, int]:
    """Values added, changed and removed. Days that the load left as they were are marked, for builds to pass by."""
    added, changed, removed = row_count, 0, 0
    for kind, days, names in sql.rows(
        db,
        f"""
        select own.kind, list(distinct own.operating_day), list(distinct own.determinant) {OVERLAPS}
        where own.load_id = {load_id} and own.kind in {COMPARED} group by all
        """,
    ):
        only = "true" if kind == "bids" else f"determinant in ({sql.literals(names)})"
        positions = f"""
            from (select unnest([{sql.literals(days)}]::date[]) as operating_day),
            (select unnest([{load_id - 1}, {load_id}]) as log_position)
        """
        key = KINDS[kind].key.removesuffix(", fills_gap")
        value = KINDS[kind].value or "1"
        differences = sql.rows(
            db,
            f"""
            select operating_day, count_if(was is null), count_if(was <> now), count_if(now is null)
            from (
                select {key}, max({value}) filter (log_position < {load_id}) as was,
                    max({value}) filter (log_position = {load_id}) as now
                from ({in_force.query(kind, positions, only=only)}) group by {key}
            )
            where was is distinct from now group by all
            """,
        )
        compared = f"load_id = {load_id} and kind = '{kind}' and {only} and operating_day in ({sql.literals(days)})"
        added -= sql.value(db, f"select coalesce(sum(row_count), 0) from raw.coverage where {compared}")
        added += sum(row[1] or 0 for row in differences)
        changed += sum(row[2] or 0 for row in differences)
        removed += sum(row[3] or 0 for row in differences)
        # On a day with an extract, a load can change which side other determinants come from.
        if same := set(days) - {row[0] for row in differences}:
            db.execute(f"""
                update raw.coverage set is_unchanged = true where {compared} and operating_day in ({sql.literals(same)})
                    and operating_day not in (select operating_day from ({in_force.series()}))
            """)
    _mark_known_names(db, load_id)
    return added, changed, removed


def _mark_known_names(db: Connection, load_id: int) -> None:
    """A day is unchanged by QSEs that earlier loads already gave its resources."""
    own = f"load_id = {load_id} and kind = 'reported_qses'"
    first, last = sql.rows(db, f"select min(operating_day), max(operating_day) from raw.coverage where {own}")[0]
    if first:
        db.execute(f"""
            update raw.coverage set is_unchanged = true where {own} and operating_day not in (
                select operating_day from raw.reported_qses
                where operating_day between '{first}' and '{last}' and {in_force.not_withdrawn()}
                group by operating_day, resource
                having arg_max(qse, load_id) is distinct from arg_max(qse, load_id) filter (load_id < {load_id})
            )
        """)
