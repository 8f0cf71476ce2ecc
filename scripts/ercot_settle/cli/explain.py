import difflib
from datetime import date
from pathlib import Path

from ercot_settle.common import errors, sql, text
from ercot_settle.common.errors import Refusal
from ercot_settle.database import marts, runs
from ercot_settle.output import summaries
from ercot_settle.output.explaining import changes, tree
from ercot_settle.output.explaining.values import Values
from ercot_settle.project import catalogue

_CHANGES_SHOWN = 50


def run(
    database: Path,
    *,
    qse: str,
    day: date,
    hour: int,
    charge: str,
    interval: int | None,
    repeated: bool,
    number: int | None,
    show_all: bool,
) -> int:
    if charge not in catalogue.charge_types():
        (nearest,) = difflib.get_close_matches(charge, catalogue.charge_types(), 1, 0)
        raise Refusal(text.printable(f"There is no charge type {charge}. Did you mean {nearest}?"))
    with marts.reading(database, "charges", "computed_values") as db:
        asked = runs.find(db, day, number)
        qse = runs.find_qse(db, qse)
        place = (hour, repeated, qse, charge)
        now = Values(db, asked, *place)
        before = Values(db, runs.find(db, asked.day, asked.number - 1), *place) if asked.number > 1 else None
        notes = runs.note_if_stale(db, asked.day)
        if asked.has_other_rules:
            notes.append("The formulas shown are newer than this run, which was settled under other rules.")
        own = f"select date '{asked.day}' as operating_day, {asked.number} as run_number"
        gaps = sql.column(db, f"select missing from ({summaries.gaps(own, qse)}) order by all")
        notes += [f"The day is partial. {gap}" for gap in gaps]
        roots, roots_before = now.charges(interval), before.charges(interval) if before else []
        when = f"{asked.day} {text.moment(hour, repeated, interval)}"
        if not roots and not roots_before:
            raise Refusal(
                text.printable(f"{qse} has no {charge} in {when}, run {asked.number}. ")
                + "`ercot-settle statement` lists the charges that it has."
            )

    lines = [f"{qse}, {when}, run {asked.number}: {asked.rulebook}, scope {asked.scope}", *notes]
    if not roots:
        lines += ["", f"This run has no {charge}, and bills back that of the run before."]
    for root in roots:
        lines += ["", *tree.Tree(now, root.key, is_whole=show_all).lines(root)]
    if before:
        lines += ["", *changes.lines(before, roots_before, now, roots, None if show_all else _CHANGES_SHOWN)]
    print(*map(text.printable, lines), sep="\n")
    return errors.DONE
