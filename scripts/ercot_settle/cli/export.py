from pathlib import Path

from ercot_settle.common import errors
from ercot_settle.database import marts
from ercot_settle.output import export


def run(database: Path, *, out: Path) -> int:
    with marts.reading(database) as db:
        print(export.write(db, out))
    return errors.DONE
