"""A database's seeds and lasting views, and the one test of whether they are those of the installed project."""

import hashlib

from ercot_settle.common import scratch, sql
from ercot_settle.common.sql import Connection
from ercot_settle.database import store
from ercot_settle.database.building import runner
from ercot_settle.database.building.steps import Step

_RESPELLED = "[() ]|string|varchar|not materialized"  # DuckDB prints these otherwise once it has stored a view.


def make(db: Connection, steps: list[Step]) -> None:
    """Makes them all anew, or none. It settles no day."""
    with store.transaction(db):
        for relation, kind, _ in _found(db, steps):
            db.execute(f"drop {kind} {relation}")
        for step in steps:
            if step.is_definition:
                db.execute(f"create schema if not exists {sql.identifier(step.schema)}")
                runner.execute(db, step.name, step.statements)


def fingerprint(db: Connection, steps: list[Step]) -> str:
    """Of what stands in the database, whoever put it there: the views' SQL, the tables' rows and the descriptions."""
    found = _found(db, steps)
    parts = [f"{relation} {text}" for relation, _, text in found]
    if tables := [relation for relation, kind, _ in found if kind == "table"]:
        hashes = [f"select concat({sql.literal(table)}, sum(hash(own))) from {table} as own" for table in tables]
        parts += sql.column(db, " union all ".join(hashes))
    return hashlib.sha256(repr(sorted(parts)).encode()).hexdigest()


def expected_fingerprint(steps: list[Step]) -> str:
    path = scratch.new_path(".duckdb")
    with store.writing(path) as db:
        make(db, steps)
    with store.as_stored(path) as db:
        return fingerprint(db, steps)


def _found(db: Connection, steps: list[Step]) -> list[tuple[str, str, str]]:
    names = sql.literals(f"{step.schema}.{step.name}" for step in steps if step.is_definition)
    return sql.rows(
        db,
        f"""
        select format('"{{}}"."{{}}"', schema_name, table_name), kind, concat(text, comment, of_columns)
        from (
            select database_name, schema_name, table_name, 'table' as kind, '' as text, comment from duckdb_tables()
            union all
            select database_name, schema_name, view_name, 'view', regexp_replace(lower(sql), '{_RESPELLED}', '', 'g'),
                comment
            from duckdb_views()
        )
        left join (
            select database_name, schema_name, table_name, string_agg(column_name || comment order by column_index)
                as of_columns
            from duckdb_columns() where comment <> '' group by all
        ) using (database_name, schema_name, table_name)
        where database_name = current_database() and concat(schema_name, '.', table_name) in ({names})
        """,
    )
