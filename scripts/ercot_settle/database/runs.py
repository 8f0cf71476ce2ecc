"""Finding the run and the QSE that a command asks about."""

import difflib
from dataclasses import dataclass
from datetime import date

from ercot_settle.common import sql
from ercot_settle.common.errors import Refusal
from ercot_settle.common.sql import Connection
from ercot_settle.common.text import printable, with_plain_spaces
from ercot_settle.project import catalogue


@dataclass(frozen=True)
class Run:
    day: date
    number: int
    attempt_id: int
    log_position: int
    rulebook: str
    scope: str
    has_other_rules: bool

    @property
    def design(self) -> str:
        return catalogue.rulebooks()[self.rulebook]["market_design"]


_WITH_QSES = ("billed", "determinants", "compared_inputs", "statements", "invoice_lines")


def days_of_other_rules(db: Connection, condition: str = "true") -> list[date]:
    days = f"from reports.rpt_run_rules where is_latest and has_other_rules and {condition}"
    return sql.column(db, f"select operating_day {days} order by all")


def find(db: Connection, day: date, number: int | None = None) -> Run:
    """The day's latest run, unless a number is given."""
    runs = sql.rows(
        db,
        "select operating_day, run_number, attempt_id, log_position, rulebook, scope, has_other_rules "
        f"from reports.rpt_run_rules where operating_day = '{day}' order by run_number",
    )
    if not runs:
        raise Refusal(f"{day} has no run. `ercot-settle status` shows whether it is held or waiting.")
    if number and number > len(runs):
        raise Refusal(f"{day} has no run {number}. Its latest is run {len(runs)}.")
    return Run(*runs[(number or len(runs)) - 1])


def note_if_stale(db: Connection, day: date) -> list[str]:
    status = sql.value(db, f"select status from marts.fct_days where operating_day = '{day}'")
    return [] if status == "current" else [f"{day} is {status}: its latest run does not have all that is loaded."]


def find_qse(db: Connection, qse: str) -> str:
    """The name as it is stored. One that has no charge, no input and no bill is likely mistyped, and is refused."""
    return _find(db, "QSE", qse, ["run_history.run_daily_amounts", *(f"raw.{name}" for name in _WITH_QSES)])


def find_resource(db: Connection, resource: str) -> str:
    tables = ["run_history.run_resource_payments", "raw.resource_attributes", "raw.reported_qses", "raw.determinants"]
    return _find(db, "resource", resource, tables)


def _find(db: Connection, column: str, asked: str, tables: list[str]) -> str:
    for name in dict.fromkeys([asked, with_plain_spaces(asked)]):
        for table in tables:
            if sql.rows(db, f"select 1 from {table} where {column} = {sql.literal(name)} limit 1"):
                return name
    raise no_such(column, asked, sql.column(db, f"select distinct {column} from {tables[0]}"))


def no_such(thing: str, asked: str, known: list[str]) -> Refusal:
    nearest = ", ".join(difflib.get_close_matches(asked, known, 3, 0))
    return Refusal(printable(f"There is no {thing} {asked}." + (f" The nearest are {nearest}." if nearest else "")))
