"""What a load has to say beside its count."""

import difflib
from dataclasses import dataclass, field

from ercot_settle.common import sql, text
from ercot_settle.common.sql import Connection
from ercot_settle.project import catalogue

# Codes of ERCOT's other charges that are a letter or two from one of ours.
_NEIGHBOURS = {"DAESAMT", "DAEPAMT", "LARTRNAMT", "LAVSSAMT", "RTCRRSAMT", "DACRRSAMT", "RTEIAMT", "LARTCRRAMT"}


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
        if (are_billed or name.endswith(("AMT", "AMTQSETOT"))) and (ours := _nearly_ours(name)):
            remarks.warnings.append(
                f"{table_name} bills {name}, which is not compared, but is nearly {ours}. If it is that, rename it."
            )


def _nearly_ours(code: str) -> str | None:
    if code.removesuffix("QSETOT") in _NEIGHBOURS or code.endswith("AMTTOT"):
        return None
    codes = catalogue.billed_codes()
    within = [ours for ours in codes if ours.endswith("AMT") and code.replace("BILLAMT", "AMT").startswith(ours)]
    return next(iter(within + difflib.get_close_matches(code.removesuffix("QSETOT"), codes, 1, 0.84)), None)
