"""The seeds that describe determinants and charges, with xx written out for each service."""

from collections.abc import Iterator
from datetime import date
from functools import cache

from ercot_settle import project

Entry = dict[str, str]


def _for_each_service(name: str, design: str) -> Iterator[tuple[str, str]]:
    if "xx" not in name:
        yield name, ""
        return
    for service in project.seed("services"):
        if design == "nodal" or service["is_zonal"] == "true":
            yield name.replace("xx", service["service"]), service["service"]


@cache
def determinants() -> dict[tuple[str, str], Entry]:
    """By market design and name."""
    return {
        (row["market_design"], name): row
        | {"determinant": name, "symbol": row["symbol"] or row["determinant"], "service": row["service"] or service}
        for row in project.seed("determinants")
        for name, service in _for_each_service(row["determinant"], row["market_design"])
    }


def names_of(symbol: str) -> list[str]:
    return [name for name, _ in _for_each_service(symbol, "nodal")]


def gap_fillers() -> list[str]:
    """What ERCOT's extract may add to the user's own data: public values, shares, obligations, load."""
    return [
        name
        for (design, name), entry in determinants().items()
        if design == "nodal"
        and (entry["is_public"] == "true" or entry["role"] == "share" or entry["symbol"] in ("DAxxO", "RTAML"))
    ]


@cache
def charge_types() -> dict[str, Entry]:
    return {
        name: row | {"service": service}
        for row in project.seed("charge_types")
        for name, service in _for_each_service(row["symbol"], row["market_design"])
    }


@cache
def billed_codes() -> list[str]:
    """Every ancillary code that ERCOT may bill."""
    sums = [name for row in project.seed("billed_codes") for name, _ in _for_each_service(row["code"], "nodal")]
    bills = [name.removesuffix("AMT") + "BILLAMT" for name in charge_types() if name.endswith("AMT")]
    return sorted({*sums, *bills, *charge_types()})


def uncomputed_codes() -> list[str]:
    """The billed codes that stand for none of our charges."""
    return [name for row in project.seed("billed_codes") if not row["symbol"] for name in names_of(row["code"])]


@cache
def rulebooks() -> dict[str, Entry]:
    return {row["rulebook"]: row for row in project.seed("rulebooks")}


def rulebook_of(day: date) -> Entry | None:
    return next((book for book in rulebooks().values() if book["first_day"] <= str(day) <= book["last_day"]), None)


def services_of(book: Entry) -> list[str]:
    """The services that exist under a rulebook."""
    return [
        row["service"]
        for row in project.seed("services")
        if not row["first_rulebook"] or int(rulebooks()[row["first_rulebook"]]["edition"]) <= int(book["edition"])
    ]
