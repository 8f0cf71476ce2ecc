"""Reading the marts of the bills: what a session asks of them, and working each of their views out only once."""

from datetime import date
from decimal import Decimal

from ercot_settle.common import sql
from ercot_settle.common.sql import Connection
from ercot_settle.database.building import cache, runner
from ercot_settle.database.filters import Days


def ask(
    db: Connection,
    days: Days,
    qse: str | None,
    *,
    today: date | None = None,
    as_of: date | None = None,
    tolerance: Decimal | None = None,
) -> None:
    """Sets the variables that macros/billing.sql reads."""
    given = {"from": days.first, "to": days.last, "qse": qse, "today": today, "as_of": as_of, "tolerance": tolerance}
    for name, value in given.items():
        db.execute(f"set variable ercot_{name} = ?", [value])
    db.execute("reset disabled_optimizers")


def keep(db: Connection, *names: str) -> None:
    """Leaves each model as a temporary table of its name, and so too the billing views that it stands on.

    Read directly, a view plans and computes those below it again for each path that leads to them.
    """
    steps = [step for step in cache.compiled().steps if step.is_definition]
    wanted = {step.name for name in names for step in runner.with_ancestors(steps, name) if "billing" in step.tags}
    present = set(sql.column(db, "select table_name from duckdb_tables() where temporary"))
    kept: dict[str, str] = {}
    for step in steps:
        relation = f'"{step.schema}"."{step.name}"'
        start = f"create view {relation} as "
        if step.name in {*wanted, *names} and step.statements.startswith(start):
            if step.name not in present:
                query = step.statements.removeprefix(start).split(";\ncomment on ")[0]
                for view, table in kept.items():
                    query = query.replace(view, table)
                db.execute(f"create temp table {step.name} as from {query} where {_needed(db, step.name)}")
            kept[relation] = f"temp.{step.name}"


def _needed(db: Connection, name: str) -> bool:
    """Without an extract no inputs are paired, and planning that query would take longer than all the rest."""
    return name != "rpt_paired_inputs" or bool(sql.rows(db, "from raw.loads where layout like 'extract%' limit 1"))
