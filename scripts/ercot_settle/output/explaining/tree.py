"""Draws an explanation. It only looks values up, and computes none."""

from collections.abc import Iterator

from ercot_settle.common import text
from ercot_settle.output.explaining.values import Key, Value, Values, order
from ercot_settle.project import catalogue, formulas

_INPUTS_SHOWN = 24
_STEPS_SHOWN = 8


def label(key: Key) -> str:
    keys = [key.qse, key.resource, key.zone, key.market, key.interval and f"i{key.interval}", key.detail]
    shown = ", ".join(part for part in keys if part)
    return f"{key.name}[{shown}]" if shown else key.name


class Tree:
    def __init__(self, values: Values, root: Key, *, is_whole: bool) -> None:
        self.values = values
        self.root = root
        self.is_whole = is_whole
        self.drawn: set[Key] = set()

    def lines(self, value: Value) -> Iterator[str]:
        entry = formulas.entries(self.values.run.design)[value.key.name]
        is_amount = value.key.name in catalogue.charge_types() or entry["symbol"] in formulas.RESOURCE_AMOUNTS
        is_charge = is_amount and entry["unit"] == "$" and not value.source
        number = text.money(value.number) if is_charge else text.number(value.number)
        is_elsewhere = value.key.hour is not None and value.key[1:3] != self.root[1:3]
        when = f" in {text.moment(value.key.hour, value.key.repeated)}" if is_elsewhere else ""
        head = f"{label(value.key)}{when} = {number}"
        formula = self.values.formula(value)
        if not formula:
            yield f"{head}   <- {value.source}" if value.source else head
            return
        if value.key in self.drawn:
            yield f"{head}   (as above)"
            return
        self.drawn.add(value.key)
        yield f"{head}   {entry['meaning'].replace('xx', entry['service'])} ({entry['unit']})"
        branches = self._branches(value, formula)
        written = formulas.with_constants(formula.text, self.values.constants)
        yield f"{'|' if branches else ' '}  = {written}   [{formula.citation}]"
        for index, branch in enumerate(branches, start=1):
            first, *rest = branch
            yield f"+- {first}"
            yield from (("   " if index == len(branches) else "|  ") + line for line in rest)

    def _branches(self, parent: Value, formula: formulas.Formula) -> list[list[str]]:
        branches: list[list[str]] = []
        listed: set[Key] = set()
        absent = []
        for term in formula.terms:
            found = self.values.of_term(term, parent.key)
            if not found:
                absent.append(term.name)
            found = sorted(
                (value for value in found if value.key not in listed),
                key=lambda value: (value.key.qse != self.root.qse, order(value.key)),
            )
            most = None if self.is_whole else _INPUTS_SHOWN if all(value.source for value in found) else _STEPS_SHOWN
            listed.update(value.key for value in found)
            branches += [list(self.lines(value)) for value in found[:most]]
            if most and len(found) > most:
                branches.append([f"... and {len(found) - most:,} more {term.name}, which --all shows"])
        if absent:
            branches.append([f"absent: {', '.join(dict.fromkeys(absent))}"])
        return branches
