"""Which amounts the flags of `explain` ask for."""

from ercot_settle.common import sql
from ercot_settle.common.errors import Refusal
from ercot_settle.common.sql import Connection
from ercot_settle.database import filters
from ercot_settle.database.runs import Run
from ercot_settle.project import catalogue, formulas


def amounts(
    db: Connection,
    runs: list[Run],
    hour: int,
    repeated: bool,
    qse: str | None,
    resource: str | None,
    charge: str | None,
) -> list[tuple[str, str]]:
    """Each is a QSE and a name. A resource has its parts of the QSE's charges, and the zonal charges that name it."""
    if not resource:
        if not (qse and charge):
            raise Refusal("Give --qse and --charge, or --resource.")
        return [(qse, charge)]
    place = f"""
        attempt_id in ({sql.literals(run.attempt_id for run in runs)}) and operating_day = '{runs[0].day}'
        and resource = {sql.literal(resource)} and {filters.of_qse(qse)}
        and hour_id in (select hour_id from run_history.hours where hour_ending = {hour} and repeated_hour = {repeated})
    """
    found = sql.rows(
        db,
        f"""select qse, determinant from run_history.resource_amounts where {place}
        union select qse, charge_type from run_history.charges where {place} order by all""",
    )
    if not charge:
        return found
    entry = catalogue.charge_types()[charge]
    parts = [part for part, charges in formulas.RESOURCE_AMOUNTS.items() if entry["symbol"] in charges]
    return [row for row in found if row[1] in (charge, *(part.replace("xx", entry["service"]) for part in parts))]
