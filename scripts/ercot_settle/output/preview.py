"""What a dry run would have loaded."""

import re
from decimal import Decimal

from ercot_settle.common import sql, text
from ercot_settle.common.speech import say
from ercot_settle.common.sql import Connection
from ercot_settle.database.loading.loader import Loaded
from ercot_settle.reading.layouts import declared

_ROWS_SHOWN = 5
_STORED_IN = {
    "extract_intervals": ["determinants", "billed"],
    "resources": ["resources", "resource_terms"],
    "filings": ["filings", "filing_details"],
}


def print_loads(db: Connection, loaded: Loaded) -> None:
    """Prints each file's line with its first rows, and leaves only the last words to say."""
    for line in loaded.lines:
        numbered = re.match(r"Load (\d+): ", line)
        say(text.printable(f"Would load {line[numbered.end() :]}" if numbered else line))
        if numbered:
            kind = declared.layouts()[sql.value(db, f"select layout from raw.loads where load_id = {numbered[1]}")].kind
            for table in _STORED_IN.get(kind, [kind]):
                _print_rows(db, f"select * exclude (load_id) from raw.{table} where load_id = {numbered[1]}")
    loaded.lines = ["This was a dry run. Nothing was stored."]


def _print_rows(db: Connection, query: str) -> None:
    """Without the columns that are empty or false in all of them."""
    rows = sql.records(db, f"{query} order by all limit {_ROWS_SHOWN}")
    names = [
        name for name in next(iter(rows), ()) if any(row[name] is not None and row[name] is not False for row in rows)
    ]
    cells = [[text.number(row[n]) if isinstance(row[n], Decimal) else row[n] for n in names] for row in rows]
    if rows:
        say(*(f"    {line}" for line in text.table(names, cells).splitlines()), sep="\n")
