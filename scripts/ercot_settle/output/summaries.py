"""Summaries that more than one command prints."""

from datetime import date

from ercot_settle.common import sql, text
from ercot_settle.common.speech import say
from ercot_settle.common.sql import Connection

_SHOWN = 30
# Findings of the whole market whose messages name QSEs or resources, as one QSE may see them.
_NAMELESS = {
    "resource_under_two_qses": "A resource has awards under two QSEs.",
    "only_one_qse": "Only one QSE has load, or obligations. If these are the data of one QSE, use --scope qse.",
}


def findings(qse: str | None = None) -> str:
    """A query for the findings or, for one QSE, those that it may see."""
    if not qse:
        return "from marts.fct_findings"
    nameless = " ".join(f"when '{code}' then {sql.literal(message)}" for code, message in _NAMELESS.items())
    return f"""
        select * replace (case code {nameless} else message end as message) from marts.fct_findings
        where coalesce(qse = {sql.literal(qse)}, true)
    """


def print_findings(db: Connection, condition: str = "true", qse: str | None = None) -> None:
    """Holds first. Findings of one kind on one day are shown by the first of them."""
    found = sql.rows(
        db,
        f"""
        select severity, operating_day, code, count(*),
            arg_min((hour_ending, repeated_hour, settlement_interval, message), (starts_at_utc, message))
        from ({findings(qse)}) where {condition} group by all order by severity, operating_day, code
        """,
    )
    if found:
        say("\nFindings")
    for severity, day, code, count, (*time, message) in found[:_SHOWN]:
        when = f"{day} {text.moment(*time)}".strip()
        more = f" (and {count - 1:,} like it)" if count > 1 else ""
        say(text.printable(f"{severity} {when} {code}: {message}{more}"))
    if len(found) > _SHOWN:
        say(f"... and {len(found) - _SHOWN:,} more. All are in marts.fct_findings.")


def latest_runs(condition: str = "true") -> str:
    return f"select operating_day, run_number from marts.fct_runs where is_latest_run and {condition}"


def print_held_days(db: Connection, condition: str = "true") -> list[date]:
    held = f"select operating_day from marts.fct_days where status = 'held' and {condition}"
    causes = f"""
        select operating_day, min(message) as cause from marts.fct_findings
        where severity = 'hold' and operating_day in ({held}) group by operating_day, code
    """
    return print_days(db, "held", " Mend the causes, and settle again.", causes)


def print_days(db: Connection, state: str, remedy: str, causes: str) -> list[date]:
    found = sql.rows(
        db,
        f"select cause, list(distinct operating_day order by operating_day) from ({causes}) group by 1 order by 2, 1",
    )
    if days := sorted({day for _, listed in found for day in listed}):
        say(f"\n{text.count(len(days), 'day')} {state}: {text.day_ranges(days)}.{remedy}")
    for cause, listed in found[:_SHOWN]:
        say(text.printable(f"  {text.day_ranges(listed)}: {cause}"))
    if len(found) > _SHOWN:
        say(f"  ... and {len(found) - _SHOWN:,} more. All are in marts.fct_findings.")
    return days
