from datetime import date
from pathlib import Path

from ercot_settle.common import errors
from ercot_settle.database import filters, marts, runs
from ercot_settle.database.filters import Days
from ercot_settle.output import gaps, sheets
from ercot_settle.output.billing import disputes


def run(database: Path, *, qse: str | None, days: Days, today: date, out: Path | None) -> int:
    if out:
        sheets.check(out)
    with marts.reading(database) as db:
        qse = qse and runs.find_qse(db, qse)
        pages = disputes.print_all(db, days.condition, filters.of_qse(qse), today)
        latest = "from disputes inner join (select operating_day, run_number from marts.fct_days) using (operating_day)"
        partial = gaps.print_days(db, gaps.of_charges(f"{latest} where amount <> 0"))
        if out:
            sheets.write(db, out, pages + partial, main=pages[0])
            print(f"\nWrote {out}. Nothing is sent to ERCOT.")
    return errors.DONE
