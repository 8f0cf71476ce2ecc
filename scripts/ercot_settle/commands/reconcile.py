from argparse import Namespace

from ercot_settle import comparing, errors, filters, marts, project, runs, sql, store, summaries, text
from ercot_settle.errors import Refusal
from ercot_settle.loading import loader
from ercot_settle.sql import Connection
from ercot_settle.writing import sheets
from ercot_settle.writing.sheets import Sheet

_ROWS_SHOWN = 50
_TIME = "operating_day, hour_ending, repeated_hour, settlement_interval"
_AMOUNTS = "our_amount, billed_amount, variance"


def run(arguments: Namespace) -> int:
    days = filters.of_days(arguments)
    if arguments.out:
        sheets.check(arguments.out)
    if arguments.paths:
        with store.as_stored(arguments.db) as db:
            marts.require(db)
    options = loader.Options(reload=arguments.reload, account=arguments.account, is_compared=True)
    with (
        (store.writing if arguments.paths else marts.reading)(arguments.db) as db,
        loader.load(db, arguments.paths, options).printed(),
    ):
        marts.refresh(db)
        if arguments.qse:
            arguments.qse = runs.find_qse(db, arguments.qse)
        asked = f"{days} and {filters.of_qse(arguments)}"
        status = project.macros("variance_status").variance_status(f"{arguments.tolerance:f}")
        db.execute(
            f"create temp table compared as select * replace ({status} as status) "
            f"from marts.fct_variances where {asked}"
        )
        comparing.pair_inputs(db, days, asked)
        if not any(
            sql.rows(db, f"{rows} limit 1") for rows in ("from compared", comparing.DIFFERING, comparing.FILLED)
        ):
            raise Refusal("No billed amounts are loaded for these days and QSEs. Give ERCOT's statement as a path.")
        pages = _sheets()
        found = _print(db, pages, arguments)
        compared = "select operating_day, run_number from compared"
        summaries.print_partial_days(db, compared, arguments.qse)
        if arguments.out:
            sheets.write(db, arguments.out, pages + summaries.missing_sheet(db, compared, arguments.qse), main=pages[0])
            print(f"\nWrote {arguments.out}.")
    return errors.DIFFERENCES if found else errors.DONE


def _sheets() -> list[Sheet]:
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


def _print(db: Connection, pages: list[Sheet], arguments: Namespace) -> bool:
    """Says whether any amount or input differs."""
    differences, totals, inputs, not_computed, filled = (sql.rows(db, page.query) for page in pages)
    count, matches = sql.rows(db, "select count(*), count(*) filter (status = 'match') from compared")[0]
    print(
        f"Compared {text.count(count, 'amount')}: {matches:,} matching within ${arguments.tolerance:f}, "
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
