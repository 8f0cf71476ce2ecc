"""Reads one table into the temporary table `incoming`, and finds the faults that lie between its rows."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from ercot_settle.common import sql, text
from ercot_settle.common.sql import Connection
from ercot_settle.reading.checks import columns, names, temporary
from ercot_settle.reading.checks.faults import Faults
from ercot_settle.reading.checks.remarks import Remarks, passed_over
from ercot_settle.reading.formats.table import Table
from ercot_settle.reading.layouts import bids, determinants, extracts, recognition, resources
from ercot_settle.reading.layouts.billing import billed, records

_TIME = "operating_day, hour_ending, repeated_hour"


@dataclass(frozen=True)
class Kind:
    rows: Callable[[Connection, Table], str]
    key: str
    value: str  # the columns that the key decides
    has_parts: bool = True  # rows with one key and different `part` add up


KINDS = {
    "determinants": Kind(
        determinants.rows, f"{_TIME}, settlement_interval, determinant, qse, resource, zone, market, fills_gap", "value"
    ),
    "samples": Kind(determinants.rows, "operating_day, sampled_at_utc, determinant, qse, resource", "value"),
    "bids": Kind(bids.query, f"{_TIME}, service, qse, price, link, mw", "", has_parts=False),
    "resources": Kind(
        resources.query, "resource, first_day, last_day", ", ".join(["qse", *resources.ATTRIBUTES]), has_parts=False
    ),
    "extract_codes": Kind(extracts.codes, "code_kind, uid", "code", has_parts=False),
    "extract_headers": Kind(
        extracts.headers,
        "extract_table, uid, channel, qse, resource_uid, market_uid, zone_uid",
        "determinant_uid",
        has_parts=False,
    ),
    "billed": Kind(
        billed.query, f"{_TIME}, settlement_interval, qse, charge_type, statement, issued, channel", "amount"
    ),
    "statements": Kind(
        records.statements,
        "operating_day, qse, statement, issued, channel, kind, statement_id, statement_total, net_amount",
        "",
        has_parts=False,
    ),
    "invoice_lines": Kind(
        records.invoice_lines,
        "invoice_id, qse, invoice_date, due_date, payout_date, operating_day, statement, kind, statement_id, channel",
        "amount",
        has_parts=False,
    ),
    "calendar_rows": Kind(
        records.calendar_rows,
        "kind, operating_day, channel, post_date, dispute_date, invoice_date, due_date, payout_date",
        "",
        has_parts=False,
    ),
    "filings": Kind(
        records.filings,
        "qse, charge_type, first_day, last_day, filed_on, dispute_id, status, resolution, amount, answered_on",
        "",
        has_parts=False,
    ),
}


def read(db: Connection, table: Table, faults: Faults, remarks: Remarks) -> str | None:
    """A query for the table's rows as raw takes them, each key once. None if it has faults."""
    layout = table.match.layout
    kind = KINDS[layout.kind]
    if table.is_users:
        table = columns.placed(db, table)
    recognition.check(table.name, table.match)
    if table.is_users:
        columns.check(db, table)
    # Typed cells are quicker to read twice than to keep.
    is_typed = layout.name == "determinants" and any(name.startswith("DECIMAL") for name in table.types)
    temporary.replace(db, "incoming", kind.rows(db, table), as_view=is_typed)
    key = kind.key + (", part" if kind.has_parts else ", place" if layout.kind == "invoice_lines" else "")
    if layout.kind == "calendar_rows":
        passed_over(
            db, table.name, "select written as name from incoming where kind is null", remarks, are_billed=False
        )
        db.execute("delete from incoming where kind is null")
    row_count, faulty, rounded, hashes = sql.rows(
        db, f"select count(*), count(fault), count_if(is_rounded), count(distinct hash({key})) from incoming"
    )[0]
    has_repeats = hashes < row_count
    if table.is_users and any(
        faults.add_rows(db, table.name, query) for query in _not_rows(db, table, key, bool(faulty), has_repeats)
    ):
        return None
    if faulty:
        faults.add_rows(db, table.name, "from incoming")
        return None
    conflicts = " union all ".join(_conflicts(key, value) for value in kind.value.split(", "))
    if has_repeats and kind.value and faults.add_rows(db, table.name, conflicts):
        return None
    if layout.kind == "resources" and faults.add_rows(db, table.name, _OVERLAPS):
        return None

    if rounded:
        line = sql.value(db, "select min(line) from incoming where is_rounded")
        remarks.notes.append(
            f"{text.count(rounded, 'value')} had too many decimal places: rounded, first on line {line}."
        )
    remarks.notes += table.notes
    if unread := [name for name in table.match.unread if layout.is_ours and name not in layout.also]:
        remarks.notes.append(f"Columns not read: {', '.join(unread)}.")
    if has_repeats and not layout.is_report:
        remarks.notes.append(f"{text.count(row_count - hashes, 'exact duplicate')} counted once.")

    if has_repeats and layout.kind == "resources":  # Each of the rows may give another column.
        given = ", ".join(f"max({value}) as {value}" for value in kind.value.split(", "))
        return f"select min(line) as line, {key}, {given} from incoming group by all"
    rows = f"select distinct on ({key}) * from incoming order by {key}, line" if has_repeats else "from incoming"
    if layout.is_correction:  # `part` is the time of the correction.
        return f"select distinct on ({kind.key}) line, {kind.key}, value from ({rows}) order by {kind.key}, part desc"
    if layout.is_report:
        return f"""
            select min(line) as line, {kind.key}, sum(value) as value from ({rows})
            group by {kind.key} having not (bool_or(drop_zero) and sum(value) = 0)
        """
    if layout.kind == "billed":
        unknown = "select charge_type as name from incoming where not is_ancillary"
        passed_over(db, table.name, unknown, remarks, are_billed=True)
        return f"select min(line) as line, {kind.key}, is_ancillary, sum(amount) as amount from ({rows}) group by all"
    line_column = "place" if layout.kind == "invoice_lines" else "line"
    return f"select {line_column} as line, {kind.key}, {kind.value} from ({rows})"


def _not_rows(db: Connection, table: Table, key: str, is_faulty: bool, has_repeats: bool) -> Iterator[str]:
    """Queries for what a person sees at once, and what so is the cause of any other fault."""
    kind = table.match.layout.kind
    if is_faulty or kind == "resources":
        yield names.other_headers(table)
    yield from names.faults(db, table, key, KINDS[kind].value)
    if not is_faulty and kind == "billed":
        yield names.coarser("select * exclude (fault) from incoming")
        yield columns.unsigned_payments(table)
    if not is_faulty and has_repeats and "hour_ending" in key and not table.match.has("repeated"):
        yield _unflagged_hour(key)
    if not is_faulty and has_repeats and (alike := columns.alike_rows(table, key)):
        yield alike


def _unflagged_hour(key: str) -> str:
    """Hour 2 stands twice on the autumn day, and nothing else of that day does: those are two hours."""
    return f"""
        select line, 'hour 2 stands twice on the day on which the clocks go back. Write the second as 2*, or flag '
            || 'it in a column repeated_hour; if it is a copy, delete it.' as fault
        from (
            select *, line > min(line) over (partition by {key}) as is_again
            from incoming semi join (from calendar where extra_hours = 1) using (operating_day)
        )
        qualify is_again
            and not bool_or(repeated_hour or is_again and hour_ending <> 2) over (partition by operating_day)
    """


def _conflicts(key: str, value: str) -> str:
    def shown(column: str) -> str:
        return f"quoted(regexp_replace({column}::varchar, '([.][0-9]*[1-9])0+$|[.]0+$', '\\1'))"

    return f"""
        select line, concat(
            'column {value} is ', {shown(value)}, ', but line ', first_line, ' has ', {shown("first_value")},
            ' for the same key. Keep one of the two; if one is of a repeated hour, flag it.'
        ) as fault
        from (
            select *, min(line) over same as first_line, arg_min({value}, line) over same as first_value
            from incoming window same as (partition by {key})
        )
        where {value} <> first_value
    """


_OVERLAPS = """
    select later.line, concat(
        'column qse is ', quoted(later.qse), ', but line ', earlier.line, ' gives ', later.resource, ' to ',
        quoted(earlier.qse), ' on some of the same days. Mend first_day or last_day.'
    ) as fault
    from incoming as later
    inner join incoming as earlier on later.resource = earlier.resource and later.line > earlier.line
    where later.qse <> earlier.qse
        and (later.first_day > earlier.last_day) is not true and (earlier.first_day > later.last_day) is not true
"""
