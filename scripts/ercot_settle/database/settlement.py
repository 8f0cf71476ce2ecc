"""Settles the days that are due, a batch at a time."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date

from ercot_settle.common import progress, sql
from ercot_settle.common.sql import Connection
from ercot_settle.database import marts
from ercot_settle.database.building import cache, runner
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

    def row(self) -> str:
        """As macros/build/request.sql writes it from dbt's vars."""
        cells: dict[str, object] = {"requested_rulebook": self.rulebook, "requested_scope": self.scope}
        for name, (first, last) in (("again", self.again or (None, None)), ("only", self.only)):
            cells |= {f"{name}_first_day": first, f"{name}_last_day": last}
        return "select " + ", ".join(f"{sql.literal(v) if v else 'null'} as {name}" for name, v in cells.items())


def settle(db: Connection, request: Request) -> None:
    for _ in built(db, request):
        pass


def built(db: Connection, request: Request, last: str | None = None) -> Iterator[None]:
    """Yields when each batch is built. With `last`, it stops at that model, and so publishes nothing."""
    marts.renew(db)
    steps = [step for step in cache.compiled().steps if not step.is_definition]
    opening = runner.with_ancestors(steps, "stg_days")
    wanted = runner.with_ancestors(steps, last) if last else steps
    families = {book["family"] for book in catalogue.rulebooks().values()}

    def open_attempt(only: Days) -> None:
        runner.clear(db, steps)
        runner.run(db, opening, {"request": replace(request, only=only).row()}, lambda _: None)

    with progress.shown() as shown:
        open_attempt(request.only)
        batches = _batches(db)
        for number, days in enumerate(batches, start=1):

            def on_step(model: str, number: int = number) -> None:
                shown.activity = f"Settling batch {number} of {len(batches)}: {model}"

            if len(batches) > 1:
                open_attempt(days)
            unneeded = families - set(sql.column(db, "select distinct family from memory.staging.stg_days"))
            needed = [step for step in wanted if step not in opening and unneeded.isdisjoint(step.tags)]
            runner.run(db, needed, dict.fromkeys(unneeded, ""), on_step)
            yield
        runner.clear(db, steps)


def last_attempt(db: Connection) -> int:
    return int(sql.value(db, "select coalesce(max(attempt_id), 0) from run_history.attempts"))


def _batches(db: Connection) -> list[Days]:
    """Of the days that the open attempt has to examine."""
    batches: list[Days] = []
    size = 0
    for day, row_count in sql.rows(
        db,
        f"""
        select operating_day, coalesce(sum(row_count) filter (kind not in ('billed', 'compared_inputs')), 0)
        from raw.coverage inner join memory.staging.stg_days using (operating_day)
        where attempt_id = {last_attempt(db)} group by all order by all
        """,
    ):
        if batches and size + row_count <= ROWS_IN_A_BATCH:
            batches[-1], size = Days(batches[-1].first, day), size + row_count
        else:
            batches.append(Days(day, day))
            size = row_count
    return batches
