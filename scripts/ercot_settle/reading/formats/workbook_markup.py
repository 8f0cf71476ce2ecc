"""What a workbook's XML says beside its values, and a streaming openpyxl does not pass on."""

import re
import zipfile
from collections import defaultdict
from dataclasses import dataclass, field

from openpyxl.utils import column_index_from_string, range_boundaries

from ercot_settle.common.errors import Refusal
from ercot_settle.reading.formats import limits
from ercot_settle.reading.formats.files import InputFile

_FORMULA = re.compile(rb'<c r="([A-Z]+)(\d+)"([^>]*)><f(?: [^>]*)?(?:/>|>[^<]*</f>)(?:<v ?/>|<v>([^<]*)</v>)?</c>')
_ASKS_TO_RECALCULATE = re.compile(rb'fullCalcOnLoad="(1|true)"')
_LAYOUT = re.compile(rb'<(?:\w+:)?(?:(mergeCell|autoFilter)( [^>]*)|(row|col)((?: [^>]*)? hidden="(?:1|true)"[^>]*))>')
SCALING_FORMAT = re.compile(r'[0#]\)?(?:\\? |_.)*(?:"|&quot;|\\) ?([kG]Wh?|[kK]|MM?|¢|CR|Cr)(?!\\?[A-Za-z])')
_STRUCK = re.compile(r'<strike(?! val="(0|false)")')


@dataclass
class Markup:
    """Of one sheet. Columns count from 0."""

    uncalculated: set[tuple[int, int]] = field(default_factory=set)  # lines and columns
    merged: set[tuple[int, int, int, int]] = field(default_factory=set)  # first column and line, last column and line
    hidden_lines: set[int] = field(default_factory=set)  # but not those that an outline folds away
    hidden_columns: set[int] = field(default_factory=set)
    is_filtered: bool = False
    has_telling_looks: bool = False  # a format or a font may change what a number means. Those are slow to read.

    def note(self, tag: bytes, attributes: bytes) -> None:
        given = dict(re.findall(r'(\w+)="([^"]*)"', attributes.decode()))
        if tag == b"autoFilter":
            self.is_filtered = True
        elif tag == b"mergeCell":
            left, top, right, bottom = (place or 1 for place in range_boundaries(given["ref"]))
            self.merged.add((left - 1, top, right - 1, bottom))
        elif given.get("outlineLevel", "0") == "0" and tag == b"row":
            self.hidden_lines.add(int(given.get("r", 0)))
        elif given.get("outlineLevel", "0") == "0":
            self.hidden_columns.update(range(int(given["min"]) - 1, min(int(given["max"]), 2**14)))


def inspect(file: InputFile) -> dict[str, Markup]:
    """Each sheet's, by its path. This also bounds what openpyxl will hold in memory.

    A program that does not calculate a formula stores nothing or 0, and in the second case asks for a recalculation.
    """
    found: dict[str, Markup] = defaultdict(Markup)
    with zipfile.ZipFile(file.path) as archive:
        sheets = [member for member in archive.infolist() if member.filename.startswith("xl/worksheets/")]
        held = [member for member in archive.infolist() if member not in sheets and member.filename.endswith(".xml")]
        if sum(member.file_size for member in held) > limits.WORKBOOK_STRINGS_BYTES:
            raise Refusal(f"{file.name} holds more text than the limit for a workbook. Save it as CSV.")
        is_stale = _ASKS_TO_RECALCULATE.search(archive.read("xl/workbook.xml"))
        styles = "".join(
            archive.read(member).decode(errors="replace") for member in held if member.filename == "xl/styles.xml"
        )
        for member in sheets:
            markup = found[member.filename]
            markup.has_telling_looks = bool(SCALING_FORMAT.search(styles) or _STRUCK.search(styles))
            with archive.open(member) as stream:
                tail = b""
                while chunk := stream.read(limits.LINE_BYTES):
                    if len(chunk) == limits.LINE_BYTES and b"<" not in chunk:
                        raise Refusal(f"{file.name} has a cell longer than the limit of {limits.LINE_BYTES:,} bytes.")
                    for column, line, attributes, result in _FORMULA.findall(tail + chunk):
                        if result in (b"", b"0") if is_stale else not result and b't="str"' not in attributes:
                            markup.uncalculated.add((int(line), column_index_from_string(column.decode()) - 1))
                    for parts in _LAYOUT.findall(tail + chunk):
                        markup.note(*filter(None, parts))
                    tail = chunk[-16384:]
    return found
