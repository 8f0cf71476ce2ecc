from argparse import Namespace

from ercot_settle import errors, marts
from ercot_settle.writing import export


def run(arguments: Namespace) -> int:
    with marts.reading(arguments.db) as db:
        print(export.write(db, arguments.out))
    return errors.DONE
