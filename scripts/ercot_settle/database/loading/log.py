"""Entries of the log of loads."""

from ercot_settle.common import sql
from ercot_settle.common.errors import Refusal
from ercot_settle.common.sql import Connection
from ercot_settle.database import store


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
        f"insert into raw.loads ({', '.join(entry)}, loaded_at) "
        f"values ({', '.join('?' * len(entry))}, make_timestamp(epoch_us(current_timestamp)))",
        list(entry.values()),
    )


def unload(db: Connection, load_id: int) -> str:
    """Withdraws a load, and returns the name of its file."""
    with store.transaction(db):
        found = sql.rows(db, "select file_name from raw.loads where load_id = ? and action = 'load'", [load_id])
        if not found:
            raise Refusal(f"There is no load {load_id}. `ercot-settle status` lists the loads.")
        if sql.rows(db, "from raw.loads where withdrawn_load_id = ?", [load_id]):
            raise Refusal(f"Load {load_id} is withdrawn already. To bring it back, load its file with --reload.")
        entry = next_id(db)
        append(db, load_id=entry, command_id=entry, action="unload", withdrawn_load_id=load_id, file_name=found[0][0])
    return str(found[0][0])
