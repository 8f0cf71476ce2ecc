"""The public or one QSE's private determinants of each day's latest run (FR7, FR95)."""

from pathlib import Path

from ercot_settle.common import errors, sql, text
from ercot_settle.database import marts, runs
from ercot_settle.database.filters import Days
from ercot_settle.output import sheets
from ercot_settle.output.sheets import Sheet

_TIME = "operating_day, hour_ending, repeated_hour, settlement_interval"
_KEY = f"{_TIME}, determinant, qse, resource, zone, market"


def run(database: Path, *, public: bool, qse: str | None, results: bool, days: Days, out: Path) -> int:
    sheets.check(out)
    report = "rpt_results" if results else "rpt_extracts"
    with marts.reading(database) as db:
        if qse:
            qse = runs.find_qse(db, qse)
        whose = f"qse = {sql.literal(qse)}" if qse else "qse is null"
        db.execute(f"create temp table extracted as from reports.{report} where {whose} and {days.condition}")
        sheet = Sheet("Determinants", f"from extracted order by {_KEY}")
        sheets.write(db, out, [sheet], sheet)
        rows, day_count = sql.rows(db, "select count(*), count(distinct operating_day) from extracted")[0]
        print(f"Wrote {text.count(rows, 'value')} of {text.count(day_count, 'day')} to {out}.")
        partial = sql.column(
            db,
            f"select operating_day from marts.fct_days where completeness = 'partial' and {days.condition} "
            "order by all",
        )
    if partial:
        print(f"Partial, so an extract may not settle to the same charges: {text.day_ranges(partial)}.")
    return errors.DONE
