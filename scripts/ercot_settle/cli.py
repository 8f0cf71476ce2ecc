"""The entry point: runs a command, and turns what goes wrong into a message and an exit status."""

import importlib
import io
import os
import signal
import sys
from collections.abc import Sequence

from ercot_settle import arguments, errors, scratch


def main(argv: Sequence[str] | None = None) -> int:
    # Every write is a transaction or a rename, so stopping at once is safe.
    signal.signal(signal.SIGINT, _stop)
    signal.signal(signal.SIGTERM, _stop)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    return run(argv)


def run(argv: Sequence[str] | None) -> int:
    parsed = arguments.parse(argv)
    import duckdb

    from ercot_settle.writing import targets

    try:
        targets.check(parsed)
        status: int = importlib.import_module(f"ercot_settle.commands.{parsed.command}").run(parsed)
        sys.stdout.flush()
    except errors.Refusal as refusal:
        print(refusal, file=sys.stderr)
        return errors.REFUSED
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return errors.FAULT
    except (errors.Fault, OSError, duckdb.Error) as fault:
        print(f"ercot-settle failed: {fault}", file=sys.stderr)
        return errors.FAULT
    finally:
        scratch.remove_all()
    return status


def _stop(number: int, _frame: object) -> None:
    os.write(2, b"\nInterrupted. Nothing is half-written; run the command again to go on.\n")
    scratch.remove_all()
    os._exit(128 + number)
