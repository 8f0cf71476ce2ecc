"""Many statements as one table of each kind. A row's line is its statement's place times LINES, plus its own."""

from collections.abc import Iterable, Iterator, Sequence

from ercot_settle.common import sql
from ercot_settle.common.sql import Connection
from ercot_settle.project import catalogue
from ercot_settle.reading.checks import temporary
from ercot_settle.reading.checks.faults import Faults
from ercot_settle.reading.formats.table import Table, spooled
from ercot_settle.reading.layouts import positions
from ercot_settle.reading.layouts.billing import billed, endings
from ercot_settle.reading.layouts.billing.documents import qse_of
from ercot_settle.reading.layouts.billing.statements import Statement

LINES = 2**32
_WHOSE = {"day": "OperatingDay", "statement": "MarketType", "issued": "BatchDate", "channel": "Channel"}
_TOTALS = {"kind": "StatementType", "id": "StatementID", "total": "StatementTotal", "net": "NetAmount"}
Rows = Iterable[tuple[int, Sequence[str]]]

PRINTED = f"""
    select min(line) as line, {billed.code_of("as_name(code)")} as charge_type, channel::int as channel,
        nullif(max(statement_type), '') as statement_type, sum(amount::decimal(18, 2)) as amount,
        if(count(bill) = count(*), sum(bill::decimal(18, 2)), null) as bill_amount
    from statement_prints group by line // {LINES}, 2, 3
"""


def _keep(db: Connection, name: str, columns: list[str], rows: Rows) -> None:
    with spooled(rows, len(columns)) as query:
        cells = ", ".join(f"nullif(c{index}, '') as {sql.identifier(column)}" for index, column in enumerate(columns))
        temporary.replace(db, name, f"select line, {cells} from ({query})")


def _values(
    statements: list[Statement], extra_hours: dict[str, int], warnings: list[str]
) -> Iterator[tuple[int, list[str]]]:
    for place, statement in enumerate(statements):
        extra = extra_hours.get(statement.head["OperatingDay"], 0)
        for code, stated_count, values in statement.charges:
            count, fault = endings.counted(stated_count, tuple(value[1:3] for value in values), extra)
            if fault and code.upper() in catalogue.uncomputed_codes():  # No amount of ours is compared at its time.
                warnings.append(f"{statement.name}, {code}: {fault} It is placed by its position.")
                fault = ""
            elif fault:
                fault += " Load the statement as ERCOT issued it, or its amounts in the layout of billed amounts."
            for value in values:
                yield place * LINES + value.line, [code, count, value.position, value.amount, fault]


def tables(
    db: Connection, name: str, statements: list[Statement], account: str | None, faults: Faults, warnings: list[str]
) -> list[Table]:
    """Their heads and their amounts, or nothing after a fault. It also leaves the table that PRINTED reads."""
    accounts = {(one.head["AccountID"], one.head.get("ParticipantName", "")) for one in statements}
    qses = {given: account or qse_of(db, *given) for given in accounts}
    fields = _WHOSE | _TOTALS
    heads = (
        (
            place * LINES + one.line,
            [
                *(one.head.get(e, "") for e in fields.values()),
                qses[one.head["AccountID"], one.head.get("ParticipantName", "")],
            ],
        )
        for place, one in enumerate(statements)
    )
    _keep(db, "statement_heads", [*fields, "qse"], heads)
    prints = (
        (place * LINES + printed.line, ["" if cell is None else str(cell) for cell in printed[1:]])
        for place, one in enumerate(statements)
        for printed in one.printed
    )
    _keep(db, "statement_prints", ["code", "channel", "statement_type", "amount", "bill"], prints)
    days = "select distinct day, extra_hours from statement_heads inner join calendar on operating_day = as_date(day)"
    values = _values(statements, dict(sql.rows(db, days)), warnings)
    _keep(db, "statement_values", ["code", "count", "position", "amount", "misfit"], values)
    rows = f"""
        select own.line, heads.* exclude (line), code, as_whole(count) as count, as_whole(position) as position, amount,
            misfit, {billed.code_of("upper(code)")} in ({sql.literals(catalogue.billed_codes())}) as is_ancillary
        from statement_values as own
        inner join (
            select line, as_date(day) as day, day as written_day, statement, issued, channel, qse from statement_heads
        ) as heads on own.line // {LINES} = heads.line // {LINES}
    """
    temporary.replace(db, "statement_rows", positions.placed(rows))
    found = "select code, line, coalesce(misfit, fault) as fault from statement_rows where is_ancillary"
    if faults.add_rows(db, name, f"select min(line) as line, fault from ({found}) group by code, fault"):
        return []
    # Other charges may have intervals of their own kind, so each value is a part of the day's sum.
    db.execute("""
        update statement_rows
        set code = concat(code, '#', rowid), amount = coalesce(as_digits(amount), '0'), hour = null, repeated = null,
            "interval" = null
        where not is_ancillary
    """)
    whose = {key: key for key in [*_WHOSE, "qse"]}
    amounts = positions.TIME_CELLS | whose | {"day": "written_day", "charge_type": "code", "amount": "amount"}
    return [
        positions.as_table(name, "statements", whose | {key: key for key in _TOTALS}, "statement_heads"),
        positions.as_table(name, "billed", amounts, "statement_rows"),
    ]
