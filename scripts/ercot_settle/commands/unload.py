from argparse import Namespace

from ercot_settle import errors, store
from ercot_settle.errors import Refusal
from ercot_settle.loading import log
from ercot_settle.text import printable
from ercot_settle.writing import raw_parquet


def run(arguments: Namespace) -> int:
    if not arguments.db.is_file():
        raise Refusal(f"There is no database at {arguments.db}, so there is no load {arguments.load}.")
    with store.writing(arguments.db) as db:
        name = log.unload(db, arguments.load)
        if arguments.parquet:
            print(raw_parquet.write(db, arguments.parquet))
    print(f"Withdrew load {arguments.load} ({printable(name)}). Run `ercot-settle settle` to settle its days again.")
    return errors.DONE
