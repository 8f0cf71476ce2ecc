from pathlib import Path

import duckdb

from ercot_settle.common import errors
from ercot_settle.common.errors import Refusal
from ercot_settle.output import sheets, template


def run(database: Path, *, out: Path) -> int:
    if sheets.check(out) != ".xlsx":
        raise Refusal(f"A template is a workbook. Give {out} the ending .xlsx.")
    if out.exists():
        raise Refusal(f"{out} exists, and may have been filled in. Choose another name.")
    pages = template.pages()
    with duckdb.connect() as db:
        sheets.write(db, out, pages, main=pages[0])
    print(f"Wrote {out}. Fill it in, and check it with `ercot-settle load --dry-run`.")
    return errors.DONE
