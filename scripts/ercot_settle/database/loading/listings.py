"""The unbroken parts of a day for which a DAM or SCED report lists each resource. The report is in `report_lines`."""

import re

from ercot_settle.common import sql
from ercot_settle.common.sql import Connection
from ercot_settle.project import in_force
from ercot_settle.reading.layouts.declared import Match, plain

_INDUSTRIAL = re.compile("rrsufr|ecrsmd")  # Under-frequency relays, and ECRS that is deployed by hand.


def record(db: Connection, load_id: int, match: Match, *, is_whole: bool) -> None:
    is_sced = match.layout.kind == "samples"
    time, name = ("sampled_at_utc", "run_utc") if is_sced else ("hour_ending", "hour_ending")
    hour = "hour_ending - (extra_hours = -1 and hour_ending > 3)::int"
    place = "dense_rank() over (partition by operating_day order by sampled_at_utc)" if is_sced else hour
    awards = [
        f"regexp_matches(v{column.index}_cell, '[1-9]')"
        for column in match.values
        if _INDUSTRIAL.search(plain(match.header[column.index]))
    ]
    db.execute(f"""
        insert into raw.listings by name
        select {load_id} as load_id, '{match.layout.kind}' as kind, operating_day, min(qse) as qse, resource,
            {is_whole} as is_whole, min({time}) as first_{name}, max({time}) as last_{name},
            bool_or(is_industrial) is true as is_industrial
        from (
            select *, place - dense_rank() over (partition by operating_day, resource order by place) as part
            from (
                select operating_day, qse, resource, {time}, {place} as place,
                    {" or ".join(awards) or "false"} as is_industrial
                from report_lines inner join calendar using (operating_day) where coalesce(market, 'DAM') = 'DAM'
            )
        )
        group by operating_day, resource, part
    """)


def leaves_runs_out(db: Connection) -> bool:
    """Whether an earlier SCED report of its resources begins sooner or ends later. If so, it keeps its other runs."""
    spans = """
        select operating_day, min(sampled_at_utc) as first_run, max(sampled_at_utc) as last_run
        from report_lines group by all
    """
    return bool(
        sql.rows(
            db,
            f"""
            from raw.listings inner join ({spans}) using (operating_day)
            where (first_run_utc < first_run or last_run_utc > last_run) and {in_force.not_withdrawn()}
                and resource in (select resource from report_lines)
            limit 1
            """,
        )
    )
