"""Where loads and days stand."""

from ercot_settle.common import sql, text
from ercot_settle.common.speech import say
from ercot_settle.common.sql import Connection
from ercot_settle.database import runs
from ercot_settle.project import in_force


def print_loads(db: Connection, most: int | None) -> None:
    loads = sql.rows(
        db,
        f"""
        select
            load_id, loaded_at,
            case when action = 'unload' then 'unload of ' || withdrawn_load_id else layout end,
            row_count, first_day, last_day,
            case when not {in_force.not_withdrawn()} then 'withdrawn' end,
            file_name
        from raw.loads
        left join (
            select load_id, min(operating_day) as first_day, max(operating_day) as last_day from raw.coverage
            group by all
        ) using (load_id)
        order by load_id desc
        """,
    )
    say(f"The log has {text.count(len(loads), 'record')}.")
    text.print_table(
        "Loads, latest first", ["load", "at (UTC)", "layout", "values", "from", "to", "", "file"], loads, most
    )


def print_days(db: Connection, most: int | None) -> None:
    days = sql.rows(
        db,
        """
        select operating_day, status, run_number, days.rulebook, days.scope, published_at,
            replace(completeness, 'day_ahead_only', 'day-ahead only')
        from marts.fct_days as days left join marts.fct_runs using (operating_day, run_number)
        order by status <> 'held', run_number is null, operating_day desc
        """,
    )
    counts = ", ".join(
        f"{sum(day[1] == status for day in days):,} {status}" for status in ("current", "held", "waiting")
    )
    header = ["day", "status", "run", "rulebook", "scope", "published (UTC)", "completeness"]
    text.print_table(f"Days: {counts}", header, days, most)


def print_other_rules(db: Connection) -> None:
    if days := runs.days_of_other_rules(db):
        say(
            f"\n{text.count(len(days), 'day')} settled under other rules than those installed. "
            f"To redo: ercot-settle settle --again {days[0]}..{days[-1]}\n"
            "`ercot-settle whatif` shows what that would change."
        )
