from pathlib import Path

from ercot_settle.common import errors, scratch
from ercot_settle.common.errors import Refusal
from ercot_settle.database import filters, marts, runs
from ercot_settle.database.filters import Days
from ercot_settle.output.report import market, resources


def run(database: Path, *, out: Path, qse: str | None, resource: str | None, days: Days) -> int:
    if out.suffix.lower() not in (".html", ".htm"):
        raise Refusal(f"A report is a web page. Give {out} the ending .html.")
    with marts.reading(database) as db, scratch.replacing(out) as path:
        if qse:
            qse = runs.find_qse(db, qse)
        if resource:
            page = resources.render(db, days.condition, qse, runs.find_resource(db, resource))
        else:
            page = market.render(db, days.condition, filters.of_qse(qse), qse)
        path.write_text(page, encoding="utf-8")
    print(f"Wrote {out}.")
    return errors.DONE
