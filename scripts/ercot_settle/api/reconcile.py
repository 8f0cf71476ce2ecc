"""Loads ERCOT's bills, and compares."""

from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

from ercot_settle import project
from ercot_settle.api.results import Result, Results
from ercot_settle.common import sql
from ercot_settle.common.errors import Refusal
from ercot_settle.database import asking, filters, marts, runs, store
from ercot_settle.database.filters import Days
from ercot_settle.database.loading import loader
from ercot_settle.output import gaps
from ercot_settle.output.billing import comparing, reconciliation


class Asked(NamedTuple):
    days: Days
    qse: str | None
    today: date
    tolerance: Decimal


def run(
    database: Path, results: Results, paths: list[Path], options: loader.Options, what: Asked, out: Path | None
) -> Result:
    days, qse, today, tolerance = what
    if paths:
        with store.as_stored(database) as db:
            marts.require(db)
    with (
        store.writing(database) if paths else marts.reading(database) as db,
        loader.load(db, paths, options).printed() as files,
    ):
        marts.renew(db)
        if qse:
            qse = runs.find_qse(db, qse)
        asked = f"{days.condition} and {filters.of_qse(qse)}"
        asking.ask(db, days, qse, tolerance=tolerance)
        asking.keep(db, "rpt_differences", "rpt_causes", "rpt_missing_statements", "fct_invoice_lines")
        status = project.macros("variance_status").variance_status(f"{tolerance:f}", "status = 'not_comparable'")
        db.execute(
            f"create temp table compared as select * replace ({status} as status) from fct_variances where {asked}"
        )
        comparing.pair_inputs(db, asked)
        loaded = ("from compared", comparing.DIFFERING, comparing.FILLED, f"from fct_invoice_lines where {asked}")
        if not any(sql.rows(db, f"{rows} limit 1") for rows in loaded):
            raise Refusal("No billed amounts are loaded for these days and QSEs. Give ERCOT's statement as a path.")
        pages = reconciliation.pages_of(db, asked, today)
        found = reconciliation.print_pages(db, pages, tolerance)
        partial = gaps.print_days(db, gaps.of_charges("from compared"))
        return results.of(db, pages + partial, out, warnings=files.warnings, has_differences=found)
