from pathlib import Path

from ercot_settle.common import errors
from ercot_settle.database import store
from ercot_settle.database.loading import loader
from ercot_settle.output import raw_parquet


def run(
    database: Path, *, paths: list[Path], replace: bool, reload: bool, account: str | None, parquet: Path | None
) -> int:
    options = loader.Options(replace, reload, account)
    with store.writing(database) as db, loader.load(db, paths, options).printed():
        if parquet:
            print(raw_parquet.write(db, parquet))
    return errors.DONE
