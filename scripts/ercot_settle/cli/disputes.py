from datetime import date
from pathlib import Path

from ercot_settle.common import errors
from ercot_settle.database import filters, marts, runs
from ercot_settle.database.filters import Days
from ercot_settle.output import sheets, summaries
from ercot_settle.output.billing import disputes


def run(database: Path, *, qse: str | None, days: Days, today: date, out: Path | None) -> int:
    if out:
        sheets.check(out)
    with marts.reading(database) as db:
        qse = qse and runs.find_qse(db, qse)
        pages = disputes.print_all(db, days.condition, filters.of_qse(qse), today)
        of_runs = summaries.latest_runs("operating_day in (select operating_day from disputes where amount <> 0)")
        summaries.print_partial_days(db, of_runs, qse)
        if out:
            sheets.write(db, out, pages + summaries.missing_sheet(db, of_runs, qse), main=pages[0])
            print(f"\nWrote {out}. Nothing is sent to ERCOT.")
    return errors.DONE
