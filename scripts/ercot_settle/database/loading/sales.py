"""A resources file that gives settled days to another owner moves their revenue, though it makes no run."""

from ercot_settle.common import sql, text
from ercot_settle.common.sql import Connection
from ercot_settle.project import in_force


def warnings(db: Connection, command_id: int) -> list[str]:
    if not sql.rows(db, f"from raw.resource_terms where load_id >= {command_id} limit 1"):
        return []
    moved = sql.rows(
        db,
        f"""
        select resource, was, now, list(operating_day order by operating_day)
        from (
            select resource, operating_day, arg_max(owner, place) as now,
                arg_max(owner, place) filter (load_id < {command_id}) as was
            from (
                select *, (load_id, coalesce(first_day, '-infinity')) as place from raw.resource_terms
                where owner is not null and {in_force.not_withdrawn()}
            )
            inner join (select distinct operating_day from run_history.day_log where outcome = 'published')
                on operating_day between coalesce(first_day, '-infinity') and coalesce(last_day, 'infinity')
            group by all
        )
        where was <> now group by all order by all
        """,
    )
    return [
        f"{resource} goes from {was} to {now} on {text.day_ranges(days)}, which are settled. Write the statements of "
        "those months again for both."
        for resource, was, now, days in moved
    ]
