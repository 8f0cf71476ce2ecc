"""What must be filed and by when, and where every other claim stands."""

from datetime import date

from ercot_settle.common import sql, text
from ercot_settle.common.speech import say
from ercot_settle.common.sql import Connection
from ercot_settle.database import asking, filters
from ercot_settle.database.filters import Days
from ercot_settle.output import gaps
from ercot_settle.output.billing import comparing
from ercot_settle.output.sheets import Sheet

_ROWS_SHOWN = 50
_ORDER = "deadline, qse, charge_type, month, operating_days"
# Each state's title, and what its date is called.
_STATES = {
    "to_file": ("To file, soonest first. An amount above zero costs you.", "file by"),
    "not_comparable": ("Cannot be compared: load the version that is missing, which `reconcile` names", "file by"),
    "waiting": ("Waiting for an answer", None),
    "granted": ("Granted, and not yet paid", None),
    "denied": ("Denied. A filing's answered_on gives the last day to start ADR.", "ADR by"),
    "expired": ("Expired", "deadline"),
    "overpaid": ("Overpaid to you, which ERCOT may take back", None),
    "recovered": ("Recovered", None),
}


def print_all(db: Connection, days: Days, qse: str | None, today: date) -> list[Sheet]:
    asked = f"{days.condition} and {filters.of_qse(qse)}"
    asking.ask(db, days, qse, today=today)
    asking.keep(db, "rpt_dispute_forms")
    comparing.pair_inputs(db, asked)
    shown = "from rpt_claim_days inner join compared_runs using (operating_day) where state <> 'recovered'"
    db.execute(f"""
        create temp table touching as {gaps.of_charges(shown, "month, state")};
        create temp table marks as
        select qse, charge_type, month, state, {gaps.MARK} as note from touching group by all;
        create temp table listed as from rpt_claims left join marks using (qse, charge_type, month, state);
        create temp view to_file as from rpt_claim_days where state = 'to_file'
    """)
    count = sql.value(db, "select count(*) from rpt_dispute_forms")
    say(f"{text.count(count, 'dispute')} can be filed on {today}. Check each deadline against ERCOT's calendar.")
    comparing.print_adopted(db)
    for state in _STATES:
        _print_state(db, state)
    _print_idle_filings(db, asked)
    _print_unchecked(db, asked)
    form = "from rpt_dispute_forms left join (select * exclude (state) from marks where state = 'to_file')"
    by_day = "operating_day, qse, charge_type, kind, deadline, our_amount, billed_amount, amount"
    evidence = """
        select * exclude (starts_at_utc, issued, load_id, hour_key, is_carried, has_inputs) from rpt_differences
        semi join to_file using (operating_day, qse, statement, charge_type) where status <> 'match'
    """
    return [
        Sheet("Disputes", f"{form} using (qse, charge_type, month) order by {_ORDER}"),
        Sheet("By day", f"select {by_day} from to_file order by qse, charge_type, operating_day"),
        Sheet("Evidence", f"{evidence} order by qse, charge_type, operating_day, starts_at_utc"),
        Sheet(
            "Inputs that differ", f"from ({comparing.DIFFERING}) semi join to_file using (operating_day) order by all"
        ),
        Sheet("Other claims", f"from listed where state <> 'to_file' order by state, {_ORDER}"),
        *gaps.print_days(db, "from touching"),
    ]


def _print_state(db: Connection, state: str) -> None:
    title, dated = _STATES[state]
    rows = sql.records(db, f"from listed where state = '{state}' order by {_ORDER}")
    for row in rows:
        row["days"] = text.day_ranges([date.fromisoformat(day) for day in row["operating_days"].split(", ")])
    columns = {"deadline": dated} if dated else {}
    columns |= {"qse": "QSE", "charge_type": "charge", "month": "month", "days": "days", "amount": "amount $"}
    more = {"dispute_id": "dispute", "answer": "ERCOT's answer", "note": ""}
    columns |= {key: header for key, header in more.items() if any(row[key] for row in rows)}
    most = None if dated and state != "expired" else _ROWS_SHOWN  # No deadline is cut off.
    text.print_table(title, list(columns.values()), [[row[key] for key in columns] for row in rows], most)


def _print_idle_filings(db: Connection, asked: str) -> None:
    idle = f"""
        select distinct qse, charge_type, first_day, last_day, filed_on, dispute_id, concat_ws(', ', status, resolution)
        from (select *, unnest(generate_series(first_day, last_day, interval 1 day))::date as operating_day
            from filed_disputes where state is not null)
        anti join (from filing_covers where added_amount > 0 or is_unknown) using (filing)
        where {asked} order by all
    """
    title = "Filings that cover nothing: when they were filed, nothing was owed, or an earlier filing covered it"
    header = ["QSE", "charge", "first day", "last day", "filed on", "dispute", "ERCOT's answer"]
    text.print_table(title, header, sql.rows(db, idle), _ROWS_SHOWN)


def _print_unchecked(db: Connection, asked: str) -> None:
    """An empty list is no good news where nothing was compared."""
    billed = sql.rows(
        db,
        f"""select operating_day, status = 'current' from (from statement_versions where {asked})
        left join marts.fct_days using (operating_day) group by all order by all""",
    )
    if not billed:
        say("No statement is loaded for these days and QSEs. Give them to `ercot-settle reconcile`.")
    if days := [day for day, is_current in billed if not is_current]:
        say(f"\nBilled, but not settled on all that is loaded: {text.day_ranges(days)}. See `ercot-settle status`.")
