"""Many small reports of prices with one header, checked and written in one scan. Each is still a load of its own.

ERCOT publishes a file for every SCED run. A batch takes only what is plain: new values without a fault or a remark.
For anything else it writes nothing, and the loader takes its files apart.
"""

import csv
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from ercot_settle.common import scratch, sql
from ercot_settle.common.errors import Refusal
from ercot_settle.common.sql import Connection
from ercot_settle.database.loading import log
from ercot_settle.reading.checks import incoming
from ercot_settle.reading.checks.faults import Faults
from ercot_settle.reading.checks.remarks import Remarks
from ercot_settle.reading.formats import delimited
from ercot_settle.reading.formats.table import Table, spooled

MOST_FILES = 2500
_MOST_BYTES = 2**14  # of one file
_LINES = 2**16  # In a batch, a row's line is its file's place times this, plus its own.
_TIME = "columns('^(operating_day|sampled_at_utc|hour_ending|repeated_hour|settlement_interval)$')"


@dataclass(frozen=True)
class SmallFile:
    table: Table
    digest: str
    text: str

    def rows(self) -> list[list[str]]:
        return list(csv.reader(self.text.split("\n")[:-1], strict=True))

    @contextmanager
    def alone(self) -> Iterator[Table]:
        path = scratch.new_path()
        path.write_text(self.text, encoding="utf-8", newline="")
        yield delimited.reading(self.table, path)
        path.unlink()


def small_file(table: Table, digest: str) -> SmallFile | None:
    """The table as a part of a batch, if it can be one."""
    layout = table.match.layout
    is_of_prices = layout.is_report and not (layout.replaces or layout.is_correction or table.match.has("qse"))
    if not (is_of_prices and table.cleaned and table.delimiter == "," and table.cleaned.stat().st_size < _MOST_BYTES):
        return None
    return SmallFile(table, digest, table.cleaned.read_text(encoding="utf-8"))


def write(db: Connection, files: list[SmallFile], command_id: int) -> list[tuple[int, int]] | None:
    """The number of each file's load, with its count of values."""
    query = _checked(db, files)
    if not query:
        return None
    layout, first_id = files[0].table.match.layout, log.next_id(db)
    db.execute(f"""
        insert into raw.{layout.kind} by name
        select * replace (line % {_LINES} as line), {first_id} + line // {_LINES} as load_id from ({query});
        insert into raw.coverage by name
        select load_id, '{layout.kind}' as kind, operating_day, determinant, count(*) as row_count
        from raw.{layout.kind} where load_id >= {first_id} group by all
    """)
    counts = dict(
        sql.rows(db, f"select load_id, sum(row_count) from raw.coverage where load_id >= {first_id} group by 1")
    )
    loads = [(load_id, counts.get(load_id, 0)) for load_id in range(first_id, first_id + len(files))]
    log.append_new(db, command_id, layout.name, loads, [(file.table.name, file.digest) for file in files])
    return loads


def _checked(db: Connection, files: list[SmallFile]) -> str | None:
    """A query for the rows of all the files, if each would give the same alone."""
    match = files[0].table.match
    faults, remarks = Faults(), Remarks()
    try:
        rows = [
            (place * _LINES + line, row)
            for place, file in enumerate(files)
            for line, row in enumerate(file.rows(), start=file.table.first_line + 1)
        ]
        if len(rows) != sum(file.text.count("\n") for file in files) or {len(row) for _, row in rows} != {
            len(match.header)
        }:
            return None
        with spooled(rows, len(match.header)) as joined:
            query = incoming.read(db, Table(files[0].table.name, match, joined), faults, remarks)
    except (csv.Error, Refusal):
        return None
    if not query or remarks.notes or remarks.warnings:
        return None
    kind = match.layout.kind
    key = incoming.KINDS[kind].key.removesuffix(", fills_gap").split(", ")
    same = " and ".join(f"stored.{column} is not distinct from incoming.{column}" for column in key)
    first, last = sql.rows(db, "select min(operating_day), max(operating_day) from report_lines")[0]
    obstacles = [
        f"select {_TIME} from report_lines group by all having count(distinct line // {_LINES}) > 1",
        f"""from raw.{kind} as stored
        semi join incoming on {same}
        where stored.operating_day between '{first or "infinity"}' and '{last or "infinity"}'""",
    ]
    if kind == "determinants":  # Each file has its own way to number the hours of the autumn day.
        obstacles.append("from report_lines inner join calendar using (operating_day) where extra_hours = 1")
    return None if any(sql.rows(db, f"{obstacle} limit 1") for obstacle in obstacles) else query


def halves(files: list[SmallFile]) -> list[list[SmallFile]]:
    """The parts to try, when the files cannot be written together."""
    middle = len(files) // 2
    return [files[:middle], files[middle:]] if len(files) > 16 else [[file] for file in files]
