"""The dbt project: where it is, its seeds, and the macros that the command shares with it."""

import csv
from functools import cache
from pathlib import Path
from typing import Any

_PACKAGE = Path(__file__).resolve().parents[1]
_CHECKOUT = _PACKAGE.parents[1]
DIRECTORY = _CHECKOUT if _PACKAGE.parent.name == "scripts" else _PACKAGE / "dbt"


@cache
def seed(name: str) -> list[dict[str, str]]:
    with (DIRECTORY / "seeds" / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


@cache
def macros(name: str) -> Any:
    """The macros of one file, as functions. Only files that use nothing of dbt's can be rendered this way."""
    import jinja2

    return jinja2.Template((DIRECTORY / "macros" / f"{name}.sql").read_text(encoding="utf-8")).module


def raw_tables() -> dict[str, str]:
    return {name: f"raw.{name}" for name in macros("raw_tables").raw_table_names().split()}
