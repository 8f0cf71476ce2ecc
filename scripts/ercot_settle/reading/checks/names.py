"""Finds the rows of a user's table that are no rows: totals, other headers, and names that stand for no name."""

import re
from collections.abc import Iterator
from functools import cache

from ercot_settle.common import sql
from ercot_settle.common.sql import Connection
from ercot_settle.reading.formats.table import Table
from ercot_settle.reading.layouts import declared, recognition
from ercot_settle.reading.layouts.cell_query import body

REGIONS = "NORTH|SOUTH|EAST|WEST|HOUSTON|PANHANDLE"
_SUMMARY = "(GRAND ?|SUB[ -]?)?TOTALS?|SUM|AVERAGE|AVG[.]?|MEAN"
_TOTAL = re.compile(f"(.* )?({_SUMMARY})(:| ?[(].*[)])?|(MAX|MIN)(IMUM)?|COUNT|(GRAND |SUB ?)?(TOTAL|SUM) (OF|FOR) .*")
# These may be real names. They are totals only if their numbers say so.
_MAYBE_TOTAL = re.compile(
    f"({_SUMMARY})[ :(-].*|.*[_-]({_SUMMARY})|.*[ _]ALL|ALL([ _].*)?|[(]ALL[)]"
    "|(.* )?(FLEET|PORTFOLIO|COMBINED|OVERALL|NET|SYSTEM|ERCOT|COMPANY|GROUP|SITE|PLANT|REGION|ZONE)"
    f"|(LZ_)?({REGIONS})|.+([+&]| AND ).+"
)
_NO_NAME = re.compile(r"""N/A|NAN|<NA>|[-\u2013\u2014"\u201d\u3003?]+|[(]BLANK[)]|DITTO""")
_OF_MONEY = re.compile(r"(MCPC|PRICE|REVENUE|AMOUNT|PAYMENT|COST|\$)S?( ?[(]?\$.*)?")
_FOOTNOTED = re.compile(r".+[*\u2020\u2021\u00b9\u00b2\u00b3]")
_IS_TOTAL = "this seems to be a row of totals, which would count twice. Delete it, or give another name."
_OF_ONE_CHARGE = "operating_day, qse, charge_type, statement, issued, channel"
_KEYS = ("qse", "resource", "zone", "charge_type")


@cache
def _headers() -> frozenset[str]:
    layouts = [layout for layout in declared.layouts().values() if layout.is_users]
    return frozenset(declared.plain(name) for layout in layouts for names in layout.columns.values() for name in names)


def other_headers(table: Table) -> str:
    """A query for the faults of rows that look like a header. In a table with times, they have one already."""
    match = table.match
    known = sql.literals(
        {*_headers(), *(declared.plain(match.header[index]) for index in match.fields.values())} - {""}
    )
    keys = "company|site|plant|asset|name|" + "|".join(recognition.KEYS.values())
    signs = " + ".join(
        f"(plain(c{index}::varchar) in ({known}) or regexp_full_match(plain(c{index}::varchar), '{keys}'))::int"
        for index in range(len(match.header))
    )
    return f"""
        select line, 'this looks like the header of another table. Give each a sheet or a file of its own.' as fault
        from (select * {body(table)}) where {signs} >= least(2, {len(match.fields)})
    """


def faults(db: Connection, table: Table, key: str, value: str) -> Iterator[str]:
    """Queries for faults in `incoming`, which has this `key` and `value`."""
    match = table.match
    fields = [field for field in _KEYS if field in match.fields]
    if not fields:
        return
    found = sql.rows(db, f"select distinct {', '.join(fields)} from incoming")
    for place, field in enumerate(fields):
        names = {row[place] for row in found if row[place]}
        header = sql.literal(match.header[match.fields[field]].strip())
        start = f"concat('column ', {header}, ' is ', quoted({field}), ': "
        for pattern, remedy in (
            (_TOTAL, _IS_TOTAL),
            (_NO_NAME, "this is no name. Give the name, or leave it empty."),
            (_OF_MONEY, "this row seems to hold prices or dollars. Give those a table of their own, or delete it."),
            (_FOOTNOTED, "the name ends in the mark of a footnote. Delete the mark."),
        ):
            if named := list(filter(pattern.fullmatch, names)):
                yield f"select line, {start}{remedy}') as fault from incoming where {field} in ({sql.literals(named)})"
        doubtful = may_be_totals(names, {row[0] for row in found} if field != fields[0] else set())
        doubtful = [name for name in doubtful if field != "zone" or not re.search(REGIONS, name)]
        if value in ("value", "amount") and doubtful:
            yield sums("from incoming", key, field, value, doubtful)
        if match.layout.kind == "resources" and field == "resource" and doubtful:
            yield sums("from incoming", "first_day, resource", field, "capacity_mw", doubtful)


def may_be_totals(names: set[str], qses: set[str]) -> list[str]:
    """A resource that has its QSE's name may be too."""
    return [name for name in names if _MAYBE_TOTAL.fullmatch(name) or name in qses]


def sums(rows: str, key: str, field: str, value: str, doubtful: list[str]) -> str:
    """A query for the doubtful names whose every row is the sum of all others, or of those since the last such."""
    same = ", ".join(column for column in key.split(", ") if column not in (field, "part"))
    is_doubtful = f"{field} in ({sql.literals(doubtful)})"
    others = f"sum({value}) filter (not {is_doubtful}) over"
    return f"""
        select min(line) as line, concat('{field} ', quoted({field}), ' is the sum of other rows: {_IS_TOTAL}') as fault
        from (
            select *, [{others} (partition by {same}), {others} (partition by {same}, block)] as others
            from (
                select *, count(*) filter ({is_doubtful}) over (partition by {same} order by line desc) as block
                from ({rows})
            )
        )
        where {is_doubtful} group by {field}
        having bool_and(least(abs(others[1] - {value}), abs(others[2] - {value})) <= 0.05) and bool_or({value} <> 0)
    """


def coarser(rows: str) -> str:
    """A query for the billed rows that stand for a day or an hour, beside rows of the same code for its parts."""
    return f"""
        select *, concat(
            'this row of ', charge_type, ' is for the whole ', if(hour_ending is null, 'day', 'hour'), ', and others ',
            'are for its parts. It seems to be their total, which would count twice. Delete it, or give it its time.'
        ) as fault
        from ({rows})
        window days as (partition by {_OF_ONE_CHARGE}),
            hours as (partition by {_OF_ONE_CHARGE}, hour_ending, repeated_hour)
        qualify hour_ending is null and count(hour_ending) over days > 0
            or hour_ending is not null and settlement_interval is null and count(settlement_interval) over hours > 0
    """
