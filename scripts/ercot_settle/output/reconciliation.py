"""Where ERCOT's amounts and inputs differ from ours."""

from decimal import Decimal

from ercot_settle.common import sql, text
from ercot_settle.common.sql import Connection
from ercot_settle.output import comparing
from ercot_settle.output.sheets import Sheet

_ROWS_SHOWN = 50
_TIME = "operating_day, hour_ending, repeated_hour, settlement_interval"
_AMOUNTS = "our_amount, billed_amount, variance"


def pages_of() -> list[Sheet]:
    differences = "compared where status not in ('match', 'not_computed')"
    return [
        Sheet(
            "Differences",
            f"""select {_TIME}, qse, charge_type, statement, run_number, {_AMOUNTS}, status from {differences}
            order by abs(variance) desc, {_TIME}, qse, charge_type""",
        ),
        Sheet(
            "By charge type",
            f"""select coalesce(charge_type, 'total') as charge_type, count(*) as differences,
                sum(our_amount) as our_amount,
                sum(billed_amount) as billed_amount, sum(variance) as variance
            from {differences} group by rollup (charge_type) having count(*) > 0
            order by grouping(compared.charge_type), abs(sum(compared.variance)) desc, 1""",
        ),
        Sheet("Inputs that differ", comparing.DIFFERING),
        Sheet(
            "Not computed",
            "select charge_type, count(*) as amounts, sum(billed_amount) as billed_amount from compared "
            "where status = 'not_computed' group by all order by all",
        ),
        Sheet("Gaps filled", comparing.FILLED),
    ]


def print_pages(db: Connection, pages: list[Sheet], tolerance: Decimal) -> bool:
    """Says whether any amount or input differs."""
    differences, totals, inputs, not_computed, filled = (sql.rows(db, page.query) for page in pages)
    count, matches = sql.rows(db, "select count(*), count(*) filter (status = 'match') from compared")[0]
    print(
        f"Compared {text.count(count, 'amount')}: {matches:,} matching within ${tolerance:f}, "
        f"{len(differences):,} different, {count - matches - len(differences):,} not computed."
    )
    stale = sql.column(
        db,
        "select distinct operating_day from compared left join (select operating_day, status as state "
        "from marts.fct_days) "
        "using (operating_day) where state is distinct from 'current' order by all",
    )
    early = sql.column(
        db,
        "select distinct operating_day from compared semi join (from marts.fct_days "
        "where completeness = 'day_ahead_only') using (operating_day) where statement = 'RTM' order by all",
    )
    if early:
        print(f"Billed for real time, but settled day-ahead only: {text.day_ranges(early)}.")
    if stale:
        print(f"Not settled on all that is loaded: {text.day_ranges(stale)}. See `ercot-settle status`.")
    money = ["ours $", "billed $", "billed - ours $"]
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
    return bool(differences or inputs)
