"""XML as a stream of elements. A file may have no DTD."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any
from xml.sax import ContentHandler, SAXParseException

from defusedxml import DefusedXmlException
from defusedxml.expatreader import DefusedExpatParser

from ercot_settle.common.errors import Refusal
from ercot_settle.reading.formats import limits
from ercot_settle.reading.formats.files import InputFile

_DEPTH = 32


@dataclass
class Element:
    """An element with the text of its attributes and of its simple children."""

    name: str
    line: int
    cells: dict[str, str]
    text: str = ""
    is_simple: bool = True
    intervals: list["Element"] = field(default_factory=list)


class _Handler(ContentHandler):
    def __init__(self, file: InputFile, parser: DefusedExpatParser) -> None:
        super().__init__()
        self.file, self.parser = file, parser
        self.open: list[Element] = []
        self.closed: list[Element] = []
        self.events = 0

    def startElement(self, name: str, attrs: Any) -> None:
        self.events += 1
        if len(self.open) > _DEPTH:
            raise Refusal(f"{self.file.name} nests its elements deeper than the limit of {_DEPTH}.")
        if self.open:
            self.open[-1].is_simple = False
        self.open.append(Element(name.rpartition(":")[2], self.parser.getLineNumber() or 0, dict(attrs)))

    def characters(self, content: str) -> None:
        element = self.open[-1]
        if element.is_simple and len(element.text) <= limits.FIELD_CHARACTERS:
            element.text = (element.text + content).lstrip()

    def endElement(self, name: str) -> None:
        element = self.open.pop()
        if element.name == "Interval" and self.open:
            self.open[-1].intervals.append(element)
        elif not element.is_simple or element.name == "Subtotal":  # A group of an invoice may have several.
            self.closed.append(element)
        elif self.open:
            self.open[-1].cells[element.name] = element.text.strip()
        if self.open and len(self.open[-1].cells) + len(self.open[-1].intervals) > 1000:
            raise Refusal(f"{self.file.name}, line {element.line}: an element has more than the limit of 1,000 values.")


def elements(file: InputFile) -> Iterator[Element]:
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
