"""What statements and invoices have in common: whose they are, and sums that should foot."""

from collections.abc import Iterable
from decimal import ROUND_HALF_UP, Decimal, InvalidOperation

from ercot_settle.common import sql, text
from ercot_settle.common.sql import Connection


def qse_of(db: Connection, account: str, name: str) -> str:
    """The schemas have no field for the QSE's code, so it is whichever of two fields names a QSE that has input."""
    account, name = sql.rows(db, "select as_name(?), as_name(?)", [account, name])[0]
    for candidate in (account, name):
        if candidate and sql.rows(db, f"select 1 from raw.determinants where qse = {sql.literal(candidate)} limit 1"):
            return candidate
    return name if name and account.isdigit() else account


def dollars(written: str | None) -> Decimal | None:
    """None if it is absent or no number. A sum with such a part is not checked."""
    digits = (written or "").replace("$", "").replace(",", "").strip()
    try:
        found = Decimal(f"-{digits[1:-1]}" if digits[:1] + digits[-1:] == "()" else digits)
        return found.quantize(Decimal("0.01"), ROUND_HALF_UP) if found.is_finite() else None
    except InvalidOperation:
        return None


def total(parts: Iterable[Decimal | None]) -> Decimal | None:
    listed = list(parts)
    return None if None in listed else sum(filter(None, listed), Decimal(0))


class Footing:
    """The sums of one file that do not come out. They only warn, since the schemas do not define them."""

    def __init__(self, name: str) -> None:
        self._name = name
        self._wrong: list[str] = []

    def check(self, what: str, printed: Decimal | None, how: str, computed: Decimal | None) -> None:
        if printed is not None and computed is not None and printed != computed:
            self._wrong.append(f"{what} is {text.money(printed)}, but {how} is {text.money(computed)}")

    def warnings(self) -> tuple[str, ...]:
        more = f" (and {text.count(len(self._wrong) - 1, 'more sum')})" if self._wrong[1:] else ""
        return tuple(f"{self._name} does not foot: {first}{more}." for first in self._wrong[:1])
