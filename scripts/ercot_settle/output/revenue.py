"""What resources earn: a league table of many, or the statement of one."""

import math
from dataclasses import dataclass, replace

from ercot_settle import project
from ercot_settle.common import sql, text
from ercot_settle.common.sql import Connection
from ercot_settle.database import filters, runs
from ercot_settle.output import gaps
from ercot_settle.output.sheets import Sheet

NO_ENERGY = "Ancillary services only: energy is not included."
PERIODS = {
    None: "null::varchar",
    "month": "strftime(operating_day, '%Y-%m')",
    "day": "operating_day::varchar",
    "hour": "concat(operating_day, ' HE', lpad(hour_ending::varchar, 2, '0'), if(repeated_hour, ' repeated', ''))",
}
_STORAGE = ["PWRSTR", "ESR"]  # ERCOT's codes before and since co-optimization
_ROWS_SHOWN = 50
_MONTH = math.lcm(28, 29, 30, 31)  # A day is a whole number of these parts of any month.


@dataclass(frozen=True)
class Choice:
    days: str  # a condition
    qse: str | None = None
    owner: str | None = None
    kind: str | None = None
    by: str | None = None


def _ratio(dividend: str, divisor: str) -> str:
    """To cents, half away from zero; null where the divisor is zero."""
    quotient = project.macros("adapters/division").duckdb__exact_quotient
    return (
        f"{quotient(f'({dividend})::decimal(38, 16)', f'nullif(({divisor})::decimal(38, 12), 0)', 2)}::decimal(18, 2)"
    )


def _rows(db: Connection, report: str, choice: Choice, resource: str | None = None) -> str:
    """The chosen rows of a report."""
    wanted = [choice.days, filters.of_qse(choice.qse), f"resource = {sql.literal(resource)}" if resource else "true"]
    for column, thing, asked in (("owner", "owner", choice.owner), ("resource_type", "type", choice.kind)):
        if asked:
            names = [asked, *_STORAGE] if (thing, asked) == ("type", "STORAGE") else [asked]
            known = sql.column(db, f"select distinct {column} from attributes where {column} is not null")
            if not set(names) & set(known):
                raise runs.no_such(thing, asked, known)
            wanted.append(f"resource in (select resource from attributes where {column} in ({sql.literals(names)}))")
    hours = "inner join (select hour_id, hour_ending, repeated_hour from run_history.hours) using (hour_id)"
    return f"(from reports.{report} where {' and '.join(wanted)}) {hours if choice.by == 'hour' else ''}"


def _prepare(db: Connection, choice: Choice) -> None:
    """Leaves `attributes`, and `periods`: each with the part of a month that its settled days are, and a note."""
    days = f"from marts.fct_days where {choice.days} and run_number is not null"
    hours = "inner join run_history.hours using (operating_day)" if choice.by == "hour" else ""
    db.execute(f"""
        create temp table if not exists attributes as from run_history.resource_attributes;
        create or replace temp table settled as {days};
        create or replace temp table periods as
        select {PERIODS[choice.by]} as period,
            {"null::int" if hours else f"sum({_MONTH} // day(last_day(operating_day)))"} as month_parts,
            concat_ws('; ', 'energy not included',
                nullif(count(*) filter (completeness = 'day_ahead_only'), 0) || ' day-ahead only') as note
        from settled {hours} group by 1
    """)


def _find_gaps(db: Connection, choice: Choice, resource: str | None = None) -> None:
    """Leaves `touching`, the warnings that touch the chosen resources, and `marks`."""
    by_day = replace(choice, by="day" if choice.by == "hour" else choice.by)
    hours = "inner join run_history.hours using (operating_day)" if choice.by == "hour" else ""
    db.execute(f"""
        create or replace temp table touching as from {_rows(db, "rpt_resource_gaps", by_day, resource)};
        create or replace temp table marks as
        select {PERIODS[choice.by]} as period, resource as marked, {"'partial'" if hours else gaps.MARK} as mark
        from touching {hours} group by all
    """)


def league(db: Connection, choice: Choice) -> Sheet:
    _prepare(db, choice)
    # Periods are named after the days are summed, since a year has millions of rows.
    time = {None: "", "hour": "operating_day, hour_ending, repeated_hour,"}.get(choice.by, "operating_day,")
    db.execute(f"""
        create temp table league as
        with sums as (
            select {time} resource, qse, sum(day_ahead_revenue) as day_ahead, sum(real_time_revenue) as real_time
            from {_rows(db, "rpt_revenue", choice)} group by all
        )
        select {PERIODS[choice.by]} as period, resource, string_agg(distinct qse, ', ' order by qse) as qse,
            sum(day_ahead)::decimal(18, 2) as day_ahead_revenue, sum(real_time)::decimal(18, 2) as real_time_revenue,
            sum(day_ahead + real_time)::decimal(18, 2) as revenue
        from sums group by all
    """)
    _find_gaps(db, choice)
    rate = _ratio(f"revenue::decimal(38, 2) * {_MONTH}", "capacity_mw::decimal(38, 6) * 1000 * month_parts")
    return Sheet(
        "Revenue",
        f"""select {"league.period," if choice.by else ""}
            rank() over (partition by league.period order by revenue desc) as rank, resource, qse, owner, resource_type,
            capacity_mw, day_ahead_revenue, real_time_revenue, revenue, {rate} as per_kw_month,
            concat_ws('; ', note, mark) as note
        from league left join attributes using (resource)
        left join marks on league.resource = marks.marked and league.period is not distinct from marks.period
        inner join periods on league.period is not distinct from periods.period
        order by league.period, rank, resource""",
    )


def statement(db: Connection, choice: Choice, resource: str) -> Sheet:
    """A run of format 1 has no MW, and so no price."""
    _prepare(db, choice)
    _find_gaps(db, choice, resource)
    db.execute(f"""
        create or replace temp table lines as
        select {PERIODS[choice.by]} as period, * from {_rows(db, "rpt_revenue_lines", choice, resource)}
    """)
    return Sheet(
        "Revenue",
        f"""select {"lines.period," if choice.by else ""} resource, qse, service, market,
            if(count(mw) = count(*), sum(mw), null)::decimal(18, 6) as mw_hours,
            {_ratio("sum(worth)", "mw_hours")} as price, sum(revenue)::decimal(18, 2) as revenue,
            concat_ws('; ', note, mark) as note
        from lines inner join periods on lines.period is not distinct from periods.period
        left join marks on lines.period is not distinct from marks.period
        group by lines.period, resource, qse, service, market, note, mark
        order by lines.period, qse, service, market""",
    )


def print_league(db: Connection, choice: Choice) -> list[Sheet]:
    sheet = league(db, choice)
    count, total = sql.rows(db, "select count(distinct resource), coalesce(sum(revenue), 0) from league")[0]
    _print_head(db, f"{text.count(count, 'resource')} earned ${text.money(total)}")
    header = ["", "resource", "QSE", "owner", "type", "MW", "day-ahead $", "real-time $", "revenue $", "$/kW-month"]
    rows = sql.rows(
        db, f"select * replace (regexp_extract(note, 'partial.*') as note) from ({sheet.query} limit {_ROWS_SHOWN})"
    )
    text.print_table("Above zero is earned.", [choice.by, *header] if choice.by else header, rows)
    if (rest := sql.value(db, "select count(*) from league") - len(rows)) > 0:
        print(f"... and {rest:,} more, which --out writes")
    return [sheet, *_print_gaps(db, choice)]


def print_statement(db: Connection, choice: Choice, resource: str) -> list[Sheet]:
    sheet = statement(db, choice, resource)
    total = sql.value(db, "select coalesce(sum(revenue), 0) from lines")
    _print_head(db, text.printable(f"{resource} earned ${text.money(total)}"))
    header = ["QSE", "service", "market", "MW x hours", "mean $/MW", "revenue $"]
    rows = sql.rows(db, f"select * exclude (resource, note) from ({sheet.query})")
    text.print_table("Above zero is earned.", [choice.by, *header] if choice.by else header, rows, 4 * _ROWS_SHOWN)
    theirs = f"{choice.days} and qse in (select qse from lines)"
    db.execute(f"""
        create temp table ties as
        select qse, own as resource_revenue, resources - own as other_resources, charges - resources as remainder,
            charges as qse_revenue, charge_types
        from (select qse, sum(revenue) as own from lines group by qse)
        inner join (
            select qse, sum(day_ahead_revenue + real_time_revenue) as resources from reports.rpt_revenue
            where {theirs} group by qse
        ) using (qse)
        left join (
            select qse, sum(revenue) as charges,
                string_agg(distinct charge_type, ', ' order by charge_type) as charge_types
            from reports.rpt_revenue_ties where {theirs} group by qse
        ) using (qse)
    """)
    ties = Sheet("Tied to the QSE", "from ties order by qse")
    header = ["QSE", "this resource $", "others $", "rounding, trades $", "paid to the QSE $", "as"]
    text.print_table("Tied to the QSE's charges", header, sql.rows(db, ties.query))
    return [sheet, ties, *_print_gaps(db, choice)]


def _print_head(db: Connection, earned: str) -> None:
    days = sql.column(db, "select operating_day from settled order by all")
    print(f"{earned} on {text.day_ranges(days)}." if days else "No day in this range is settled.", NO_ENERGY, sep="\n")


def _print_gaps(db: Connection, choice: Choice) -> list[Sheet]:
    stale = "(from run_history.day_states where is_due)"
    for rows, said in (
        ("(from settled where completeness = 'day_ahead_only')", "day-ahead only"),
        (stale, "held or not settled on all that is loaded"),
    ):
        if days := sql.column(db, f"select operating_day from {rows} where {choice.days} order by all"):
            print(f"\n{text.count(len(days), 'day')} {said}: {text.day_ranges(days)}.")
    return gaps.print_days(db, "from touching")
