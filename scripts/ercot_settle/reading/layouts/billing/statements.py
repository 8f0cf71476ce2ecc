"""ERCOT's settlement statement."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from ercot_settle.common import sql
from ercot_settle.common.errors import Refusal
from ercot_settle.common.sql import Connection
from ercot_settle.project import catalogue
from ercot_settle.reading.checks import temporary
from ercot_settle.reading.checks.faults import Faults
from ercot_settle.reading.formats import xml_elements
from ercot_settle.reading.formats.files import InputFile
from ercot_settle.reading.formats.table import Table, spooled
from ercot_settle.reading.layouts import positions
from ercot_settle.reading.layouts.billing import endings
from ercot_settle.reading.layouts.billing.billed import MARKET_SUFFIX
from ercot_settle.reading.layouts.billing.documents import Footing, dollars, qse_of, total

_NEEDED = ["OperatingDay", "AccountID", "MarketType"]


def _channel(written: str | None) -> Decimal:
    return dollars(written) or Decimal(0)


def _less(amount: Decimal | None, earlier: Decimal | None) -> Decimal | None:
    return None if amount is None or earlier is None else amount - earlier


class _Statement:
    """Its head and totals are known once its rows are read."""

    def __init__(self, db: Connection, file: InputFile) -> None:
        self.db, self.file = db, file
        self.extra_hours = 0
        self.warnings: list[str] = []
        self.head: dict[str, str] = {}
        self.line = 0
        self.footing = Footing(file.name)
        self._amounts: list[Decimal | None] = []
        self._bills: list[Decimal | None] = []

    def rows(self) -> Iterator[tuple[int, list[str]]]:
        """Each has a code, its number of intervals, a position, an amount and any fault of its endings."""
        details: dict[Decimal, dict[str, str]] = {}  # a charge's daily amounts, by channel
        history: dict[Decimal, str | None] = {}
        for element in xml_elements.elements(self.file):
            cells, where = element.cells, f"{self.file.name}, line {element.line}"
            if element.name == "AccountSection":
                if missing := [name for name in _NEEDED if not cells.get(name)]:
                    raise Refusal(f"{where}: the AccountSection has no {missing[0]}.")
                if self.head:
                    raise Refusal(f"{where} begins a second statement. Give each a file of its own.")
                self.head, self.line = cells, element.line
                of_day = "select any_value(extra_hours) from calendar where operating_day = as_date({})"
                self.extra_hours = sql.value(self.db, of_day.format(sql.literal(cells["OperatingDay"]))) or 0
            elif element.name == "BillingDetails":
                details[_channel(cells.get("SaveChannel"))] = cells
            elif element.name == "History":
                history[_channel(cells.get("PrevChannel"))] = cells.get("PrevTotal")
            elif element.name == "CurrentDollars":
                self.head |= cells
            elif element.name == "ChargeType":
                if not self.head:
                    raise Refusal(f"{where}: a ChargeType comes before the AccountSection.")
                yield from self._charge(element, details)
                details = {}
        if not self.head:
            raise Refusal(f"{self.file.name} looks like a statement, but has no AccountSection.")
        whole, net = (dollars(self.head.get(name)) for name in ("StatementTotal", "NetAmount"))
        self.footing.check("StatementTotal", whole, "the sum of its charges", total(self._amounts))
        self.footing.check("NetAmount", net, "the sum of its bill amounts", total(self._bills))
        self.footing.check("NetAmount", net, "the change in StatementTotal", _less(whole, self._previous(history)))

    def _charge(
        self, element: xml_elements.Element, details: dict[Decimal, dict[str, str]]
    ) -> Iterator[tuple[int, list[str]]]:
        code = element.cells.get("AmountCode", "")
        timed = [(part.cells.get("NUM", ""), part.cells.get("IntervalEnding", "")) for part in element.intervals]
        count, fault = endings.counted(element.cells.get("NumberOfIntervals"), timed, self.extra_hours)
        if fault and code.upper() in catalogue.uncomputed_codes():  # No amount of ours is compared at its time.
            self.warnings.append(f"{self.file.name}, {code}: {fault} It is placed by its position.")
            fault = ""
        elif fault:
            fault += " Load the statement as ERCOT issued it, or its amounts in the layout of billed amounts."
        current = details.get(_channel(self.head.get("Channel")), {})
        values = [interval.cells.get("IntervalValue", "") for interval in element.intervals]
        for interval, value in zip(element.intervals, values, strict=True):
            yield interval.line, [code, count, interval.cells.get("NUM", ""), value, fault]
        if not values and current.get("Amount"):
            yield element.line, [code, "1", "1", current["Amount"]]

        amount, bill = dollars(current.get("Amount")), dollars(current.get("BillAmount"))
        summed = total(map(dollars, values)) if values or amount is None else amount
        earlier = self._previous({channel: cells.get("Amount") for channel, cells in details.items()})
        self.footing.check(f"the Amount of {code}", amount, "the sum of its intervals", summed)
        self.footing.check(f"the BillAmount of {code}", bill, "the change in its Amount", _less(amount, earlier))
        self._amounts.append(summed if amount is None else amount)
        self._bills.append(bill)

    def _previous(self, by_channel: dict[Decimal, str | None]) -> Decimal | None:
        own = _channel(self.head.get("Channel"))
        below = [channel for channel in by_channel if channel < own]
        return Decimal(0) if own == 1 else dollars(by_channel[max(below)]) if below else None


def tables(db: Connection, file: InputFile, account: str | None) -> Iterator[Table]:
    statement = _Statement(db, file)
    with spooled(statement.rows(), 5) as query:
        head = {name: sql.literal(value) for name, value in statement.head.items()}
        rows = f"""
            select line, as_date({head["OperatingDay"]}) as day, c0 as code, as_whole(c1) as count,
                as_whole(c2) as position, c3 as amount, c4 as misfit,
                regexp_replace(upper(c0), '{MARKET_SUFFIX}', '') in ({sql.literals(catalogue.billed_codes())})
                    as is_ancillary
            from ({query})
        """
        temporary.replace(db, "statement_rows", positions.placed(rows))
    faults = Faults()
    found = "select code, line, coalesce(misfit, fault) as fault from statement_rows where is_ancillary"
    if faults.add_rows(db, file.name, f"select min(line) as line, fault from ({found}) group by code, fault"):
        raise Refusal("\n".join(faults.shown))
    # Other charges may have intervals of their own kind, so each value is a part of the day's sum.
    db.execute("""
        update statement_rows
        set code = concat(code, '#', rowid), amount = coalesce(as_digits(amount), '0'), hour = null, repeated = null,
            "interval" = null
        where not is_ancillary
    """)
    qse = account or qse_of(db, statement.head["AccountID"], statement.head.get("ParticipantName", ""))

    def of_head(**elements: str) -> dict[str, str]:
        return {key: head.get(name, "null") for key, name in elements.items()}

    whose = of_head(day="OperatingDay", statement="MarketType", issued="BatchDate", channel="Channel")
    whose["qse"] = sql.literal(qse)
    totals = of_head(kind="StatementType", id="StatementID", total="StatementTotal", net="NetAmount")
    amounts = positions.TIME_CELLS | whose | {"charge_type": "code", "amount": "amount"}
    yield replace(
        positions.as_table(file.name, "billed", amounts, "statement_rows"),
        beside=(positions.as_table(file.name, "statements", whose | totals, f"(select {statement.line} as line)"),),
        warnings=(*statement.warnings, *statement.footing.warnings()),
    )
