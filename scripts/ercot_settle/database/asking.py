"""What a session asks of the models of bills and assets, and working each of their views out only once."""

from ercot_settle.common import sql
from ercot_settle.common.sql import Connection
from ercot_settle.database.building import cache, runner
from ercot_settle.database.filters import Days

_KEPT = {"billing", "assets"}  # tags


def ask(db: Connection, days: Days, qse: str | None, **more: object) -> None:
    """Sets the variables that macros/billing.sql and macros/assets.sql read."""
    for name, value in {"from": days.first, "to": days.last, "qse": qse, **more}.items():
        db.execute(f"set variable ercot_{name} = ?", [value])


def keep(db: Connection, *names: str, as_views: bool = False) -> None:
    """Leaves each model as a temporary table of its name, and so too the tagged views that it stands on.

    Read directly, a view plans and computes those below it again for each path that leads to them.
    """
    db.execute("reset disabled_optimizers")
    steps = [step for step in cache.compiled().steps if step.is_definition]
    below = {step.name for name in names for step in runner.with_ancestors(steps, name) if _KEPT & {*step.tags}}
    present = _kept(db)
    kept: dict[str, str] = {}
    for step in steps:
        relation = f'"{step.schema}"."{step.name}"'
        start = f"create view {relation} as "
        if step.name in {*below, *names} and step.statements.startswith(start):
            if step.name not in present:
                query = step.statements.removeprefix(start).split(";\ncomment on ")[0]
                for view, table in kept.items():
                    query = query.replace(view, table)
                kind = "view" if as_views and step.name not in below else "table"
                db.execute(f"create temp {kind} {step.name} as from {query} where {_needed(db, step.name)}")
            kept[relation] = f"temp.{step.name}"


def _needed(db: Connection, name: str) -> bool:
    """Without an extract no inputs are paired, and planning that query would take longer than all the rest."""
    return name != "rpt_paired_inputs" or bool(sql.rows(db, "from raw.loads where layout like 'extract%' limit 1"))


def marts(db: Connection, *names: str) -> dict[str, str]:
    """For each mart, the relation from which it is quickest to read."""
    keep(db, *names, as_views=True)
    kept = _kept(db)
    return {name: f"{'temp' if name in kept else 'marts'}.{name}" for name in names}


def _kept(db: Connection) -> list[str]:
    tables = "select table_name from duckdb_tables() where temporary"
    return sql.column(db, f"{tables} union all select view_name from duckdb_views() where temporary")
