"""The entry point: runs a command, and turns what goes wrong into a message and an exit status.

A verb is a method of api.Database, or else a module here whose `run` returns the exit status. Both take the flags as
typed arguments.
"""

import importlib
import io
import os
import signal
import sys
from collections.abc import Sequence
from typing import Any

from ercot_settle.cli import arguments
from ercot_settle.common import errors, scratch


class _Output(io.FileIO):
    """Once its reader has gone, as `head` does, the command goes on without printing."""

    def write(self, data: Any) -> int:
        try:
            return super().write(data)
        except BrokenPipeError:
            return len(data)


def main(argv: Sequence[str] | None = None) -> int:
    # Every write is a transaction or a rename, so stopping at once is safe.
    signal.signal(signal.SIGINT, _stop)
    signal.signal(signal.SIGTERM, _stop)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    if sys.stdout and sys.stdout is sys.__stdout__:
        raw = io.BufferedWriter(_Output(sys.stdout.fileno(), "w", closefd=False))
        sys.stdout = io.TextIOWrapper(raw, sys.stdout.encoding, "backslashreplace", line_buffering=True)
    return run(argv)


def run(argv: Sequence[str] | None) -> int:
    given = vars(arguments.parse(argv))
    command = given.pop("command")
    import duckdb

    from ercot_settle import api

    try:
        if hasattr(api.Database, command):
            db = api.Database(given.pop("database"), is_command=True)
            result = getattr(db, command)(*given.pop("paths", []), **given)
            status = result.status if isinstance(result, api.Result) else errors.DONE
        else:
            status = _run_module(command, given)
        sys.stdout.flush()
    except errors.Refusal as refusal:
        print(refusal, file=sys.stderr)
        return errors.REFUSED
    except (errors.Fault, OSError, duckdb.Error) as fault:
        print(f"ercot-settle failed: {fault}", file=sys.stderr)
        return errors.FAULT
    finally:
        scratch.remove_all()
    return status


def _run_module(command: str, given: dict[str, Any]) -> int:
    from ercot_settle.database.filters import Days
    from ercot_settle.output import targets

    if target := given.get("out"):
        targets.check(target, given["database"], [], is_export=False)
    if "first_day" in given and "last_day" in given:
        given["days"] = Days.between(given.pop("first_day"), given.pop("last_day"))
    return int(importlib.import_module(f"ercot_settle.cli.{command}").run(**given))


def _stop(number: int, _frame: object) -> None:
    os.write(2, b"\nInterrupted. Nothing is half-written; run the command again to go on.\n")
    scratch.remove_all()
    os._exit(128 + number)
