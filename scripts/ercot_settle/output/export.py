"""The marts as Parquet. A new export is built beside the old one, and the two folders change places."""

import filecmp
import json
import os
import shutil
from contextlib import suppress
from pathlib import Path

from ercot_settle.common import progress, sql, text
from ercot_settle.common.errors import Refusal
from ercot_settle.common.sql import Connection
from ercot_settle.database import asking, marts
from ercot_settle.database.building import cache
from ercot_settle.output import folders

_MANIFEST = "_export.json"
_FINDER_FILE = ".DS_Store"  # macOS leaves one in each folder that is looked at. It is carried over.
# A day of these changes only with a new run or a new definition, so each has a file for each day.
# The other marts are small.
_BY_DAY = (
    "fct_charges",
    "fct_charge_history",
    "fct_bill_amounts",
    "fct_cost_allocations",
    "fct_determinants",
    "fct_resource_revenue",
    "fct_market_hours",
)
_DAYS_AT_ONCE = 16  # DuckDB writes one file for each, as long as it can keep them all open.


def own_files(folder: Path) -> list[Path]:
    """The files of an earlier export. The whole folder is replaced, so one that holds anything else is refused."""
    if folder.exists() and not folder.is_dir():
        raise Refusal(f"{folder} is a file. Give a folder for the export.")
    manifest = _read_manifest(folder)
    places = [folder / mart for mart in manifest.get("columns", ())]
    ours = {folder / _MANIFEST, *places} if manifest else set()
    ours |= {mart / "all.parquet" for mart in places}
    ours |= {mart / f"{day}.parquet" for mart in places if mart.name in _BY_DAY for day in manifest["runs"]}
    found = sorted(folder.rglob("*"))
    for path in found:
        if path.is_symlink() or not (path in ours or path.name == _FINDER_FILE):
            name = text.printable(str(path.relative_to(folder)))
            raise Refusal(f"{folder} holds {name}, which is no part of an export. Give a folder of its own.")
    return [path for path in found if path.is_file()]


def write(db: Connection, folder: Path) -> str:
    old = folder.resolve()
    with folders.replacing(old, own_files) as new:
        written, days = _build(db, old, new)
        for path in old.rglob(_FINDER_FILE):
            (new / path.relative_to(old)).parent.mkdir(exist_ok=True)
            _keep(path, new / path.relative_to(old))
    said = f"Exported the marts to {folder}: {text.count(written, 'day')} written, {days - written:,} unchanged."
    present = "select table_name from information_schema.tables where table_schema = 'marts' order by all"
    if others := [name for name in sql.column(db, present) if name not in marts.names() and "__dbt" not in name]:
        said += text.printable(f" Left out, as the command does not keep them current: {', '.join(others)}.")
    return said


def _read_manifest(folder: Path) -> dict[str, dict[str, str]]:
    with suppress(OSError, ValueError, KeyError, TypeError):
        manifest = json.loads((folder / _MANIFEST).read_text(encoding="utf-8"))
        return {part: dict(manifest[part]) for part in ("columns", "runs")}
    return {}


def _build(db: Connection, old: Path, new: Path) -> tuple[int, int]:
    before = _read_manifest(old)
    definitions = dict.fromkeys(marts.names(), cache.compiled().fingerprint)
    asking.keep(db, *definitions, as_views=True)
    db.execute("set search_path = 'settlement.marts'")
    runs = dict(
        sql.rows(
            db,
            """select operating_day::varchar, concat_ws(' ', run_number, published_at, owners) from marts.fct_runs
            left join (
                select operating_day, md5(list((resource, asset, owner) order by resource)::varchar) as owners
                from resource_days group by operating_day
            ) using (operating_day)
            where is_latest_run""",
        )
    )
    written = set()
    with progress.shown() as shown:
        for mart in definitions:
            (new / mart).mkdir()
            if mart not in _BY_DAY or not runs:
                name = Path(mart, "all.parquet")
                _copy(db, f"from {sql.identifier(mart)} order by all", new / name)
                if (old / name).is_file() and filecmp.cmp(old / name, new / name, shallow=False):
                    (new / name).unlink()
                    _keep(old / name, new / name)
                continue
            is_same = before.get("columns", {}).get(mart) == definitions[mart]
            due = []
            for day, run in sorted(runs.items()):
                name = Path(mart, f"{day}.parquet")
                if is_same and before["runs"].get(day) == run and (old / name).is_file():
                    _keep(old / name, new / name)
                else:
                    due.append(day)
            written.update(due)
            for start in range(0, len(due), _DAYS_AT_ONCE):
                shown.activity = f"Exporting {mart} from {due[start]}"
                _copy_days(db, mart, due[start : start + _DAYS_AT_ONCE], new / mart)
    (new / _MANIFEST).write_text(
        json.dumps({"columns": definitions, "runs": runs}, indent=1, sort_keys=True), encoding="utf-8"
    )
    return len(written), len(runs)


def _copy(db: Connection, query: str, path: Path) -> None:
    db.execute(f"copy ({query}) to {sql.literal(path)} (format parquet)")


def _copy_days(db: Connection, mart: str, days: list[str], folder: Path) -> None:
    """A file for each day, also for one without rows."""
    parts = folder / "parts"
    db.execute(f"""
        copy (
            select *, operating_day as day from {mart}
            where operating_day between '{days[0]}' and '{days[-1]}' and operating_day in ({sql.literals(days)})
        ) to {sql.literal(parts)} (format parquet, partition_by (day))
    """)
    for day in days:
        if found := list(parts.glob(f"day={day}/*")):
            (only,) = found
            only.rename(folder / f"{day}.parquet")
        else:
            _copy(db, f"from {mart} limit 0", folder / f"{day}.parquet")
    shutil.rmtree(parts, ignore_errors=True)


def _keep(old: Path, new: Path) -> None:
    try:
        os.link(old, new)
    except OSError:
        shutil.copy2(old, new)
