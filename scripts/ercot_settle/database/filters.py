"""The conditions behind --from, --to and --qse."""

import calendar
from datetime import date
from typing import NamedTuple

from ercot_settle.common import sql
from ercot_settle.common.errors import Refusal


class Days(NamedTuple):
    first: date
    last: date

    @classmethod
    def between(cls, first: date | None, last: date | None) -> "Days":
        days = cls(first or ALL_DAYS.first, last or ALL_DAYS.last)
        if days.first > days.last:
            raise Refusal(f"--from {days.first} is after --to {days.last}.")
        return days

    @classmethod
    def month_of(cls, first: date) -> "Days":
        return cls(first, first.replace(day=calendar.monthrange(first.year, first.month)[1]))

    @property
    def condition(self) -> str:
        return f"operating_day between '{self.first}' and '{self.last}'"


ALL_DAYS = Days(date(1900, 1, 1), date(2999, 12, 31))


def of_qse(qse: str | None) -> str:
    """A row of no QSE, such as a price, belongs to every QSE."""
    return f"coalesce(qse = {sql.literal(qse)}, true)" if qse else "true"
