"""Opening the marts, also those that an earlier version built."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ercot_settle.common import scratch, sql
from ercot_settle.common.errors import Refusal
from ercot_settle.common.sql import Connection
from ercot_settle.database import migrations, settlement, store
from ercot_settle.database.filters import NO_DAYS


def are_built(db: Connection) -> bool:
    """Whether a build of any version has come as far as the marts."""
    return sql.exists(db, "marts.fct_days")


def require(db: Connection) -> None:
    if not are_built(db):
        raise Refusal("Nothing is settled in this database yet. Run `ercot-settle settle` first.")


def refresh(db: Connection) -> None:
    """Builds the views of this version over the stored runs. It settles no day."""
    if are_built(db) and not migrations.has_current_views(db):
        settlement.settle(db, settlement.Request(only=NO_DAYS))


@contextmanager
def reading(path: Path, *, settled: bool = True) -> Iterator[Connection]:
    """The database, read-only. With `settled`, one that has no marts yet is refused.

    A command that reads changes nothing, so it reads an older database through a copy that is brought up to date.
    """
    with store.as_stored(path) as db:
        if settled:
            require(db)
        if not migrations.is_older(db, path) and (migrations.has_current_views(db) or not are_built(db)):
            yield db
            return
    print(f"Reading an upgraded copy of {path}. `ercot-settle settle` upgrades it for good.", file=sys.stderr)
    copy = scratch.new_path(".duckdb")
    store.copy(path, copy)
    with store.writing(copy) as db:
        refresh(db)
    with store.as_stored(copy) as db:
        yield db
