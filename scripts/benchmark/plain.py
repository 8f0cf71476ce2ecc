"""What DuckDB alone takes for the work that the benchmark sets beside ours.

Usage: plain.py read FOLDER_OF_ZIPS SCRATCH, or plain.py copy DATABASE FOLDER
"""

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


if __name__ == "__main__":
    {"read": read, "copy": copy}[sys.argv[1]](*map(Path, sys.argv[2:]))
