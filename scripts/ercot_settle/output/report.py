"""One HTML page. Tables hold the exact amounts; plotly.js, embedded in the page, draws the charts."""

import html
import itertools
from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path
from typing import Any

import jinja2
from plotly.offline import get_plotlyjs

from ercot_settle import project
from ercot_settle.common import sql, text
from ercot_settle.common.sql import Connection
from ercot_settle.output import summaries

_ROWS_SHOWN = 500
_BARS_SHOWN = 10  # of those who pay, and as many of those who are paid
_DAYS_SHOWN_BY_HOUR = 14
_COLOURS = ["#56b4e9", "#0072b2", "#009e73", "#e69f00", "#cc79a7", "#d55e00", "#000000"]  # in the services' order
_PAYS, _IS_PAID = "#d55e00", "#0072b2"

Trace = dict[str, Any]


@dataclass
class Section:
    title: str
    note: str
    empty: str  # shown when there is nothing else
    header: Sequence[str] = ()
    rows: Sequence[Sequence[object]] = ()  # the last column counts all rows, of which these are the first
    traces: list[Trace] = field(default_factory=list)
    layout: dict[str, Any] = field(default_factory=dict)


def render(db: Connection, days: str, qse: str, qse_name: str | None) -> str:
    """`days` and `qse` are conditions."""
    db.execute(f"""
        create temp table bills as
        select * from (from marts.fct_bill_amounts where {days} and {qse})
        inner join (select operating_day, run_number, is_latest_run, published_at from marts.fct_runs)
            using (operating_day, run_number)
        inner join marts.dim_charge_types using (charge_type);
        create temp view current as from bills where is_latest_run
    """)
    (facts,) = sql.records(
        db,
        f"""
        select min(operating_day) as first_day, max(operating_day) as last_day, count(run_number) as settled,
            count(*) filter (status = 'held') as held, count(*) filter (completeness = 'partial') as partial,
            count(*) filter (completeness = 'day_ahead_only') as day_ahead_only,
            (select count(distinct qse) from current) as qses,
            (select coalesce(-sum(amount), 0) from current where charge_group = 'Capacity payments') as payments,
            (select coalesce(sum(amount), 0) from current where charge_group = 'Allocations to load') as allocations,
            (select coalesce(sum(amount), 0) from current) as net
        from marts.fct_days where {days} and (run_number is not null or status = 'held')
        """,
    )
    by_hour = facts["settled"] > 0 and (facts["last_day"] - facts["first_day"]).days < _DAYS_SHOWN_BY_HOUR
    sections = [
        *([_partial_days(db, days, qse_name)] if facts["partial"] else []),
        _cost(db, days, qse_name, by_hour),
        _prices(db, days, by_hour),
        _parties(db, qse_name),
        _failures(db),
        *_performance(db, days, qse),
        _resettlements(db),
        _variances(db, f"{days} and {qse}"),
        _findings(db, days, qse_name),
    ]
    environment = jinja2.Environment(autoescape=True, trim_blocks=True, lstrip_blocks=True)
    environment.filters |= {"money": text.money, "cell": text.cell}
    environment.tests["number"] = lambda value: isinstance(value, int | Decimal)
    template = environment.from_string(Path(__file__).with_name("report.html").read_text(encoding="utf-8"))
    return template.render(qse=qse_name, facts=facts, sections=sections, plotly=get_plotlyjs())


def _first_rows(db: Connection, query: str, order: str) -> list[tuple[Any, ...]]:
    return sql.rows(db, f"select *, count(*) over () from ({query}) order by {order} limit {_ROWS_SHOWN}")


def _by_service(db: Connection, query: str, **style: object) -> list[Trace]:
    """One trace for each service, from a query for service, x and y."""
    series = {
        service: (x, y)
        for service, x, y in sql.rows(
            db,
            f"select service, list(x::varchar order by x), list(y::double order by x) from ({query}) "
            "where y is not null group by service",
        )
    }
    return [
        {"name": row["service_name"], "x": x, "y": y, "marker": {"color": colour, "size": 4}} | style
        for row, colour in zip(project.seed("services"), itertools.cycle(_COLOURS))
        for x, y in [series.get(row["service"], ([], []))]
        if x
    ]


def _when(by_hour: bool) -> str:
    return "operating_day + to_hours(hour_ending - 1)" if by_hour else "operating_day"


def _time_axes(unit: str) -> dict[str, Any]:
    return {"barmode": "relative", "xaxis": {"type": "date"}, "yaxis": {"title": {"text": unit}}, "showlegend": True}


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
        "No day is settled.",
        traces=_by_service(db, series, type="bar"),
        layout=_time_axes("$ an hour" if by_hour else "$ a day"),
    )


def _prices(db: Connection, days: str, by_hour: bool) -> Section:
    traces = []
    for column, name, dash in (("day_ahead_price", "", "solid"), ("real_time_price", ", real time", "dot")):
        series = (
            f"select service, {_when(by_hour)} as x, avg({column}) as y from marts.fct_market_hours "
            f"where {days} group by all"
        )
        found = _by_service(db, series, type="scatter", line={"width": 1.5, "dash": dash})
        traces += [
            trace | {"name": trace["name"] + name, "mode": "lines" if len(trace["x"]) > 24 else "lines+markers"}
            for trace in found
        ]
    note = "Day-ahead clearing prices, and real-time ones dotted" + ("." if by_hour else ": the mean of each day.")
    return Section("Prices", note, "There are no prices of a settled day.", traces=traces, layout=_time_axes("$/MW"))


def _parties(db: Connection, qse_name: str | None) -> Section:
    key, label = ("charge_type", "Charge") if qse_name else ("qse", "QSE")
    sums = f"""
        select {key} as name, sum(greatest(amount, 0)) as charged, sum(least(amount, 0)) as paid, sum(amount) as net
        from current group by all
    """
    ranked = sql.rows(db, f"select name, net from ({sums}) where net <> 0 order by net, name")
    bars = ranked if len(ranked) <= 2 * _BARS_SHOWN else ranked[:_BARS_SHOWN] + ranked[-_BARS_SHOWN:]
    # plotly.js reads some HTML in its labels.
    names = [html.escape(text.printable(name[:28]), quote=False) for name, _ in bars]
    trace = {
        "type": "bar",
        "orientation": "h",
        "x": [float(net) for _, net in bars],
        "y": list(range(len(bars))),
        "hoverinfo": "x",
        "marker": {"color": [_PAYS if net > 0 else _IS_PAID for _, net in bars]},
    }
    return Section(
        "Who pays and who is paid",
        "To the right the QSE pays, and to the left it is paid. The chart shows the largest; the table "
        "sums daily amounts.",
        "There are no charges.",
        [label, "Charged $", "Paid $", "Net $"],
        _first_rows(db, sums, "abs(net) desc, name"),
        [trace] if bars else [],
        {
            "height": 90 + 22 * len(bars),
            "yaxis": {"tickvals": trace["y"], "ticktext": names},
            "xaxis": {"title": {"text": "net $"}},
        },
    )


def _failures(db: Connection) -> Section:
    sums = """
        select qse, charge_type, charge_name, count(distinct operating_day), sum(amount) as amount
        from current where charge_group = 'Failure charges' group by all having sum(amount) <> 0
    """
    return Section(
        "Failures",
        "Charges for capacity that failed, was reconfigured or was infeasible.",
        "There are no failure charges.",
        ["QSE", "Charge", "", "Days", "Amount $"],
        _first_rows(db, sums, "amount desc, qse, charge_type"),
    )


def _performance(db: Connection, days: str, qse: str) -> list[Section]:
    """Only zonal days have any."""
    within = " or ".join(days.replace("operating_day", end) for end in ("first_day", "last_day"))
    measures = f"""
        select if(passed, 'passed', 'failed') as verdict, period, qse, resource, measure,
            value::decimal(22, 4)::varchar, threshold::decimal(22, 4)::varchar
        from marts.fct_performance where ({within}) and {qse}
    """
    rows = _first_rows(db, measures, "verdict, period desc, qse, resource, measure")
    note = "The measures of Protocols 6.10, failures first. A failure by itself moves no money."
    header = ["Verdict", "Period", "QSE", "Resource", "Measure", "Value", "Threshold"]
    return [Section("Performance", note, "", header, rows)] if rows else []


def _resettlements(db: Connection) -> Section:
    changes = """
        select operating_day, run_number, published_at, qse, charge_type, sum(previous_amount), sum(amount),
            sum(bill_amount) as billed
        from bills where run_number > 1 group by all having sum(bill_amount) <> 0
    """
    return Section(
        "What each resettlement changed",
        "The latest runs first, and within a run the largest changes.",
        "No later run has changed an amount.",
        ["Day", "Run", "Published (UTC)", "QSE", "Charge", "Before $", "After $", "Billed $"],
        _first_rows(db, changes, "published_at desc, operating_day, abs(billed) desc, qse, charge_type"),
    )


def _variances(db: Connection, asked: str) -> Section:
    db.execute(f"create temp table variances as from marts.fct_variances where {asked}")
    differences = """
        select operating_day, concat_ws(' ', 'HE' || hour_ending, if(repeated_hour, 'repeated', null),
            'i' || settlement_interval),
            qse, charge_type, status, our_amount, billed_amount, variance
        from variances where status not in ('match', 'not_computed')
    """
    count, matches = sql.rows(db, "select count(*), count(*) filter (status = 'match') from variances")[0]
    return Section(
        "Variances",
        f"Of {text.count(count, 'amount')} compared with ERCOT's bills, {matches:,} match within a cent."
        if count
        else "",
        "Nothing differs." if count else "No billed amounts are loaded.",
        ["Day", "Time", "QSE", "Charge", "Status", "Ours $", "Billed $", "Billed less ours $"],
        _first_rows(db, differences, "abs(variance) desc, operating_day, qse, charge_type"),
    )


def _partial_days(db: Connection, days: str, qse_name: str | None) -> Section:
    return Section(
        "Partial days",
        "Amounts are left out on these days, and so from every sum below.",
        "",
        ["Day", "Run", "What is missing"],
        _first_rows(db, summaries.gaps(summaries.latest_runs(days), qse_name), "operating_day desc, missing"),
    )


def _findings(db: Connection, days: str, qse_name: str | None) -> Section:
    kinds = (
        f"select severity, operating_day, code, count(*), min(message) from ({summaries.findings(qse_name)}) "
        f"where {days} group by all"
    )
    return Section(
        "Findings",
        "A hold keeps its day from being published. Findings of one kind on a day are shown by one of them.",
        "There are no holds or warnings.",
        ["Severity", "Day", "Code", "Count", "Message"],
        _first_rows(db, kinds, "severity, operating_day desc, code"),
    )
