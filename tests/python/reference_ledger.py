"""The ledger of one charge of one statement, written from the rules in docs/billing.md and from nothing else."""

from dataclasses import dataclass, field
from datetime import date


@dataclass
class Version:
    issued_on: date
    amount: int
    is_change_only: bool
    is_loaded: bool
    printed: dict[int, int] = field(default_factory=dict)  # what it says of earlier versions, by their place
    bill_amount: int | None = None


@dataclass
class Filing:
    filed_on: date
    status: str
    amount: int | None


def known_amounts(versions):
    return [
        own.amount
        if own.is_loaded
        else next((later.printed[place] for later in versions if later.is_loaded and place in later.printed), None)
        for place, own in enumerate(versions)
    ]


def cash(versions):
    amounts = known_amounts(versions)
    return [
        own.bill_amount
        if own.is_loaded and own.bill_amount is not None
        else None
        if None in (now, before)
        else now - before
        for own, now, before in zip(versions, amounts, [0, *amounts], strict=False)
    ]


def differences(versions, ours):
    amounts, carried, found = known_amounts(versions), 0, []
    for place, own in enumerate(versions):
        if own.is_loaded and place - 1 in own.printed and amounts[place - 1] is not None:
            carried += amounts[place - 1] - own.printed[place - 1]
        found.append(None if amounts[place] is None else amounts[place] + carried - ours)
    return found


def claim(versions, ours, filings):
    """The difference, and what of it is filed, is to file and was recovered. None if it never differed."""
    found = differences(versions, ours)
    if not any(found):
        return None
    cover, last_owed, is_unknown = 0, 0, False
    for place, difference in enumerate(found):
        owed = None if difference is None else max(difference, 0)
        if owed is not None:
            cover, last_owed = max(cover - max(last_owed - owed, 0), 0), owed
        before, until = cover, versions[place + 1].issued_on if versions[place + 1 :] else date.max
        for filing in sorted(filings, key=lambda filing: filing.filed_on):
            if versions[place].issued_on <= filing.filed_on < until and filing.status not in ("Rejected", "Withdrawn"):
                is_unknown |= owed is None
                cover += 0 if owed is None else min(filing.amount or owed, owed - cover)
    allowed = owed
    if versions[-1].is_change_only and owed:
        allowed = None if found[-2] is None else max(owed - max(found[-2], 0) - (cover - before), 0)
    to_file = (
        0 if owed == cover or allowed == 0 else None if is_unknown or allowed is None else min(owed - cover, allowed)
    )
    return found[-1], cover, to_file, max(0, *(one for one in found if one is not None)) - owed
