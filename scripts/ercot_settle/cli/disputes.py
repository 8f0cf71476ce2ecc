from datetime import date
from pathlib import Path

from ercot_settle.common import errors
from ercot_settle.database import marts, runs
from ercot_settle.database.filters import Days
from ercot_settle.output import sheets
from ercot_settle.output.billing import disputes


def run(database: Path, *, qse: str | None, days: Days, today: date, out: Path | None) -> int:
    if out:
        sheets.check(out)
    with marts.reading(database) as db:
        qse = qse and runs.find_qse(db, qse)
        pages = disputes.print_all(db, days, qse, today)
        if out:
            sheets.write(db, out, pages, main=pages[0])
            print(f"\nWrote {out}. Nothing is sent to ERCOT.")
    return errors.DONE
