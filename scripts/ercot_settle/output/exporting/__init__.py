"""The marts for BI tools, which cannot share the database with a build: as Parquet, or in PostgreSQL."""

import re
from os import PathLike, fspath
from pathlib import Path

from ercot_settle.common import sql, text
from ercot_settle.common.errors import Refusal
from ercot_settle.common.speech import say
from ercot_settle.common.sql import Connection
from ercot_settle.database import marts
from ercot_settle.output import targets
from ercot_settle.output.exporting import contents, parquet, postgres
from ercot_settle.output.sheets import Sheet

Target = Path | postgres.Server


def target(given: str | PathLike[str], database: Path) -> Target:
    """One that can be written to, as far as that can be told before any work. An address is never repeated."""
    name = fspath(given)
    if address := re.fullmatch(r"(?is)\s*postgres(?:ql)?(?:\+\w+)?://(.*)", name):
        return postgres.reached(f"postgresql://{address[1]}")
    if re.search(r"(?i)://|^postgres(ql)?:|\b(password|host|dbname)\s*=", name):
        raise Refusal("Give the export a folder, or an address as postgresql://user@host/database.")
    folder = Path(name)
    targets.check(folder, database, [], is_export=True)
    parquet.own_files(folder)
    return folder


def write(db: Connection, to: Target) -> Sheet:
    """Returns each settled day, and whether it was written."""
    described = contents.described(db)
    runs = contents.runs(db)
    written = (
        parquet.write(db, described, runs, to) if isinstance(to, Path) else postgres.write(db, described, runs, to)
    )
    written &= runs.keys()
    days = f"{text.count(len(written), 'day')} written, {len(runs) - len(written):,} unchanged"
    said = f"Exported the marts to {to}: {days}."
    present = "select table_name from information_schema.tables where table_schema = 'marts'"
    if others := [
        name for name in sorted(sql.column(db, present)) if name not in marts.names() and "__dbt" not in name
    ]:
        said += f" Left out, as the command does not keep them current: {', '.join(others)}."
    say(text.printable(said))
    is_written = f"operating_day::varchar in ({sql.literals(written)}) is true as is_written"
    return Sheet("Days", f"select operating_day, {is_written} from run_history.runs where is_latest order by 1")
