"""What DuckDB alone takes for the work that the benchmark sets beside ours.

Usage: plain.py read FOLDER_OF_ZIPS SCRATCH, plain.py copy DATABASE FOLDER, or plain.py send DATABASE FOLDER ADDRESS
"""

import shutil
import sys
import zipfile
from pathlib import Path

import duckdb

from inputs import AWARDS


def read(zips: Path, scratch: Path) -> None:
    """Unpacks each SCED file, and reads the columns that settlement needs."""
    needed = ", ".join(
        f'"{name}"' for name in ["SCED Time Stamp", "Repeated Hour Flag", "QSE", "Resource Name", *AWARDS]
    )
    db = duckdb.connect().execute("set enable_progress_bar = false")
    for path in sorted(zips.iterdir()):
        with zipfile.ZipFile(path) as archive:
            text = archive.extract(archive.namelist()[0], scratch)
        db.execute(f"create or replace table day as select {needed} from read_csv(?)", [text])


def copy(database: Path, folder: Path) -> None:
    """Each mart as one Parquet file."""
    db = duckdb.connect(database, read_only=True, config={"preserve_insertion_order": False})
    db.execute("set enable_progress_bar = false")
    for (mart,) in db.execute("select view_name from duckdb_views() where schema_name = 'marts'").fetchall():
        db.execute(f"copy marts.{mart} to '{folder / mart}.parquet'")


def send(database: Path, folder: Path, address: str) -> None:
    """Each mart to a new table of PostgreSQL, through CSV and COPY, with no keys."""
    import psycopg

    db = duckdb.connect(database, read_only=True, config={"preserve_insertion_order": False})
    db.execute("set enable_progress_bar = false")
    with psycopg.connect(address) as server:
        for (mart,) in db.execute("select view_name from duckdb_views() where schema_name = 'marts'").fetchall():
            columns = ", ".join(
                f'"{name}" {kind}' for name, kind, *_ in db.execute(f"describe marts.{mart}").fetchall()
            )
            server.execute(f"create table {mart} ({columns})")
            db.execute(f"copy marts.{mart} to '{folder}/rows.csv' (header false)")
            with (folder / "rows.csv").open("rb") as file, server.cursor().copy(f"copy {mart} from stdin csv") as rows:
                shutil.copyfileobj(file, rows, 2**20)


if __name__ == "__main__":
    if sys.argv[1] == "send":
        send(Path(sys.argv[2]), Path(sys.argv[3]), sys.argv[4])
    else:
        {"read": read, "copy": copy}[sys.argv[1]](*map(Path, sys.argv[2:]))
