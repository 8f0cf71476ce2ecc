import os
from pathlib import Path

from ercot_settle.common import errors, scratch
from ercot_settle.common.errors import Refusal
from ercot_settle.database import store


def run(database: Path, *, file: Path) -> int:
    if file.exists() or store.log_file(file).exists():
        raise Refusal(f"{file} exists, and a backup never overwrites a file. Choose another name.")
    with scratch.replacing(file) as new:
        store.copy(database, new)
        with new.open("r+b") as written:
            os.fsync(written.fileno())
    print(f"Wrote {file}.")
    return errors.DONE
