"""The inputs in ERCOT's extracts, beside the user's own."""

from ercot_settle.common import sql
from ercot_settle.common.sql import Connection

DIFFERING = "select * exclude (is_adopted, fills_gap, differs) from paired_inputs where differs order by all"
FILLED = """
    select operating_day, determinant, qse, count(*) as count, arg_min(ercot_value, ercot_source) as ercot_value,
        min(ercot_source) as ercot_source
    from paired_inputs where fills_gap group by all order by all
"""


def pair_inputs(db: Connection, days: str, asked: str) -> None:
    """Leaves the table that DIFFERING and FILLED read. `days` is a condition on the day, and `asked` on the QSE too."""
    extracts = f"from raw.coverage inner join raw.loads using (load_id) where layout like 'extract%' and {days} limit 1"
    wanted = f"{asked} and (differs or fills_gap or is_adopted)" if sql.rows(db, extracts) else "false"
    db.execute(f"create temp table paired_inputs as from reports.rpt_paired_inputs where {wanted}")
