-- The versions of each statement, in order: by channel, then by date, then as loaded. The last copy counts.
{% set statement = 'operating_day, qse, statement' %}

with copies as (
    select
        {{ statement }}, version_name, channel, dated, copy_id, max(issued) as issued, max(load_id) as load_id,
        max(command_id) as command_id, bool_or(is_unchanged) as is_unchanged,
        row_number() over (partition by {{ statement }}, version_name order by dated desc, copy_id desc) as place
    from {{ ref('statement_copies') }}
    group by {{ statement }}, version_name, channel, dated, copy_id
),

-- A channel counts as dated no later than any above it. A version with neither comes before those that are loaded with
-- it or after it.
dated as (
    select
        *,
        case
            when version_name = 'undated'
                then min(dated) over (partition by {{ statement }} order by command_id desc)
            when channel is null then dated
            else min(dated) over (partition by {{ statement }} order by channel desc nulls last)
        end as ordered_at,
        case when channel < max(channel) over (partition by {{ statement }}) then channel end as outrun_channel
    from copies
    where place = 1
),

numbered as (
    select
        *,
        cast(row_number() over (
            partition by {{ statement }}
            order by
                ordered_at asc, version_name = 'undated' desc, outrun_channel asc nulls last, copy_id asc,
                version_name asc
        ) as int) as version,
        count(*) over (partition by {{ statement }}) as version_count
    from dated
)

select
    {{ statement }}, version, version = version_count as is_latest,
    version_name, channel, issued, dated, copy_id, load_id, is_unchanged
from numbered
