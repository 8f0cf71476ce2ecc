"""Queries for the raw rows in force, from the same macros that staging uses."""

from ercot_settle import project


def not_withdrawn() -> str:
    """A condition on load_id. It holds for a load that is still being written."""
    loads = project.macros("log").logged_loads("raw.loads")
    return f"load_id not in (select load_id from ({loads}) where withdrawn_at is not null)"


def query(
    kind: str, positions: str, *, only: str = "true", loads_where: str = "true", tables: dict[str, str] | None = None
) -> str:
    """The determinants, samples or bids in force at `positions`, a query for operating_day and log_position.

    `only` is a condition on the determinant, and `loads_where` one on raw.loads. `tables` stand in for raw ones.
    """
    macros = project.macros("log", "extracts", "in_force")
    raw = project.raw_tables() | (tables or {})
    loads = f"""
        select * from ({macros.standing_loads(raw, positions)})
        where load_id in (select load_id from raw.loads where {loads_where})
    """
    if kind == "bids":
        return str(macros.bids_in_force(raw, positions, loads))
    return str(macros.in_force(raw, kind, positions, loads, only))


def now(days: str) -> str:
    """The end of the log as the position of each day of a query."""
    return f"select distinct operating_day, (select max(load_id) from raw.loads) as log_position from ({days})"


def series() -> str:
    """The series of inputs in the extracts that are not withdrawn."""
    every = project.macros("extracts").series_of_extracts(project.raw_tables())
    return f"from ({every}) where {not_withdrawn()}"


def yielding_series(position: str) -> str:
    """Those that enter no run at a position in the log, since their QSE has input of its own on the day."""
    macros, raw = project.macros("log", "extracts", "in_force"), project.raw_tables()
    positions = f"select distinct operating_day, {position} as log_position from raw.extract_series"
    return f"""
        with positions as ({positions}), standing_loads as ({macros.standing_loads(raw, positions)}),
        {macros.withheld_series(raw)}
        select load_id, operating_day, qse from sided where yields_to_own and role = 'offered' group by all
    """
