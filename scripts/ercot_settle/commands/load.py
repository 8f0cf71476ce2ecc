from argparse import Namespace

from ercot_settle import errors, store
from ercot_settle.loading import loader
from ercot_settle.writing import raw_parquet


def run(arguments: Namespace) -> int:
    with store.writing(arguments.db) as db:
        print(
            *loader.load(db, arguments.paths, loader.Options(arguments.replace, arguments.reload, arguments.account)),
            sep="\n",
        )
        if arguments.parquet:
            print(raw_parquet.write(db, arguments.parquet))
    return errors.DONE
