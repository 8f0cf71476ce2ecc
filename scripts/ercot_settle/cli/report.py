from pathlib import Path

from ercot_settle.common import errors, scratch
from ercot_settle.common.errors import Refusal
from ercot_settle.database import marts
from ercot_settle.database.filters import Days
from ercot_settle.output import revenue
from ercot_settle.output.report import assets, market


def run(
    database: Path,
    *,
    out: Path,
    qse: str | None,
    resource: str | None,
    owner: str | None,
    type: str | None,
    asset: str | None,
    days: Days,
) -> int:
    if out.suffix.lower() not in (".html", ".htm"):
        raise Refusal(f"A report is a web page. Give {out} the ending .html.")
    with marts.reading(database) as db, scratch.replacing(out) as path:
        choice = revenue.choose(db, revenue.Choice(days, qse, owner, type, asset, resource))
        path.write_text((assets if choice.subject else market).render(db, choice), encoding="utf-8")
    print(f"Wrote {out}.")
    return errors.DONE
