"""Words that are not read, and say that a table's numbers are something else than its header or map makes them."""

import re

from ercot_settle.project import catalogue
from ercot_settle.reading.layouts.declared import Match

_SERVICES = {
    "RU": "reg(ulation)?.?up",
    "RD": "reg(ulation)?.?(down|dn)",
    "RR": "rrs(.?[pfu]f?f?r)?|responsive reserves?",
    "NS": "non.?spin(ning)?|nspin|nsrs",
    "ECR": "ecrs(sd|md)?",
}
_POWER = re.compile(r"(?<![/\w])MW\b")
_PERCENT = re.compile(r"(?i)\bin (per ?cent|%)|\(%\)")


def problem(match: Match, text: str) -> str | None:
    """`text` is a title, a footer, a sheet's name or a cell."""
    given = match.constants.get("determinant", "").upper()
    names = {given, *match.spread.values()}
    entries = [entry for entry in catalogue.determinants().values() if entry["determinant"] in names]
    symbols, services = ({entry[field] for entry in entries if entry[field]} for field in ("symbol", "service"))
    said = {service for service, pattern in _SERVICES.items() if re.search(rf"(?i)\b({pattern})\b", text)}
    has_unit = match.has("uom") or all(match.heading(index).unit for index in match.numbers)
    loaded = f"the numbers would load as {', '.join(sorted({entry['determinant'] for entry in entries}))}"
    remedy = "Add a column determinant, with the right one for each row."
    if said and services and said.isdisjoint(services):
        return f"it names another service, and {loaded}. {remedy}"
    if given and symbols & {"PCxxR", "RTxxAWD"} and re.fullmatch(r"(?i)(\w+ )?(offer|bid)(s|ed)?", text):
        return f"it speaks of offers, and {loaded}, an award. Load only what was awarded."
    if symbols <= {"MCPCxx", "PCxxR"} and symbols and re.match(r"(?i)(real.?time|RTM?)\W+(price|award|MCPC)", text):
        return f"it speaks of real time, and {loaded}, of the DAM. Use RTMCPCxx or RTxxAWD, or add a column market."
    if _POWER.search(text) and symbols == {"RTAML"} and not has_unit:
        return "RTAML is the MWh of a quarter of an hour. Give a quarter of each MW value, and delete these words."
    if _PERCENT.search(text) and symbols <= {"HLRS", "LRS"} and match.numbers and not has_unit:
        return "it says percent. Write a share as a fraction of 1, and delete these words."
    return None
