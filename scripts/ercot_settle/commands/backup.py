from argparse import Namespace

from ercot_settle import errors, scratch, store
from ercot_settle.errors import Refusal


def run(arguments: Namespace) -> int:
    target = arguments.file
    if target.exists() or store.log_file(target).exists():
        raise Refusal(f"{target} exists, and a backup never overwrites a file. Choose another name.")
    with scratch.replacing(target) as new:
        store.copy(arguments.db, new)
    print(f"Wrote {target}.")
    return errors.DONE
