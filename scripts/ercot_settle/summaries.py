"""Summaries that more than one command prints."""

from ercot_settle import sql, text
from ercot_settle.sql import Connection

_FINDINGS_SHOWN = 30


def print_findings(db: Connection, condition: str = "true") -> None:
    """Holds first. Findings of one kind on one day are shown by the first of them."""
    found = sql.rows(
        db,
        f"""
        select severity, operating_day, code, count(*),
            arg_min((hour_ending, repeated_hour, settlement_interval, message), (starts_at_utc, message))
        from marts.fct_findings where {condition} group by all order by severity, operating_day, code
        """,
    )
    if found:
        print("\nFindings")
    for severity, day, code, count, (*time, message) in found[:_FINDINGS_SHOWN]:
        when = f"{day} {text.moment(*time)}".strip()
        more = f" (and {count - 1:,} like it)" if count > 1 else ""
        print(text.printable(f"{severity} {when} {code}: {message}{more}"))
    if len(found) > _FINDINGS_SHOWN:
        print(f"... and {len(found) - _FINDINGS_SHOWN:,} more. All are in marts.fct_findings.")
