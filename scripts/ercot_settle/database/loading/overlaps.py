"""Faults that lie between a user's tables of one command, and so show only when all are loaded."""

import re
from collections.abc import Iterator
from itertools import pairwise

from ercot_settle.common import sql
from ercot_settle.common.sql import Connection
from ercot_settle.reading.checks import incoming, names

_STAGES = ("initial|prelim", "final", "true.?up")


def faults(db: Connection, command_id: int) -> Iterator[str]:
    layouts = sql.column(db, f"select layout from raw.loads where load_id >= {command_id}")

    def rows(kind: str, *of: str) -> str:
        return f"""
            select stored.*, file_name, sha256 from raw.{kind} as stored inner join raw.loads using (load_id)
            where load_id >= {command_id} and layout in ({sql.literals(of)})
        """

    if layouts.count("billed") > 1:
        yield from _of_bills(db, rows("billed", "billed"))
    if layouts.count("determinants") + layouts.count("wide") > 1:
        yield from _of_determinants(db, rows("determinants", "determinants", "wide"), command_id)


def _of_bills(db: Connection, rows: str) -> Iterator[str]:
    """The tables of one issued statement add up. Those without a date count in the order of loading."""
    for name, line, fault in sql.rows(
        db, f"select file_name, line, fault from ({names.coarser(f'{rows} and issued is not null')})"
    ):
        yield f"{name}, line {line}, {fault}"
    copies = f"""
        select distinct list(file_name order by load_id) from (
            select distinct operating_day, qse, charge_type, load_id, file_name
            from ({rows} and issued is null and channel is null)
        )
        group by operating_day, qse, charge_type having count(*) > 1
    """
    for first, second in sorted({pair for files in sql.column(db, copies) for pair in pairwise(files)}):
        if 0 < _stage(second) < _stage(first):
            yield (
                f"{second} comes after {first} and would replace it, though its name says that it is the earlier. "
                "Give both a column issued, with each statement's date."
            )
        elif (
            first.endswith("]")
            and first.rpartition("[")[0] == second.rpartition("[")[0]
            and not 0 < _stage(first) < _stage(second)
        ):
            yield f"{second} would replace {first}. Give both a column issued, with each statement's date."


def _stage(name: str) -> int:
    """Of the last such word in a path."""
    found = [
        (word.start(), stage) for stage, words in enumerate(_STAGES, 1) for word in re.finditer(words, name.lower())
    ]
    return max(found, default=(0, 0))[1]


def _of_determinants(db: Connection, rows: str, command_id: int) -> Iterator[str]:
    key = incoming.KINDS["determinants"].key
    known = sql.rows(db, f"select distinct resource, qse from raw.reported_qses where load_id >= {command_id}")
    if doubtful := names.may_be_totals({row[0] for row in known}, {row[1] for row in known}):
        for fault in sql.column(db, f"select fault from ({names.sums(rows, key, 'resource', 'value', doubtful)})"):
            yield f"In these files, {fault}"
    zoned = (
        f"determinant = 'RTAML' and zone is null and regexp_matches(upper(file_name), '(LZ_|{names.REGIONS})[^/]*$')"
    )
    twice = f"select distinct list(file_name order by load_id) from ({rows} and {zoned}) group by {key}"
    for files in sql.column(db, f"{twice} having count(*) > 1"):
        yield f"{' and '.join(files)} seem to be of two zones, but one would replace the other. Add a column zone."
