"""The marts as Parquet. A new export is built beside the old one, and the two folders change places."""

import ctypes
import filecmp
import json
import os
import shutil
import sys
from contextlib import suppress
from pathlib import Path

from ercot_settle import progress, sql, text
from ercot_settle.errors import Refusal
from ercot_settle.sql import Connection

_MANIFEST = "_export.json"
# A day of these changes only with a new run, so each has a file for each day. The other marts are small.
_BY_DAY = (
    "fct_charges",
    "fct_charge_history",
    "fct_bill_amounts",
    "fct_cost_allocations",
    "fct_determinants",
    "fct_resource_revenue",
    "fct_market_hours",
)


def check(folder: Path) -> None:
    """The whole folder is replaced, so it may hold nothing else."""
    if folder.exists() and not folder.is_dir():
        raise Refusal(f"{folder} is a file. Give a folder for the export.")
    ours = {_MANIFEST, *_read_manifest(folder).get("columns", ())}
    for entry in folder.iterdir() if folder.exists() else ():
        if entry.name not in ours and entry.name != ".DS_Store":
            raise Refusal(f"{folder} holds {entry.name}, which is no part of an export. Give a folder of its own.")


def write(db: Connection, folder: Path) -> str:
    check(folder)
    old = folder.resolve()
    new = old.with_name(f".{old.name}.ercot-settle-new")
    shutil.rmtree(new, ignore_errors=True)  # left by an export that was killed
    new.mkdir(parents=True)
    try:
        written, days = _build(db, old, new)
        _exchange(new, old)
    finally:
        shutil.rmtree(new, ignore_errors=True)
    return f"Exported the marts to {folder}: {text.count(written, 'day')} written, {days - written:,} unchanged."


def _read_manifest(folder: Path) -> dict[str, dict[str, str]]:
    with suppress(OSError, ValueError):
        return dict(json.loads((folder / _MANIFEST).read_text(encoding="utf-8")))
    return {}


def _build(db: Connection, old: Path, new: Path) -> tuple[int, int]:
    before = _read_manifest(old)
    columns = dict(
        sql.rows(
            db,
            "select table_name, string_agg(column_name || ' ' || data_type, ', ' order by column_index) "
            "from duckdb_columns() "
            "where database_name = 'settlement' and schema_name = 'marts' "
            "and table_name not like '%\\_\\_dbt%' escape '\\' "
            "group by all order by all",
        )
    )
    runs = dict(
        sql.rows(
            db,
            "select operating_day::varchar, concat_ws(' ', run_number, published_at) from marts.fct_runs "
            "where is_latest_run",
        )
    )
    written = set()
    db.execute("set preserve_insertion_order = true")
    with progress.shown() as shown:
        for mart in columns:
            (new / mart).mkdir()
            if mart not in _BY_DAY or not runs:
                name = Path(mart, "all.parquet")
                _copy(db, f"from marts.{sql.identifier(mart)} order by all", new / name)
                if (old / name).is_file() and filecmp.cmp(old / name, new / name, shallow=False):
                    (new / name).unlink()
                    _keep(old / name, new / name)
                continue
            for day, run in sorted(runs.items()):
                shown.activity = f"Exporting {mart} of {day}"
                name = Path(mart, f"{day}.parquet")
                is_same = before.get("runs", {}).get(day) == run and before["columns"].get(mart) == columns[mart]
                if is_same and (old / name).is_file():
                    _keep(old / name, new / name)
                else:
                    _copy(db, f"from marts.{mart} where operating_day = '{day}'", new / name)
                    written.add(day)
    (new / _MANIFEST).write_text(
        json.dumps({"columns": columns, "runs": runs}, indent=1, sort_keys=True), encoding="utf-8"
    )
    return len(written), len(runs)


def _copy(db: Connection, query: str, path: Path) -> None:
    db.execute(f"copy ({query}) to {sql.literal(path)} (format parquet)")


def _keep(old: Path, new: Path) -> None:
    try:
        os.link(old, new)
    except OSError:
        shutil.copy2(old, new)


def _exchange(new: Path, old: Path) -> None:
    """Puts `new` in the place of `old` in one step where the system can, and else in two."""
    if not old.exists():
        new.rename(old)
        return
    with suppress(AttributeError, OSError, TypeError):
        system, here, exchange = ctypes.CDLL(None), -100, 2
        if sys.platform == "darwin":
            failed = system.renamex_np(bytes(new), bytes(old), exchange)
        else:
            failed = system.renameat2(here, bytes(new), here, bytes(old), exchange)
        if not failed:
            return
    aside = new.with_name(f"{new.name}-old")
    shutil.rmtree(aside, ignore_errors=True)
    old.rename(aside)
    new.rename(old)
    shutil.rmtree(aside)
