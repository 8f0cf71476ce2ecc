"""Collects what is wrong with a command's input, for one refusal."""

import difflib

from ercot_settle import catalogue, sql, text
from ercot_settle.errors import Refusal
from ercot_settle.reading import limits
from ercot_settle.sql import Connection

NO_SUCH_DETERMINANT = "there is no such determinant in the market "


def _with_suggestion(fault: str) -> str:
    start, found, rest = fault.rpartition(NO_SUCH_DETERMINANT)
    if not found:
        return fault
    design, _, name = rest.partition(":")
    loadable = [key for key, entry in catalogue.determinants().items() if entry["origin"] != "computed"]
    if any(known == name for _, known in loadable):
        return f"{start}it does not exist in the {design} market of that day. Check the date."
    nearest = difflib.get_close_matches(name, [known for market, known in loadable if design in (market, "none")], 1, 0)
    return f"{start}there is no such determinant. Did you mean {nearest[0]}?"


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
