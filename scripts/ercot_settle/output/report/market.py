"""The page of the market, or of one QSE."""

from ercot_settle.common import sql, text
from ercot_settle.common.sql import Connection
from ercot_settle.database import asking, filters
from ercot_settle.output import gaps, revenue, summaries
from ercot_settle.output.report import assets, page
from ercot_settle.output.report.page import Section

_BARS_SHOWN = 10  # of those who pay, and as many of those who are paid
_DAYS_SHOWN_BY_HOUR = 14
_PAYS, _IS_PAID = "#d55e00", "#0072b2"


def render(db: Connection, choice: revenue.Choice) -> str:
    days, qse, qse_name = choice.days.condition, filters.of_qse(choice.qse), choice.qse
    db.execute(f"""
        create temp table bills as
        select * from (from marts.fct_bill_amounts where {days} and {qse})
        inner join (select operating_day, run_number, is_latest_run, published_at from marts.fct_runs)
            using (operating_day, run_number)
        inner join marts.dim_charge_types using (charge_type);
        create temp view current as from bills where is_latest_run
    """)
    touching = gaps.of_runs(summaries.latest_runs(days), qse_name)
    facts = (
        page.day_facts(db, days, touching)
        | sql.records(
            db,
            """
        select count(distinct qse) as qses, coalesce(sum(amount), 0) as net,
            coalesce(-sum(amount) filter (charge_group = 'Capacity payments'), 0) as payments,
            coalesce(sum(amount) filter (charge_group = 'Allocations to load'), 0) as allocations
        from current
        """,
        )[0]
    )
    by_hour = facts["settled"] > 0 and (facts["last_day"] - facts["first_day"]).days < _DAYS_SHOWN_BY_HOUR
    sections = [
        assets.league(db, choice),
        page.partial_days(db, touching),
        _cost(db, days, qse_name, by_hour),
        _prices(db, days, by_hour),
        _parties(db, qse_name),
        _failures(db),
        _performance(db, days, qse),
        _resettlements(db),
        _variances(db, f"{days} and {qse}"),
        _findings(db, days, qse_name),
    ]
    return page.render(
        qse_name,
        facts,
        sections,
        [
            *(assets.headline(db) or [("Paid for capacity", f"${text.money(facts['payments'])}")]),
            *([("Allocated to load", f"${text.money(facts['allocations'])}")] if facts["allocations"] else []),
            (f"Net, {'paid' if facts['net'] < 0 else 'charged'} to the QSE", f"${text.money(abs(facts['net']))}")
            if qse_name
            else ("QSEs", facts["qses"]),
        ],
    )


def _when(by_hour: bool) -> str:
    return "operating_day + to_hours(hour_ending - 1)" if by_hour else "operating_day"


def _cost(db: Connection, days: str, qse_name: str | None, by_hour: bool) -> Section:
    if qse_name:
        note = "The QSE's net amount for each service. Negative is paid to it."
        charges = f"marts.fct_charges where {days} and qse = {sql.literal(qse_name)}" if by_hour else "current"
        series = f"select service, {_when(by_hour)} as x, sum(amount) as y from {charges} group by all"
    else:
        note = "Capacity payments and real-time imbalance, less failure charges: what falls to load."
        series = (
            f"select service, {_when(by_hour)} as x, sum(net_cost) as y from marts.fct_market_hours "
            f"where {days} group by all"
        )
    return Section(
        "Cost by service",
        note,
        traces=page.by_service(db, series, type="bar"),
        layout=page.time_axes("$ an hour" if by_hour else "$ a day"),
    )


def _prices(db: Connection, days: str, by_hour: bool) -> Section:
    traces = []
    for column, name, dash in (("day_ahead_price", "", "solid"), ("real_time_price", ", real time", "dot")):
        series = (
            f"select service, {_when(by_hour)} as x, avg({column}) as y from marts.fct_market_hours "
            f"where {days} group by all"
        )
        found = page.by_service(db, series, type="scatter", line={"width": 1.5, "dash": dash})
        traces += [
            trace | {"name": trace["name"] + name, "mode": "lines" if len(trace["x"]) > 24 else "lines+markers"}
            for trace in found
        ]
    note = "Day-ahead clearing prices, and real-time ones dotted" + ("." if by_hour else ": the mean of each day.")
    return Section("Prices", note, traces=traces, layout=page.time_axes("$/MW"))


def _parties(db: Connection, qse_name: str | None) -> Section:
    key, label = ("charge_type", "Charge") if qse_name else ("qse", "QSE")
    sums = f"""
        select {key} as name, sum(greatest(amount, 0)) as charged, sum(least(amount, 0)) as paid, sum(amount) as net
        from current group by all
    """
    ranked = sql.rows(db, f"select name, net from ({sums}) where net <> 0 order by net, name")
    bars = [row for row in ranked if row[1] < 0][:_BARS_SHOWN] + [row for row in ranked if row[1] > 0][-_BARS_SHOWN:]
    names, nets = [name for name, _ in bars], [net for _, net in bars]
    return Section(
        "Who pays and who is paid",
        "To the right the QSE pays, and to the left it is paid. The chart shows the largest on each side; the "
        "table sums daily amounts.",
        [label, "Charged $", "Paid $", "Net $"],
        page.first_rows(db, sums, "abs(net) desc, name"),
        **page.bars("net $", names, nets, [_PAYS if net > 0 else _IS_PAID for net in nets]),
    )


def _failures(db: Connection) -> Section:
    sums = """
        select qse, charge_type, charge_name, count(distinct operating_day), sum(amount) as amount
        from current where charge_group = 'Failure charges' group by all having sum(amount) <> 0
    """
    return Section(
        "Failures",
        "Charges for capacity that failed, was reconfigured or was infeasible.",
        ["QSE", "Charge", "", "Days", "Amount $"],
        page.first_rows(db, sums, "amount desc, qse, charge_type"),
    )


def _performance(db: Connection, days: str, qse: str) -> Section:
    """Only zonal days have any."""
    within = " or ".join(days.replace("operating_day", end) for end in ("first_day", "last_day"))
    measures = f"""
        select if(passed, 'passed', 'failed') as verdict, period, qse, resource, measure,
            value::decimal(22, 4)::varchar, threshold::decimal(22, 4)::varchar
        from marts.fct_performance where ({within}) and {qse}
    """
    rows = page.first_rows(db, measures, "verdict, period desc, qse, resource, measure")
    note = "The measures of Protocols 6.10, failures first. A failure by itself moves no money."
    header = ["Verdict", "Period", "QSE", "Resource", "Measure", "Value", "Threshold"]
    return Section("Performance", note, header, rows)


def _resettlements(db: Connection) -> Section:
    changes = """
        select operating_day, run_number, published_at, qse, charge_type, sum(previous_amount), sum(amount),
            sum(bill_amount) as billed
        from bills where run_number > 1 group by all having sum(bill_amount) <> 0
    """
    return Section(
        "What each resettlement changed",
        "The latest runs first, and within a run the largest changes.",
        ["Day", "Run", "Published (UTC)", "QSE", "Charge", "Before $", "After $", "Billed $"],
        page.first_rows(db, changes, "published_at desc, operating_day, abs(billed) desc, qse, charge_type"),
    )


def _variances(db: Connection, asked: str) -> Section:
    if not sql.rows(db, "from raw.billed limit 1"):
        return Section("Variances", "")
    asking.keep(db, "fct_variances")
    db.execute(f"create temp table variances as from fct_variances where {asked}")
    differences = """
        select operating_day, concat_ws(' ', 'HE' || hour_ending, if(repeated_hour, 'repeated', null),
            'i' || settlement_interval),
            qse, charge_type, status, our_amount, billed_amount, variance
        from variances where status not in ('match', 'not_computed')
    """
    count, matches = sql.rows(db, "select count(*), count(*) filter (status = 'match') from variances")[0]
    return Section(
        "Variances",
        f"Of {text.count(count, 'amount')} compared with ERCOT's bills, {matches:,} match within a cent.",
        ["Day", "Time", "QSE", "Charge", "Status", "Ours $", "Billed $", "Billed less ours $"],
        page.first_rows(db, differences, "abs(variance) desc, operating_day, qse, charge_type"),
    )


def _findings(db: Connection, days: str, qse_name: str | None) -> Section:
    kinds = (
        f"select severity, operating_day, code, count(*), min(message) from ({summaries.findings(qse_name)}) "
        f"where {days} group by all"
    )
    return Section(
        "Findings",
        "A hold keeps its day from being published. Findings of one kind on a day are shown by one of them.",
        ["Severity", "Day", "Code", "Count", "Message"],
        page.first_rows(db, kinds, "severity, operating_day desc, code"),
    )
