"""The marts as Parquet. A new export is built beside the old one, and the two folders change places."""

import filecmp
import glob
import json
import os
import shutil
from contextlib import suppress
from datetime import date
from pathlib import Path

import duckdb

from ercot_settle.common import progress, sql, text
from ercot_settle.common.errors import Refusal
from ercot_settle.common.speech import say
from ercot_settle.common.sql import Connection
from ercot_settle.database import store
from ercot_settle.database.building import cache
from ercot_settle.output.exporting import contents, folders
from ercot_settle.output.exporting.contents import Mart

_MANIFEST = "_export.json"
_CATALOGUE = "marts.duckdb"
_FINDER_FILE = ".DS_Store"  # macOS leaves one in each folder that is looked at. It is carried over.


def own_files(folder: Path) -> list[Path]:
    """The files of an earlier export. The whole folder is replaced, so one that holds anything else is refused."""
    if folder.exists() and not folder.is_dir():
        raise Refusal(f"{folder} is a file. Give a folder for the export.")
    manifest = _read_manifest(folder)
    places = [folder / mart for mart in manifest.get("columns", ())]
    ours = {folder / _MANIFEST, folder / _CATALOGUE, *places} if manifest else set()
    ours |= {mart / "all.parquet" for mart in places}
    ours |= {mart / f"{day}.parquet" for mart in places if contents.is_by_run(mart.name) for day in manifest["runs"]}
    found = sorted(folder.rglob("*"))
    for path in found:
        if path.is_symlink() or not (path in ours or path.name == _FINDER_FILE):
            name = text.printable(str(path.relative_to(folder)))
            raise Refusal(f"{folder} holds {name}, which is no part of an export. Give a folder of its own.")
    return [path for path in found if path.is_file()]


def write(db: Connection, marts: list[Mart], runs: dict[str, str], folder: Path) -> set[str]:
    """Returns the days that it wrote."""
    old = folder.resolve()
    with folders.replacing(old, own_files) as new:
        written = _build(db, marts, runs, old, new)
        _write_catalogue(marts, new, old)
        for path in old.rglob(_FINDER_FILE):
            (new / path.relative_to(old)).parent.mkdir(exist_ok=True)
            _keep(path, new / path.relative_to(old))
    return written


def _write_catalogue(marts: list[Mart], new: Path, place: Path) -> None:
    """A database of views of the files, with their descriptions. They find the folder through one macro."""
    with duckdb.connect() as db:
        db.execute(f"attach {sql.literal(new / _CATALOGUE)} as marts ({store.STORAGE}); use marts; begin")
        db.execute(f"create macro export_folder() as {sql.literal(glob.escape(str(new)))}")
        for mart in marts:
            files = f"export_folder() || '/{mart.name}/*.parquet', hive_partitioning = false"
            statements = [
                f"create view {mart.name} as select * from read_parquet({files})",
                f"comment on view {mart.name} is {sql.literal(mart.description)}",
                *(
                    f"comment on column {mart.name}.{sql.identifier(column.name)} is {sql.literal(column.description)}"
                    for column in mart.columns
                ),
            ]
            db.execute(";".join(statements))
        db.execute(f"create or replace macro export_folder() as {sql.literal(glob.escape(str(place)))}; commit")
        db.execute("use memory; detach marts")


def _read_manifest(folder: Path) -> dict[str, dict[str, str]]:
    with suppress(OSError, ValueError, KeyError, TypeError):
        manifest = json.loads((folder / _MANIFEST).read_text(encoding="utf-8"))
        return {part: dict(manifest[part]) for part in ("columns", "runs")}
    return {}


def _build(db: Connection, marts: list[Mart], runs: dict[str, str], old: Path, new: Path) -> set[str]:
    before = _read_manifest(old)
    definitions = {mart.name: cache.compiled().fingerprint for mart in marts}
    written = set()
    if gone := sorted(map(date.fromisoformat, before.get("runs", {}).keys() - runs.keys())):
        say(f"The folder's export was of another database. Its days {text.day_ranges(gone)} are no longer in it.")
    with progress.shown() as shown:
        for mart in marts:
            (new / mart.name).mkdir()
            if not (contents.is_by_run(mart.name) and runs):
                name = Path(mart.name, "all.parquet")
                _copy(db, f"from {mart.relation} order by all", new / name)
                if (old / name).is_file() and filecmp.cmp(old / name, new / name, shallow=False):
                    (new / name).unlink()
                    _keep(old / name, new / name)
                continue
            is_same = before.get("columns", {}).get(mart.name) == definitions[mart.name]
            due = []
            for day, run in sorted(runs.items()):
                name = Path(mart.name, f"{day}.parquet")
                if is_same and before["runs"].get(day) == run and (old / name).is_file():
                    _keep(old / name, new / name)
                else:
                    due.append(day)
            written.update(due)
            for start in range(0, len(due), contents.DAYS_AT_ONCE):
                shown.activity = f"Exporting {mart.name} from {due[start]}"
                _copy_days(db, mart, due[start : start + contents.DAYS_AT_ONCE], new / mart.name)
    (new / _MANIFEST).write_text(
        json.dumps({"columns": definitions, "runs": runs}, indent=1, sort_keys=True), encoding="utf-8"
    )
    return written


def _copy(db: Connection, query: str, path: Path) -> None:
    db.execute(f"copy ({query}) to {sql.literal(path)} (format parquet)")


def _copy_days(db: Connection, mart: Mart, days: list[str], folder: Path) -> None:
    """A file for each day, also for one without rows."""
    parts = folder / "parts"
    db.execute(f"""
        copy (select *, operating_day as day {mart.of_days(days)})
        to {sql.literal(parts)} (format parquet, partition_by (day))
    """)
    for day in days:
        if found := list(parts.glob(f"day={day}/*")):
            (only,) = found
            only.rename(folder / f"{day}.parquet")
        else:
            _copy(db, f"from {mart.relation} limit 0", folder / f"{day}.parquet")
    shutil.rmtree(parts, ignore_errors=True)


def _keep(old: Path, new: Path) -> None:
    try:
        os.link(old, new)
    except OSError:
        shutil.copy2(old, new)
