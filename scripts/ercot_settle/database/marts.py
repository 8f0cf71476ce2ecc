"""Opening the marts, as the installed project defines them."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ercot_settle.common import sql
from ercot_settle.common.errors import Refusal
from ercot_settle.common.speech import aside
from ercot_settle.common.sql import Connection
from ercot_settle.database import migrations, store
from ercot_settle.database.building import cache, definitions


def were_built(db: Connection) -> bool:
    """Whether a build of any version has begun."""
    return bool(sql.rows(db, "from duckdb_schemas() where database_name = 'settlement' and schema_name = 'marts'"))


def require(db: Connection) -> None:
    if not were_built(db):
        raise Refusal("Nothing is settled in this database yet. Run `ercot-settle settle` first.")


def names() -> list[str]:
    return sorted(step.name for step in cache.compiled().steps if step.is_definition and step.schema == "marts")


def are_current(db: Connection) -> bool:
    compiled = cache.compiled()
    return definitions.fingerprint(db, compiled.steps) == compiled.fingerprint


def renew(db: Connection) -> None:
    if not are_current(db):
        definitions.make(db, cache.compiled().steps)


@contextmanager
def reading(path: Path, *, settled: bool = True) -> Iterator[Connection]:
    """The database, read-only. With `settled`, one that has no marts is refused.

    A command that reads changes nothing. So where the views are not those of the installed project, it reads a copy.
    """
    with store.as_stored(path) as db:
        if settled:
            require(db)
        if not were_built(db) or (migrations.is_done(db, path) and are_current(db)):
            yield db
            return
    aside(
        f"The views in {path} are not those of the installed project, so an upgraded copy is read. "
        "`ercot-settle settle` or `dbt build` makes them anew."
    )
    with store.trying(path) as db:
        renew(db)
        db.execute("reset disabled_optimizers")
        yield db
