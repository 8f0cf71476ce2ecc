"""ERCOT delivers an extract's tables as CSV files with no header, so only a file's name says which table it is."""

import re
from dataclasses import replace

from ercot_settle.common.errors import Refusal
from ercot_settle.reading.layouts import declared
from ercot_settle.reading.layouts.declared import Layout, Match
from ercot_settle.reading.layouts.recognition import Other

_UNREAD = re.compile(
    "(HEADER|INTERVAL)_5MIN|(PUT|PREPROCESS)(SCALAR|STATUS)|(CRROUTPUT|RUCOUTPUT|PREPROCESS)(HEADER|INTERVAL)"
)
_NOT_SETTLED = Other("a table of ERCOT's extracts that holds no ancillary series by hour or quarter", is_ours=False)


def _last_part(file_name: str) -> str:
    return re.split(r"[/\\!]", file_name)[-1].upper()


def table_of(file_name: str) -> Layout | None:
    """The longest name of a table that is a whole word of the file's name."""
    named = [
        layout
        for layout in declared.layouts().values()
        if layout.is_extract and re.search(f"(?<![A-Z0-9]){layout.table}(?![A-Z0-9])", _last_part(file_name))
    ]
    return max(named, key=lambda layout: len(layout.table), default=None)


def unread_table(name: str) -> Other | None:
    return _NOT_SETTLED if _UNREAD.search(_last_part(name)) else None


def told_apart(file_name: str, found: Match) -> Match | Other:
    """Tables that have the same columns, as MKTINPUTHEADER and its SID_ and _5MIN twins, differ in their ids."""
    if not found.layout.is_extract:
        return found
    if "_5MIN" in _last_part(file_name):
        return _NOT_SETTLED
    named = table_of(file_name)
    return replace(found, layout=named) if named and named.columns == found.layout.columns else found


def without_header(file_name: str, width: int) -> Match | Other | None:
    """Columns stand in the order of ERCOT's schema, and newer files have more at the end."""
    if other := unread_table(file_name):
        return other
    layout = table_of(file_name)
    if not layout:
        return None
    places = {place: layout.columns[key][0] for key, place in layout.places.items() if key != "first"}
    if "first" in layout.places:
        places |= dict(enumerate(declared.INTERVAL_COLUMNS, start=layout.places["first"]))
    needed = max(place for place in places if place != layout.places.get("saved"))
    if 0 < width < needed:
        raise Refusal(
            f"{file_name} has no header and the name of the table {layout.table}, but {width} columns where that has "
            f"{needed} or more. Load it as ERCOT delivered it, or give it a header."
        )
    header = [places.get(place, "") for place in range(1, (width or needed) + 1)]
    return declared.laid_over(layout, header, [declared.plain(name) for name in header])
