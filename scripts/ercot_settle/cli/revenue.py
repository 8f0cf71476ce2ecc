from pathlib import Path

from ercot_settle.common import errors
from ercot_settle.database import marts
from ercot_settle.database.filters import Days
from ercot_settle.output import revenue, sheets


def run(
    database: Path,
    *,
    resource: str | None,
    qse: str | None,
    owner: str | None,
    kind: str | None,
    asset: str | None,
    days: Days,
    by: str | None,
    out: Path | None,
) -> int:
    if out:
        sheets.check(out)
    with marts.reading(database) as db:
        choice = revenue.choose(db, revenue.Choice(days, qse, owner, kind, asset, resource, by))
        pages = revenue.print_statement(db, choice) if resource or asset else revenue.print_league(db, choice)
        if out:
            sheets.write(db, out, pages, main=pages[0])
            print(f"\nWrote {out}.")
    return errors.DONE
