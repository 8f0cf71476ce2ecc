"""Runs steps, each after those that it reads."""

import re
from collections.abc import Callable, Mapping
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from graphlib import TopologicalSorter

import duckdb

from ercot_settle.common.errors import Fault
from ercot_settle.common.sql import Connection
from ercot_settle.database.building.steps import Step

_THREADS = 4


def run(db: Connection, steps: list[Step], sections: Mapping[str, str], on_step: Callable[[str], None]) -> None:
    """Each of `sections` takes the place of the SQL between `/* begin NAME */` and `/* end NAME */`."""
    by_name = {step.name: step for step in steps}
    order = TopologicalSorter({step.name: by_name.keys() & step.parents for step in steps})
    order.prepare()
    marked = re.compile(rf"/\* begin ({'|'.join(sections)}) \*/.*?/\* end \1 \*/", re.DOTALL)

    def build(name: str) -> str:
        on_step(name)
        with db.cursor() as own:
            execute(own, name, marked.sub(lambda found: sections[found[1]], by_name[name].statements))
        return name

    for schema in {step.schema for step in steps if step.is_working}:
        db.execute(f"create schema if not exists memory.{schema}")
    running: set[Future[str]] = set()
    with ThreadPoolExecutor(_THREADS) as pool:
        while order.is_active():
            running |= {pool.submit(build, name) for name in order.get_ready()}
            finished, running = wait(running, return_when=FIRST_COMPLETED)
            order.done(*(future.result() for future in finished))


def clear(db: Connection, steps: list[Step]) -> None:
    """Drops the working relations."""
    for schema in {step.schema for step in steps if step.is_working}:
        db.execute(f"drop schema if exists memory.{schema} cascade")


def with_ancestors(steps: list[Step], name: str) -> list[Step]:
    wanted = {name}
    for step in reversed(steps):
        if step.name in wanted:
            wanted.update(step.parents)
    return [step for step in steps if step.name in wanted]


def execute(db: Connection, name: str, statements: str) -> None:
    try:
        db.execute(statements)
    except duckdb.Error as error:
        raise Fault(f"The build failed at {name}, and days that it had not published stay waiting.\n{error}") from error
