"""The conditions behind --from, --to and --qse."""

from argparse import Namespace
from datetime import date

from ercot_settle import sql
from ercot_settle.errors import Refusal

Days = tuple[date, date]
ALL_DAYS: Days = (date(1900, 1, 1), date(2999, 12, 31))
NO_DAYS: Days = (ALL_DAYS[0], ALL_DAYS[0])  # before the calendar begins


def days(arguments: Namespace) -> Days:
    first, last = arguments.first_day or ALL_DAYS[0], arguments.last_day or ALL_DAYS[1]
    if first > last:
        raise Refusal(f"--from {first} is after --to {last}.")
    return first, last


def of_days(arguments: Namespace) -> str:
    return "operating_day between '{}' and '{}'".format(*days(arguments))


def of_qse(arguments: Namespace) -> str:
    """A row of no QSE, such as a price, belongs to every QSE."""
    return f"coalesce(qse = {sql.literal(arguments.qse)}, true)" if arguments.qse else "true"
