"""The dbt project: where it is, its seeds, and the macros that the command shares with it."""

import csv
import hashlib
import re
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

    template = jinja2.Template((DIRECTORY / "macros" / f"{name}.sql").read_text(encoding="utf-8"))
    return template.make_module({"modules": {"re": re}, "local_md5": _md5})


def _md5(text: str) -> str:
    return hashlib.md5(text.encode(), usedforsecurity=False).hexdigest()


@cache
def rules_hash(design: str) -> str:
    """That of the installed rules, as a run of the market design would record it."""
    paths = [*(DIRECTORY / "models" / "intermediate").rglob("*.sql"), *(DIRECTORY / "macros").rglob("*.sql")]
    sources = {path.relative_to(DIRECTORY).as_posix(): path.read_text(encoding="utf-8") for path in paths}
    shared = macros("rules_hash")
    return str(shared.rules_hash(design, sources, {name: seed(name) for name in shared.rule_seeds().split()}))


def raw_tables() -> dict[str, str]:
    return {name: f"raw.{name}" for name in macros("raw_tables").raw_table_names().split()}
