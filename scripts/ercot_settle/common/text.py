"""Formatting for a terminal."""

import itertools
import unicodedata
from collections.abc import Iterable, Sequence
from datetime import date, datetime
from decimal import Decimal

from ercot_settle.common.speech import say


def printable(text: str) -> str:
    """Text in which control characters, which could steer a terminal, are spelled out."""
    return "".join(c if c.isprintable() else c.encode("unicode_escape").decode() for c in text)


def with_plain_spaces(name: str) -> str:
    """As the loader stores a name: every kind of space is a space, and one of no width is nothing."""
    kinds = [(unicodedata.category(character), character) for character in name]
    return "".join(" " if kind[0] == "Z" else character for kind, character in kinds if kind != "Cf").strip()


def money(amount: Decimal) -> str:
    return f"{amount:,.2f}"


def number(value: Decimal) -> str:
    """Every digit that counts, and no exponent."""
    digits = f"{value:f}"
    return digits.rstrip("0").rstrip(".") if "." in digits else digits


def count(how_many: int, thing: str) -> str:
    return f"{how_many:,} {thing}{'' if how_many == 1 else 's'}"


def moment(hour_ending: int | None, repeated: bool | None, interval: int | None = None) -> str:
    """The hour and interval, as in "HE2 repeated i3". Empty for the whole day."""
    if hour_ending is None:
        return ""
    return f"HE{hour_ending}" + (" repeated" if repeated else "") + (f" i{interval}" if interval else "")


def cell(value: object) -> str:
    if isinstance(value, Decimal):
        return money(value)
    if isinstance(value, datetime):
        return f"{value:%Y-%m-%d %H:%M:%S}"
    return "" if value is None else printable(str(value))


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """Aligned columns. Decimals are shown as money."""
    body = list(rows)
    header = [*header, *[""] * (len(body[0]) - len(header))] if body else header  # A column of notes has none.
    cells = [list(header), *([cell(value) for value in row] for row in body)]
    widths = [max(len(row[i]) for row in cells) for i in range(len(header))]
    numeric = [any(isinstance(row[i], int | Decimal) for row in body) for i in range(len(header))]
    return "\n".join(
        "  ".join(
            shown.rjust(width) if right else shown.ljust(width)
            for shown, width, right in zip(row, widths, numeric, strict=True)
        ).rstrip()
        for row in cells
    )


def print_table(title: str, header: Sequence[str], rows: Sequence[Sequence[object]], most: int | None = None) -> None:
    """Prints nothing when there are no rows, and counts those beyond `most`."""
    if rows:
        say(f"\n{title}\n{table(header, rows[:most])}")
        if most is not None and len(rows) > most:
            say(f"... and {len(rows) - most:,} more")


def day_ranges(days: Sequence[date]) -> str:
    """Sorted days, with each unbroken stretch as FROM..TO."""
    stretches = [
        [day for _, day in stretch]
        for _, stretch in itertools.groupby(enumerate(days), lambda pair: pair[1].toordinal() - pair[0])
    ]
    return ", ".join(f"{stretch[0]}..{stretch[-1]}" if stretch[1:] else str(stretch[0]) for stretch in stretches)
