"""Opening the marts, also those that an earlier version built."""

import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from ercot_settle import project
from ercot_settle.common import scratch, sql
from ercot_settle.common.errors import Refusal
from ercot_settle.common.sql import Connection
from ercot_settle.database import migrations, settlement, store
from ercot_settle.database.filters import NO_DAYS

_ALWAYS_NEEDED = ("fct_days", "fct_runs", "fct_findings", "run_gaps", "run_completeness", "invoice_lines")


def are_built(db: Connection) -> bool:
    """Whether a build of any version has come as far as the marts."""
    return sql.exists(db, "marts.fct_days")


def require(db: Connection) -> None:
    if not are_built(db):
        raise Refusal("Nothing is settled in this database yet. Run `ercot-settle settle` first.")


def every_mart() -> list[str]:
    return [model.stem for model in (project.DIRECTORY / "models" / "marts").glob("*.sql")]


def lacks(db: Connection, needs: Iterable[str]) -> bool:
    """Whether the marts are those of format 1, or lack one that is needed: a newer one, or after a killed build."""
    built = sql.column(db, "select table_name from duckdb_tables() union all select view_name from duckdb_views()")
    return not {*_ALWAYS_NEEDED, *needs} <= set(built) or "rules_hash" not in sql.column(db, "describe marts.fct_runs")


def refresh(db: Connection, needs: Iterable[str] = ()) -> None:
    """Builds the views of this version over the stored runs, if need be. It settles no day."""
    if are_built(db) and lacks(db, needs):
        settlement.settle(db, settlement.Request(only=NO_DAYS))


@contextmanager
def reading(path: Path, *needs: str, settled: bool = True) -> Iterator[Connection]:
    """The database, read-only, with the models that a command `needs`. With `settled`, one with no marts is refused.

    A command that reads changes nothing, so it reads an older database through a copy that is brought up to date.
    """
    with store.as_stored(path) as db:
        if settled:
            require(db)
        if not (migrations.is_older(db, path) or (are_built(db) and lacks(db, needs))):
            yield db
            return
    print(f"Reading an upgraded copy of {path}. `ercot-settle settle` upgrades it for good.", file=sys.stderr)
    copy = scratch.new_path(".duckdb")
    store.copy(path, copy)
    with store.writing(copy) as db:
        refresh(db, needs)
    with store.as_stored(copy) as db:
        yield db
