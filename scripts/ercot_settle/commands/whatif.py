"""Settles a scratch copy of the database, and compares."""

from argparse import Namespace

from ercot_settle import errors, filters, scratch, settlement, sql, store, summaries, text
from ercot_settle.errors import Refusal
from ercot_settle.loading import loader
from ercot_settle.settlement import Request
from ercot_settle.writing import sheets
from ercot_settle.writing.sheets import Sheet

_ROWS_SHOWN = 200


def run(arguments: Namespace) -> int:
    if not (arguments.paths or arguments.rulebook):
        raise Refusal("Say what to change: give files to lay over the inputs, or --rulebook, or both.")
    if arguments.out:
        sheets.check(arguments.out)
    days, within = filters.days(arguments), filters.of_days(arguments)
    amounts = f"""
        select operating_day, qse, charge_type, amount from run_history.run_daily_amounts
        semi join (from run_history.runs where is_latest) using (attempt_id, operating_day) where {within}
    """
    copy = scratch.new_path(".duckdb")
    store.copy(arguments.db, copy)
    with store.writing(copy) as db:
        # What is loaded but not yet settled belongs to the baseline.
        if not store.has_marts(db) or sql.rows(db, f"from run_history.day_states where has_new_input and {within}"):
            settlement.settle(db, Request(only=days))
        db.execute(f"create temp table baseline as {amounts}")
        loader.load(db, arguments.paths, loader.Options(arguments.replace, reload=True))
        settlement.settle(db, Request(arguments.rulebook, again=days if arguments.rulebook else None, only=days))
        sheet = Sheet(
            "What if",
            f"""
            select qse, charge_type, sum(was) as amount, sum(would_be) as what_if, sum(would_be - was) as difference
            from (
                select qse, charge_type, amount as was, 0 as would_be from baseline
                union all select qse, charge_type, 0, amount from ({amounts})
            )
            group by all having sum(would_be - was) <> 0 order by qse, charge_type
            """,
        )
        changes = sql.rows(db, sheet.query)
        print(f"{text.count(len(changes), 'sum')} would change. Nothing is published.")
        header = ["now $", "what if $", "difference $"]
        text.print_table("By QSE and charge type", ["QSE", "charge", *header], changes, _ROWS_SHOWN)
        net = f"select qse, sum(difference) as net from ({sheet.query}) group by qse order by abs(net) desc, qse"
        text.print_table("By QSE", ["QSE", header[-1]], sql.rows(db, net), _ROWS_SHOWN)
        summaries.print_findings(db, f"severity = 'hold' and {within}")
        held = sql.column(
            db, f"select operating_day from marts.fct_days where status = 'held' and {within} order by all"
        )
        if held:
            print(f"\nHeld, and so left out of the difference: {text.day_ranges(held)}.")
        if arguments.out:
            sheets.write(db, arguments.out, [sheet], sheet)
            print(f"\nWrote {arguments.out}.")
    return errors.HELD if held else errors.DONE
