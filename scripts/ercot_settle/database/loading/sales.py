"""A resources file that gives settled days to another owner moves their revenue, though it makes no run."""

from ercot_settle.common import sql, text
from ercot_settle.common.sql import Connection

_TERMS = "run_history.resource_terms"
_DAYS = "list(distinct operating_day order by operating_day)"
_NAMES_SHOWN = 5


def warnings(db: Connection, command_id: int) -> list[str]:
    if not sql.exists(db, _TERMS) or not sql.rows(db, f"from raw.resource_terms where load_id >= {command_id} limit 1"):
        return []
    return [*_moved(db, command_id), *_left_behind(db, command_id)]


def _moved(db: Connection, command_id: int) -> list[str]:
    for table, before in (("owners_before", command_id), ("owners_after", None)):
        db.execute("set variable ercot_before_load = ?", [before])
        db.execute(f"""
            create or replace temp table {table} as
            select resource, operating_day, coalesce(owner, 'no owner') as owner from run_history.resource_days
            where has_award
        """)
    moved = f"""
        select list(distinct resource order by resource), was.owner, now.owner, {_DAYS}
        from owners_before as was inner join owners_after as now using (resource, operating_day)
        where was.owner <> now.owner group by all order by all
    """
    return [
        f"The revenue of {', '.join(names[:_NAMES_SHOWN])}{' and more' * (len(names) > _NAMES_SHOWN)} goes from {was} "
        f"to {now} on {text.day_ranges(days)}, which are settled. Write the statements of those months again."
        for names, was, now, days in sql.rows(db, moved)
    ]


def _left_behind(db: Connection, command_id: int) -> list[str]:
    """A row whose first day was moved forward leaves the days before it to the row as it was."""
    kept = f"""
        select resource, owner, old.load_id, {_DAYS}
        from (from {_TERMS} where load_id < {command_id}) as old
        inner join (from {_TERMS} where load_id >= {command_id}) as new using (resource, owner, last_day)
        inner join (
            select resource, own_owner as owner, owned_from, operating_day from run_history.resource_file_days
        ) as days using (resource, owner)
        where owned_from = old.first_day and operating_day < new.first_day group by all order by all
    """
    return [
        f"{resource} stays with {owner} on {text.day_ranges(days)}, as load {load_id} says. If that is wrong, give "
        "those days a row with their owner."
        for resource, owner, load_id, days in sql.rows(db, kept)
    ]
