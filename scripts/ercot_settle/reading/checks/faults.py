"""Collects what is wrong with a command's input, for one refusal."""

import difflib
import re

from ercot_settle.common import sql, text
from ercot_settle.common.errors import Refusal
from ercot_settle.common.sql import Connection
from ercot_settle.project import catalogue
from ercot_settle.reading.formats import limits
from ercot_settle.reading.layouts import other_names

NO_SUCH_DETERMINANT = "there is no such determinant in the market "


def _fits(entry: catalogue.Entry, grain: str, given: set[str]) -> bool:
    """Whether a row of that grain, with those keys, could be of the determinant."""
    keys = entry["key_columns"].split()
    allowed = {key.rstrip("?").replace("sasm", "market") for key in keys}
    needed = {key.replace("sasm", "market") for key in keys if key != "market" and not key.endswith("?")}
    is_timely = entry["is_sampled"] == "true" if grain == "sample" else entry["grain"] == grain
    return is_timely and needed - ({"qse"} if "resource" in given else set()) <= given <= allowed


def _with_suggestion(fault: str) -> str:
    start, found, rest = fault.partition(f": {NO_SUCH_DETERMINANT}")
    if not found or not re.match("(nodal|zonal|none):[a-z ]+:", rest):
        return fault
    design, shape, name = rest.split(":", 2)
    if meaning := other_names.UNDEFINED.get(name):
        return f"{start}: it is {meaning}, and nothing is settled from it. Remove its rows."
    if name in catalogue.billed_codes() and name not in catalogue.charge_types():
        return f"{start}: it is a code that ERCOT bills, and no input. Load it in the layout of billed amounts."
    loadable = {key: entry for key, entry in catalogue.determinants().items() if entry["origin"] != "computed"}
    if any(known == name for _, known in loadable):
        return f"{start}: it does not exist in the {design} market of that day. Check the date."
    grain, *given = shape.split()
    known = {known: entry for (market, known), entry in loadable.items() if design in (market, "none")}
    fitting = [other for other, entry in known.items() if _fits(entry, grain, set(given))]
    first, *others = difflib.get_close_matches(name, fitting, 3, 0.5) or difflib.get_close_matches(name, known, 1, 0)
    more = f" Or {' or '.join(others)}?" if others else ""
    return f"{start}: there is no such determinant. Did you mean {first}?{more}"


class Faults:
    def __init__(self) -> None:
        self.shown: list[str] = []
        self.count = 0

    def add(self, message: str) -> None:
        self.count += 1
        if len(self.shown) < limits.FAULTS_SHOWN:
            self.shown.append(message)

    def add_rows(self, db: Connection, name: str, query: str) -> bool:
        """Adds the faults of a query for `line` and `fault`, and says whether there were any."""
        found = sql.rows(
            db,
            f"""
            select line, fault, count(*) over () from (select distinct line, fault from ({query})
            where fault is not null)
            order by line, fault limit {limits.FAULTS_SHOWN}
            """,
        )
        for line, fault, _ in found:
            self.add(text.printable(f"{name}, line {line}, {_with_suggestion(fault)}"))
        if found:
            self.count += found[0][2] - len(found)
        return bool(found)

    def refusal(self) -> Refusal:
        rest = self.count - len(self.shown)
        lines = [*self.shown, *([f"... and {text.count(rest, 'more fault')}."] if rest else [])]
        return Refusal("\n".join([*lines, "Nothing was loaded."]))
