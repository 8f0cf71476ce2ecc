"""A resources file that gives settled days to another owner moves their revenue, though it makes no run."""

from ercot_settle.common import sql, text
from ercot_settle.common.sql import Connection

_TERMS = "run_history.resource_terms"


def warnings(db: Connection, command_id: int) -> list[str]:
    if not sql.exists(db, _TERMS) or not sql.rows(db, f"from raw.resource_terms where load_id >= {command_id} limit 1"):
        return []
    db.execute(f"""
        create or replace temp table owned as
        select resource, operating_day,
            arg_max(owner, place) filter (edited_by_load_id is null) as now,
            arg_max(load_id, place) filter (edited_by_load_id is null) as now_load_id,
            arg_max(owner, place) filter (load_id < {command_id} and coalesce(edited_by_load_id >= {command_id}, true))
                as was
        from {_TERMS}
        inner join (select distinct operating_day from run_history.day_log where outcome = 'published')
            on operating_day between coalesce(first_day, '-infinity') and coalesce(last_day, 'infinity')
        where owner is not null group by all
    """)
    days = "list(distinct operating_day order by operating_day)"
    moved = f"""
        select resource, was, coalesce(now, 'no owner of yours'), {days} from owned
        where was is not null and was is distinct from now group by all order by all
    """
    kept = f"""
        select resource, now, now_load_id, {days} from owned
        semi join (
            select resource, owner as now, load_id as now_load_id from {_TERMS} as older
            where load_id < {command_id} and exists (
                from {_TERMS} as new where new.load_id >= {command_id} and new.resource = older.resource
                    and new.owner = older.owner and new.last_day is not distinct from older.last_day
            )
        ) as moved_start using (resource, now, now_load_id)
        group by all order by all
    """
    return [
        f"{resource} goes from {was} to {now} on {text.day_ranges(listed)}, which are settled. Write the statements of "
        "those months again for both."
        for resource, was, now, listed in sql.rows(db, moved)
    ] + [
        f"{resource} stays with {owner} on {text.day_ranges(listed)}, as load {load_id} says. If that is wrong, give "
        "those days a row with their owner."
        for resource, owner, load_id, listed in sql.rows(db, kept)
    ]
