"""What assets earned: the league table, and the page of a type, an owner, an asset or a resource."""

from dataclasses import replace

from ercot_settle.common import sql, text
from ercot_settle.common.sql import Connection
from ercot_settle.database import asking
from ercot_settle.output import revenue
from ercot_settle.output.report import page
from ercot_settle.output.report.page import Section


def league(db: Connection, choice: revenue.Choice) -> Section:
    ranked = revenue.with_marks(revenue.league(db, choice).query)
    columns = "rank, asset, revenue, day_ahead_revenue, real_time_revenue, per_kw_month, capacity_mw, resource_type"
    has_marks = bool(sql.rows(db, "from touching limit 1"))
    return Section(
        "Revenue by asset",
        " ".join([revenue.NO_ENERGY, "Above zero is earned.", *revenue.fleet(db), *revenue.told_from_names(db)]),
        [
            "",
            "Asset",
            "Revenue $",
            "Day-ahead $",
            "Real-time $",
            "$/kW-month",
            "MW",
            "Type",
            "Owner",
            "QSE",
            *[""] * has_marks,
        ],
        page.first_rows(db, f"select {columns}, owner, qse{', note' * has_marks} from ({ranked})", "rank, asset"),
    )


def headline(db: Connection) -> list[tuple[str, object]]:
    """It reads the league table."""
    names = ["Resources earned", "Of that day-ahead", "In real time"]
    sums = "select revenue, day_ahead_revenue, real_time_revenue from rpt_league where asset is null and has_awards"
    return [
        (name, f"${text.money(one)}".replace("$-", "-$"))
        for row in sql.rows(db, sums)
        for name, one in zip(names, row, strict=True)
    ]


def render(db: Connection, choice: revenue.Choice) -> str:
    ranked = league(db, choice)
    asking.ask(db, choice.days, choice.qse, by="month")
    lines = revenue.statement(db, replace(choice, by="month"), by_resource=not (choice.kind or choice.owner)).query
    whose = "asset" if choice.kind or choice.owner else "resource"
    months = Section(
        "Revenue by service and month",
        "Above zero is earned.",
        ["Month", whose.capitalize(), "Service", "Market", "MW x hours", "Mean $/MW", "Revenue $"],
        page.first_rows(
            db,
            f"select period, {whose}, service, market, mw_hours, price, revenue from ({lines})",
            f"period, {whose}, service, market",
        ),
        page.by_service(db, f"select service, period as x, sum(revenue) as y from ({lines}) group by all", type="bar"),
        page.time_axes("$ a month") | {"xaxis": {"type": "category", "categoryorder": "category ascending"}},
    )
    facts = page.day_facts(db, choice.days.condition, "from touching")
    return page.render(choice.subject, facts, [ranked, months, page.partial_days(db, "from touching")], headline(db))
