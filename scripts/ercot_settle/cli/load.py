from pathlib import Path

from ercot_settle.common import errors
from ercot_settle.common.errors import Refusal
from ercot_settle.database import store
from ercot_settle.database.loading import loader
from ercot_settle.output import preview, raw_parquet


def run(
    database: Path,
    *,
    paths: list[Path],
    replace: bool,
    reload: bool,
    account: str | None,
    map_file: Path | None,
    dry_run: bool,
    parquet: Path | None,
) -> int:
    if dry_run and parquet:
        raise Refusal("--dry-run stores nothing, so it does not go with --parquet.")
    with store.trying(database) if dry_run else store.writing(database) as db:
        loaded = loader.load(db, paths, loader.Options(replace, reload, account, map_file))
        if dry_run:
            preview.print_loads(db, loaded)
        with loaded.printed():
            if parquet:
                print(raw_parquet.write(db, parquet))
    return errors.DONE
