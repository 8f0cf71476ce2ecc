"""What an action returns. Its tables are copies in memory, so that they hold no lock on the database."""

import io
import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from pathlib import Path

import duckdb

from ercot_settle.common import errors, scratch, sql
from ercot_settle.common.speech import say
from ercot_settle.common.sql import Connection
from ercot_settle.output import sheets
from ercot_settle.output.sheets import Sheet

Relation = duckdb.DuckDBPyRelation


@dataclass(frozen=True, repr=False)
class Result:
    tables: dict[str, Relation]  # the sheets of the command's workbook, by their names in snake case
    warnings: list[str]  # of loading
    held_days: list[date]
    has_differences: bool
    _said: io.StringIO

    @property
    def table(self) -> Relation:
        """The first of the tables, which the command writes to a CSV file."""
        return next(iter(self.tables.values()))

    @property
    def status(self) -> int:
        """The command's exit status."""
        return errors.HELD if self.held_days else errors.DIFFERENCES if self.has_differences else errors.DONE

    @property
    def text(self) -> str:
        """What the command prints."""
        return self._said.getvalue()

    def __repr__(self) -> str:
        return self.text


class Results:
    """Makes the results of one database. Their relations share a connection, and so can be joined."""

    def __init__(self, *, with_tables: bool) -> None:
        self.said = io.StringIO()
        self._with_tables = with_tables
        self._count = 0

    @cached_property
    def _memory(self) -> Connection:
        return duckdb.connect().execute("set enable_progress_bar = false; set temp_directory = ''")

    def copied(self, db: Connection, query: str) -> Relation:
        if not self._with_tables:
            return self._memory.sql("select null limit 0")
        path, self._count = scratch.new_path(".parquet"), self._count + 1
        sheets.write(db, path, [], Sheet("", query))
        self._memory.execute(f"create table result_{self._count} as from read_parquet({sql.literal(path)})")
        return self._memory.sql(f"from result_{self._count}")

    def of(
        self,
        db: Connection,
        pages: Sequence[Sheet],
        out: Path | None = None,
        *,
        warnings: Sequence[str] = (),
        held_days: Sequence[date] = (),
        has_differences: bool = False,
    ) -> Result:
        """It also writes the file `out`."""
        if out:
            sheets.write(db, out, pages, main=pages[0])
            say(f"\nWrote {out}.")
        names = {re.sub(r"\W+", "_", page.title.lower()): page.query for page in pages}
        tables = {name: self.copied(db, query) for name, query in names.items()}
        return Result(tables, list(warnings), list(held_days), has_differences, self.said)
