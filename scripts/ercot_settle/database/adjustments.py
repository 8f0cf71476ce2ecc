"""The changes of --cap, --scale and --set, loaded like any other file."""

import difflib
from collections.abc import Iterator, Sequence
from datetime import timedelta
from decimal import Decimal
from typing import NamedTuple

from ercot_settle.common import scratch, sql
from ercot_settle.common.errors import Refusal
from ercot_settle.common.sql import Connection
from ercot_settle.common.text import printable
from ercot_settle.database import settlement
from ercot_settle.database.filters import Days
from ercot_settle.database.loading import loader, log
from ercot_settle.project import catalogue, in_force

_RULES = {"cap": "least({value}, {number}::decimal(38, 18))", "scale": "{value} * {number}", "set": "{number}"}
_TIMES = {
    "determinants": "operating_day, hour_ending, repeated_hour, settlement_interval, zone, market",
    "samples": "sampled_at_utc::varchar || 'Z' as timestamp",
}
_REAL_TIME_PRICES = ("RTMCPCxx", "RTMCPCxxS", "RTMCPCxxR")  # one price, by interval, by run and by resource
_ADDER = "'RTRDPA' || determinant[7:]"  # of a row of RTMCPCxxS


class Adjustment(NamedTuple):
    rule: str
    name: str  # in capitals; XX stands for every service
    number: Decimal

    def names(self) -> list[str]:
        loadable = [entry for entry in catalogue.determinants().values() if entry["origin"] != "computed"]
        found = [entry for entry in loadable if self.name in (entry["determinant"], entry["symbol"].upper())]
        if not found:
            nearest = difflib.get_close_matches(self.name, {e["symbol"].upper() for e in loadable}, 1, 0)[0]
            raise Refusal(
                printable(f"--{self.rule} takes a determinant that can be loaded, and {self.name} is none. ")
                + f"Did you mean {nearest.replace('XX', 'xx')}?"
            )
        return [
            name
            for entry in found
            for name in (
                [symbol.replace("xx", entry["service"]) for symbol in _REAL_TIME_PRICES]
                if entry["symbol"] in _REAL_TIME_PRICES
                else [entry["determinant"]]
            )
        ]


def load(db: Connection, adjustments: Sequence[Adjustment], days: Days) -> list[str]:
    """Applies them in order to the values in force. Returns a line on what each did."""
    names = {name for one in adjustments for name in one.names()}
    of_prices = {name for symbol in (*_REAL_TIME_PRICES, "RTRDPAxxS") for name in catalogue.names_of(symbol)}
    wanted = f"determinant in ({sql.literals(names | of_prices if names & of_prices else names)})"
    with_eve = Days(days.first - timedelta(days=1), days.last)  # Its last run has the first day's first seconds.
    for kind, times in _TIMES.items():
        positions = in_force.now(f"from raw.coverage where {(with_eve if kind == 'samples' else days).condition}")
        db.execute(f"""
            create temp table adjusted_{kind} as
            select {times}, determinant, qse, resource, value::decimal(38, 18) as value, value as was
            from ({in_force.query(kind, positions, only=wanted)})
        """)
    lines = [line for one in adjustments for line in _apply(db, one, days)]
    first_load_id = log.next_id(db)
    _load(db, [f"select * exclude (was) from adjusted_{kind} where value <> was" for kind in _TIMES])
    if names & of_prices and all(sql.rows(db, f"from adjusted_{kind} limit 1") for kind in _TIMES):
        _weigh_again(db, days, first_load_id)
    return lines


def _apply(db: Connection, one: Adjustment, days: Days) -> Iterator[str]:
    def ruled(value: str) -> str:
        return _RULES[one.rule].format(value=f"({value})::decimal(32, 12)", number=f"'{one.number:f}'::decimal(18, 6)")

    own = f"determinant in ({sql.literals(one.names())})"
    # A run's price changes with its adder in it, and then has none.
    db.execute(f"""
        create or replace temp table added as
        select timestamp, price.determinant as price, adder.determinant as adder, price.value + adder.value as whole
        from (select *, {_ADDER} as adder_name from adjusted_samples where {own} and determinant ^@ 'RTMCPC') as price
        inner join adjusted_samples as adder using (timestamp)
        where adder.determinant = price.adder_name;
        update adjusted_samples as own set value = if(determinant = price, whole, 0)
        from added where own.timestamp = added.timestamp and determinant in (price, adder)
            and whole <> {ruled("whole")}
    """)
    found = changed = 0
    for kind in _TIMES:
        found += sql.value(db, f"select count(*) from adjusted_{kind} where {own}")
        kept = f"select (timestamp, price) from added where whole = {ruled('whole')}"
        is_kept = f"(timestamp, determinant) in ({kept})" if kind == "samples" else "false"
        changed += sql.value(
            db,
            f"update adjusted_{kind} set value = {ruled('value')} "
            f"where {own} and value <> {ruled('value')} and not {is_kept}",
        )
    name = one.name.replace("XX", "xx")
    said = f"--{one.rule} {name}={one.number:f} changes {changed:,} of {found:,} values."
    yield said if found else f"{said} None is loaded for these days, and only what is loaded can change."
    samples = sql.literals({f"{name}S" for name in one.names()} - set(one.names()))
    if sql.rows(db, f"from raw.coverage where {days.condition} and determinant in ({samples}) limit 1"):
        yield f"What is averaged from SCED runs changes only with {name}S."


def _weigh_again(db: Connection, days: Days, first_load_id: int) -> None:
    """Where runs price an interval whose price changes, the models weigh its RTMCPCxx from the changed runs.

    A resource that had the interval's price keeps it, so that one that keeps its day-ahead award gains nothing.
    """
    time = "operating_day, hour_ending, repeated_hour, settlement_interval"
    db.execute("create temp table weighed as from adjusted_determinants limit 0")
    for _ in settlement.built(db, settlement.Request(only=days), last="int_sced_averages"):
        db.execute(f"""
            insert into weighed by name
            select {time}, loaded.determinant, runs.rtmcpcxx as value, loaded.was
            from (from memory.intermediate.int_sced_averages where rtmcpcxx is not null) as runs
            inner join run_history.hours using (operating_day, hour_id)
            inner join adjusted_determinants as loaded using ({time})
            where loaded.determinant = 'RTMCPC' || runs.service
                and (runs.load_id >= {first_load_id} or loaded.value <> loaded.was)
        """)
    following = f"""
        select own.* exclude (was) replace (weighed.value as value)
        from adjusted_determinants as own inner join weighed using ({time}, was)
        where own.determinant = weighed.determinant || 'R'
    """
    _load(db, [f"select * exclude (was) from weighed union all by name {following}"])


def _load(db: Connection, queries: list[str]) -> None:
    paths = {query: scratch.new_path("-adjusted.parquet") for query in queries}
    files = [path for query, path in paths.items() if sql.value(db, f"copy ({query}) to {sql.literal(path)}")]
    loader.load(db, files, loader.Options(reload=True))
