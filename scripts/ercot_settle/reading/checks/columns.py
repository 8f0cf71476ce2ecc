"""Gives each column of a user's table a place: it is read, or it can change no value. Any other is refused."""

import difflib
import re
from dataclasses import dataclass, replace

from ercot_settle.common import sql
from ercot_settle.common.errors import Refusal
from ercot_settle.common.sql import Connection
from ercot_settle.common.text import printable
from ercot_settle.reading.checks import contradictions
from ercot_settle.reading.formats.table import Table, cell_name
from ercot_settle.reading.layouts import headings, units, zones
from ercot_settle.reading.layouts.declared import Match, plain

_OF_UNITS = re.compile(".*(units?|uom|measure)|currency|ccy")
_OF_ZONES = re.compile(".*(timezone|tz)|(utc|gmt)offset")
_OF_SIGNS = re.compile("sign|scale|scaling|multiplier|drcr|crdr|debitcredit|creditdebit|adj(ust.*)?")
_TURNING = re.compile(
    r"(?i)credit|debit|[cd]r|rejected|cancell?ed|void(ed)?|reversed|superseded|deleted|not (awarded|cleared)|ignore"
    r"|(.*\W)?(do not|don't) (use|load|count)\W*"
)
_COUNTING = re.compile("(is)?(awarded|cleared|accepted|approved|valid|active|included?|use)")
_NO = re.compile("(?i)no?|false")
_OF_ISSUE = re.compile("statement|stmt|invoice|bill|post|batch|issue|version")
_IN_KW = re.compile(r"(?i)(.* )?in ([kG]Wh?|thousands|cents)\W*")
_IDENTIFIER = re.compile(".*(id|no|num|number|code|duns|zip|phone|year|lat(itude)?|lon(gitude)?)")
_TELLING = re.compile("(?i)UTC|GMT|R?SASM[0-9_ T-]*( award(ed)?)?|HB|hour.beginning")
_WRITTEN_KEYS = ("qse", "resource", "zone", "market", "interval", "hour_start", "end")
_IGNORE = "If it changes no value, remove it or ignore it with --map."


@dataclass(frozen=True)
class _Column:
    """One that is not read, and not empty."""

    index: int
    header: str
    line: int  # of its first cell
    first: str
    is_whole: bool  # all its cells are whole numbers
    has_numbers: bool
    has_dates: bool
    words: list[str]  # its short cells of text


def spare(match: Match) -> list[int]:
    """The columns that are neither read nor ignored by a map."""
    return [index for index, name in enumerate(match.header) if index not in match.read and name not in match.mapped]


def placed(db: Connection, table: Table) -> Table:
    """The table, with the columns that only their cells show to be a unit, a zone or a time."""
    match = table.match
    for column in _spare_columns(db, table):
        name = plain(column.header)
        is_unit = _OF_UNITS.fullmatch(name) and any(map(units.is_unit, column.words))
        key = "timezone" if _OF_ZONES.fullmatch(name) else "uom" if is_unit else ""
        if key in match.layout.columns and not match.has(key):
            match = replace(match, fields=match.fields | {key: column.index})
        elif headings.names_a_time(column.header) and "repeated" in match.layout.columns:
            match = replace(match, echoes=(*match.echoes, column.index))
    if "hour_begin" in match.fields and sql.rows(
        db, f"from ({table.query}) where as_timestamp(c{match.fields['hour_begin']}::varchar) is not null limit 1"
    ):
        fields = {"hour_start" if key == "hour_begin" else key: index for key, index in match.fields.items()}
        match = replace(match, fields=fields)
    return replace(table, match=match)


def check(db: Connection, table: Table) -> None:
    for header in table.match.mapped:
        if table.match.header.index(header) in table.match.numbers and (
            problem := contradictions.problem(table.match, header)
        ):
            raise Refusal(printable(f'{table.name} has the header "{header}", but {problem}'))
    for column in _spare_columns(db, table):
        if problem := _problem(table.match, column):
            cell = cell_name(column.index, column.line)
            raise Refusal(printable(f'{table.name}, cell {cell} is "{column.first[:60]}", but is not read: {problem}'))


def _spare_columns(db: Connection, table: Table) -> list[_Column]:
    indexes = spare(table.match)
    if not indexes:
        return []
    cells = ", ".join(f"({index}, cell_text(c{index}::varchar))" for index in indexes)
    found = sql.rows(
        db,
        f"""
        select place, min(line), arg_min(cell, line), bool_and(as_whole(cell) is not null),
            bool_or(as_digits(replace(cell, ',', '.')) is not null), bool_or(as_date(cell) is not null),
            coalesce(list(cell) filter (length(cell) <= 30 and not regexp_full_match(cell, '[-+0-9.,:/ TZ]+')), [])
        from (
            select spare[1] as place, spare[2] as cell, min(line) as line
            from (select line, unnest([{cells}]) as spare from ({table.query})) where cell is not null group by all
        )
        group by all order by place
        """,
    )
    return [_Column(index, table.match.header[index].strip(), *facts) for index, *facts in found]


def _problem(match: Match, column: _Column) -> str | None:
    """Why a column may change a value."""
    layout, header = match.layout, column.header
    name, its = plain(headings.parsed(header).name), f'its column "{header}"'
    if headings.is_nameless(header):
        is_index = (column.is_whole and column.index < min(match.read)) or plain(header).startswith("index")
        return None if is_index else "its column has no header. Give it one, or remove it."
    if layout.kind == "resources" and (problem := _no_list_of_resources(match, column)):
        return problem
    if _OF_SIGNS.fullmatch(name) or (name in ("currency", "ccy") and not all(map(units.is_unit, column.words))):
        return f"{its} may change what the numbers mean. Write them with their signs, in dollars and MW. {_IGNORE}"
    if match.numbers and layout.kind != "resources" and (word := next(filter(_TURNING.fullmatch, column.words), None)):
        return f'{its} has "{word}". Keep only the rows that count, each with its sign, and then remove the column.'
    for word in column.words:
        if problem := contradictions.problem(match, word):
            return f'{its} has "{word}": {problem} {_IGNORE}'
    if match.numbers and (
        _TURNING.fullmatch(header) or (_COUNTING.fullmatch(name) and any(map(_NO.fullmatch, column.words)))
    ):
        return f"{its} marks some rows. Keep only the rows that count, each with its sign, and then remove the column."
    if layout.kind == "billed" and column.has_dates and not match.has("issued") and _OF_ISSUE.match(name):
        return f"{its} has dates. If each is the date of its statement, name it issued. {_IGNORE}"
    if layout.kind == "filings" and column.has_dates and headings.names_a_time(header) and not match.has("last_day"):
        return f"{its} has dates. If each is the last day in dispute, name it last_day. {_IGNORE}"
    telling = [
        word
        for word in column.words
        if _TELLING.fullmatch(word) and not match.has("market" if "SASM" in word.upper() else "timezone")
    ]
    if match.numbers:
        telling += [word for word in column.words if (units.is_scaled(word) and word[1:]) or _IN_KW.fullmatch(word)]
    if _OF_ZONES.fullmatch(name):
        telling += filter(zones.is_foreign, column.words)
    if telling and "repeated" in layout.columns:
        return f'{its} has "{telling[0]}". Name it uom, timezone or market, whichever it is. {_IGNORE}'
    if not column.has_numbers:
        return None
    if re.fullmatch(r"(value|amount)\d*", name) and match.has(name.rstrip("0123456789")):
        return f"{its} is a second column of values. Give each value a row of its own. {_IGNORE}"
    if layout.kind in ("determinants", "samples") and (near := _nearest_determinant(header)):
        return f"{its} seems to hold {near}. Give that rows of its own, under determinant and value. {_IGNORE}"
    if match.has("value") and headings.time_of(header):
        return f"{its} seems to be an hour, but the values are in another column. Keep one of the two."
    return None


def _no_list_of_resources(match: Match, column: _Column) -> str | None:
    """Any table with a resource and a QSE has the header of one, and its numbers would be dropped."""
    header, is_bare = column.header, not any(map(match.has, ("resource_type", "capacity", "owner")))
    is_dated = headings.names_a_time(header) and column.has_dates and (is_bare or not match.has("first_day"))
    is_value = headings.is_value_column(header) or (is_bare and not _IDENTIFIER.fullmatch(plain(header)))
    is_value |= plain(header) == "mw" and not match.has("capacity")
    if not (is_dated or (is_value and column.has_numbers)):
        return None
    hints = [f' Did you mean {near} by "{name}"?' for name in match.unread if (near := _nearest_determinant(name))]
    return (
        f'the table has only the names of a list of resources, but its column "{header}" has '
        f"{'dates' if is_dated else 'numbers'}.{''.join(hints[:1])} For awards or other values, add a column "
        "determinant, or head each column of numbers with its determinant, as PCRUR. In a list of resources, days are "
        f"first_day and last_day, and MW are capacity_mw. {_IGNORE}"
    )


def _nearest_determinant(header: str) -> str | None:
    name = plain(headings.parsed(header).name).upper()
    near = difflib.get_close_matches(name, headings.determinant_names(), 1, 0.85)
    return near[0] if near and len(name) > 3 else None


def alike_rows(table: Table, key: str) -> str | None:
    """A query for the faults of rows of `incoming` that have one key, and differ in a column that is not read."""
    match = table.match
    indexes = [index for index in spare(match) if not headings.is_nameless(match.header[index])]
    if not indexes:
        return None
    # A price may stand beside each resource and quarter, so these are the keys as they are written.
    written = [f"upper(cell_text(c{index}::varchar))" for key, index in match.fields.items() if key in _WRITTEN_KEYS]
    cells = ", ".join(
        f"({sql.literal(match.header[index].strip())}, cell_text(c{index}::varchar))" for index in indexes
    )
    return f"""
        select line, concat(
            'column ', header, ' is ', quoted(cell), ', and on line ', first_line, ' it is ', quoted(first_cell),
            '. It is not read, and the two rows have one key. If both count, add them up in one row, or give the ',
            'column the name of a key; if one replaces the other, delete it.'
        ) as fault
        from (
            select *, min(line) over same as first_line, first(cell order by line) over same as first_cell
            from (
                select *, spare[1] as header, spare[2] as cell
                from (select line, {key} from incoming qualify count(*) over (partition by {key}) > 1)
                inner join (
                    select line, [{", ".join(written)}]::varchar[] as written, unnest([{cells}]) as spare
                    from ({table.query})
                ) using (line)
            )
            window same as (partition by {key}, written, header)
        )
        where cell is distinct from first_cell
        qualify row_number() over (partition by line order by header) = 1
    """


def unsigned_payments(table: Table) -> str:
    """A query for the faults of billed rows that are above zero, and that an unread column calls a payment."""
    cells = ", ".join(f"lower(cell_text(c{index}::varchar))" for index in spare(table.match))
    return f"""
        select line, 'the row is called a payment, but its amount is above zero. Write what is paid to the QSE as '
            || 'negative, as ERCOT does; or else remove that column.' as fault
        from incoming semi join (from ({table.query}) where 'payment' in [{cells}]) using (line) where amount > 0
    """
