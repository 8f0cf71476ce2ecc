"""What changed under a charge since the run before."""

from ercot_settle.common import text
from ercot_settle.output.explaining import tree
from ercot_settle.output.explaining.values import Key, Value, Values, order


def lines(before: Values, old_roots: list[Value], now: Values, roots: list[Value], most: int | None) -> list[str]:
    earlier = before.run
    found = [f"In run {earlier.number}, {tree.label(root.key)} was {text.money(root.number)}." for root in old_roots]
    if (earlier.rulebook, earlier.scope) != (now.run.rulebook, now.run.scope):
        found.append(f"Run {earlier.number} had {earlier.rulebook}, scope {earlier.scope}.")
    # An input may be under the charge in one run only, and yet be the same in both.
    keys = before.leaves(old_roots) | now.leaves(roots)
    changed = []
    for key in sorted(keys, key=order):
        old, new = before.get(key), now.get(key)
        if not (old and new and old.number == new.number):
            changed.append(_change(key, old, new))
    if not changed:
        return [*found, f"No input of this charge changed since run {earlier.number}."]
    rest = [f"  ... and {len(changed) - most:,} more, which --all shows"] if most and len(changed) > most else []
    return [*found, f"Inputs that changed since run {earlier.number}:", *changed[:most], *rest]


def _change(key: Key, old: Value | None, new: Value | None) -> str:
    was, now = (text.number(value.number) if value else "absent" for value in (old, new))
    return f"  {tree.label(key)}: {was} -> {now}" + (f"   <- {new.source}" if new and new.source else "")
