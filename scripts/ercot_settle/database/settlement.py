"""Plans and runs the builds that settle the waiting days."""

from dataclasses import dataclass
from datetime import date, timedelta

from ercot_settle.common import progress, sql
from ercot_settle.common.sql import Connection
from ercot_settle.database import definitions
from ercot_settle.database.dbt_runner import Dbt
from ercot_settle.database.filters import ALL_DAYS, Days
from ercot_settle.project import catalogue

# Days are settled in batches of about this many input rows, so that memory does not grow with their number.
ROWS_IN_A_BATCH = 8_200_000


@dataclass(frozen=True)
class Request:
    rulebook: str | None = None
    scope: str | None = None
    again: tuple[date, date] | None = None
    only: Days = ALL_DAYS


@dataclass
class _Batch:
    first_day: date
    last_day: date
    families: set[str]
    row_count: int = 0


def settle(db: Connection, request: Request) -> None:
    batches = _plan(db, request)
    variables = {"rulebook": request.rulebook or "", "scope": request.scope or ""}
    if request.again:
        variables["again"] = "{}..{}".format(*request.again)
    families = {book["family"] for book in catalogue.rulebooks().values()}
    with progress.shown() as shown:
        shown.activity = "Starting dbt"
        with Dbt() as dbt:
            for number, batch in enumerate(batches, start=1):

                def on_step(model: str, number: int = number) -> None:
                    shown.activity = f"Settling batch {number} of {len(batches)}: {model}"

                unneeded = [f"tag:{family}" for family in sorted(families - batch.families)]
                is_defined = number > 1 or definitions.are_current(db)
                unneeded += definitions.SELECTORS if is_defined else []
                dbt.build(variables | {"only": f"{batch.first_day}..{batch.last_day}"}, unneeded, on_step)
                if not is_defined:
                    definitions.note(db)
                for schema in ("staging", "intermediate", "checks"):
                    db.execute(f"drop schema if exists memory.{schema} cascade")


def last_attempt(db: Connection) -> int:
    if not sql.exists(db, "run_history.attempts"):
        return 0
    return int(sql.value(db, "select coalesce(max(attempt_id), 0) from run_history.attempts"))


def _plan(db: Connection, request: Request) -> list[_Batch]:
    """Batches that cover all days without a gap. Each builds only the families of rules that its days may need."""
    books = catalogue.rulebooks()
    batches = [_Batch(*request.only, families=set())]
    for day, last_rulebook, row_count in _due_days(db, request):
        if batches[-1].row_count and batches[-1].row_count + row_count > ROWS_IN_A_BATCH:
            batches[-1].last_day = day - timedelta(days=1)
            batches.append(_Batch(day, request.only[1], set()))
        batches[-1].row_count += row_count
        possible = [catalogue.rulebook_of(day), books.get(last_rulebook), books.get(request.rulebook or "")]
        batches[-1].families |= {book["family"] for book in possible if book}
    return batches


def _due_days(db: Connection, request: Request) -> list[tuple[date, str, int]]:
    sizes = (
        "select operating_day, sum(row_count)::bigint as row_count from raw.coverage "
        "where kind not in ('billed', 'compared_inputs') group by all"
    )
    states = "select null::date as operating_day, null as rulebook, true as has_new_input, null as outcome"
    if sql.exists(db, "run_history.day_states"):
        states = "from run_history.day_states"
    return sql.rows(
        db,
        f"""
        select operating_day, rulebook, coalesce(row_count, 0) from ({sizes}) left join ({states}) using (operating_day)
        where operating_day between ? and ?
            and (has_new_input is not false or outcome::varchar = 'held' or operating_day between ? and ?)
        order by operating_day
        """,
        [*request.only, *(request.again or (None, None))],
    )
