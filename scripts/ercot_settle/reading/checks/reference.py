"""Temporary tables and macros against which rows are checked."""

import json
from pathlib import Path

from ercot_settle import project
from ercot_settle.common import sql
from ercot_settle.common.sql import Connection
from ercot_settle.project import catalogue


def install(db: Connection) -> None:
    db.execute("set TimeZone = 'UTC'")
    db.execute(Path(__file__).with_name("cells.sql").read_text(encoding="utf-8"))
    fields = ("origin", "role", "unit", "grain", "key_columns", "is_sampled", "places", "maximum", "is_signed")
    entries = [[*key, *(row[field] for field in fields)] for key, row in catalogue.determinants().items()]
    clocks = ", ".join(
        f"(date '{row['spring_day']}', date '{row['autumn_day']}')" for row in project.seed("clock_changes")
    )
    dated = " ".join(
        f"when operating_day between '{book['first_day']}' and '{book['last_day']}' then '{book['market_design']}'"
        for book in catalogue.rulebooks().values()
        if book["first_day"]
    )
    db.execute(f"""
        create or replace temp table calendar as
        with days as (
            select spring, autumn, make_date(year(spring), 1, 1) + later::int as operating_day
            from (values {clocks}) as clocks (spring, autumn), range(366) as offsets (later)
            where year(operating_day) = year(spring)
        )
        select
            operating_day,
            case operating_day when spring then -1 when autumn then 1 else 0 end as extra_hours,
            case when operating_day > spring and operating_day <= autumn then 5 else 6 end as hours_behind_utc,
            case {dated} else 'none' end as design
        from days;

        create or replace temp table catalogue as
        with entries as (
            select
                e[1] as design, e[2] as determinant, e[3] as origin, e[4] as role, e[5] as unit, e[6] as grain,
                e[7] as keys, e[8]::boolean as is_sampled, e[9]::int as places, e[10]::bigint as maximum,
                e[11]::boolean as is_signed
            from (select unnest({sql.literal(json.dumps(entries))}::json::varchar[][]) as e)
        ),
        -- A day outside both markets takes the names of either. It is held, not refused.
        designs as (
            from entries
            union all
            select distinct on (determinant) * replace ('none' as design) from entries order by determinant, design
        )
        select
            *,
            keys like '%qse%' as has_qse,
            keys like '%resource%' as has_resource,
            keys like '%resource?%' as may_omit_resource,
            keys like '%zone%' as has_zone,
            keys like '%zone?%' as may_omit_zone,
            keys like '%market%' or keys like '%sasm%' as has_market,
            keys like '%sasm%' as excludes_dam
        from designs
    """)
