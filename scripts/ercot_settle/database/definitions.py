"""Whether a database's seeds and lasting views are those of the installed project, so that a build may keep them."""

import hashlib

import duckdb

from ercot_settle import project
from ercot_settle.common import sql
from ercot_settle.common.sql import Connection

SELECTORS = ["resource_type:seed", "tag:published", "path:models/marts", "path:models/reports"]
_RESPELLED = "[() ]|string|varchar|not materialized"  # DuckDB prints these otherwise once it has stored a view.
_OURS = "database_name = 'settlement' and schema_name in ('rule_tables', 'run_history', 'marts', 'reports')"


def are_current(db: Connection) -> bool:
    noted = "select comment from duckdb_tables() where schema_name = 'raw' and table_name = 'format'"
    return bool(sql.value(db, noted) == _fingerprint(db))


def note(db: Connection) -> None:
    """Called when a build has made them all."""
    db.execute(f"comment on table raw.format is '{_fingerprint(db)}'")


def _fingerprint(db: Connection) -> str:
    """Of the project's files and of what stands in the database, which another build or a user may have changed."""
    files = [path for folder in ("models", "macros", "seeds") for path in (project.DIRECTORY / folder).rglob("*.*")]
    digest = hashlib.sha256(duckdb.__version__.encode())
    for path in sorted([*files, project.DIRECTORY / "dbt_project.yml"]):
        digest.update(path.name.encode() + path.read_bytes())
    # A table that grows is empty or has a stamp as its comment. The others are made from the seeds.
    fixed = sql.column(
        db,
        f"""select format('"{{}}"."{{}}"', schema_name, replace(table_name, '"', '""')) from duckdb_tables()
        where {_OURS} and not starts_with(coalesce(comment, ''), 'attempt ') order by all""",
    )
    stored = [f"select regexp_replace(lower(sql), '{_RESPELLED}', '', 'g') from duckdb_views() where {_OURS}"]
    stored += [
        f"select concat({sql.literal(table)}, bit_xor(hash(own))) from {table} as own having count(*) > 0"
        for table in fixed
    ]
    digest.update(repr(sorted(sql.column(db, " union all ".join(stored)))).encode())
    return digest.hexdigest()
