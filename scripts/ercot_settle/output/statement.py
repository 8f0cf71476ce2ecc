"""One QSE's day, or its month."""

from datetime import date

from ercot_settle.common import sql, text
from ercot_settle.common.speech import say
from ercot_settle.common.sql import Connection
from ercot_settle.database import asking, runs
from ercot_settle.database.filters import Days
from ercot_settle.output import gaps, summaries
from ercot_settle.output.billing import close
from ercot_settle.output.sheets import Sheet


def print_day(
    db: Connection, qse: str, day: date, number: int | None, against: int | None, *, estimate: bool
) -> list[Sheet]:
    asked = runs.find(db, day, number)
    earlier = runs.find(db, day, against).number if against else asked.number - 1
    pair = f"""
        operating_day = '{day}' and qse = {sql.literal(qse)}
        and run_number = {asked.number} and against_run_number = {earlier}
    """
    own = f"select date '{day}' as operating_day, {asked.number} as run_number"
    touching = gaps.of_runs(own, qse)
    changes = f"select * exclude (against_run_number) from reports.rpt_run_changes where {pair}"
    order = "charge_type, hour_ending, repeated_hour, settlement_interval, resource, zone, market"
    detail = gaps.marked(db, changes, touching, "charge_type", order)
    summary = _summary(db, "reports.rpt_run_change_sums", pair, ["amount", "previous_amount", "bill_amount"], touching)
    say(text.printable(f"{qse}, {day}, run {asked.number}: {asked.rulebook}, scope {asked.scope}"))
    for note in runs.note_if_stale(db, day):
        say(note)
    if sql.rows(db, f"from run_history.run_completeness natural join ({own}) where completeness = 'day_ahead_only'"):
        say("This run is day-ahead only.")
    _print_summary(db, summary, ["amount $", f"run {earlier} $" if earlier else "previous $", "bill amount $"])
    if number is None:
        summaries.print_findings(db, f"operating_day = '{day}'", qse)
    partial = gaps.print_days(db, touching)
    estimates = close.print_estimates(db, qse, own) if estimate else []
    return [Sheet("Summary", summary), Sheet("Detail", detail), *partial, *estimates]


def print_month(
    db: Connection, qse: str, first: date, as_of: date | None, today: date, *, estimate: bool
) -> list[Sheet]:
    month = Days.month_of(first)
    within, whose = month.condition, f"qse = {sql.literal(qse)}"
    asking.ask(db, month, qse, today=as_of or today, as_of=as_of)
    asking.keep(db, "rpt_month_sums")
    db.execute(f"""
        create temp table closing as
        select operating_day, coalesce(status, 'missing') as status, run_number, latest_run_number
        from (select unnest(generate_series(date '{first}', last_day(date '{first}'), interval 1 day))::date
            as operating_day)
        left join (from reports.rpt_month_days where {within}) using (operating_day)
    """)
    days = closing = "from closing order by operating_day"
    db.execute(f"""
        create temp table touching as {gaps.of_runs("from closing", qse)};
        update closing set status = 'complete'
        where status = 'partial' and operating_day not in (select operating_day from touching)
    """)
    amounts = f"select * exclude (month) from rpt_month_amounts where {whose}"
    detail = gaps.marked(db, f"{amounts} and {within}", "from touching", "operating_day, charge_type")
    summary = _summary(db, "rpt_month_sums", whose, ["amount", "later_changes", "current_amount"], "from touching")
    say(text.printable(f"{qse}, {first:%Y-%m}") + (f", as it stood at the end of {as_of} (UTC)" if as_of else ""))
    if sql.rows(db, "from closing where run_number is not null"):
        _print_summary(db, summary, ["amount $", "later changes $", "now $"])
    else:
        say(f"No run of this month {f'was published by {as_of}' if as_of else 'is published'}.")
        summary, detail = (f"from ({query}) limit 0" for query in (summary, detail))
    say()
    for status, listed in sql.rows(
        db,
        f"select status, list(operating_day order by operating_day) from ({days}) where status <> 'partial' "
        "group by 1 order by 1",
    ):
        say(f"{text.count(len(listed), 'day')} {status}: {text.day_ranges(listed)}")
    missing = gaps.print_days(db, "from touching")
    billing = close.print_billing(db, f"{within} and qse = {sql.literal(qse)}")
    estimates = close.print_estimates(db, qse, closing) if estimate else []
    return [Sheet("Summary", summary), Sheet("Detail", detail), Sheet("Days", days), *missing, *billing, *estimates]


def _summary(db: Connection, report: str, condition: str, amounts: list[str], touching: str) -> str:
    """A query for a report's rows by charge type, or for a total of zero if it has none."""
    columns = f"charge_type, charge_name, {', '.join(amounts)}"
    db.execute(f"create temp table summary as select is_total, {columns} from {report} where {condition}")
    db.execute(f"insert into summary select true, 'total', null{', 0' * len(amounts)} where not exists (from summary)")
    with_total = f"select unnest([charge_type, 'total']) as charge_type, amount_at_stake from ({touching})"
    order = "charge_type = 'total', charge_type"
    return gaps.marked(db, f"select {columns} from summary", with_total, "charge_type", order)


def _print_summary(db: Connection, summary: str, amounts: list[str]) -> None:
    text.print_table("Negative is paid to the QSE.", ["charge", "", *amounts], sql.rows(db, summary))
