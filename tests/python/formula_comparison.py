"""Compares the values that runs stored with what the formulas that `explain` shows make of their stored terms.

It starts from what is stored, so it does not notice a formula that gives an amount where the SQL stored none.
"""

from collections import defaultdict
from dataclasses import dataclass
from fractions import Fraction
from functools import cache

import notation
from ercot_settle.output.explaining.values import Key, Values
from ercot_settle.project import catalogue, formulas, in_force
from notation import Number

DAYS = "select unnest($1::date[]) as operating_day"
KEYS = "hour_ending, repeated_hour, settlement_interval, qse, resource, zone, market"
HOURS = "left join (select hour_id, hour_ending, repeated_hour from run_history.hours) using (hour_id)"
# A later origin wins, as in `explain`. Each day has one run.
STORED = f"""
    select operating_day, rulebook, scope, origin, name, {KEYS}, value
    from (
        select *, determinant as name, 'loaded' as origin, 1 as rank
        from ({in_force.query("determinants", in_force.now(DAYS))})
        union all by name
        select *, determinant as name, 'computed' as origin, 2 as rank from run_history.computed_values {HOURS}
        union all by name
        select *, determinant as name, amount as value, 'computed' as origin, 2 as rank
        from run_history.resource_amounts {HOURS}
        union all by name
        select *, charge_type as name, amount as value, if(is_loaded, 'loaded', 'charged') as origin, 3 as rank
        from run_history.charges {HOURS}
    )
    inner join (select operating_day, rulebook, scope from reports.rpt_run_rules) using (operating_day)
    where operating_day in ({DAYS})
    qualify rank = max(rank) over (partition by operating_day, name, {KEYS})
"""
HALVES = {places: Fraction(1, 2 * 10**places) for places in (2, 6, 12)}


@dataclass(slots=True)
class Stored:
    key: Key
    keys: dict  # under the names that a formula's Σ gives them
    number: Number  # as a term. Later formulas read a charge as it was rounded, so it has no error.
    rounding: Fraction | None  # the most that rounding moved it; None if it was loaded


def stored(entry, origin, key, value):
    for optional in ("zone", "resource"):
        if f"{optional}?" in entry.get("key_columns", "") and not getattr(key, optional):
            key = key._replace(**{optional: ""})  # Such a value is of no zone or resource, not of each.
    keys = {"i": key.interval, "q": key.qse, "r": key.resource, "z": key.zone, "m": key.market}
    keys |= {"services": entry["service"] or None, "all": key[1:]}
    # The catalogue's places are those of a loaded value. A computed one may have 12.
    places = 2 if origin == "charged" else int(entry.get("places", 2))
    rounding = None if origin == "loaded" else HALVES[places if round(value, places) == value else 12]
    return Stored(key, keys, Number(Fraction(value), rounding if origin == "computed" else 0), rounding)


class Hour(Values):
    """Finds a term's values as `explain` does, among those of an hour and its day."""

    def __init__(self, values):
        self._by_name = defaultdict(lambda: defaultdict(list))
        for value in values:
            self._by_name[value.key.name][value.key.qse].append(value)


@dataclass
class Case:
    day: str
    result: Stored
    text: str
    terms: dict

    def fault(self, text=None):
        """How the formula, or another text in its place, misses the stored value, if it does."""
        try:
            found = notation.parse(text or self.text)(self.terms)
        except notation.Ambiguous as error:
            return f"{self.day} {self.result.key}: {error} in {self.text}"
        if abs(found.value - self.result.number.value) <= found.error + self.result.rounding:
            return None
        stored, given = float(self.result.number.value), float(found.value)
        return f"{self.day} {self.result.key} is {stored}, but {self.text} gives {given}"


def cases_of(db, days):
    """By the label of its formula, each value that was computed on some days. Formulas in prose have none."""
    runs = defaultdict(lambda: defaultdict(list))
    for day, rulebook, scope, origin, *key, value in db.rows(STORED, days):
        entry = formulas.entries(catalogue.rulebooks()[rulebook]["market_design"])[key[0]]
        runs[str(day), rulebook, scope][key[1], key[2]].append(stored(entry, origin, Key(*key, None), value))
    cases = defaultdict(list)
    for (day, rulebook, scope), hours in runs.items():
        daily = hours.get((None, None), [])
        for values in hours.values():
            hour = Hour(values if values is daily else values + daily)
            for value in values:
                formula = value.rounding and formulas.formula(rulebook, value.key.name, scope)
                if formula and (text := readable(formula.text)):
                    terms = defaultdict(list)
                    for term in formula.terms:
                        terms[term.spelling] += hour.of_term(term, value.key)
                    cases[formula.label].append(Case(day, value, text, terms))
    return cases


@cache
def readable(text):
    """With its constants written out, or None if it is prose."""
    text = formulas.with_constants(text)
    try:
        notation.parse(text)
    except notation.Unreadable:
        return None
    return text


def faults(cases):
    """The first fault of each formula that has one."""
    found = {label: next(filter(None, map(Case.fault, its_cases)), None) for label, its_cases in cases.items()}
    return {label: fault for label, fault in found.items() if fault}


def not_reached(cases, design):
    """The formulas of a market design that were compared on nothing but zeros, or not at all."""
    books = catalogue.rulebooks()
    labels = [formulas.label(r) for r in formulas.written() if books[r["first_rulebook"]]["market_design"] == design]
    assert len(labels) == len(set(labels))
    return {label for label in labels if not any(case.result.number.value for case in cases.get(label, []))}
