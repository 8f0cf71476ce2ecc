from argparse import Namespace

from ercot_settle import errors, store
from ercot_settle.writing import export


def run(arguments: Namespace) -> int:
    with store.reading(arguments.db) as db:
        print(export.write(db, arguments.out))
    return errors.DONE
