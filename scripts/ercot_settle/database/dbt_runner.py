"""Runs dbt in this process, on the database that store.py has attached. It writes nothing into the project."""

import gc
import hashlib
import json
import os
import shutil
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

from ercot_settle import project
from ercot_settle.common import scratch
from ercot_settle.common.errors import Fault

_PARSE_CACHE = "partial_parse.msgpack"


# The database is attached already, and a path that never changes keeps dbt's parse cache valid.
_ENVIRONMENT = {"ERCOT_SETTLE_DB": ":memory:", "ERCOT_SETTLE_WORK_DATABASE": "memory"}


class Dbt:
    """The project, parsed once for any number of builds."""

    def __init__(self) -> None:
        self._environment = dict(os.environ)
        self._target = scratch.new_path()
        self._manifest: Any = None

    def __enter__(self) -> "Dbt":
        for name in [name for name in os.environ if name.startswith("DBT_")]:
            del os.environ[name]  # They are meant for the user's own projects.
        os.environ.update(_ENVIRONMENT)
        self._target.mkdir()
        cached, parsed = _cache_folder() / _PARSE_CACHE, self._target / _PARSE_CACHE
        with suppress(OSError):
            shutil.copy2(cached, parsed)
        before = parsed.stat().st_mtime_ns if parsed.exists() else None
        gc.disable()  # dbt makes thousands of objects for each model, and the collector would walk them all.
        self._manifest = self._invoke(["parse"]).result
        with suppress(OSError):  # Without a cache the next start is only slower.
            if parsed.stat().st_mtime_ns != before:
                cached.parent.mkdir(parents=True, exist_ok=True)
                with scratch.replacing(cached) as copy:
                    shutil.copyfile(parsed, copy)
        # No test runs here, and dbt would order each before all that follows its model.
        self._manifest.nodes = {key: node for key, node in self._manifest.nodes.items() if not key.startswith("test.")}
        self._manifest.unit_tests = {}
        return self

    def __exit__(self, *_: object) -> None:
        from dbt.adapters.duckdb.connections import DuckDBConnectionManager

        DuckDBConnectionManager.close_all_connections()  # type: ignore[no-untyped-call]
        gc.freeze()  # With `unfreeze`, this puts off the collection that `enable` would start at once.
        gc.enable()
        gc.unfreeze()
        os.environ.clear()
        os.environ.update(self._environment)

    def build(self, variables: dict[str, str], exclude: list[str], on_step: Callable[[str], None]) -> None:
        """Builds without the tests. The checks hold a bad day, and the marts say which."""
        gc.collect(0)  # what the build before left
        for node in self._manifest.nodes.values():
            if getattr(node, "compiled", False):  # by the build before
                node.compiled, node.extra_ctes_injected, node.extra_ctes = False, False, []
        arguments = ["build", "--vars", json.dumps(variables), "--resource-types", "seed", "model"]
        outcome = self._invoke([*arguments, *(["--exclude", *exclude] if exclude else [])], on_step)
        for result in outcome.result.results:
            if result.status == "error":
                raise Fault(
                    f"The build failed at {result.node.name}, and days that it had not published stay waiting.\n"
                    f"{result.message}"
                )

    def _invoke(self, arguments: list[str], on_step: Callable[[str], None] | None = None) -> Any:
        from dbt.cli.main import dbtRunner

        def listen(event: Any) -> None:
            if on_step and event.info.name == "NodeStart":
                on_step(event.data.node_info.node_name)

        outcome = dbtRunner(self._manifest, [listen]).invoke(
            [
                *arguments,
                *("--project-dir", str(project.DIRECTORY), "--profiles-dir", str(project.DIRECTORY)),
                *("--target", "duckdb", "--target-path", str(self._target), "--log-path", str(self._target)),
                *("--log-level", "none", "--log-level-file", "none"),
                *("--no-write-json", "--no-send-anonymous-usage-stats"),
            ]
        )
        if outcome.exception:
            raise Fault(f"dbt could not run: {outcome.exception}")
        return outcome


def _cache_folder() -> Path:
    home = Path(os.environ.get("XDG_CACHE_HOME") or Path("~/.cache").expanduser())
    return home / "ercot-settle" / hashlib.sha256(bytes(project.DIRECTORY)).hexdigest()[:16]
