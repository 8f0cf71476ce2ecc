from pathlib import Path

from ercot_settle.common import errors
from ercot_settle.common.errors import Refusal
from ercot_settle.common.text import printable
from ercot_settle.database import store
from ercot_settle.database.loading import log
from ercot_settle.output import raw_parquet


def run(database: Path, *, load: int, parquet: Path | None) -> int:
    if not database.is_file():
        raise Refusal(f"There is no database at {database}, so there is no load {load}.")
    with store.writing(database) as db:
        name = log.unload(db, load)
        if parquet:
            print(raw_parquet.write(db, parquet))
    print(f"Withdrew load {load} ({printable(name)}). Run `ercot-settle settle` to settle its days again.")
    return errors.DONE
