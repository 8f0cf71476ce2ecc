"""Small helpers for writing and running SQL."""

from collections.abc import Iterable, Sequence
from typing import Any

import duckdb

Connection = duckdb.DuckDBPyConnection
Parameters = Sequence[object] | dict[str, object]


def literal(text: object) -> str:
    """Any text as a SQL string, in which it stays text."""
    return "'" + str(text).replace("\0", "").replace("'", "''") + "'"


def literals(texts: Iterable[object]) -> str:
    """A list for `in (...)`, which may be empty."""
    return ", ".join(literal(text) for text in texts) or "null"


def identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def rows(db: Connection, query: str, parameters: Parameters = ()) -> list[tuple[Any, ...]]:
    return db.execute(query, parameters).fetchall()


def records(db: Connection, query: str, parameters: Parameters = ()) -> list[dict[str, Any]]:
    result = db.execute(query, parameters)
    names = [column[0] for column in result.description]
    return [dict(zip(names, row, strict=True)) for row in result.fetchall()]


def column(db: Connection, query: str, parameters: Parameters = ()) -> list[Any]:
    return [row[0] for row in rows(db, query, parameters)]


def value(db: Connection, query: str, parameters: Parameters = ()) -> Any:
    """The first cell of the result, or None if it has no row."""
    return next(iter(column(db, query, parameters)), None)


def exists(db: Connection, relation: str) -> bool:
    """Whether the database in use has a table or view of this schema and name."""
    where = "table_catalog = current_database() and concat(table_schema, '.', table_name) = ?"
    return bool(rows(db, f"select 1 from information_schema.tables where {where}", [relation]))


def dollars(amount: str) -> str:
    """SQL for an amount without its sign as text, such as $2,940.00. DuckDB's format() would use a float."""
    return f"'$' || format('{{:,}}', trunc(abs({amount}))::bigint) || right(({amount})::decimal(18, 2)::varchar, 3)"
