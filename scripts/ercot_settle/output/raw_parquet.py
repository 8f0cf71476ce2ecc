"""The raw tables as folders of Parquet files, for an engine on a cluster. Files are only ever added."""

from pathlib import Path

from ercot_settle import project
from ercot_settle.common import scratch, sql, text
from ercot_settle.common.errors import Refusal
from ercot_settle.common.sql import Connection


def write(db: Connection, folder: Path) -> str:
    """Writes the entries of the log that the folder lacks. The log goes last, since it makes the others count."""
    if folder.exists() and not folder.is_dir():
        raise Refusal(f"{folder} is a file. Give a folder for the Parquet files.")
    db.execute("set TimeZone = 'UTC'")
    position = _position(db, folder)
    entries = sql.value(db, f"select count(*) from raw.loads where load_id > {position}")
    for name, table in sorted(project.raw_tables().items(), key=lambda item: item[0] == "loads"):
        (folder / name).mkdir(parents=True, exist_ok=True)
        # A file is named by the first entry that it may hold, so one left by a command that died is overwritten.
        path = folder / name / f"{1 if name == 'format' else position + 1:09}.parquet"
        columns = ", ".join(
            f"{column}::timestamptz as {column}" if kind == "TIMESTAMP" else column
            for column, kind, *_ in sql.rows(db, f"describe {table}")
        )
        rows = f"select {columns} from {table}" + ("" if name == "format" else f" where load_id > {position}")
        if sql.rows(db, f"{rows} limit 1"):
            with scratch.replacing(path) as new:
                db.execute(f"copy ({rows}) to {sql.literal(new.resolve())} (format parquet)")
    return f"Wrote {text.count(entries, 'new record')} of the log, with their rows, to {folder}."


def _position(db: Connection, folder: Path) -> int:
    latest = max((folder / "loads").glob("*.parquet"), default=None)
    if not latest:
        return 0
    copy = scratch.new_path(".parquet")  # The folder's name may look like a pattern.
    copy.write_bytes(latest.read_bytes())
    written = f"select load_id, loaded_at::timestamp from read_parquet({sql.literal(copy)})"
    if sql.rows(db, f"{written} except select load_id, loaded_at from raw.loads"):
        raise Refusal(f"{folder} holds the loads of another database. Give that one with --db, or another folder.")
    return int(sql.value(db, f"select max(load_id) from ({written})"))
