from argparse import Namespace

from ercot_settle import errors, filters, in_force, project, runs, sql, store, text
from ercot_settle.errors import Refusal
from ercot_settle.loading import loader
from ercot_settle.sql import Connection
from ercot_settle.writing import sheets
from ercot_settle.writing.sheets import Sheet

_ROWS_SHOWN = 50
_TIME = "operating_day, hour_ending, repeated_hour, settlement_interval"
_AMOUNTS = "our_amount, billed_amount, variance"


def run(arguments: Namespace) -> int:
    asked = f"{filters.of_days(arguments)} and {filters.of_qse(arguments)}"
    if arguments.out:
        sheets.check(arguments.out)
    if arguments.paths:
        with store.reading(arguments.db):
            pass  # Refuses a database with nothing settled before anything is loaded into it.
    with (store.writing if arguments.paths else store.reading)(arguments.db) as db:
        for line in loader.load(
            db,
            arguments.paths,
            loader.Options(reload=arguments.reload, account=arguments.account, extracts_fill_gaps=True),
        ):
            print(line)
        if arguments.qse:
            runs.check_qse(db, arguments.qse)
        status = project.macros("variance_status").variance_status(f"{arguments.tolerance:f}")
        db.execute(
            f"create temp table compared as select * replace ({status} as status) "
            f"from marts.fct_variances where {asked}"
        )
        db.execute(f"create temp table disputed_inputs as {_disputed_inputs(asked, filters.of_days(arguments))}")
        if not sql.rows(db, "(select 1 from compared limit 1) union all (select 1 from disputed_inputs limit 1)"):
            raise Refusal("No billed amounts are loaded for these days and QSEs. Give ERCOT's statement as a path.")
        pages = _sheets()
        found = _print(db, pages, arguments)
        if arguments.out:
            sheets.write(db, arguments.out, pages, main=pages[0])
            print(f"\nWrote {arguments.out}.")
    return errors.DIFFERENCES if found else errors.DONE


def _disputed_inputs(asked: str, days: str) -> str:
    """The keys at which what the user's own loads say differs from what ERCOT's extracts say."""
    is_extract = "coalesce(layout, '') like 'extract%'"
    positions = in_force.now(f"from raw.coverage inner join raw.loads using (load_id) where {is_extract} and {days}")
    own, ercots = (
        f"""(
            select *, concat(file_name, ', line ', line) as source
            from ({in_force.query("determinants", positions, loads_where=condition)})
            inner join raw.loads using (load_id)
            where {asked}
        )"""
        for condition in (f"not {is_extract}", is_extract)
    )
    keys = [*_TIME.split(", "), "determinant", "qse", "resource", "zone", "market"]
    # A quantity that one side lacks is zero there, if that side has the determinant for the QSE and day at all.
    return f"""
        with sides as (select *, true as is_ours from {own} union all select *, false from {ercots})
        select {", ".join(keys)},
            max(value) filter (is_ours) as our_value, max(value) filter (not is_ours) as ercot_value,
            max(source) filter (is_ours) as our_source, max(source) filter (not is_ours) as ercot_source
        from (from sides qualify count(distinct is_ours) over (partition by operating_day, determinant, qse) = 2)
        group by {", ".join(keys)}
        having our_value <> ercot_value or (qse is not null and coalesce(our_value, 0) <> coalesce(ercot_value, 0))
    """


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
        Sheet("Inputs that differ", "from disputed_inputs order by all"),
        Sheet(
            "Not computed",
            "select charge_type, count(*) as amounts, sum(billed_amount) as billed_amount from compared "
            "where status = 'not_computed' group by all order by all",
        ),
    ]


def _print(db: Connection, pages: list[Sheet], arguments: Namespace) -> bool:
    """Says whether any amount or input differs."""
    differences, totals, inputs, not_computed = (sql.rows(db, page.query) for page in pages)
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
    text.print_table("Not computed here", ["charge", "count", "billed $"], not_computed)
    return bool(differences or inputs)
