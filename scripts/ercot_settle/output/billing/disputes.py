"""What can still be disputed, grouped as ERCOT wants it, and what has become of the rest."""

from datetime import date

from ercot_settle.common import sql, text
from ercot_settle.common.sql import Connection
from ercot_settle.output import gaps
from ercot_settle.output.billing import causes, comparing, reconciliation
from ercot_settle.output.sheets import Sheet

_ROWS_SHOWN = 50
_DAYS = "string_agg(operating_day::varchar, ', ' order by operating_day)"
_MONTH = "strftime(operating_day, '%Y-%m')"

# Protocols 9.14.3: a dispute has one charge type, and days of one month.
_FORM = f"""
    with times as (
        select operating_day, qse, statement, charge_type, min(hour_ending) as first_hour,
            max(hour_ending) as last_hour, list(distinct cause) as causes
        from differences group by all
    ),
    grouped as (
        select min(deadline) as deadline, qse, charge_type, statement as market, {_MONTH} as month,
            {_DAYS} as operating_days, min(first_hour) as first_hour_ending, max(last_hour) as last_hour_ending,
            sum(claim) as amount, sum(billed_amount) as billed, sum(our_amount) as ours, sum(amount) as difference,
            bool_or(disputable_amount is null) as is_unsure,
            list_sort(list_filter(list_distinct(flatten(list(causes))), lambda c: c <> '{causes.UNEXPLAINED}'))
                as inputs
        from to_file left join times using (operating_day, qse, statement, charge_type) group by all
    )
    select * exclude (billed, ours, difference, is_unsure, inputs), 'Settlement Disputes' as type,
        concat(charge_type, ' differs by $', abs(amount), ' in ', month) as short_description,
        concat(
            'For ', operating_days, ', the ', market, ' statement has ', charge_type, ' of $', billed, ' for ', qse,
            '. By the Protocols we compute $', ours, ', which is $', abs(difference),
            if(difference > 0, ' less.', ' more.'),
            if(amount <> difference,
                ' This dispute is for the change from the statement before, $' || amount || '.', ''),
            if(len(inputs) > 0, ' These inputs differ from our records: ' || array_to_string(inputs, '; ') || '.', ''),
            ' The amounts by hour are attached.'
        ) as long_description,
        null::varchar as contact_name, null::varchar as phone, null::varchar as email,
        concat_ws('; ', if(amount < 0, 'in your favor', null),
            if(is_unsure, 'only the change can be disputed: load the version before', null), marks.note) as note
    from grouped left join marks using (qse, charge_type, month) order by deadline, qse, charge_type, month
"""


def print_all(db: Connection, days: str, qse: str, today: date) -> list[Sheet]:
    asked = f"{days} and {qse}"
    db.execute(f"""
        create temp table disputes as
        select *, if(deadline < '{today}', 0, coalesce(disputable_amount, amount))::decimal(18, 2) as claim
        from marts.fct_disputes where {asked};
        create temp view to_file as from disputes where status = 'open' and claim <> 0;
        create temp table compared as
        from (from marts.fct_variances where {asked})
        semi join to_file using (operating_day, qse, statement, charge_type)
    """)
    comparing.pair_inputs(db, days, asked)
    causes.find(db, reconciliation.DIFFERENT)
    latest = f"select *, {_MONTH} as month from to_file inner join marts.fct_days using (operating_day)"
    touching = gaps.of_charges(latest, "month")
    db.execute(
        f"create temp table marks as select qse, charge_type, month, {gaps.MARK} as note from ({touching}) group by all"
    )
    form = Sheet("Disputes", _FORM)
    expired = Sheet(
        "Expired",
        f"""select max(if(claim = 0, deadline, null)) as deadline, qse, charge_type, {_MONTH} as month,
            {_DAYS} as operating_days, sum(amount - claim) as amount
        from disputes where status = 'open' and amount <> claim group by all order by all""",
    )
    filed = Sheet(
        "Filed and recovered",
        f"""select min(deadline) as deadline, qse, charge_type, {_DAYS} as operating_days, sum(amount) as amount,
            sum(recovered_amount) as recovered_amount, status, dispute_id, concat_ws(', ', filing_status, resolution)
                as answer
        from disputes where status <> 'open' group by qse, charge_type, {_MONTH}, status, dispute_id, answer
        order by status, qse, charge_type, operating_days""",
    )

    found = sql.records(db, form.query)
    print(f"{text.count(len(found), 'dispute')} can be filed on {today}. Check each deadline against ERCOT's calendar.")
    text.print_table(
        "To file, soonest first. An amount above zero costs you.",
        ["file by", "QSE", "charge", "month", "days", "amount $", ""],
        [
            (
                *(row[key] for key in ("deadline", "qse", "charge_type", "month")),
                _ranges(row["operating_days"]),
                row["amount"],
                row["note"],
            )
            for row in found
        ],
    )
    text.print_table(
        "Expired",
        ["deadline", "QSE", "charge", "month", "days", "amount $"],
        [(*row[:4], _ranges(row[4]), row[5]) for row in sql.rows(db, expired.query)],
        _ROWS_SHOWN,
    )
    text.print_table(
        "Filed and recovered",
        ["QSE", "charge", "days", "still differs $", "recovered $", "status", "dispute", "ERCOT's answer"],
        [(*row[1:3], _ranges(row[3]), *row[4:]) for row in sql.rows(db, filed.query)],
        _ROWS_SHOWN,
    )
    _print_unchecked(db, asked)
    by_day = "operating_day, qse, charge_type, kind, deadline, our_amount, billed_amount, claim as amount"
    evidence = "* exclude (starts_at_utc, issued, load_id, hour_key)"
    return [
        form,
        Sheet("By day", f"select {by_day} from to_file order by qse, charge_type, operating_day"),
        Sheet(
            "Evidence", f"select {evidence} from differences order by qse, charge_type, operating_day, starts_at_utc"
        ),
        Sheet(
            "Inputs that differ", f"from ({comparing.DIFFERING}) semi join to_file using (operating_day) order by all"
        ),
        expired,
        filed,
    ]


def _ranges(days: str) -> str:
    return text.day_ranges([date.fromisoformat(day) for day in days.split(", ")])


def _print_unchecked(db: Connection, asked: str) -> None:
    """An empty list is no good news where nothing was compared."""
    billed = sql.rows(
        db,
        f"""select operating_day, status = 'current' from (from run_history.statement_versions where {asked})
        left join marts.fct_days using (operating_day) group by all order by all""",
    )
    if not billed:
        print("No statement is loaded for these days and QSEs. Give them to `ercot-settle reconcile`.")
    if days := [day for day, is_current in billed if not is_current]:
        print(f"\nBilled, but not settled on all that is loaded: {text.day_ranges(days)}. See `ercot-settle status`.")
