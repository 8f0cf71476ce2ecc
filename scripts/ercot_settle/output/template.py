"""A workbook to fill in. Its examples stand in the guide, so that none is ever loaded."""

from collections.abc import Iterable, Sequence

from ercot_settle.common import sql
from ercot_settle.output.sheets import Sheet
from ercot_settle.project import catalogue

_GUIDE = [
    ("All sheets", "Fill in those that you need. An empty cell is absent. Time is Central prevailing time."),
    ("By hour", "One row for each day and hourly determinant, as: 2026-01-13, PCRUR, your QSE, your resource, MW."),
    ("", "A price, as MCPCRU, has no QSE and no resource. An empty market is the DAM."),
    ("", "On the spring day leave HE3 empty. On the autumn day count the hours from 1 to 25, and fill HE25."),
    ("By interval", "One row for each quarter of an hour: hour_ending is 1 to 24, and settlement_interval 1 to 4."),
    ("", "Rename the last columns, or add others, from the sheet Names. Write Y under repeated_hour in that hour."),
    ("Resources", "Optional: each resource's QSE, type, MW and owner."),
    ("Then", "ercot-settle load --dry-run FILE shows how it is read, and ercot-settle settle FILE settles it."),
    ("", "Add --scope qse if these are the data of one QSE."),
]


def _sheet(title: str, header: Sequence[str], rows: Iterable[Sequence[str]] = ()) -> Sheet:
    values = ", ".join(f"({sql.literals(row)})" for row in rows)
    names = ", ".join(map(sql.identifier, header))
    return Sheet(title, f"from (values {values or f'({sql.literals(header)})'}) as rows ({names}) where {bool(values)}")


def pages() -> list[Sheet]:
    names = [
        (name, entry["unit"], entry["grain"], entry["key_columns"], entry["meaning"])
        for (design, name), entry in catalogue.determinants().items()
        if design == "nodal" and entry["origin"] != "computed" and entry["grain"] != "sample"
    ]
    by_hour = ["operating_day", "determinant", "qse", "resource", "market", *(f"HE{hour}" for hour in range(1, 26))]
    by_interval = ["operating_day", "hour_ending", "repeated_hour", "settlement_interval", "qse", "resource"]
    return [
        _sheet("Guide", ["topic", "how to fill it in"], _GUIDE),
        _sheet("By hour", by_hour),
        _sheet("By interval", [*by_interval, "RTMCPCRU", "RTRUAWD", "RTAML"]),
        _sheet("Resources", ["resource", "qse", "resource_type", "capacity_mw", "owner"]),
        _sheet("Names", ["name", "unit", "for each", "keys", "meaning"], names),
    ]
