"""Where ERCOT's amounts and inputs differ from ours."""

from collections import defaultdict
from datetime import date
from decimal import Decimal

from ercot_settle.common import sql, text
from ercot_settle.common.speech import say
from ercot_settle.common.sql import Connection
from ercot_settle.output import gaps
from ercot_settle.output.billing import comparing
from ercot_settle.output.sheets import Sheet

_ROWS_SHOWN = 50
_TIME = "operating_day, hour_ending, repeated_hour, settlement_interval"
_AMOUNTS = "our_amount, billed_amount, variance"


def pages_of(db: Connection, asked: str, today: date) -> list[Sheet]:
    """They read `compared`, `paired_inputs` and the kept models. `asked` is a condition on day and QSE."""
    db.execute("""
        create temp view differences as from compared
        where status not in ('match', 'not_computed', 'not_comparable') and run_number is not null
    """)
    return [
        Sheet(
            "Differences",
            gaps.marked(
                db,
                f"""select {_TIME}, qse, charge_type, statement, run_number, {_AMOUNTS}, status
                from (from differences union all by name from compared where run_number is null and variance <> 0)""",
                gaps.of_charges("from differences"),
                "operating_day, qse, charge_type",
                f"run_number is null, abs(variance) desc, {_TIME}, qse, charge_type",
            ),
        ),
        Sheet(
            "By charge type",
            """select coalesce(charge_type, 'total') as charge_type, count(*) as differences,
                sum(our_amount) as our_amount,
                sum(billed_amount) as billed_amount, sum(variance) as variance
            from differences group by rollup (charge_type) having count(*) > 0
            order by grouping(differences.charge_type), abs(sum(differences.variance)) desc, 1""",
        ),
        Sheet("Inputs that differ", comparing.DIFFERING),
        Sheet(
            "Not computed",
            "select charge_type, count(*) as amounts, sum(billed_amount) as billed_amount from compared "
            "where status = 'not_computed' group by all order by all",
        ),
        Sheet("Gaps filled", comparing.FILLED),
        Sheet(
            "Causes",
            "select * exclude (is_explained) from rpt_causes order by is_explained desc, abs(variance) desc, cause",
        ),
        Sheet(
            "Statements due",
            f"""select operating_day, qse, kind, issued_on, state from rpt_missing_statements
            where {asked} and (state <> 'due' or issued_on <= '{today}')
                and qse in (select qse from compared) order by all""",
        ),
        Sheet(
            "Invoice lines",
            f"""select invoice_id, operating_day, qse, kind, statement_amount, net_amount, status
            from fct_invoice_lines where {asked} and status <> 'ties'
            order by status, invoice_id, line, operating_day""",
        ),
    ]


def print_pages(db: Connection, pages: list[Sheet], tolerance: Decimal) -> bool:
    """Says whether any amount, input or line of an invoice differs."""
    listed, totals, inputs, not_computed, filled, caused, due, lines = (sql.rows(db, page.query) for page in pages)
    differences = [row for row in listed if row[7] is not None]
    count, matches, hidden, net = sql.rows(
        db,
        """select count(*), count(*) filter (status = 'match'), count(*) filter (status = 'match' and variance <> 0),
            coalesce(sum(variance) filter (status = 'match'), 0)
        from compared where run_number is not null and status <> 'not_comparable'""",
    )[0]
    say(
        f"Compared {text.count(count, 'amount')}: {matches:,} matching within ${tolerance:f}, "
        f"{len(differences):,} different, {count - matches - len(differences):,} not computed."
    )
    say(f"The tolerance hides {text.count(hidden, 'difference')}, which net to ${text.money(net)}.")
    unsettled = sql.rows(
        db,
        "select operating_day, count(*), sum(billed_amount) from compared where run_number is null "
        "group by 1 order by 1",
    )
    if unsettled:
        days, counts, amounts = zip(*unsettled, strict=True)
        say(
            f"Not settled here, and so not compared: {text.count(sum(counts), 'billed amount')} of "
            f"${text.money(sum(amounts, Decimal(0)))} on {text.day_ranges(days)}."
        )
    stale = sql.column(
        db,
        "select distinct operating_day from compared semi join (from marts.fct_days where status <> 'current') "
        "using (operating_day) where run_number is not null order by all",
    )
    unknown = sql.column(db, "select distinct operating_day from compared where status = 'not_comparable' order by 1")
    if unknown:
        say(f"Billed as a change from a missing version, and so cannot be compared: {text.day_ranges(unknown)}.")
    comparing.print_adopted(db)
    if stale:
        say(f"Not settled on all that is loaded: {text.day_ranges(stale)}. See `ercot-settle status`.")
    money = ["ours $", "billed $", "billed - ours $"]
    text.print_table(
        "Causes, largest first",
        ["cause", "charges it reaches", "from", "to", "days", "amounts", money[-1]],
        caused,
        _ROWS_SHOWN,
    )
    text.print_table(
        "Differences, largest first",
        ["day", "time", "QSE", "charge", "statement", "run", *money, "status"],
        [(row[0], text.moment(*row[1:4]), *row[4:]) for row in differences],
        _ROWS_SHOWN,
    )
    text.print_table("Differences by charge type", ["charge", "count", *money], totals)
    text.print_table(
        "Inputs on which your files and ERCOT's extract disagree",
        ["day", "time", "determinant", "keys", "yours", "ERCOT's", "your file", "ERCOT's file"],
        [
            (
                *(row[0], text.moment(*row[1:4]), row[4], " ".join(filter(None, row[5:9]))),
                *("absent" if value is None else text.number(value) for value in row[9:11]),
                *row[11:],
            )
            for row in inputs
        ],
        _ROWS_SHOWN,
    )
    text.print_table(
        "Gaps in your files that ERCOT's extract fills; they count from the next `settle` on",
        ["day", "determinant", "QSE", "values", "such as", "ERCOT's file"],
        [(*row[:4], text.number(row[4]), row[5]) for row in filled],
        _ROWS_SHOWN,
    )
    text.print_table("Not computed here", ["charge", "count", "billed $"], not_computed)
    by_kind: dict[tuple[str, str, str], list[date]] = defaultdict(list)
    for day, qse, kind, _, state in due:
        by_kind[qse, kind, state].append(day)
    text.print_table(
        "Statements that are not loaded",
        ["QSE", "kind", "operating days", ""],
        [(qse, kind, text.day_ranges(days), state) for (qse, kind, state), days in sorted(by_kind.items())],
        _ROWS_SHOWN,
    )
    header = ["invoice", "day", "QSE", "kind", "line $", "statement $", "status"]
    text.print_table("Invoices and statements that do not tie", header, lines, _ROWS_SHOWN)
    return bool(listed or inputs or unknown or any(line[-1] != "no_statement" for line in lines))
