"""Writes ERCOT's statements, many in one scan. Each is still a load of its own."""

from collections.abc import Iterator

from ercot_settle.common import sql, text
from ercot_settle.common.sql import Connection
from ercot_settle.database.loading import log
from ercot_settle.reading.checks import incoming
from ercot_settle.reading.checks.faults import Faults
from ercot_settle.reading.checks.remarks import Remarks
from ercot_settle.reading.layouts.billing import billed, statement_tables
from ercot_settle.reading.layouts.billing.statement_tables import LINES
from ercot_settle.reading.layouts.billing.statements import Statement

MOST_VALUES = 300_000
Batch = list[tuple[Statement, str]]  # each with its file's hash


def write(
    db: Connection, batch: Batch, command_id: int, account: str | None, faults: Faults, remarks: Remarks
) -> Iterator[tuple[int, str, str, int]]:
    """Yields each load's number, file, hash and count. A batch with a fault is halved, until a file can be named."""
    statements = [statement for statement, _ in batch]
    name = statements[0].name + (f" (or one of {text.count(len(batch) - 1, 'more file')})" if batch[1:] else "")
    own_faults, own = Faults() if batch[1:] else faults, Remarks()
    tables = statement_tables.tables(db, name, statements, account, own_faults, own.warnings)
    heads = tables and incoming.read(db, tables[0], own_faults, Remarks())
    if heads:
        db.execute(f"create or replace temp table checked_heads as {heads}")
    versions = "select count(distinct (operating_day, qse, statement, issued, channel)) from checked_heads"
    amounts = heads and sql.value(db, versions) == len(batch) and incoming.read(db, tables[1], own_faults, own)
    if not amounts:
        for half in (batch[: len(batch) // 2], batch[len(batch) // 2 :]) if batch[1:] else ():
            if not faults.count:
                yield from write(db, half, command_id, account, faults, remarks)
        return
    first_id = log.next_id(db)
    for table, rows in {
        "statements": "from checked_heads",
        "billed": billed.ancillary(amounts),
        "other_charges": billed.other_charges(amounts),
        "printed_amounts": statement_tables.PRINTED,
    }.items():
        db.execute(f"""
            insert into raw.{table} by name
            select * replace (line % {LINES} as line), {first_id} + line // {LINES} as load_id from ({rows})
        """)
    db.execute(f"""
        insert into raw.coverage by name
        select load_id, 'billed' as kind, operating_day, count(*) as row_count
        from raw.billed where load_id >= {first_id} group by all
    """)
    counts = dict(sql.rows(db, f"select load_id, row_count from raw.coverage where load_id >= {first_id}"))
    loads = [(load_id, counts.get(load_id, 0)) for load_id in range(first_id, first_id + len(batch))]
    files = [(statement.name, digest) for statement, digest in batch]
    log.append_new(db, command_id, "billed", loads, files)
    remarks.notes += own.notes
    remarks.warnings += [*own.warnings, *(warning for statement in statements for warning in statement.warnings)]
    for (load_id, count), file in zip(loads, files, strict=True):
        yield load_id, *file, count
