"""Tells ERCOT's XML files apart: statements, invoices, the calendar and the tables of extracts."""

import itertools
import re
from collections.abc import Iterator

from ercot_settle.common.sql import Connection
from ercot_settle.reading.checks.skipped import Skipped
from ercot_settle.reading.formats import limits, xml_elements
from ercot_settle.reading.formats.files import InputFile
from ercot_settle.reading.formats.table import Table, spooled
from ercot_settle.reading.layouts import declared, extract_names
from ercot_settle.reading.layouts.billing import invoices, statements
from ercot_settle.reading.layouts.recognition import Other


def tables(
    db: Connection, file: InputFile, start: str, account: str | None
) -> Iterator[Table | Skipped | statements.Statement]:
    """`start` is the first of its text, which tells ERCOT's files from other XML and from web pages."""
    listed = {layout.table: layout for layout in declared.layouts().values() if layout.table.isupper()}
    tags = re.findall(r"<(?:[\w.-]+:)?([\w.-]+)", re.sub(r"(?s)<!--.*?-->", "", start))
    if "STL_Invoice" in tags:
        yield from invoices.tables(db, file, account)
    elif tags and "invoice" in tags[0].lower() and "AccountSection" in tags:
        yield Skipped(file.name, Other("an invoice other than the settlement invoice", is_ours=False))
    elif "AccountSection" in tags or any(tag.startswith("Statement") for tag in tags):
        yield statements.read(file)
    elif any(name in start for name in listed if name != "QSE") or "QSECODE>" in start:
        for name, elements in itertools.groupby(xml_elements.elements(file), lambda element: element.name):
            if layout := listed.get(name):
                header = [names[0] for names in layout.columns.values()]
                header += declared.INTERVAL_COLUMNS if layout.kind == "extract_intervals" else []
                match = declared.Match(layout, header, {key: i for i, key in enumerate(layout.columns)}, [])
                rows = ((element.line, [element.cells.get(column, "") for column in header]) for element in elements)
                with spooled(rows, len(header)) as query:
                    yield Table(file.name, match, query)
            elif other := extract_names.unread_table(name):
                yield Skipped(file.name, other)
    else:
        yield Skipped(file.name, sample=start[: limits.SAMPLE_CHARACTERS])
