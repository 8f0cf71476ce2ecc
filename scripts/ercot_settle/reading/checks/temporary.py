"""Temporary tables that live for one file of a load.

A command's files are one transaction, and DuckDB keeps the rows of a dropped table until that ends. It does let go
of a dropped column at once. So the columns are dropped first, or memory would grow with the number of files.
"""

from ercot_settle.common import sql
from ercot_settle.common.sql import Connection


def replace(db: Connection, name: str, query: str, *, as_view: bool = False) -> None:
    drop(db, name)
    db.execute(f"create temp {'view' if as_view else 'table'} {name} as {query}")


def drop(db: Connection, name: str) -> None:
    if sql.rows(db, f"from duckdb_tables() where temporary and table_name = '{name}'"):
        columns = sql.column(db, f"describe {name}")
        db.execute(
            f"alter table {name} add column last_to_go int;"
            + "".join(f"alter table {name} drop column {sql.identifier(column)};" for column in columns)
            + f"drop table {name}"
        )
    db.execute(f"drop view if exists temp.main.{name}")
