from argparse import Namespace

from ercot_settle import errors, settlement, sql, store, summaries, text
from ercot_settle.loading import loader
from ercot_settle.sql import Connection
from ercot_settle.writing import export

_ROWS_SHOWN = 20


def run(arguments: Namespace) -> int:
    if arguments.export:
        export.own_files(arguments.export)
    options = loader.Options(arguments.replace, arguments.reload, arguments.account)
    with store.writing(arguments.db) as db, loader.load(db, arguments.paths, options).printed():
        before = settlement.last_attempt(db)
        settlement.settle(db, settlement.Request(arguments.rulebook, arguments.scope, arguments.again))
        _print_new_runs(db, before)
        is_new = f"operating_day in (select operating_day from run_history.runs where attempt_id > {before})"
        summaries.print_findings(db, f"severity = 'hold' or {is_new}")
        if arguments.export:
            print(f"\n{export.write(db, arguments.export)}")
        early = sql.column(
            db,
            f"select operating_day from marts.fct_days where completeness = 'day_ahead_only' and {is_new} order by 1",
        )
        if early:
            print(f"\n{text.count(len(early), 'day')} day-ahead only: {text.day_ranges(early)}.")
        summaries.print_partial_days(db, summaries.latest_runs(is_new))
        held = summaries.print_held_days(db)
    return errors.HELD if held else errors.DONE


def _print_new_runs(db: Connection, before: int) -> None:
    runs = sql.rows(
        db,
        "select operating_day, run_number, rulebook, scope from run_history.runs where attempt_id > ? order by all",
        [before],
    )
    if not runs:
        print("No new run was published.")
        return
    text.print_table(
        f"Published {text.count(len(runs), 'run')}", ["day", "run", "rulebook", "scope"], runs, _ROWS_SHOWN
    )
    bills = f"""
        (from marts.fct_bill_amounts where operating_day between '{runs[0][0]}' and '{runs[-1][0]}')
        semi join (from run_history.runs where attempt_id > {before}) using (operating_day, run_number)
    """
    by_type = sql.rows(db, f"select charge_type, sum(amount), sum(bill_amount) from {bills} group by all order by 1")
    total = ("total", sum(row[1] for row in by_type), sum(row[2] for row in by_type))
    header = ["amount $", "billed now $"]
    text.print_table("By charge type (negative is paid to the QSE)", ["charge", *header], by_type and [*by_type, total])
    text.print_table(
        "Who pays and who is paid, largest first",
        ["QSE", "", *header],
        sql.rows(
            db,
            f"""
            select qse, case sign(sum(amount)) when 1 then 'pays' when -1
                then 'is paid' end, sum(amount), sum(bill_amount)
            from {bills} group by qse order by abs(sum(amount)) desc, qse
            """,
        ),
        _ROWS_SHOWN,
    )
