"""The inputs in ERCOT's extracts beside the user's own."""

from ercot_settle.common import sql, text
from ercot_settle.common.speech import say
from ercot_settle.common.sql import Connection

DIFFERING = "select * exclude (is_adopted, fills_gap, differs) from paired_inputs where differs order by all"
FILLED = """
    select operating_day, determinant, qse, count(*) as count, arg_min(ercot_value, ercot_source) as ercot_value,
        min(ercot_source) as ercot_source
    from paired_inputs where fills_gap group by all order by all
"""


def pair_inputs(db: Connection, asked: str) -> None:
    """Leaves the view that DIFFERING and FILLED read. `asked` is a condition on day and QSE."""
    db.execute(f"create temp view paired_inputs as from rpt_paired_inputs where {asked}")


def print_adopted(db: Connection) -> None:
    if days := sql.column(db, "select distinct operating_day from paired_inputs where is_adopted order by 1"):
        say(f"Settled from ERCOT's own extract, so this checks the formulas only: {text.day_ranges(days)}.")
