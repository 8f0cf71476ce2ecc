"""The values of one run around one hour: its charges, what it computed, and the inputs that it read."""

from collections import defaultdict
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from ercot_settle.common import sql, text
from ercot_settle.common.sql import Connection
from ercot_settle.database.runs import Run
from ercot_settle.project import formulas, in_force

_AS_LOADED = "loaded"  # A charge that was loaded counts as it was rounded.


class Key(NamedTuple):
    name: str
    hour: int | None
    repeated: bool | None
    interval: int | None
    qse: str | None
    resource: str | None
    zone: str | None
    market: str | None
    detail: str | None  # tells one QSE's bids apart


def order(key: Key) -> tuple[str, ...]:
    return tuple(f"{part:02}" if isinstance(part, int) else part or "" for part in key)


@dataclass(frozen=True)
class Value:
    key: Key
    number: Decimal
    source: str | None  # where an input or an average came from; None if a formula gave it


class Values:
    def __init__(self, db: Connection, run: Run, hour: int, repeated: bool, qse: str, charge: str) -> None:
        self.run = run
        self._asked = hour, repeated, qse, charge
        constants = sql.rows(
            db, f"select name, value from run_history.run_constants where attempt_id = {run.attempt_id}"
        )
        self.constants = {name: text.number(value) for name, value in constants}
        found: dict[Key, Value] = {}
        hour_id = sql.value(
            db,
            f"select hour_id from run_history.hours where operating_day = '{run.day}' "
            f"and hour_ending = {hour} and repeated_hour = {repeated}",
        )
        # Later rows win: what was computed over what was loaded, and an average over the bare value.
        for query in _queries(run, hour_id or 0, sql.literals(formulas.names_under(run.rulebook, charge, run.scope))):
            for *key, number, source in sql.rows(
                db,
                f"from ({query}) where hour_ending is null or (hour_ending = ? and repeated_hour = ?) or qse = ?",
                [hour, repeated, qse if run.design == "zonal" else None],
            ):
                loaded = found.get(Key(*key))
                if loaded and source == _AS_LOADED and loaded.number == number:
                    continue
                if loaded and (source == _AS_LOADED or not (source or formulas.formula(run.rulebook, loaded.key.name))):
                    source = f"rounded from {text.number(loaded.number)}, {loaded.source}"
                found[Key(*key)] = Value(Key(*key), number, source)
        self.get = found.get
        self._by_name: dict[str, dict[str | None, list[Value]]] = defaultdict(lambda: defaultdict(list))
        for value in found.values():
            self._by_name[value.key.name][value.key.qse].append(value)

    def named(self, name: str, qse: str | None) -> list[Value]:
        """Those of one QSE and of none, or all if `qse` is None."""
        by_qse = self._by_name[name]
        return [value for values in by_qse.values() for value in values] if qse is None else by_qse[qse] + by_qse[None]

    def charges(self, interval: int | None, resource: str | None = None) -> list[Value]:
        """One for each interval, resource, zone and market that the charge has in the hour."""
        hour, repeated, qse, charge = self._asked
        found = [
            value
            for value in self.named(charge, qse)
            if (value.key.hour, value.key.repeated) == (hour, repeated)
            and interval in (None, value.key.interval or interval)
            and resource in (None, value.key.resource)
        ]
        return sorted(found, key=lambda value: order(value.key))

    def formula(self, value: Value) -> formulas.Formula | None:
        return None if value.source else formulas.formula(self.run.rulebook, value.key.name, self.run.scope)

    def of_term(self, term: formulas.Term, parent: Key) -> list[Value]:
        """The term's values that agree with the parent in every key that both have."""
        wanted = parent._replace(market=None if term.market == "SASM" else term.market or parent.market)._asdict()
        fixed = {
            field: part for field, part in wanted.items() if part is not None and field not in ("name", *term.freed)
        }
        # A QSE's own value of what resources have too, such as MR, is of none of them.
        keys = formulas.entries("zonal").get(term.name, {}).get("key_columns", "")
        needs_resource = "resource" in fixed and "resource?" in keys
        return [
            value
            for value in self.named(term.name, fixed.get("qse"))
            if all(getattr(value.key, field) in (part, None) for field, part in fixed.items())
            and (term.market, value.key.market) != ("SASM", "DAM")
            and (value.key.resource or not needs_resource)
        ]

    def leaves(self, roots: list[Value]) -> set[Key]:
        """Every input and average under some values."""
        seen = {root.key for root in roots}
        waiting, found = list(roots), set()
        while waiting:
            value = waiting.pop()
            formula = self.formula(value)
            if not (formula and formula.terms):
                found.add(value.key)
            for term in formula.terms if formula else ():
                new = [child for child in self.of_term(term, value.key) if child.key not in seen]
                seen.update(child.key for child in new)
                waiting += new
        return found


def _queries(run: Run, hour_id: int, names: str) -> list[str]:
    position = f"select date '{run.day}' as operating_day, {run.log_position} as log_position"
    own = f"attempt_id = {run.attempt_id} and operating_day = '{run.day}'"
    if run.design != "zonal":  # Only zonal formulas reach beyond their hour.
        own += f" and hour_id = {hour_id}"
    hours = f"(select hour_id, hour_ending, repeated_hour from run_history.hours where operating_day = '{run.day}')"
    time = "hour_ending, repeated_hour, settlement_interval"
    place = "concat(file_name, ', line ', line)"
    inputs = in_force.query("determinants", position, only=f"determinant in ({names})")
    queries = [
        f"""select determinant, {time}, qse, resource, zone, market, null, value, {place}
        from ({inputs}) inner join raw.loads using (load_id)""",
        f"""select determinant, {time}, qse, resource, zone, market, null, value, null
        from (from run_history.computed_values where {own} and determinant in ({names}))
        left join {hours} using (hour_id)""",
        f"""select determinant, {time}, qse, resource, null, null, null, average, concat(
            'average of samples; ', sample_count, if(settlement_interval is null, ' on the day', ' SCED runs'),
            ', the latest load of them ', file_name)
        from (from run_history.run_averages where {own}) inner join {hours} using (hour_id)
        inner join raw.loads using (load_id)""",
        f"""select charge_type, {time}, qse, resource, zone, market, null, amount,
            if(is_loaded, '{_AS_LOADED}', null)
        from (from run_history.charges where {own} and charge_type in ({names}))
        inner join {hours} using (hour_id)""",
        f"""select determinant, hour_ending, repeated_hour, null, qse, resource, null, null, null, amount, null
        from (from run_history.resource_amounts where {own} and determinant in ({names}))
        inner join {hours} using (hour_id)""",
    ]
    if run.design == "zonal":
        queries.append(f"""
            select service || 'BID', hour_ending, repeated_hour, null, qse, null, null, null,
                concat('at $', price::decimal(18, 2), ' link ' || link), sum(mw), min({place})
            from ({in_force.query("bids", position)}) inner join raw.loads using (load_id) group by all
        """)
    return queries
