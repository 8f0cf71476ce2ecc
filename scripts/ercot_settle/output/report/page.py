"""The parts that every page has."""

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
from ercot_settle.output import gaps

_ROWS_SHOWN = 500
_COLOURS = ["#56b4e9", "#0072b2", "#009e73", "#e69f00", "#cc79a7", "#d55e00", "#000000"]  # in the services' order

Trace = dict[str, Any]


@dataclass
class Section:
    title: str
    note: str
    header: Sequence[str] = ()
    rows: Sequence[Sequence[object]] = ()  # the last column counts all rows, of which these are the first
    traces: list[Trace] = field(default_factory=list)
    layout: dict[str, Any] = field(default_factory=dict)


def day_facts(db: Connection, days: str, touching: str) -> dict[str, Any]:
    return sql.records(
        db,
        f"""
        select min(operating_day) as first_day, max(operating_day) as last_day, count(run_number) as settled,
            count(*) filter (status = 'held') as held,
            (select count(distinct operating_day) from ({touching})) as partial,
            count(*) filter (completeness = 'day_ahead_only') as day_ahead_only
        from marts.fct_days where {days} and (run_number is not null or status = 'held')
        """,
    )[0]


def render(
    subject: str | None, facts: dict[str, Any], sections: list[Section], figures: list[tuple[str, object]]
) -> str:
    environment = jinja2.Environment(autoescape=True, trim_blocks=True, lstrip_blocks=True)
    environment.filters["cell"] = text.cell
    environment.tests["number"] = lambda value: isinstance(value, int | Decimal)
    template = environment.from_string(Path(__file__).with_name("page.html").read_text(encoding="utf-8"))
    shown = [section for section in sections if section.rows or section.traces]
    return template.render(subject=subject, figures=figures, facts=facts, sections=shown, plotly=get_plotlyjs())


def first_rows(db: Connection, query: str, order: str) -> list[tuple[Any, ...]]:
    return sql.rows(db, f"select *, count(*) over () from ({query}) order by {order} limit {_ROWS_SHOWN}")


def by_service(db: Connection, query: str, **style: object) -> list[Trace]:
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


def time_axes(unit: str) -> dict[str, Any]:
    return {"barmode": "relative", "xaxis": {"type": "date"}, "yaxis": {"title": {"text": unit}}, "showlegend": True}


def partial_days(db: Connection, touching: str) -> Section:
    return Section(
        "Partial days",
        "Some amounts of these days may be wrong or missing, and so may the sums of this page.",
        ["Day", "What is missing"],
        first_rows(db, gaps.by_day(touching), "operating_day desc, missing"),
    )


def bars(title: str, names: list[str], amounts: list[Decimal], colours: list[str]) -> dict[str, Any]:
    """A section's chart of one bar for each name, the last on top."""
    places = list(range(len(names)))
    trace = {"type": "bar", "orientation": "h", "x": list(map(float, amounts)), "y": places, "hoverinfo": "x"}
    labels = [html.escape(text.printable(name[:28]), quote=False) for name in names]  # plotly.js reads some HTML.
    return {
        "traces": [trace | {"marker": {"color": colours}}] if names else [],
        "layout": {
            "height": 90 + 22 * len(names),
            "yaxis": {"tickvals": places, "ticktext": labels},
            "xaxis": {"title": {"text": title}},
        },
    }
