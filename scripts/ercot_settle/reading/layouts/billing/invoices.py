"""ERCOT's settlement invoice. Its bank details are never read."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from ercot_settle.common import sql
from ercot_settle.common.errors import Refusal
from ercot_settle.common.sql import Connection
from ercot_settle.reading.formats import xml_elements
from ercot_settle.reading.formats.files import InputFile
from ercot_settle.reading.formats.table import Table, spooled
from ercot_settle.reading.layouts import positions
from ercot_settle.reading.layouts.billing.documents import Footing, dollars, qse_of, total

_LINE = {"day": "OperatingDate", "id": "StatementID", "channel": "SaveChannel", "amount": "StatementAmount"}
_SUMMARY = {"invoice": "InvoiceID", "invoiced": "InvoiceDate", "due": "InvoiceDueDate", "payout": "InvoicePayoutDate"}


def tables(db: Connection, file: InputFile, account: str | None) -> Iterator[Table]:
    lines: list[tuple[int, list[str]]] = []
    head: dict[str, str] = {}
    footing = Footing(file.name)
    amounts: list[Decimal | None] = []
    subtotalled = grouped = 0
    for element in xml_elements.elements(file):
        cells = element.cells
        if element.name == "InvoiceDetail":
            place = str(len(lines) + 1)
            lines.append(
                (element.line, [*(cells.get(n, "") for n in _LINE.values()), place, cells.get("StatementType", "")])
            )
            amounts.append(dollars(cells.get("StatementAmount")))
        elif element.name == "Subtotal":
            what = f"the Subtotal on line {element.line}"
            footing.check(what, dollars(element.text), "the sum of its lines", total(amounts[subtotalled:]))
            subtotalled = len(lines)
        elif element.name == "InvoiceGroup":  # Its name may say the market where the lines do not.
            for _, row in lines[grouped:]:
                row[-1] += f" {cells.get('name', '')}"
            grouped = len(lines)
        elif element.name in ("RecipientSection", "SummarySection"):
            head |= cells
    if not (head.get("InvoiceID") and (account or head.get("RecipientAccountID") or head.get("RecipientAccountName"))):
        raise Refusal(f"{file.name} looks like an invoice, but has no InvoiceID or no RecipientAccountID.")
    footing.check("InvoiceTotal", dollars(head.get("InvoiceTotal")), "the sum of its lines", total(amounts))
    name = head.get("RecipientAccountName", "")
    cells = {key: f"c{index}" for index, key in enumerate([*_LINE, "place", "kind"])}
    cells |= {key: sql.literal(head.get(element, "")) for key, element in _SUMMARY.items()}
    cells["qse"] = sql.literal(account or qse_of(db, head.get("RecipientAccountID") or name, name))
    with spooled(lines, len(_LINE) + 2) as query:
        yield replace(positions.as_table(file.name, "invoice_lines", cells, f"({query})"), warnings=footing.warnings())
