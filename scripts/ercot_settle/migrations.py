"""The version of the stored format, and the steps from each version to the next."""

from pathlib import Path

from ercot_settle import project, sql
from ercot_settle.errors import Refusal
from ercot_settle.sql import Connection

# The SQL that takes a database from format N to N + 1, by N. Format 1 is the first.
STEPS: dict[int, str] = {}


def current() -> int:
    return int(project.macros("raw_tables").format_version())


def _stored(db: Connection) -> int:
    return int(sql.value(db, "select coalesce(max(version), ?) from raw.format", [current()]))


def is_older(db: Connection, path: Path) -> bool:
    """Whether the database needs migrating. One that this version cannot read is refused."""
    stored = _stored(db)
    if stored > current():
        raise Refusal(
            f"{path} has format {stored}, which is newer than format {current()} of this version. Upgrade ercot-settle."
        )
    if any(version not in STEPS for version in range(stored, current())):
        raise Refusal(f"{path} has format {stored}, which no release of ercot-settle wrote.")
    return stored < current()


def migrate(db: Connection) -> None:
    """Each step and its new version number are one transaction."""
    for version in range(_stored(db), current()):
        db.execute(f"begin; {STEPS[version]}; insert into raw.format values ({version + 1}); commit")
