"""Units as people write them, and the power of ten that turns each into ours."""

import re
from functools import cache

from ercot_settle.project import catalogue

_PREFIXES = {"M": 0, "k": -3, "G": 3}
_WORDS = {
    "mega": "m",
    "kilo": "k",
    "giga": "g",
    "watts?": "w",
    "hours?|hrs?": "h",
    r"us\$|usd|dollars?": "$",
    "per": "/",
}
_NONE = re.compile("|n/a|none|unitless|p[.]?u[.]?|ratio|fraction|[01]/[01]|bool(ean)?|y/n")
# These have more than one meaning, or have lost digits. A spreadsheet stores 25% as 0.25, and a price by the kW is
# usually for a month.
_UNCLEAR = re.compile(
    r"%|/cent(age)?|pct|¢.*|cents?(/.*)?|[km]+\$|\$('?000s?|[km]+)|(\$(in)?)?(thousands|millions)|\$/kw.*|wh?"
)
_SAME_IN_AN_HOUR = {"MW": "MWh", "MWh": "MW"}


def _spelling(text: str) -> str:
    text = re.sub(r"[\s()\[\]*·_-]", "", text.lower())
    for word, sign in _WORDS.items():
        text = re.sub(word, sign, text)
    return text.replace("w/h", "wh") if text.startswith("$") else text


@cache
def _known() -> dict[str, dict[str, int]]:
    ours = {entry["unit"] for entry in catalogue.determinants().values()}
    known = {_spelling(unit): {unit: 0} for unit in ours}
    known |= {_spelling(p + base): {"M" + base: power} for p, power in _PREFIXES.items() for base in ("W", "Wh")}
    known["$"] = {unit: 0 for unit in ours if unit.startswith("$")}
    known["$/mw"] = known["$/mwh"] = dict.fromkeys(["$/MW", "$/MWh"], 0)
    known["$/kwh"] = dict.fromkeys(["$/MW", "$/MWh"], 3)
    return known


def is_unit(text: str) -> bool:
    return _spelling(text) in _known() or bool(_UNCLEAR.fullmatch(_spelling(text)))


def says_nothing(text: str) -> bool:
    return bool(_NONE.fullmatch(_spelling(text)))


def powers(text: str, *, in_an_hour: bool = False) -> dict[str, int]:
    """For each of our units that this one can become, the power of ten to multiply by."""
    found = _known().get(_spelling(text), {})
    return found | {
        _SAME_IN_AN_HOUR[unit]: power for unit, power in found.items() if in_an_hour and unit in _SAME_IN_AN_HOUR
    }


def is_scaled(text: str) -> bool:
    """Whether a number in this unit would be wrong if it were taken as it stands."""
    return is_unit(text) and set(powers(text).values()) != {0}
