"""Days, names and numbers as a user types them, in a command or in Python."""

import re
from datetime import date
from decimal import Decimal

from ercot_settle.common.errors import Refusal
from ercot_settle.common.text import with_plain_spaces


def as_day(text: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise Refusal(f"{text!r} is not a day; write it as 2025-01-30") from None


def as_days(text: str) -> tuple[date, date]:
    first, dots, last = text.partition("..")
    days = as_day(first), as_day(last if dots else first)
    if days[0] > days[1]:
        raise Refusal(f"{text!r} ends before it begins")
    return days


def as_positive(text: str) -> int:
    if not (text.isascii() and text.isdigit() and 0 < int(text) < 2**31):
        raise Refusal(f"{text!r} is not a whole number above 0")
    return int(text)


def as_month(text: str) -> date:
    if not re.fullmatch(r"[12]\d{3}-(0[1-9]|1[0-2])", text):
        raise Refusal(f"{text!r} is not a month; write it as 2025-01")
    return date.fromisoformat(f"{text}-01")


def as_hour(text: str) -> int:
    hour = text.removesuffix(":00")
    if not (re.fullmatch("[0-9]{1,2}", hour) and 1 <= int(hour) <= 24):
        raise Refusal(f"{text!r} is not an hour ending from 1 to 24")
    return int(hour)


def as_dollars(text: str) -> Decimal:
    if not re.fullmatch(r"[0-9]{1,12}(\.[0-9]{0,6})?|\.[0-9]{1,6}", text):
        raise Refusal(f"{text!r} is not an amount of dollars, as 0.01")
    return Decimal(text)


def as_adjustment(rule: str, text: str) -> tuple[str, str, Decimal]:
    name, _, number = (part.strip() for part in text.partition("="))
    if not re.fullmatch(r"-?([0-9]{1,12}(\.[0-9]{0,6})?|\.[0-9]{1,6})", number):
        raise Refusal(f"{text!r} is not a name and a number of up to 6 places, as MCPCxx=2000")
    return rule, as_name(name), Decimal(number)


def as_name(text: str) -> str:
    """In capitals as the loader writes them, letter for letter."""
    name = text.strip().encode(errors="replace").decode()
    if not name:
        raise Refusal("give a name")
    return "".join({"ß": "ẞ"}.get(c, c.upper() if len(c.upper()) == 1 else c) for c in name)


def as_plain_name(written: str) -> str:
    return as_name(with_plain_spaces(written))
