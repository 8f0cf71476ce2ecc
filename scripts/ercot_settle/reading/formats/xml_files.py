"""ERCOT's statement and the tables of its extracts, as XML. Files are parsed as a stream, and may have no DTD."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any
from xml.sax import ContentHandler, SAXParseException

from defusedxml import DefusedXmlException
from defusedxml.expatreader import DefusedExpatParser

from ercot_settle.common import sql
from ercot_settle.common.errors import Refusal
from ercot_settle.common.sql import Connection
from ercot_settle.project import catalogue
from ercot_settle.reading.checks import temporary
from ercot_settle.reading.checks.faults import Faults
from ercot_settle.reading.checks.skipped import Skipped
from ercot_settle.reading.formats import limits
from ercot_settle.reading.formats.files import InputFile
from ercot_settle.reading.formats.table import Table, spooled
from ercot_settle.reading.layouts import declared, extract_names, positions
from ercot_settle.reading.layouts.billed import MARKET_SUFFIX

_DEPTH = 32
_ACCOUNT = ["OperatingDay", "AccountID", "MarketType", "BatchDate", "ParticipantName", "Channel"]


@dataclass
class _Element:
    """An element with the text of its attributes and of its simple children."""

    name: str
    line: int
    cells: dict[str, str]
    text: str = ""
    is_simple: bool = True
    intervals: list["_Element"] = field(default_factory=list)


class _Handler(ContentHandler):
    def __init__(self, file: InputFile, parser: DefusedExpatParser) -> None:
        super().__init__()
        self.file, self.parser = file, parser
        self.open: list[_Element] = []
        self.closed: list[_Element] = []
        self.events = 0

    def startElement(self, name: str, attrs: Any) -> None:
        self.events += 1
        if len(self.open) > _DEPTH:
            raise Refusal(f"{self.file.name} nests its elements deeper than the limit of {_DEPTH}.")
        if self.open:
            self.open[-1].is_simple = False
        self.open.append(_Element(name.rpartition(":")[2], self.parser.getLineNumber() or 0, dict(attrs)))

    def characters(self, content: str) -> None:
        element = self.open[-1]
        if element.is_simple and len(element.text) <= limits.FIELD_CHARACTERS:
            element.text = (element.text + content).lstrip()

    def endElement(self, name: str) -> None:
        element = self.open.pop()
        if element.name == "Interval" and self.open:
            self.open[-1].intervals.append(element)
        elif not element.is_simple:
            self.closed.append(element)
        elif self.open:
            self.open[-1].cells[element.name] = element.text.strip()
        if self.open and len(self.open[-1].cells) + len(self.open[-1].intervals) > 1000:
            raise Refusal(f"{self.file.name}, line {element.line}: an element has more than the limit of 1,000 values.")


def _elements(file: InputFile) -> Iterator[_Element]:
    parser = DefusedExpatParser(forbid_dtd=True)
    handler = _Handler(file, parser)
    parser.setContentHandler(handler)
    try:
        with file.path.open("rb") as stream:
            while chunk := stream.read(limits.LINE_BYTES):
                before = handler.events
                parser.feed(chunk)
                if len(chunk) == limits.LINE_BYTES and handler.events == before:
                    raise Refusal(f"{file.name} has a value longer than the limit of {limits.LINE_BYTES:,} bytes.")
                yield from handler.closed
                handler.closed.clear()
        parser.close()
        yield from handler.closed
    except DefusedXmlException as error:
        raise Refusal(f"{file.name} has a DTD or entities, which are not read. ERCOT's files have none.") from error
    except SAXParseException as error:
        raise Refusal(
            f"{file.name}, line {error.getLineNumber()}: the XML is damaged or cut short ({error.getMessage()})."
        ) from error
    except (LookupError, ValueError) as error:
        raise Refusal(f"{file.name} has an encoding that cannot be read. Save it as UTF-8.") from error


def tables(db: Connection, file: InputFile, start: str, account: str | None) -> Iterator[Table | Skipped]:
    """`start` is the first of its text, which tells ERCOT's files from other XML and from web pages."""
    extracts = {layout.table: layout for layout in declared.layouts().values() if layout.is_extract}
    if "AccountSection" in start or "<Statement" in start or ":Statement" in start:
        yield from _statement(db, file, account)
    elif any(name in start for name in extracts if name != "QSE") or "QSECODE>" in start:
        for name, elements in itertools.groupby(_elements(file), lambda element: element.name):
            if layout := extracts.get(name):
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


def _statement_rows(file: InputFile) -> Iterator[tuple[int, list[str]]]:
    account: list[str] = []
    amounts: dict[str, str] = {}  # a charge's daily amount in each channel
    for element in _elements(file):
        cells = element.cells
        if element.name == "AccountSection":
            if missing := [name for name in _ACCOUNT[:3] if not cells.get(name)]:
                raise Refusal(f"{file.name}, line {element.line}: the AccountSection has no {missing[0]}.")
            account = [cells.get(name, "") for name in _ACCOUNT]
        elif element.name == "BillingDetails" and "Amount" in cells:
            amounts[cells.get("SaveChannel", "").partition(".")[0]] = cells["Amount"]
        elif element.name == "ChargeType":
            if not account:
                raise Refusal(f"{file.name}, line {element.line}: a ChargeType comes before the AccountSection.")
            charge = [*account, cells.get("AmountCode", "")]
            count = cells.get("NumberOfIntervals", str(len(element.intervals)))
            for interval in element.intervals:
                yield (
                    interval.line,
                    [*charge, count, interval.cells.get("NUM", ""), interval.cells.get("IntervalValue", "")],
                )
            if not element.intervals and (daily := amounts.get(account[-1].partition(".")[0])):
                yield element.line, [*charge, "1", "1", daily]
            amounts = {}


def _qse(db: Connection) -> str:
    """The schema has no field for the QSE's code, so it is whichever of two fields names a QSE that has input."""
    for account, name in sql.rows(db, "select as_name(account), as_name(participant) from statement_rows limit 1"):
        for candidate in (account, name):
            if candidate and sql.rows(
                db, f"select 1 from raw.determinants where qse = {sql.literal(candidate)} limit 1"
            ):
                return str(candidate)
        return str(name if name and account.isdigit() else account)
    return ""


def _statement(db: Connection, file: InputFile, qse: str | None) -> Iterator[Table]:
    with spooled(_statement_rows(file), 10) as query:
        rows = f"""
            select line, as_date(c0) as day, c1 as account, c2 as statement, c3 as issued, c4 as participant,
                c5 as channel, c6 as code, as_whole(c7) as count, as_whole(c8) as position, c9 as amount
            from ({query})
        """
        temporary.replace(db, "statement_rows", positions.placed(rows))
    # Other charges may have intervals of their own kind, and are only counted.
    faults = Faults()
    ancillary = f"regexp_replace(upper(code), '{MARKET_SUFFIX}', '') in ({sql.literals(catalogue.billed_codes())})"
    if faults.add_rows(
        db, file.name, f"select min(line) as line, fault from statement_rows where {ancillary} group by code, fault"
    ):
        raise Refusal("\n".join(faults.shown))
    db.execute(
        "update statement_rows set amount = '0', hour = null, repeated = null, interval = null where not " + ancillary
    )
    cells = positions.TIME_CELLS | {key: key for key in ("amount", "statement", "issued", "channel")}
    yield positions.as_table(
        file.name, "billed", cells | {"charge_type": "code", "qse": sql.literal(qse or _qse(db))}, "statement_rows"
    )
