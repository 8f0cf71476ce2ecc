"""The version of the stored format. A format only adds raw tables, so creating those that are missing migrates."""

from pathlib import Path

from ercot_settle import project
from ercot_settle.common import sql
from ercot_settle.common.errors import Refusal
from ercot_settle.common.sql import Connection


def current() -> int:
    return int(project.macros("raw_tables").format_version())


def is_older(db: Connection, path: Path) -> bool:
    """Whether the database needs migrating. One that this version cannot read is refused."""
    stored = sql.value(db, "select coalesce(max(version), 1) from raw.format")
    if stored > current():
        raise Refusal(
            f"{path} has format {stored}, which is newer than format {current()} of this version. Upgrade ercot-settle."
        )
    if stored < 1:
        raise Refusal(f"{path} has format {stored}, which no release of ercot-settle wrote.")
    return bool(stored < current())


def migrate(db: Connection, tables: dict[str, str]) -> None:
    """Also makes an empty database one of ours. macros/prepare_database.sql does the same for plain dbt."""
    db.execute("create schema if not exists raw")
    for name, table in tables.items():
        db.execute(f"create table if not exists {table} ({project.macros('raw_tables').raw_columns(name)})")
    db.execute("insert into raw.format select $1 where not exists (from raw.format where version = $1)", [current()])
