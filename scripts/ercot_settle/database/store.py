"""Opening the database: its lock, its format version and its raw tables."""

import os
import re
import shutil
import stat
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import duckdb

from ercot_settle.common import scratch, sql
from ercot_settle.common.errors import Fault, Refusal
from ercot_settle.common.sql import Connection
from ercot_settle.database import migrations

# These two are as in profiles.yml.
_CONFIG: dict[str, str | bool | int | float | list[str]] = {
    "autoinstall_known_extensions": False,
    "preserve_insertion_order": False,
}
STORAGE = "storage_version 'v1.4.0'"

SECONDS_TO_WAIT = 10.0
# DuckDB's own words for a lock, on POSIX and on Windows. The system's words between them may be in any language.
_LOCKED = re.compile(
    r"(?=.*(?:Could not set lock|File is already open in))"
    r"(?:.*(?:is held|already open) in\s+(?P<holder>.+?\(PID \d+\)))?",
    re.DOTALL,
)


def require(path: Path) -> None:
    if not path.is_file():
        raise Refusal(f"There is no database at {path}. Run `ercot-settle settle` first, or give --db.")


@contextmanager
def as_stored(path: Path) -> Iterator[Connection]:
    """The database, read-only, in whichever of our formats it has."""
    require(path)
    with _attached(path, "read_only") as db:
        if not sql.exists(db, "raw.format"):
            raise Refusal(f"{path} is not a database of ercot-settle. Give another with --db.")
        migrations.stored(db, path)
        yield db


@contextmanager
def writing(path: Path) -> Iterator[Connection]:
    """The database, created or migrated if need be, and locked against every other process."""
    if not path.is_file():
        _create(path)
    with _attached(path, STORAGE) as db:
        # As in profiles.yml: joins are written large table first, and DuckDB's estimates would reverse them.
        db.execute("set disabled_optimizers = 'join_order,build_side_probe_side'")
        if not migrations.is_done(db, path):
            with transaction(db):
                migrations.migrate(db)
        yield db


@contextmanager
def transaction(db: Connection) -> Iterator[None]:
    db.begin()
    try:
        yield
    except BaseException:
        with suppress(duckdb.Error):
            db.rollback()
        raise
    db.commit()


def copy(source: Path, target: Path) -> None:
    """A copy in one file, as private as its source. A read lock keeps every writer out while the bytes are read."""
    try:
        with as_stored(source):
            if log_file(source.resolve()).exists():  # what a killed command had committed
                log_file(target).touch(0o600)
                shutil.copyfile(log_file(source.resolve()), log_file(target))
            target.touch(0o600)
            shutil.copyfile(source, target)  # last, since closing the file releases the lock
        if log_file(target).exists():
            with _attached(target, STORAGE) as db:
                db.execute("checkpoint")
        scratch.keep_permissions(source, target)
        target.chmod(target.stat().st_mode | stat.S_IWUSR)
    finally:
        log_file(target).unlink(missing_ok=True)


@contextmanager
def trying(path: Path) -> Iterator[Connection]:
    """A temporary copy to write to. It is thrown away, so nothing is spent on writing it to disk."""
    temporary = scratch.new_path(".duckdb")
    if path.is_file():
        copy(path, temporary)
    with writing(temporary) as db:
        db.execute("set checkpoint_threshold = '1TB'; pragma disable_checkpoint_on_shutdown")
        yield db


def log_file(path: Path) -> Path:
    """DuckDB's write-ahead log."""
    return path.with_name(f"{path.name}.wal")


def _create(path: Path) -> None:
    """The file appears whole or not at all, even if the process is killed."""
    with scratch.beside(path) as new:
        with duckdb.connect() as db:
            db.execute(f"attach {sql.literal(new.resolve())} ({STORAGE})")
        try:
            os.link(new, path)
        except FileExistsError:
            pass  # Another command was quicker.
        except OSError:
            new.replace(path)  # A file system without links.


@contextmanager
def _attached(path: Path, options: str) -> Iterator[Connection]:
    db = duckdb.connect(config=_CONFIG)
    try:
        db.execute("set enable_progress_bar = false")
        db.execute("set memory_limit = ?", [os.environ.get("ERCOT_SETTLE_MEMORY") or "3GB"])
        db.execute("set temp_directory = ?", [str(scratch.new_path())])
        _attach(db, path, options)
        db.execute("use settlement")
        yield db
    finally:
        with suppress(duckdb.Error):
            db.execute("use memory; detach database if exists settlement")
        db.close()


def _attach(db: Connection, path: Path, options: str) -> None:
    deadline = time.monotonic() + SECONDS_TO_WAIT
    while True:
        try:
            db.execute(f"attach {sql.literal(path.resolve())} as settlement (type duckdb, {options})")
            return
        except duckdb.IOException as error:
            reason = str(error)
            if "not a valid DuckDB database" in reason:
                raise Refusal(f"{path} is not a DuckDB database. Give another with --db.") from error
            held = _LOCKED.match(reason)
            if not held:
                raise
            if time.monotonic() > deadline:
                holder = " ".join((held["holder"] or "another process").split())
                raise Fault(
                    f"{path} is locked: it is in use by {holder}. Wait for that command to end, or close the program "
                    "that has the file open. A BI tool should read the Parquet files of `ercot-settle export`."
                ) from error
            time.sleep(0.2)
