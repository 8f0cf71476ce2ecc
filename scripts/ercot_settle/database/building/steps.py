"""Has dbt compile the project, and turns each seed and model into the statements that build it."""

import json
import os
import subprocess
import sys
from dataclasses import dataclass
from graphlib import TopologicalSorter
from pathlib import Path
from typing import Any

from ercot_settle import project
from ercot_settle.common import scratch, sql
from ercot_settle.common.errors import Fault

Files = dict[Path, bytes]
Node = dict[str, Any]

_ATTEMPT = "select max(attempt_id) as attempt_id from settlement.run_history.attempts"
_LAST_LOGGED = "select coalesce(max(attempt_id), 0) from settlement.run_history.day_log"


@dataclass(frozen=True)
class Step:
    name: str
    schema: str
    is_definition: bool  # A seed, a lasting view or a table made of seeds. The other steps are those of an attempt.
    is_working: bool
    parents: list[str]
    tags: list[str]
    statements: str
    key: list[str]  # the columns that its tests say are unique


def compiled(files: Files) -> list[Step]:
    """In an order in which they can be built. A model that is none of ours and of no kind above is left to dbt."""
    manifest = _manifest(files)
    keys = _keys(manifest)
    nodes = {key: node for key, node in manifest.items() if node["resource_type"] in ("model", "seed")}
    reads = {key: node["depends_on"].get("nodes", []) for key, node in nodes.items()}
    working_schemas = {node["schema"] for node in nodes.values() if _is_working(node)}
    steps: dict[str, Step] = {}
    parents: dict[str, set[str]] = {}  # through the ephemeral models
    fixed: set[str] = set()  # what is made of seeds alone
    for key in TopologicalSorter(reads).static_order():
        if not (node := nodes.get(key)):
            continue
        kind = node["config"]["materialized"]
        parents[key] = {
            found
            for read in reads[key]
            if read in nodes
            for found in (parents[read] if nodes[read]["config"]["materialized"] == "ephemeral" else [read])
        }
        if fixed.issuperset(reads[key]):
            fixed.add(key)
        is_working = _is_working(node)
        can_last = all(parent in steps and not steps[parent].is_working for parent in parents[key])
        is_definition = not is_working and can_last and (kind == "view" or (kind in ("seed", "table") and key in fixed))
        if is_definition or is_working or kind == "append_only":
            statements = _definition(node) if is_definition else _of_an_attempt(node, working_schemas)
            names = sorted(nodes[parent]["name"] for parent in parents[key])
            steps[key] = Step(
                node["name"],
                node["schema"],
                is_definition,
                is_working,
                names,
                node["tags"],
                statements,
                keys.get(key, []),
            )
    return list(steps.values())


def _manifest(files: Files) -> dict[str, Node]:
    """dbt runs in a process of its own, on an empty database and a copy of the files."""
    folder, target = scratch.new_path(), scratch.new_path()
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    words = [
        *(sys.executable, "-P", "-c", "import gc; gc.disable(); from dbt.cli.main import cli; cli()"),
        *("compile", "--select", "resource_type:model", "--indirect-selection", "empty", "--threads", "1"),
        *("--project-dir", folder, "--profiles-dir", folder, "--target", "duckdb"),
        *("--target-path", target, "--log-path", target, "--log-level", "error", "--log-level-file", "none"),
        *("--no-populate-cache", "--no-use-colors", "--no-send-anonymous-usage-stats"),
    ]
    # Variables of dbt's are meant for the user's own projects.
    environment = {name: value for name, value in os.environ.items() if not name.startswith("DBT_")}
    environment |= {"ERCOT_SETTLE_DB": ":memory:", "PYTHONUTF8": "1"}
    done = subprocess.run(list(map(str, words)), env=environment, capture_output=True, encoding="utf-8")
    if done.returncode:
        raise Fault(f"dbt could not compile the project.\n{done.stdout}{done.stderr}".strip())
    nodes: dict[str, Node] = json.loads((target / "manifest.json").read_bytes())["nodes"]
    return nodes


def _keys(manifest: dict[str, Node]) -> dict[str, list[str]]:
    tests = [(node["attached_node"], node["test_metadata"]) for node in manifest.values() if "test_metadata" in node]
    return {
        model: test["kwargs"].get("columns") or [test["kwargs"]["column_name"]]
        for model, test in tests
        if test["name"] in ("unique", "unique_combination_of_columns")
    }


def _is_working(node: Node) -> bool:
    return bool(node["config"]["meta"].get("working")) and node["config"]["materialized"] in ("table", "view")


def _definition(node: Node) -> str:
    config, relation = node["config"], f'"{node["schema"]}"."{node["alias"]}"'
    kind = "view" if config["materialized"] == "view" else "table"
    if node["resource_type"] == "seed":
        types = ", ".join(f"{sql.literal(name)}: {sql.literal(of)}" for name, of in config["column_types"].items())
        query = f"""
            from read_csv(
                {sql.literal(project.DIRECTORY / node["original_file_path"])}, header = true, delim = ',', quote = '"',
                escape = '"', hive_partitioning = false, auto_type_candidates = [boolean, int, date, varchar]
                {types and f", types = {{{types}}}"}
            )
        """
    else:  # The file's views name no database, so that it may be opened under any name.
        query = node["compiled_code"].replace(f'"{node["database"]}".', "")
    statements = [f"create {kind} {relation} as (\n{query}\n)"]
    if config["persist_docs"].get("relation") and node["description"]:
        statements.append(f"comment on {kind} {relation} is {sql.literal(node['description'])}")
    for name, column in node["columns"].items() if config["persist_docs"].get("columns") else ():
        statements.append(
            f"comment on column {relation}.{sql.identifier(name)} is {sql.literal(column['description'])}"
        )
    return ";\n".join(statements)


def _of_an_attempt(node: Node, working_schemas: set[str]) -> str:
    """As dbt's table and view do, and macros/build/append_only.sql. The working relations are kept in memory."""
    kind, relation, query = node["config"]["materialized"], node["relation_name"], node["compiled_code"]
    if kind != "append_only":
        statements = f"create {kind} {relation} as (\n{query}\n)"
    else:
        statements = f"insert into {relation} by name select * from (\n{query}\n)"
        if node["config"]["meta"].get("of_runs", True):
            statements = f"""
                set variable last_logged = ({_LAST_LOGGED});
                delete from {relation} where attempt_id > getvariable('last_logged');
                {statements} where attempt_id = ({_ATTEMPT});
                create table memory.checks.receipt_of_{node["name"]} as {_ATTEMPT}
            """
    for schema in working_schemas:
        statements = statements.replace(f'"{node["database"]}"."{schema}".', f'memory."{schema}".')
    return statements
