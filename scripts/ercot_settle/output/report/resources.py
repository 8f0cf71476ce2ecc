"""The league table of resources, and one resource's page."""

from ercot_settle.common import sql, text
from ercot_settle.common.sql import Connection
from ercot_settle.output import revenue
from ercot_settle.output.report import page
from ercot_settle.output.report.page import Section


def league(db: Connection, days: str, qse: str | None) -> Section:
    ranked = revenue.league(db, revenue.Choice(days, qse)).query
    columns = "rank, resource, revenue, per_kw_month, capacity_mw, resource_type, owner, qse"
    return Section(
        "Revenue by resource",
        f"{revenue.NO_ENERGY} Above zero is earned. The flag --resource writes the page of one.",
        "No resource has an award.",
        ["", "Resource", "Revenue $", "$/kW-month", "MW", "Type", "Owner", "QSE"],
        page.first_rows(db, f"select {columns} from ({ranked})", "rank, resource"),
    )


def render(db: Connection, days: str, qse: str | None, resource: str) -> str:
    lines = revenue.statement(db, revenue.Choice(days, qse, by="month"), resource).query
    facts = page.day_facts(db, days, "from touching")
    months = Section(
        "Revenue by service and month",
        f"{revenue.NO_ENERGY} Above zero is earned.",
        "It has no award on these days.",
        ["Month", "Service", "Revenue $", "Market", "MW x hours", "Mean $/MW", "QSE"],
        page.first_rows(
            db,
            f"select period, service, revenue, market, mw_hours, price, qse from ({lines})",
            "period, service, market",
        ),
        page.by_service(db, "select service, period as x, sum(revenue) as y from lines group by all", type="bar"),
        page.time_axes("$ a month") | {"xaxis": {"type": "category", "categoryorder": "category ascending"}},
    )
    total = sql.value(db, "select coalesce(sum(revenue), 0) from lines")
    known = sql.rows(db, "select resource_type, capacity_mw, owner from attributes where resource = ?", [resource])
    figures: list[tuple[str, object]] = [("Ancillary revenue", f"${text.money(total)}")]
    figures += [
        (name, value) for row in known for name, value in zip(("Type", "MW", "Owner"), row, strict=True) if value
    ]
    partial = [page.partial_days(db, "from touching")] if facts["partial"] else []
    return page.render(resource, facts, [*partial, months], figures)
