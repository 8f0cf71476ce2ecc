from datetime import date
from pathlib import Path

from ercot_settle.common import errors
from ercot_settle.common.errors import Refusal
from ercot_settle.database import marts, runs
from ercot_settle.output import owners, sheets, statement
from ercot_settle.output.billing import versions


def run(
    database: Path,
    *,
    qse: str | None,
    owner: str | None,
    day: date | None,
    month: date | None,
    number: int | None,
    against: int | None,
    as_of: date | None,
    since: date | None,
    today: date,
    show_versions: bool,
    estimate: bool,
    out: Path | None,
) -> int:
    if not (qse or owner):
        raise Refusal("Give --qse, or --owner with --month.")
    if owner and (day or as_of or estimate):
        raise Refusal("--owner goes with --month, and not with --day, --as-of or --estimate.")
    if since and not owner:
        raise Refusal("--since goes with --owner.")
    if month and (number or against):
        raise Refusal("--run and --against go with --day. A month takes --as-of.")
    if day and as_of:
        raise Refusal("--as-of goes with --month. A day takes --run.")
    if show_versions and (month or number or against or estimate):
        raise Refusal("--versions goes with --day alone.")
    if out:
        sheets.check(out)
    with marts.reading(database) as db:
        qse = runs.find_qse(db, qse) if qse else ""
        if owner and month:
            pages = owners.print_month(db, owner, qse or None, month, since or month, today)
        elif day and show_versions:
            pages = versions.print_day(db, qse, day)
        elif day:
            pages = statement.print_day(db, qse, day, number, against, estimate=estimate)
        elif month:
            pages = statement.print_month(db, qse, month, as_of, today, estimate=estimate)
        if out:
            sheets.write(db, out, pages, main=pages[1])
            is_part = owner and out.suffix.lower() != ".xlsx"
            print(f"\nWrote {out}." + (" Only a workbook also has the days and earlier months." if is_part else ""))
    return errors.DONE
