"""A file or sheet that is not loaded, and what to say of it."""

import re
from dataclasses import dataclass

from ercot_settle.project import catalogue
from ercot_settle.reading.layouts.recognition import Other

_SERVICES = "reg.?(ulation.?)?(up|dn|down)|n(on)?.?spin|ecrs|rrs(pfr|ffr|ufr)|responsive.?reserve"
_ANCILLARY = re.compile(
    f"(?i:mcpc|ancillary|{_SERVICES}|(?<![a-z])(rrs|as.?type|sasm|rtrsvpor|rtrdp|np4.?18[18]|np6.?33[12]|np1.?302)(?![a-z]))"
    "|(INPUT|OUTPUT)(HEADER|INTERVAL)"
)
_SHORTEST_NAME = 5  # Shorter names of determinants, such as MR and DQ, are common words.


@dataclass(frozen=True)
class Skipped:
    name: str
    other: Other | None = None
    sample: str = ""  # the first of its text, if it is not known
    is_hidden: bool = False  # a sheet

    @property
    def is_worth_a_line(self) -> bool:
        """In a workbook of which other sheets are loaded."""
        if self.other:
            return not self.other.is_guide
        return (
            self.is_hidden
            or bool(self.warning)
            or len(re.findall(r"(?m)^.*,-?[0-9.]+(e.[0-9]+)?(,|$)", self.sample)) > 1
        )

    @property
    def line(self) -> str:
        if self.is_hidden:
            return f"Skipped {self.name}: the sheet is hidden."
        if not self.other:
            return f"Skipped {self.name}: it has no header of a known layout."
        if self.other.is_ours:
            return f"Skipped {self.name}: it is {self.other.title}, and our own output is never input."
        return f"Skipped {self.name}: {self.other.title}, is known, but not settled from."

    @property
    def warning(self) -> str | None:
        """If it is not known, and yet seems to hold ancillary data."""
        if (
            self.other or self.is_hidden or re.search(r"(?i)\[\s*report.?info\w*\s*\]$", self.name)
        ):  # ERCOT's sheet of definitions
            return None
        seen = f"{re.split(r'[/!]', self.name)[-1]}\n{self.sample}"
        names = {name for _, name in catalogue.determinants()} | set(catalogue.billed_codes())
        words = (word for word in re.findall(f"[A-Z]{{{_SHORTEST_NAME},}}", seen) if word in names)
        found = _ANCILLARY.search(seen)
        sign = found[0] if found else next(words, None)
        return sign and (
            f'{self.name} was skipped, but seems to hold ancillary data ("{sign}"), so amounts may be missing. '
            "Load it alone to see the layouts that are known."
        )
