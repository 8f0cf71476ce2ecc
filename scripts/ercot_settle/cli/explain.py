import difflib
from datetime import date
from pathlib import Path

from ercot_settle.common import errors, sql, text
from ercot_settle.common.errors import Refusal
from ercot_settle.database import marts, runs
from ercot_settle.database.filters import Days
from ercot_settle.output import gaps, revenue
from ercot_settle.output.explaining import asked, changes, tree
from ercot_settle.output.explaining.values import Values
from ercot_settle.project import catalogue

_CHANGES_SHOWN = 50


def run(
    database: Path,
    *,
    qse: str | None,
    resource: str | None,
    day: date,
    hour: int,
    charge: str | None,
    interval: int | None,
    repeated: bool,
    number: int | None,
    show_all: bool,
) -> int:
    if charge and charge not in catalogue.charge_types():
        (nearest,) = difflib.get_close_matches(charge, catalogue.charge_types(), 1, 0)
        raise Refusal(text.printable(f"There is no charge type {charge}. Did you mean {nearest}?"))
    with marts.reading(database) as db:
        run = runs.find(db, day, number)
        earlier = runs.find(db, day, run.number - 1) if run.number > 1 else None
        qse = qse and runs.find_qse(db, qse)
        resource = resource and runs.find_resource(db, resource)
        lines: list[str] = []
        charges = set()
        for whose, name in asked.amounts(db, [run, earlier or run], hour, repeated, qse, resource, charge):
            now = Values(db, run, hour, repeated, whose, name)
            before = Values(db, earlier, hour, repeated, whose, name) if earlier else None
            lines += _trees(now, before, name, interval, resource, show_all=show_all)
            qse = whose
            charges.add(name)
        when = f"{day} {text.moment(hour, repeated, interval)}"
        if not lines:
            raise Refusal(
                text.printable(f"{resource or qse} has no {charge or 'amount'} in {when}, run {run.number}. ")
                + f"`ercot-settle {'revenue' if resource else 'statement'}` lists the charges that it has."
            )
        notes = runs.note_if_stale(db, day) + ([revenue.NO_ENERGY] if resource else [])
        if run.has_other_rules:
            notes.append("The formulas shown are newer than this run, which was settled under other rules.")
        own = f"select date '{day}' as operating_day, {run.number} as run_number"
        touching = f"from ({gaps.of_runs(own, qse)}) where charge_type in ({sql.literals(charges)})"
        if resource:
            chosen = f"(select *, {sql.literal(resource)} as resource, null as asset, null as owner from ({own}))"
            touching = revenue.touching(revenue.Choice(Days(day, day), resource=resource), chosen)
        missing = sql.column(db, f"select missing from ({gaps.by_day(touching)}) order by all")
        notes += [f"The day is partial. {gap}" for gap in missing]

    head = f"{f'{resource} of ' if resource else ''}{qse}, {when}, run {run.number}: {run.rulebook}, scope {run.scope}"
    print(*map(text.printable, [head, *notes, *lines]), sep="\n")
    return errors.DONE


def _trees(
    now: Values, before: Values | None, name: str, interval: int | None, resource: str | None, *, show_all: bool
) -> list[str]:
    roots, roots_before = now.charges(interval, resource), before.charges(interval, resource) if before else []
    if not roots and not roots_before:
        return []
    lines = [] if roots else ["", f"This run has no {name}, and bills back that of the run before."]
    for root in roots:
        lines += ["", *tree.Tree(now, root.key, is_whole=show_all).lines(root)]
    if before:
        lines += ["", *changes.lines(before, roots_before, now, roots, None if show_all else _CHANGES_SHOWN)]
    return lines
