"""What a month's close needs beside our runs: what is billed, accrued and in dispute, the cash, and estimates."""

from ercot_settle.common import sql, text
from ercot_settle.common.sql import Connection
from ercot_settle.output.sheets import Sheet

_AMOUNTS = ("billed", "accrued", "in_dispute", "not_disputed")


def print_billing(db: Connection, whose: str) -> list[Sheet]:
    """`whose` is a condition on day and QSE."""
    db.execute(f"""
        create temp table billing as from reports.rpt_month_billing where {whose};
        create temp table cash as
        select cash_date, sum(billed) as billed, sum(accrued) as accrued from reports.rpt_cash
        where {whose} and cash_date is not null and (billed <> 0 or accrued <> 0) group by cash_date
    """)
    sums = ", ".join(f"sum({amount})" for amount in _AMOUNTS)
    text.print_table(
        "Billing of the charges that we check, on all that is loaded now",
        ["statement", "billed $", "accrued $", "in dispute $", "other differences $"],
        sql.rows(
            db,
            f"select coalesce(statement, 'total'), {sums} from billing group by rollup (statement) "
            "having count(*) > 0 order by 1",
        ),
    )
    cash = Sheet("Cash", "from cash order by cash_date")
    text.print_table("When the cash is due", ["date", "billed $", "accrued $"], sql.rows(db, cash.query))
    return [Sheet("Billing", "from billing order by all"), cash]


def print_estimates(db: Connection, qse: str, runs: str) -> list[Sheet]:
    """`runs` is a query for operating_day and run_number."""
    db.execute(f"""
        create temp table estimates as
        select * exclude (is_latest) from reports.rpt_estimates semi join ({runs}) using (operating_day, run_number)
        where qse = {sql.literal(qse)}
    """)
    sums = sql.rows(
        db,
        """select coalesce(charge_type, 'total') || ' (estimate)', count(*), sum(estimated_amount) from estimates
        where estimated_amount is not null group by rollup (charge_type) having count(*) > 0 order by 1""",
    )
    title = "Estimates, which are in no sum above: the day-ahead clearing price times DAxxQ, where DAxxPR is missing"
    text.print_table(title, ["charge", "hours", "estimate $"], sums)
    unpriced = sql.column(db, "select distinct operating_day from estimates where estimated_amount is null order by 1")
    if unpriced:
        print(f"\nNot estimated, since the clearing price is missing too: {text.day_ranges(unpriced)}.")
    elif not sums:
        print("\nThere is nothing to estimate: no settled hour has a DAxxQ without its DAxxAMT.")
    print("The real-time adjustments are not estimated.")
    return [Sheet("Estimates", "from estimates order by all")]
