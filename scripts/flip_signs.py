"""Flips each sign in the models that compute, one at a time, and counts those that a unit test notices.

Every + and - is first marked with a comment in a copy of the project, and dbt compiles and runs the unit tests once.
A flip is then one replacement in their SQL. `make flip-signs` runs this.
"""

import itertools
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import duckdb

from ercot_settle import project
from ercot_settle.project import formulas

# A comment, a Jinja statement or expression, a text, or a sign.
_TOKEN = re.compile(r"--.*|\{#[\s\S]*?#\}|\{%[\s\S]*?%\}|\{\{[\s\S]*?\}\}|'[^'\n]*'|[-+]")
_TEXT = re.compile(r"""'[^'\n]*'|"[^"\n]*["]""")
_COMPUTING = re.compile(
    r"models/(intermediate/(common|nodal|rtc|zonal|samples)/|marts/.*/(fct_|dispute|statement|rpt_)|publish/history/)"
)


def mark(path: Path, numbers: Iterator[int]) -> dict[int, str]:
    """Numbers the signs of a model, and returns the line of each."""

    def in_sql(token: re.Match[str]) -> str:
        if token[0].startswith("{{"):  # The texts that a macro is given are SQL.
            return _TEXT.sub(lambda text: text[0][0] + _TOKEN.sub(in_sql, text[0][1:-1]) + text[0][-1], token[0])
        return f"{token[0]}/*{next(numbers)}*/" if token[0] in "+-" else token[0]

    marked = _TOKEN.sub(in_sql, path.read_text(encoding="utf-8"))
    path.write_text(marked, encoding="utf-8")
    return {
        int(sign): f"{path.name}:{number}: {re.sub(r'/[*][0-9]+[*]/', '', line.replace(f'/*{sign}*/', '<<')).strip()}"
        for number, line in enumerate(marked.splitlines(), start=1)
        for sign in re.findall(r"/\*(\d+)\*/", line)
    }


def unit_tests(folder: Path) -> dict[str, list[tuple[str, list[dict[str, Any]]]]]:
    """For each model, the query of each of its tests and the rows that it expects."""
    dbt = [str(Path(sys.executable).with_name("dbt")), "build", "--exclude-resource-type", "test", "--quiet"]
    subprocess.run(dbt, cwd=folder, env=os.environ | {"ERCOT_SETTLE_DB": str(folder / "flips.duckdb")}, check=True)
    found = defaultdict(list)
    for test in json.loads((folder / "target" / "manifest.json").read_text(encoding="utf-8"))["unit_tests"].values():
        (compiled,) = (folder / "target" / "compiled").rglob(f"{test['name']}.sql")
        rows = test["expect"]["rows"]
        query = f"select {', '.join(rows[0])} from ({compiled.read_text(encoding='utf-8')}\n) order by all"
        found[test["model"]].append((query, rows))
    return found


def is_noticed(db: duckdb.DuckDBPyConnection, query: str, sign: int) -> bool:
    flipped = re.sub(rf"([-+])/\*{sign}\*/", lambda found: " + " if found[1] == "-" else " - ", query)
    try:
        return db.execute(flipped).fetchall() != db.execute(query).fetchall()
    except duckdb.Error:
        return True


def main() -> int:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name, "project")
        shutil.copytree(project.DIRECTORY, folder, ignore=shutil.ignore_patterns(".*", "target", "logs", "*.duckdb"))
        numbers = itertools.count()
        models = [path for path in sorted(folder.rglob("*.sql")) if _COMPUTING.search(path.as_posix())]
        signs = {path.stem: mark(path, numbers) for path in models}
        tests = unit_tests(folder)
    db = duckdb.connect()
    missed = [
        line
        for model, lines in signs.items()
        for sign, line in lines.items()
        if not any(is_noticed(db, query, sign) for query, _ in tests[model])
    ]
    # A formula with no sign in it can still be negated whole, which any expected value but zero notices.
    columns = sorted({(row["model"], row["column"]) for row in formulas.written()})
    unexpected = [
        f"{model}.{column}"
        for model, column in columns
        if not any(row.get(column) not in (None, "", "0") for _, rows in tests[model] for row in rows)
    ]
    count = sum(map(len, signs.values()))
    print(f"A unit test fails for {count - len(missed)} of {count} signs in {sum(map(bool, signs.values()))} models,")
    print(f"and for {len(columns) - len(unexpected)} of {len(columns)} formulas negated whole.")
    print(*missed, *unexpected, sep="\n")
    return int(bool(missed or unexpected))


if __name__ == "__main__":
    sys.exit(main())
