"""What a month's close needs beside our runs: what is billed, accrued and in dispute, the cash, and estimates."""

from ercot_settle.common import sql, text
from ercot_settle.common.speech import say
from ercot_settle.common.sql import Connection
from ercot_settle.database import asking
from ercot_settle.output.sheets import Sheet

_PARTS = {
    "our": "ours",
    "to_file": "to file",
    "expired": "expired",
    "waiting": "filed, waiting",
    "granted": "granted, not yet paid",
    "denied": "denied",
    "overpaid": "overpaid",
    "within_tolerance": "within a cent",
    "not_computed": "not computed here",
    "not_settled": "not settled here",
    "not_comparable": "cannot be compared",
    "billed": "= billed",
    "accrued": "+ accrued",
}


def print_billing(db: Connection, whose: str) -> list[Sheet]:
    """`whose` is a condition on day and QSE."""
    asking.keep(db, "fct_close", "fct_cash", "fct_invoice_lines")
    billing = Sheet("Billing", f"from fct_close where {whose} order by all")
    cash = Sheet(
        "Cash",
        f"""select cash_date, sum(billed_amount) as billed, sum(accrued_amount) as accrued from fct_cash
        where {whose} and cash_date is not null and (billed_amount <> 0 or accrued_amount <> 0)
        group by 1 order by 1""",
    )
    sums = ", ".join(f"sum({part}_amount)" for part in _PARTS)
    found = sql.rows(
        db,
        f"select coalesce(statement, 'total') || ' $', {sums} from ({billing.query}) group by rollup (statement) "
        "having count(*) > 0 order by 1",
    )
    if found:
        header, *rows = zip(*found, strict=True)
        parts = [(name, *row) for name, row in zip(_PARTS.values(), rows, strict=True) if any(row) or name[0] in "=+"]
        text.print_table("From ours to the bill. An amount above zero costs you.", ["", *header], parts)
    text.print_table("When the cash is due", ["date", "billed $", "accrued $"], sql.rows(db, cash.query))
    unknown = f"select distinct operating_day from fct_cash where {whose} and billed_amount is null order by 1"
    if days := sql.column(db, unknown):
        say(f"\nSome cash is not known, because a version is missing: {text.day_ranges(days)}.")
    untied = f"from fct_invoice_lines where {whose} and status not in ('ties', 'no_statement')"
    if days := sql.column(db, f"select distinct operating_day {untied} order by 1"):
        say(f"\nThe cash follows the statements. Invoices differ on {text.day_ranges(days)}: see `reconcile`.")
    return [billing, cash]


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
        say(f"\nNot estimated, since the clearing price is missing too: {text.day_ranges(unpriced)}.")
    elif not sums:
        say("\nThere is nothing to estimate: no settled hour has a DAxxQ without its DAxxAMT.")
    say("The real-time adjustments are not estimated.")
    return [Sheet("Estimates", "from estimates order by all")]
