"""Entries of the log of loads."""

import json

from ercot_settle.common import sql
from ercot_settle.common.errors import Refusal
from ercot_settle.common.sql import Connection
from ercot_settle.database import store
from ercot_settle.project import in_force

_NOW = "make_timestamp(epoch_us(current_timestamp))"


def next_id(db: Connection) -> int:
    """The number after every one that is used, also by a pipeline that wrote rows and died before its entry."""
    return int(
        sql.value(
            db,
            "select coalesce(max(load_id), 0) + 1 from (select load_id from raw.loads "
            "union all select max(load_id) from raw.coverage)",
        )
    )


def append(db: Connection, **entry: object) -> None:
    db.execute(
        f"insert into raw.loads ({', '.join(entry)}, loaded_at) values ({', '.join('?' * len(entry))}, {_NOW})",
        list(entry.values()),
    )


def append_new(
    db: Connection, command_id: int, layout: str, loads: list[tuple[int, int]], files: list[tuple[str, str]]
) -> None:
    """The entries of many loads that only add values: each one's number and count, and its file's name and hash."""
    entries = json.dumps([[*map(str, load), *file] for load, file in zip(loads, files, strict=True)])
    db.execute(
        f"""
        insert into raw.loads by name
        select entry[1] as load_id, ? as command_id, 'load' as action, entry[3] as file_name, entry[4] as sha256,
            ? as layout, {_NOW} as loaded_at, entry[2] as row_count, entry[2] as added, 0 as changed, 0 as removed
        from (select unnest(?::json::varchar[][]) as entry)
        """,
        [command_id, layout, entries],
    )


def unload(db: Connection, load_id: int) -> str:
    """Withdraws a load, and returns the name of its file."""
    with store.transaction(db):
        found = sql.rows(db, "select file_name from raw.loads where load_id = ? and action = 'load'", [load_id])
        if not found:
            raise Refusal(f"There is no load {load_id}. `ercot-settle status` lists the loads.")
        if sql.rows(db, f"from raw.loads where load_id = {load_id} and not {in_force.not_withdrawn()}"):
            raise Refusal(f"Load {load_id} is withdrawn already. To bring it back, load its file with --reload.")
        entry = next_id(db)
        append(db, load_id=entry, command_id=entry, action="unload", withdrawn_load_id=load_id, file_name=found[0][0])
    return str(found[0][0])
