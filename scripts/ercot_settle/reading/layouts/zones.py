"""Time zones as people write them."""

import re
from typing import NamedTuple

CENTRAL = "America/Chicago"
# Each with its word, its city and its hours behind UTC in winter.
_REGIONS = {
    "e": ("eastern", "America/New_York", 5),
    "c": ("central", CENTRAL, 6),
    "m": ("mountain", "America/Denver", 7),
    "p": ("pacific", "America/Los_Angeles", 8),
}


class Zone(NamedTuple):
    clock: str | None  # the place whose clocks show this time
    minutes: int | None  # ahead of UTC, if that is fixed. CST has both, and so means nothing in summer.

    @property
    def is_ours(self) -> bool:
        return self == (CENTRAL, None)


def zone_of(text: str) -> Zone | None:
    text = re.sub(r"\s+time$", "", text.strip().lower())
    if re.fullmatch("local|prevailing|ercot|texas", text):
        return Zone(CENTRAL, None)
    if re.fullmatch("(etc/)?(utc|gmt)|z|zulu", text):
        return Zone(None, 0)
    if found := re.fullmatch(r"(?:utc|gmt|(?=.\d\d:?\d\d$)) ?([+-])(\d\d?)(?::?([03]0))?", text):
        return Zone(None, int(f"{found[1]}1") * (int(found[2]) * 60 + int(found[3] or 0)))
    for letter, (word, clock, behind) in _REGIONS.items():
        if re.fullmatch(f"{letter}p?t|(us[/ ])?{word}( prevailing)?|{clock.lower()}", text):
            return Zone(clock, None)
        if found := re.fullmatch(f"{letter}([sd])t|{word} (standard|daylight)", text):
            return Zone(clock, 60 * ((found[1] or found[2]).startswith("d") - behind))
    return None


def is_foreign(text: str) -> bool:
    zone = zone_of(text)
    return bool(zone and not zone.is_ours)
