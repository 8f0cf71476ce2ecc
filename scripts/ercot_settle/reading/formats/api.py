"""A page of ERCOT's API, as JSON. A row's number stands for its line."""

import hashlib
import json
from collections.abc import Iterator
from typing import Any

from ercot_settle.common.errors import Refusal
from ercot_settle.common.text import printable
from ercot_settle.reading.checks.skipped import Skipped
from ercot_settle.reading.formats import limits
from ercot_settle.reading.formats.files import InputFile
from ercot_settle.reading.formats.table import Page, Table, spooled
from ercot_settle.reading.layouts import recognition
from ercot_settle.reading.layouts.declared import Match
from ercot_settle.reading.layouts.recognition import Other


def is_page(start: str) -> bool:
    return start.lstrip().startswith("{") and any(f'"{key}"' in start for key in ("_meta", "fields", "data"))


def tables(file: InputFile, start: str, encoding: str) -> Iterator[Table | Skipped]:
    content = _parsed(file, encoding)
    found = _recognised(content)
    if not isinstance(found, Match):
        yield Skipped(file.name, found, start[: limits.SAMPLE_CHARACTERS])
        return
    width = len(found.header)
    with spooled(_rows(file, content.get("data"), width), width) as query:
        yield Table(file.name, found, query, page=_page(file, found, content.get("_meta") or {}))


def _recognised(content: Any) -> Match | Other | None:
    """By the fields' names, unless more is read by their labels, which are the headers of the download."""
    try:
        names = [str(field["name"]) for field in content["fields"]]
        labels = [str(field.get("label") or field["name"]) for field in content["fields"]]
    except (KeyError, TypeError):
        return None
    named, labelled = recognition.recognise(names), recognition.recognise(labels)
    if isinstance(named, Match):
        is_better = isinstance(labelled, Match) and labelled.layout.is_report and _worth(labelled) > _worth(named)
        return labelled if is_better else named
    # Offers differ from the year's prices only in the spelling of the date.
    return labelled if not named or (isinstance(labelled, Match) and not labelled.layout.is_bare) else named


def _worth(match: Match) -> tuple[bool, int]:
    return match.layout.is_report, len(match.read)


def _parsed(file: InputFile, encoding: str) -> Any:
    """Numbers stay text, so that none passes through a float."""
    if file.path.stat().st_size > limits.JSON_BYTES:
        raise Refusal(
            f"{file.name} is larger than the limit of {limits.JSON_BYTES // 2**20} MiB. Ask for smaller pages."
        )
    try:
        return json.loads(file.path.read_text(encoding=encoding), parse_float=str, parse_int=str, parse_constant=str)
    except (ValueError, RecursionError) as error:
        raise Refusal(
            f"{file.name} is JSON that is damaged or cut short ({printable(str(error))}). Save each page as one file."
        ) from error


def _rows(file: InputFile, data: object, width: int) -> Iterator[tuple[int, list[str]]]:
    if not isinstance(data, list):
        raise Refusal(f"{file.name} has the fields of a page of ERCOT's API, but no list `data`. Download it again.")
    for line, row in enumerate(data, start=1):
        if not isinstance(row, list) or len(row) != width:
            raise Refusal(f"{file.name}, row {line} is not a list of the {width} values that `fields` names.")
        yield line, ["" if cell is None else str(cell).encode(errors="replace").decode() for cell in row]


def _page(file: InputFile, match: Match, meta: Any) -> Page:
    try:
        number, count = (int(str(meta.get(key) or 1).removesuffix(".0")) for key in ("currentPage", "totalPages"))
        if not 0 <= min(number, count) <= max(number, count) < 2**31:
            raise ValueError
        query = [match.header, *(meta.get(key) for key in ("totalRecords", "pageSize", "totalPages"))]
        asked = (meta.get("query") or {}).get("parameters") or {}
        query.append({name: value for name, value in asked.items() if name != "page"})
    except (AttributeError, TypeError, ValueError) as error:
        raise Refusal(f"{file.name} has a `_meta` that does not say which page of how many it is.") from error
    return Page(hashlib.sha256(json.dumps(query, sort_keys=True).encode()).hexdigest()[:16], number, count)
