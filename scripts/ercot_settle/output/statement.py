"""One QSE's day, or its month."""

from datetime import date

from ercot_settle.common import sql, text
from ercot_settle.common.sql import Connection
from ercot_settle.database import runs
from ercot_settle.output import summaries
from ercot_settle.output.sheets import Sheet


def print_day(db: Connection, qse: str, day: date, number: int | None, against: int | None) -> list[Sheet]:
    asked = runs.find(db, day, number)
    earlier = runs.find(db, day, against).number if against else asked.number - 1
    keys = "hour_ending, repeated_hour, settlement_interval, qse, charge_type, resource, zone, market"
    detail = f"""
        select *, amount - previous_amount as bill_amount from (
            select operating_day, {asked.number} as run_number, {keys},
                coalesce(sum(amount) filter (run_number = {asked.number}), 0) as amount,
                coalesce(sum(amount) filter (run_number = {earlier}), 0) as previous_amount
            from marts.fct_charge_history as charges
            where operating_day = '{day}' and qse = {sql.literal(qse)} and run_number in ({asked.number}, {earlier})
            group by operating_day, {keys}
        )
        order by charge_type, hour_ending, repeated_hour, settlement_interval, resource, zone, market
    """
    summary = _by_charge_type(detail, ["amount", "previous_amount", "bill_amount"])
    print(text.printable(f"{qse}, {day}, run {asked.number}: {asked.rulebook}, scope {asked.scope}"))
    for note in runs.note_if_stale(db, day):
        print(note)
    own = f"select date '{day}' as operating_day, {asked.number} as run_number"
    if sql.rows(db, f"from run_history.run_completeness natural join ({own}) where completeness = 'day_ahead_only'"):
        print("This run is day-ahead only.")
    _print_summary(db, summary, ["amount $", f"run {earlier} $" if earlier else "previous $", "bill amount $"])
    if number is None:
        summaries.print_findings(db, f"operating_day = '{day}'", qse)
    summaries.print_partial_days(db, own, qse)
    return [Sheet("Summary", summary), Sheet("Detail", detail), *summaries.missing_sheet(db, own, qse)]


def print_month(db: Connection, qse: str, first: date, as_of: date | None) -> list[Sheet]:
    within = f"operating_day between '{first}' and last_day(date '{first}')"
    in_time = f"published_at::date <= '{as_of or date.max}'"
    detail = f"""
        select operating_day, qse, charge_type,
            coalesce(sum(bill_amount) filter ({in_time}), 0) as amount,
            coalesce(sum(bill_amount) filter (not {in_time}), 0) as later_changes,
            sum(bill_amount) as current_amount
        from (from marts.fct_bill_amounts where {within} and qse = {sql.literal(qse)})
        inner join marts.fct_runs using (operating_day, run_number)
        group by all order by all
    """
    closing = f"""
        select operating_day, max(run_number) filter ({in_time}) as run_number, max(run_number) as latest_run_number
        from marts.fct_runs where {within} group by all
    """
    days = f"""
        select operating_day,
            case
                when status = 'held' then 'held'
                when run_number is null then 'missing'
                when completeness = 'day_ahead_only' then 'day-ahead only'
                when status = 'waiting' then 'waiting'
                else completeness
            end as status,
            run_number, latest_run_number
        from (select unnest(generate_series(date '{first}', last_day(date '{first}'),
            interval 1 day))::date as operating_day)
        left join ({closing}) using (operating_day)
        left join (from run_history.run_completeness where {within}) using (operating_day, run_number)
        left join (select operating_day, status from marts.fct_days) using (operating_day)
        order by operating_day
    """
    summary = _by_charge_type(detail, ["amount", "later_changes", "current_amount"])
    print(text.printable(f"{qse}, {first:%Y-%m}") + (f", as published by the end of {as_of} (UTC)" if as_of else ""))
    _print_summary(db, summary, ["amount $", "later changes $", "now $"])
    print()
    for status, listed in sql.rows(
        db,
        f"select status, list(operating_day order by operating_day) from ({days}) where status <> 'partial' "
        "group by 1 order by 1",
    ):
        print(f"{text.count(len(listed), 'day')} {status}: {text.day_ranges(listed)}")
    summaries.print_partial_days(db, closing, qse)
    missing = summaries.missing_sheet(db, closing, qse)
    return [Sheet("Summary", summary), Sheet("Detail", detail), Sheet("Days", days), *missing]


def _by_charge_type(detail: str, amounts: list[str]) -> str:
    sums = ", ".join(f"coalesce(sum({amount}), 0) as {amount}" for amount in amounts)
    return f"""
        select coalesce(charge_type, 'total') as charge_type, charge_name, {sums}
        from ({detail}) as detail left join marts.dim_charge_types using (charge_type)
        group by grouping sets ((charge_type, charge_name), ())
        order by grouping(detail.charge_type), 1
    """


def _print_summary(db: Connection, summary: str, amounts: list[str]) -> None:
    text.print_table("Negative is paid to the QSE.", ["charge", "", *amounts], sql.rows(db, summary))
