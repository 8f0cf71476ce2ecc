"""ERCOT's settlement statement, read into memory with its sums checked."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple

from ercot_settle.common.errors import Refusal
from ercot_settle.common.text import printable
from ercot_settle.reading.formats import xml_elements
from ercot_settle.reading.formats.files import InputFile
from ercot_settle.reading.layouts.billing.documents import Footing, dollars, total

_NEEDED = ["OperatingDay", "AccountID", "MarketType"]
_HIGHEST = 10**11


class Value(NamedTuple):
    line: int
    position: str
    ending: str
    amount: str


class Charge(NamedTuple):
    code: str
    stated_count: str | None
    values: list[Value]


class Printed(NamedTuple):
    """A charge's amount for the day on some channel."""

    line: int
    code: str
    channel: int
    statement_type: str
    amount: Decimal | None
    bill_amount: Decimal | None


@dataclass
class Statement:
    name: str
    line: int = 0
    head: dict[str, str] = field(default_factory=dict)
    charges: list[Charge] = field(default_factory=list)
    printed: list[Printed] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def _channel(written: str | None) -> int:
    return min(abs(int(dollars(written) or 0)), 2**30)


def _change(amount: Decimal | None, own: int, by_channel: dict[int, Decimal | None]) -> Decimal | None:
    below = [channel for channel in by_channel if channel < own]
    earlier = Decimal(0) if own == 1 else by_channel[max(below)] if below else None
    return None if amount is None or earlier is None else amount - earlier


def _amount(where: str, cells: dict[str, str], name: str) -> Decimal | None:
    found = dollars(cells.get(name))
    if cells.get(name) and (found is None or abs(found) > _HIGHEST):
        raise Refusal(printable(f'{where}: its {name} is "{cells[name][:60]}", which is no amount.'))
    return found


def read(file: InputFile) -> Statement:
    statement, footing = Statement(file.name), Footing(file.name)
    details: dict[int, Printed] = {}  # of the charge that is being read
    history: dict[int, Decimal | None] = {}
    amounts: list[Decimal | None] = []
    bills: list[Decimal | None] = []
    for element in xml_elements.elements(file):
        cells, where = element.cells, f"{file.name}, line {element.line}"
        if element.name == "AccountSection":
            if missing := [name for name in _NEEDED if not cells.get(name)]:
                raise Refusal(f"{where}: the AccountSection has no {missing[0]}.")
            if statement.head:
                raise Refusal(f"{where} begins a second statement. Give each a file of its own.")
            statement.head, statement.line = cells, element.line
        elif element.name == "BillingDetails":
            channel, kind = _channel(cells.get("SaveChannel")), cells.get("StatementType", "").upper()
            printed = (_amount(where, cells, name) for name in ("Amount", "BillAmount"))
            details[channel] = Printed(element.line, "", channel, kind, *printed)
        elif element.name == "History":
            history[_channel(cells.get("PrevChannel"))] = _amount(where, cells, "PrevTotal")
        elif element.name == "CurrentDollars":
            statement.head |= cells
            for name in ("StatementTotal", "NetAmount"):
                _amount(where, cells, name)
        elif element.name == "ChargeType":
            if not statement.head:
                raise Refusal(f"{where}: a ChargeType comes before the AccountSection.")
            amount, bill = _add_charge(statement, element, details, footing)
            amounts.append(amount)
            bills.append(bill)
            details = {}
    if not statement.head:
        raise Refusal(f"{file.name} looks like a statement, but has no AccountSection.")
    whole, net = (dollars(statement.head.get(name)) for name in ("StatementTotal", "NetAmount"))
    change = _change(whole, _channel(statement.head.get("Channel")), history)
    footing.check("StatementTotal", whole, "the sum of its charges", total(amounts))
    footing.check("NetAmount", net, "the sum of its bill amounts", total(bills))
    footing.check("NetAmount", net, "the change in StatementTotal", change)
    statement.warnings += footing.warnings()
    return statement


def _add_charge(
    statement: Statement, element: xml_elements.Element, details: dict[int, Printed], footing: Footing
) -> tuple[Decimal | None, Decimal | None]:
    """Returns its amount and its bill amount."""
    code, own = element.cells.get("AmountCode", ""), _channel(statement.head.get("Channel"))
    amount, bill = details[own][-2:] if own in details else (None, None)
    values = [
        Value(part.line, *(part.cells.get(name, "") for name in ("NUM", "IntervalEnding", "IntervalValue")))
        for part in element.intervals
    ]
    if values:
        statement.charges.append(Charge(code, element.cells.get("NumberOfIntervals"), values))
    elif amount is not None:
        statement.charges.append(Charge(code, "1", [Value(element.line, "1", "", str(amount))]))
    statement.printed += [printed._replace(code=code) for printed in details.values()]
    summed = total(dollars(value.amount) for value in values) if values or amount is None else amount
    change = _change(amount, own, {channel: printed.amount for channel, printed in details.items()})
    footing.check(f"the Amount of {code}", amount, "the sum of its intervals", summed)
    footing.check(f"the BillAmount of {code}", bill, "the change in its Amount", change)
    return summed if amount is None else amount, bill
