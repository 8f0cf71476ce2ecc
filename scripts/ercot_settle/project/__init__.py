"""The dbt project: where it is, its seeds, and the macros that the command shares with it."""

import csv
import json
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
def macros(*names: str) -> Any:
    """The macros of some files, as functions. Only files that use nothing of dbt's can be rendered this way."""
    import jinja2

    texts = [(DIRECTORY / "macros" / f"{name}.sql").read_text(encoding="utf-8") for name in names]
    return jinja2.Template("".join(texts)).module


def stored_tables() -> dict[str, str]:
    """The columns of each, by its schema and name."""
    declared = macros("stored_tables")
    lists = {"raw": declared.raw_tables(), "run_history": declared.history_tables()}
    return {f"{schema}.{name}": of for schema, tables in lists.items() for name, of in json.loads(tables).items()}


def raw_tables() -> dict[str, str]:
    return {table.removeprefix("raw."): table for table in stored_tables() if table.startswith("raw.")}
