"""The runs that a command has published."""

from ercot_settle import project
from ercot_settle.common import sql, text
from ercot_settle.common.speech import say
from ercot_settle.common.sql import Connection

_ROWS_SHOWN = 20


def print_since(db: Connection, before: int) -> None:
    runs = sql.rows(
        db,
        "select operating_day, run_number, rulebook, scope from run_history.runs where attempt_id > ? order by all",
        [before],
    )
    if not runs:
        say("No new run was published.")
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


def print_changes_of_rules(db: Connection, before: int) -> None:
    query = project.macros("build/changes_of_rules").changes_of_rules("run_history.day_log", f"attempt_id > {before}")
    for sentence in sql.column(db, query):
        say(f"\n{sentence}")
