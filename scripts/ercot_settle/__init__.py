"""Loads files, runs the dbt project and formats what the marts hold. The rules themselves are SQL.

with ercot_settle.open("settlement.duckdb") as db:
    db.settle("downloads/")
"""

from os import PathLike
from typing import TYPE_CHECKING

from ercot_settle.common.errors import Fault, Refusal

if TYPE_CHECKING:
    from ercot_settle.api import Database

__all__ = ["Fault", "Refusal", "open"]


def open(path: str | PathLike[str] = "settlement.duckdb") -> "Database":
    """The database at a path. The first `load` or `settle` creates it."""
    from ercot_settle.api import Database  # DuckDB is slow to import, and `--help` needs none of it.

    return Database(path)
