from argparse import Namespace

from ercot_settle import errors, store
from ercot_settle.loading import loader
from ercot_settle.writing import raw_parquet


def run(arguments: Namespace) -> int:
    options = loader.Options(arguments.replace, arguments.reload, arguments.account)
    with store.writing(arguments.db) as db, loader.load(db, arguments.paths, options).printed():
        if arguments.parquet:
            print(raw_parquet.write(db, arguments.parquet))
    return errors.DONE
