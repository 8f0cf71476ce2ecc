"""What a load has to say beside its count."""

import difflib
import re
from dataclasses import dataclass, field

from ercot_settle.common import sql, text
from ercot_settle.common.sql import Connection
from ercot_settle.project import catalogue
from ercot_settle.reading.layouts import other_names


@dataclass
class Remarks:
    notes: list[str] = field(default_factory=list)  # shown under the load
    warnings: list[str] = field(default_factory=list)  # shown at the end of the command


def passed_over(db: Connection, table_name: str, names: str, remarks: Remarks, *, are_billed: bool) -> None:
    """Counts the rows of a query for `name` that lie outside ancillary services. Billed ones are kept as totals."""
    counts = sql.rows(db, f"select coalesce(name, 'none'), count(*) from ({names}) group by all order by all")
    if not counts:
        return
    shown = ", ".join(name for name, _ in counts[:8]) + (", ..." if len(counts) > 8 else "")
    rows = text.count(sum(count for _, count in counts), "row")
    kept = " Their totals are kept, and not checked." if are_billed else ""
    remarks.notes.append(
        f"Passed over {rows} of {text.count(len(counts), 'name')} not settled from here: {shown}.{kept}"
    )
    for name, _ in counts:
        if meaning := other_names.UNDEFINED.get(name):
            remarks.warnings.append(
                f"{table_name} has {name}, {meaning}. It is passed over, so ERCOT's amount may differ from ours by it."
            )
        elif (are_billed or name.endswith(("AMT", "AMTQSETOT"))) and (ours := _nearly_ours(name)):
            remarks.warnings.append(
                f"{table_name} bills {name}, which is not compared, but is nearly {ours}. If it is that, rename it."
            )


def _nearly_ours(code: str) -> str | None:
    """The endings that all codes share make none like another."""
    amount = code.removesuffix("QSETOT").replace("BILLAMT", "AMT")
    if re.fullmatch(f"({other_names.OTHER_CHARGES})AMT|.*AMTTOT", amount):
        return None
    codes = [ours for ours in catalogue.billed_codes() if not ours.endswith("BILLAMT")]
    within = [ours for ours in codes if ours.endswith("AMT") and amount.startswith(ours)]
    near = next(iter(within + difflib.get_close_matches(amount, codes, 1, 0.84)), None)
    if near and "BILL" in code:  # A bill amount is a change, and never the charge itself.
        near = near.removesuffix("AMT") + "BILLAMT"
    return near if near in catalogue.billed_codes() else None
