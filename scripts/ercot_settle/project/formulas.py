"""The formulas of a rulebook, from the YAML of the columns that compute them, and the terms that each one names."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

from ercot_settle import project
from ercot_settle.project import catalogue

_TERM = re.compile(r"\b([A-Zx][A-Za-z]*)\b(?:\[(DAM|SASM|all [qzim])\])?")
_FREED = {"all q": ("qse",), "all m": ("market",), "all z": ("zone",), "all i": ("hour", "repeated", "interval")}
# The parts of fct_resource_revenue, with the charges that each belongs to.
RESOURCE_AMOUNTS = {"DAxxRAMT": ("PCxxAMT",), "RTxxRAMT": ("RTPCxxAMT", "RTxxIMBAMT")}
# The texts that each rulebook's sections are numbered by. Editions give the same numbers to different charges.
_EDITIONS = {"zonal_2001": "2001", "nodal_2006": "2006", "nodal_2010": "2011", "nodal_2024": "2024", "rtc_2025": "2026"}
BID = "xxBID"  # A zonal bid is no determinant, but formulas name it as one.


@dataclass(frozen=True)
class Term:
    name: str
    spelling: str  # as it stands in the formula's text, with what follows it in brackets
    market: str | None = None  # fixed by the formula; SASM stands for any but the DAM
    freed: tuple[str, ...] = ()  # keys that need not be the parent's


@dataclass(frozen=True)
class Formula:
    text: str  # with the names of its constants in braces
    citation: str
    terms: tuple[Term, ...]
    label: str  # the symbol, rulebooks and scope that it is written for


@cache
def written() -> list[dict[str, str]]:
    """Every formula, with the model and column that it stands on, and its first and last rulebook."""
    import yaml

    found = []
    rules = (project.DIRECTORY / "models" / "intermediate").rglob("_models.yml")
    for path in sorted(path for path in rules if path.parts[-3] != "inputs"):
        loader = yaml.CSafeLoader if yaml.__with_libyaml__ else yaml.SafeLoader
        for model in yaml.load(path.read_text(encoding="utf-8"), loader)["models"]:
            for column in model["columns"]:
                for row in column.get("config", {}).get("meta", {}).get("formulas", []):
                    first, dots, last = row["rulebooks"].partition("..")
                    place = {"model": model["name"], "column": column["name"]}
                    found.append(row | place | {"first_rulebook": first, "last_rulebook": last if dots else first})
    return found


def citation(rulebook: str, section: str) -> str:
    """A rulebook that has no text of its own revises that of the last one before it that has."""
    if section[0].isalpha():
        return section
    books = catalogue.rulebooks()
    earlier = [
        name for name in _EDITIONS if name in books and int(books[name]["edition"]) <= int(books[rulebook]["edition"])
    ]
    return f"Protocols of {_EDITIONS[earlier[-1]]}{'' if rulebook in _EDITIONS else ' as revised'}, {section}"


def label(row: Mapping[str, str]) -> str:
    """What tells one written formula from all others."""
    return " ".join(row[key] for key in ("symbol", "rulebooks", "scope") if key in row)


@cache
def entries(design: str) -> dict[str, catalogue.Entry]:
    """Every name of a market design, with its symbol, service, unit and meaning."""
    found = {name: entry for (market, name), entry in catalogue.determinants().items() if market == design}
    for name, charge in catalogue.charge_types().items():
        if charge["market_design"] == design:
            found[name] = charge | {"unit": "$", "meaning": charge["charge_name"]}
    for service in project.seed("services"):
        bid = {"symbol": BID, "service": service["service"], "unit": "MW", "meaning": "Bid"}
        found[BID.replace("xx", service["service"])] = bid
    return found


def with_constants(text: str, of_a_run: Mapping[str, str] | None = None) -> str:
    """A formula with its constants written out: those of a run, or else the installed ones."""
    return text.format_map(
        {row["name"]: row["value"] for row in project.seed("zonal_constants")} | dict(of_a_run or {})
    )


@cache
def formula(rulebook: str, name: str, scope: str = "market") -> Formula | None:
    """One that is written for the scope wins over one for any."""
    books = catalogue.rulebooks()
    known = entries(books[rulebook]["market_design"])
    entry = known.get(name, {"symbol": ""})  # A charge of the other market has no formula here.
    edition = int(books[rulebook]["edition"])

    def applies(row: catalogue.Entry) -> bool:
        first, last = (int(books[row[end] or rulebook]["edition"]) for end in ("first_rulebook", "last_rulebook"))
        return row["symbol"] in (name, entry["symbol"]) and first <= edition <= last

    fitting = [row for row in written() if applies(row) and row.get("scope", scope) == scope]
    row = max(fitting, key=lambda row: "scope" in row, default=None)
    if not row:
        return None

    def names(word: str) -> list[str]:
        """A symbol stands for the formula's own service or, if it has none, for all."""
        if word in known:
            return [word]
        return [
            n for n, other in known.items() if other["symbol"] == word and entry["service"] in ("", other["service"])
        ]

    def spelled(match: re.Match[str]) -> str:
        found = names(match[1])
        return found[0] + match[0][len(match[1]) :] if len(found) == 1 else match[0]

    terms = [
        Term(found, spelled(match), match[2] if match[2] in ("DAM", "SASM") else None, _FREED.get(match[2], ()))
        for match in _TERM.finditer(row["text"])
        for found in names(match[1])
    ]
    return Formula(
        _TERM.sub(spelled, row["text"]), citation(rulebook, row["section"]), tuple(dict.fromkeys(terms)), label(row)
    )


def names_under(rulebook: str, name: str, scope: str = "market") -> set[str]:
    """A name, and every name that its formula leads to."""
    found, waiting = {name}, [name]
    while waiting:
        own = formula(rulebook, waiting.pop(), scope)
        new = {term.name for term in own.terms} - found if own else set()
        found |= new
        waiting += new
    return found
