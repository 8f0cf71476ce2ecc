"""The changes of --cap, --scale and --set, written as files that load like any other."""

import difflib
from collections.abc import Sequence
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

from ercot_settle.common import scratch, sql
from ercot_settle.common.errors import Refusal
from ercot_settle.common.sql import Connection
from ercot_settle.common.text import printable
from ercot_settle.project import catalogue, in_force

_RULES = {"cap": "least({value}, {number}::decimal(38, 18))", "scale": "{value} * {number}", "set": "{number}"}
_TIMES = {
    "determinants": "operating_day, hour_ending, repeated_hour, settlement_interval, zone, market",
    "samples": "sampled_at_utc::varchar || 'Z' as timestamp",
}


class Adjustment(NamedTuple):
    rule: str
    name: str  # in capitals; XX stands for every service
    number: Decimal

    def names(self) -> list[str]:
        loadable = [entry for entry in catalogue.determinants().values() if entry["origin"] != "computed"]
        found = [e["determinant"] for e in loadable if self.name in (e["determinant"], e["symbol"].upper())]
        if not found:
            nearest = difflib.get_close_matches(self.name, {e["symbol"].upper() for e in loadable}, 1, 0)[0]
            raise Refusal(
                printable(f"--{self.rule} takes a determinant that can be loaded, and {self.name} is none. ")
                + f"Did you mean {nearest.replace('XX', 'xx')}?"
            )
        return found


def write(db: Connection, adjustments: Sequence[Adjustment], days: str) -> tuple[list[Path], list[str]]:
    """Applies them in order to the values in force. Returns the files, and a line on what each did."""
    wanted = f"determinant in ({sql.literals(name for one in adjustments for name in one.names())})"
    positions = in_force.now(f"from raw.coverage where {days}")
    tables = {kind: f"adjusted_{kind}" for kind in _TIMES}
    for kind, table in tables.items():
        db.execute(f"""
            create temp table {table} as
            select {_TIMES[kind]}, determinant, qse, resource, value::decimal(38, 18) as value, value as was
            from ({in_force.query(kind, positions, only=wanted)})
        """)
    lines = []
    for one in adjustments:
        rule = _RULES[one.rule].format(value="value::decimal(32, 12)", number=f"'{one.number:f}'::decimal(18, 6)")
        own = f"determinant in ({sql.literals(one.names())})"
        found = sum(sql.value(db, f"select count(*) from {table} where {own}") for table in tables.values())
        changed = sum(
            sql.value(db, f"update {table} set value = {rule} where {own} and value <> {rule}")
            for table in tables.values()
        )
        said = f"--{one.rule} {one.name.replace('XX', 'xx')}={one.number:f} changes {changed:,} of {found:,} values."
        lines.append(said if found else f"{said} None is loaded for these days, and only what is loaded can change.")
        samples = sql.literals(f"{name}S" for name in one.names())
        if sql.rows(db, f"from raw.coverage where {days} and determinant in ({samples}) limit 1"):
            lines.append(f"What is averaged from SCED runs changes only with {one.name.replace('XX', 'xx')}S.")
    files = []
    for table in tables.values():
        path = scratch.new_path("-adjusted.parquet")
        if sql.value(db, f"copy (select * exclude (was) from {table} where value <> was) to {sql.literal(path)}"):
            files.append(path)
    return files, lines
