"""The month's statement that a QSE sends an owner. It has nothing of the QSE's own, and nothing of another owner."""

from datetime import date

from ercot_settle.common import sql, text
from ercot_settle.common.speech import aside, say
from ercot_settle.common.sql import Connection
from ercot_settle.database import asking
from ercot_settle.database.filters import Days
from ercot_settle.output import gaps, revenue
from ercot_settle.output.sheets import Sheet

_COMPUTED = "These amounts are computed from the Protocols. They are not ERCOT's bill."
_STATES = {
    "held": "status = 'held'",
    "not settled": "run_number is null and status is distinct from 'held'",
    "day-ahead only": "completeness = 'day_ahead_only'",
    "waiting for a new run": "run_number is not null and status = 'waiting'",
    "not yet billed": "is_not_yet_billed",
    "in dispute": "is_in_dispute",
    "yet to be put in dispute": "is_to_dispute",
    "billed otherwise by ERCOT": "is_billed_otherwise",
    "partial": "operating_day in (select operating_day from touching)",
}


def print_month(db: Connection, owner: str, qse: str | None, first: date, since: date, today: date) -> list[Sheet]:
    month = Days.month_of(first)
    choice = revenue.choose(db, revenue.Choice(month, qse, owner))
    asking.ask(db, month, choice.qse, today=today, since=since)
    asking.keep(db, "rpt_revenue_changes", "rpt_owner_days")
    lines, league = revenue.statement(db, choice, by_resource=False), revenue.league(db, choice)
    assets = Sheet("Assets", f"select * exclude (rank, owner) from ({league.query})")
    changes = Sheet("Earlier months", "from rpt_revenue_changes order by all")
    tests = ", ".join(f"if({test}, '{state}', null)" for state, test in _STATES.items())
    days = Sheet(
        "Days",
        f"""from (
            select operating_day, unnest([{tests}]) as day_state
            from (select unnest(range(date '{first}', date '{month.last}' + 1, interval 1 day))::date as operating_day)
            left join marts.fct_days using (operating_day) left join rpt_owner_days using (operating_day)
        ) where day_state is not null order by all""",
    )
    total = sql.value(db, f"select coalesce(sum(revenue), 0) from ({assets.query})")
    head = f"{owner} earned ${text.money(total)} in {first:%Y-%m}."
    about = [
        head if sql.rows(db, "from settled") else f"No day of {first:%Y-%m} is settled.",
        _COMPUTED,
        revenue.NO_ENERGY,
    ]
    about += revenue.told_from_names(db)
    say(*map(text.printable, about), sep="\n")
    header = ["asset", "service", "market", "MW x hours", "mean $/MW", "revenue $"]
    text.print_table("Above zero is earned.", header, sql.rows(db, revenue.with_marks(lines.query)))
    shown = f"select asset, day_ahead_revenue, real_time_revenue, revenue, per_kw_month from ({assets.query})"
    text.print_table(
        "By asset", ["asset", "day-ahead $", "real-time $", "revenue $", "$/kW-month"], sql.rows(db, shown)
    )
    text.print_table(
        f"Changes to earlier months since {since}. They are in no sum above; the last statement may have had some.",
        ["day", "asset", "changed on", "before $", "after $", "change $", "run"],
        sql.rows(db, changes.query),
    )
    say()
    states = (
        f"select day_state, list(operating_day) from ({days.query}) where day_state <> 'partial' group by 1 order by 1"
    )
    for state, listed in sql.rows(db, states):
        say(f"{text.count(len(listed), 'day')} {state}: {text.day_ranges(sorted(listed))}")
    _warn_of_unowned(db, month)
    notes = Sheet("About", f"select unnest([{sql.literals(about)}]) as about_this_statement")
    return [notes, Sheet("By service", lines.query), assets, changes, days, *gaps.print_days(db, "from touching")]


def _warn_of_unowned(db: Connection, month: Days) -> None:
    """To the sender, and no part of the statement."""
    unowned = f"""
        select distinct earned.qse from resource_earnings as earned
        inner join resource_days using (operating_day, resource)
        where is_latest and owner is null and {month.condition} and earned.qse in (select qse from rpt_chosen)
        order by 1
    """
    for qse in sql.column(db, unowned):
        said = f"Warning: some revenue of {qse} has no owner, and is on no statement. `revenue --qse` names the assets."
        aside(text.printable(said))
