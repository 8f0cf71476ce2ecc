"""A file that is edited in place, and so is loaded several times under one name."""

from ercot_settle.common import sql, text
from ercot_settle.common.sql import Connection
from ercot_settle.project import in_force

_OWN_TABLES = "layout in ('determinants', 'wide')"


def earlier_contents(db: Connection) -> dict[tuple[str, str], float]:
    """Each name and content that a file had before its last load, with the time of that load in seconds."""
    contents = f"""
        select regexp_replace(file_name, '\\[[^\\]]*\\]$', '') as name, sha256, max(command_id) as last_command_id,
            max(max(epoch(loaded_at))) over (partition by name)
        from raw.loads where action = 'load' and {in_force.not_withdrawn()} group by name, sha256
        qualify last_command_id < max(last_command_id) over (partition by name)
    """
    return {(name, digest): loaded_at for name, digest, _, loaded_at in sql.rows(db, contents)}


def warnings(db: Connection, command_id: int) -> list[str]:
    """A row that was deleted or renamed still counts. It cannot be told from a file that is written in parts."""
    versions = f"""
        select file_name, old.load_id as old_id, new.load_id as new_id
        from (from raw.loads where {_OWN_TABLES} and load_id >= {command_id}) as new
        inner join (from raw.loads where {_OWN_TABLES} and load_id < {command_id}) as old using (file_name)
    """
    covered = f"raw.coverage inner join ({versions}) on load_id = new_id where kind = 'determinants'"
    if not (days := sql.column(db, f"select distinct operating_day from {covered}")):
        return []
    listed = f"select unnest([{sql.literals(days)}]::date[]) as operating_day"
    left = f"""
        select file_name, count(*), list(distinct operating_day order by operating_day), max(old_id)
        from ({in_force.query("determinants", in_force.now(listed))}) as standing
        inner join (select distinct file_name, old_id, operating_day as day from {covered})
            on standing.load_id = old_id and operating_day = day
        where value <> 0 group by all order by all
    """
    return [
        f"{name} no longer has {text.count(count, 'value')} of {text.day_ranges(of_days)} that it had in load "
        f"{load_id}, which still count. If you took them out on purpose, unload that load."
        for name, count, of_days, load_id in sql.rows(db, left)
    ]
