import difflib
from argparse import Namespace

from ercot_settle import catalogue, errors, marts, runs, sql, summaries, text
from ercot_settle.errors import Refusal
from ercot_settle.explaining import tree
from ercot_settle.explaining.values import Key, Value, Values

_CHANGES_SHOWN = 50


def run(arguments: Namespace) -> int:
    if arguments.charge not in catalogue.charge_types():
        (nearest,) = difflib.get_close_matches(arguments.charge, catalogue.charge_types(), 1, 0)
        raise Refusal(text.printable(f"There is no charge type {arguments.charge}. Did you mean {nearest}?"))
    with marts.reading(arguments.db) as db:
        asked = runs.find(db, arguments.day, arguments.run)
        arguments.qse = runs.find_qse(db, arguments.qse)
        place = (arguments.hour, arguments.repeated, arguments.qse, arguments.charge)
        now = Values(db, asked, *place)
        before = Values(db, runs.find(db, asked.day, asked.number - 1), *place) if asked.number > 1 else None
        notes = runs.note_if_stale(db, asked.day)
        own = f"select date '{asked.day}' as operating_day, {asked.number} as run_number"
        gaps = sql.column(db, f"select missing from ({summaries.gaps(own, arguments.qse)}) order by all")
        notes += [f"The day is partial. {gap}" for gap in gaps]
        roots, roots_before = _charges(now, arguments), _charges(before, arguments) if before else []
        when = f"{asked.day} {text.moment(arguments.hour, arguments.repeated, arguments.interval)}"
        if not roots and not roots_before:
            raise Refusal(
                text.printable(f"{arguments.qse} has no {arguments.charge} in {when}, run {asked.number}. ")
                + "`ercot-settle statement` lists the charges that it has."
            )

    lines = [f"{arguments.qse}, {when}, run {asked.number}: {asked.rulebook}, scope {asked.scope}", *notes]
    if not roots:
        lines += ["", f"This run has no {arguments.charge}, and bills back that of the run before."]
    for root in roots:
        lines += ["", *tree.Tree(now, root.key, is_whole=arguments.all).lines(root)]
    if before:
        lines += ["", *_changes(before, roots_before, now, roots, None if arguments.all else _CHANGES_SHOWN)]
    print(*map(text.printable, lines), sep="\n")
    return errors.DONE


def _charges(values: Values, arguments: Namespace) -> list[Value]:
    """One for each interval, resource, zone and market that the charge has in the hour."""
    found = [
        value
        for value in values.named(arguments.charge, arguments.qse)
        if (value.key.hour, value.key.repeated) == (arguments.hour, arguments.repeated)
        and arguments.interval in (None, value.key.interval or arguments.interval)
    ]
    return sorted(found, key=lambda value: tree.order(value.key))


def _changes(before: Values, old_roots: list[Value], now: Values, roots: list[Value], most: int | None) -> list[str]:
    earlier = before.run
    lines = [f"In run {earlier.number}, {tree.label(root.key)} was {text.money(root.number)}." for root in old_roots]
    if (earlier.rulebook, earlier.scope) != (now.run.rulebook, now.run.scope):
        lines.append(f"Run {earlier.number} had {earlier.rulebook}, scope {earlier.scope}.")
    # An input may be under the charge in one run only, and yet be the same in both.
    keys = before.leaves(old_roots) | now.leaves(roots)
    changed = []
    for key in sorted(keys, key=tree.order):
        old, new = before.get(key), now.get(key)
        if not (old and new and old.number == new.number):
            changed.append(_change(key, old, new))
    if not changed:
        return [*lines, f"No input of this charge changed since run {earlier.number}."]
    rest = [f"  ... and {len(changed) - most:,} more, which --all shows"] if most and len(changed) > most else []
    return [*lines, f"Inputs that changed since run {earlier.number}:", *changed[:most], *rest]


def _change(key: Key, old: Value | None, new: Value | None) -> str:
    was, now = (text.number(value.number) if value else "absent" for value in (old, new))
    return f"  {tree.label(key)}: {was} -> {now}" + (f"   <- {new.source}" if new and new.source else "")
