from pathlib import Path

from ercot_settle.common import errors
from ercot_settle.database import marts
from ercot_settle.output import gaps, status, summaries

_ROWS_SHOWN = 40


def run(database: Path, *, show_all: bool) -> int:
    if not database.exists():
        print(f"There is no database at {database} yet, so nothing is loaded.")
        return errors.DONE
    most = None if show_all else _ROWS_SHOWN
    with marts.reading(database, settled=False) as db:
        status.print_loads(db, most)
        if marts.were_built(db):
            status.print_days(db, most)
            status.print_other_rules(db)
            summaries.print_findings(db)
            gaps.print_days(db, gaps.of_runs(summaries.latest_runs()))
        else:
            print("\nNothing is settled yet: every loaded day is waiting. Run `ercot-settle settle`.")
    return errors.DONE
