"""A caller's arguments, read as the command line reads them."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from os import PathLike
from pathlib import Path

from ercot_settle.common import given
from ercot_settle.common.errors import Refusal
from ercot_settle.database.adjustments import Adjustment
from ercot_settle.database.filters import Days
from ercot_settle.database.settlement import Request
from ercot_settle.project import catalogue

Day = date | str
Number = Decimal | int | float | str


def path(file: str | PathLike[str] | None) -> Path | None:
    return None if file is None else paths([file])[0]


def paths(files: Sequence[str | PathLike[str]]) -> list[Path]:
    if not all(isinstance(file, str | PathLike) and str(file) for file in files):
        raise Refusal("Give each file or folder as a path of its own, as settle('a.csv', 'b/') or settle(*paths).")
    return [Path(file).expanduser() if str(file).startswith("~/") else Path(file) for file in files]


def name(text: str | None) -> str | None:
    return None if text is None else given.as_name(str(text))


def plain_name(text: str | None) -> str | None:
    return None if text is None else given.as_plain_name(str(text))


def day(one: Day | None) -> date | None:
    return None if one is None else given.as_day(str(one).removesuffix(" 00:00:00"))


def days(first: Day | None, last: Day | None) -> Days:
    return Days.between(day(first), day(last))


def dollars(number: Number) -> Decimal:
    return given.as_dollars(str(number))


def one_of(argument: str, value: str | None, choices: list[str]) -> str | None:
    if value is not None and value not in choices:
        raise Refusal(f"{argument} is {value!r}, but must be one of {', '.join(choices)}.")
    return value


def adjustment(rule: str, determinant: str, number: Number) -> Adjustment:
    one_of("A change", rule, ["cap", "scale", "set"])
    return Adjustment(*given.as_adjustment(rule, f"{determinant}={number}"))


def request(rulebook: str | None, scope: str | None, again: Day | tuple[Day, Day] | None) -> Request:
    span = "..".join(str(day(end)) for end in again) if isinstance(again, tuple | list) else again
    return Request(
        one_of("rulebook", rulebook, ["auto", *catalogue.rulebooks()]),
        one_of("scope", scope, ["market", "qse"]),
        None if span is None else given.as_days(span if isinstance(span, str) else str(day(span))),
    )


def has_days(mart: str, columns: list[str]) -> None:
    if "operating_day" not in columns:
        raise Refusal(f"{mart} has no operating day. Leave first_day and last_day out.")
