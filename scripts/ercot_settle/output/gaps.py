"""The warnings that touch what an output shows. An `of_` function gives a query for day, code and message."""

from ercot_settle.common import sql
from ercot_settle.common.sql import Connection
from ercot_settle.database import filters
from ercot_settle.output import summaries
from ercot_settle.output.sheets import Sheet

_NAMES_SHOWN = 5
_EARLY = "from run_history.run_completeness where completeness = 'day_ahead_only'"
# An aggregate over the warnings that touch an amount.
MARK = f"concat('partial', ', ' || {sql.dollars('sum(abs(amount_at_stake))')} || ' at stake')"


def of_runs(runs: str, qse: str | None = None) -> str:
    """`runs` is a query for operating_day and run_number. A QSE sees only what touches it, and nothing of another.

    A run that is day-ahead only has no allocations to want shares for.
    """
    return f"""
        from (from {"reports.rpt_charge_gaps" if qse else "run_history.run_gaps"} where {filters.of_qse(qse)})
        semi join ({runs}) using (operating_day, run_number)
        where code not in ('no_shares', 'late_share', 'no_real_time')
            or (operating_day, run_number) not in (select (operating_day, run_number) {_EARLY})
    """


def of_charges(shown: str, keys: str = "") -> str:
    """`shown` is a query for operating_day, run_number, qse, charge_type as ERCOT may bill it, and any other `keys`."""
    columns = f"operating_day, run_number, qse, charge_type{keys and f', {keys}'}"
    return f"""
        with shown as (select distinct {columns} from ({shown}))
        select shown.*, gaps.code, gaps.message, gaps.amount_at_stake
        from shown
        inner join (select distinct code, charge_type from run_history.billed_charge_types) as codes
            on shown.charge_type = codes.code
        inner join reports.rpt_charge_gaps as gaps
            on shown.operating_day = gaps.operating_day and shown.run_number = gaps.run_number
            and codes.charge_type = gaps.charge_type
        where coalesce(gaps.qse = shown.qse, true)
        union all
        select *, 'day_ahead_only', 'Billed for real time, but settled day-ahead only.', null
        from shown semi join ({_EARLY}) using (operating_day, run_number)
        where charge_type in (select code from run_history.billed_charge_types where statement = 'RTM')
    """


def marked(db: Connection, rows: str, gaps: str, keys: str, order: str = "all") -> str:
    """The rows with a last column `note`, if any of the gaps is there to mark one by its `keys`."""
    marks = f"select {keys}, {MARK} as note from ({gaps}) group by all"
    if sql.rows(db, f"from ({gaps}) limit 1"):
        rows = f"select own.*, marks.note from ({rows}) as own left join ({marks}) as marks using ({keys})"
    return f"from ({rows}) order by {order}"


def by_day(gaps: str) -> str:
    """A query for what is missing, one row for each day and kind."""
    return f"""
        select operating_day, concat(
            array_to_string(list(message order by place)[:{_NAMES_SHOWN}], ' '),
            ' (and ' || nullif(greatest(count(*) - {_NAMES_SHOWN}, 0), 0) || ' like these)'
        ) as missing
        from (
            select operating_day, code, message, (-coalesce(max(abs(amount_at_stake)), 0), message) as place
            from ({gaps}) group by operating_day, code, message
        )
        group by operating_day, code
    """


def print_days(db: Connection, gaps: str) -> list[Sheet]:
    """Returns a sheet for a workbook, if any day is partial."""
    if not summaries.print_days(db, "partial", "", f"select operating_day, missing as cause from ({by_day(gaps)})"):
        return []
    rows = f"""
        select operating_day, 'partial' as completeness, message as missing, max(amount_at_stake) as amount_at_stake
        from ({gaps}) group by all order by all
    """
    return [Sheet("Partial days", rows)]
