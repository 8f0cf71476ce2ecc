"""The version of the stored format. A format only adds, so creating what is missing migrates."""

import re
from pathlib import Path

from ercot_settle import project
from ercot_settle.common import sql
from ercot_settle.common.errors import Refusal
from ercot_settle.common.sql import Connection


def current() -> int:
    return int(project.macros("stored_tables").format_version())


def stored(db: Connection, path: Path) -> int:
    """The database's format. One that this version cannot read is refused."""
    version = int(sql.value(db, "select coalesce(max(version), 1) from raw.format"))
    if version > current():
        raise Refusal(
            f"{path} has format {version}, which is newer than format {current()} of this version. "
            "Upgrade ercot-settle."
        )
    if version < 1:
        raise Refusal(f"{path} has format {version}, which no release of ercot-settle wrote.")
    return version


def is_done(db: Connection, path: Path) -> bool:
    return sql.exists(db, "raw.format") and stored(db, path) == current() and not _missing(db)


def migrate(db: Connection) -> None:
    """Also makes an empty database one of ours. macros/build/migrate.sql does the same for plain dbt."""
    db.execute("create schema if not exists raw; create schema if not exists run_history")
    log, constants = "run_history.day_log", "rule_tables.zonal_constants"
    if sql.exists(db, log) and sql.exists(db, constants):
        rows = project.macros("stored_tables").constants_of_attempts(log, constants)
        db.execute(f"create table if not exists run_history.run_constants as {rows}")
    for statement in _missing(db):
        db.execute(statement)
    db.execute("insert into raw.format select $1 where not exists (from raw.format where version = $1)", [current()])


def _missing(db: Connection) -> list[str]:
    """The statements that add the tables, and the columns of the history, that the database lacks."""
    present = dict(
        sql.rows(
            db,
            "select concat(schema_name, '.', table_name), list(column_name) from duckdb_columns() "
            "where database_name = current_database() group by all",
        )
    )
    statements = []
    for table, columns in project.stored_tables().items():
        if table not in present:
            statements.append(f"create table {table} ({columns})")
        elif not table.startswith("raw."):
            declared = re.findall(project.macros("stored_tables").column_pattern(), columns)
            statements += [
                f"alter table {table} add {name} {of}" for name, of in declared if name not in present[table]
            ]
    return statements
