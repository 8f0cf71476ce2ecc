-- The values that the day's rulebook uses, but for the few determinants that make up nearly all of a market's
-- rows. Most formulas read only these, and so pass over the others.
{{ config(materialized='table') }}
{% set dense = "'" ~ dense_symbols() | join("', '") ~ "'" %}

with sparse as (
    select staged.*, days.uses_telemetry and staged.symbol in ({{ tenths_symbols() }}) as is_in_tenths
    from {{ ref('stg_values') }} as staged
    inner join {{ ref('stg_days') }} as days on staged.operating_day = days.operating_day
    where staged.is_used and staged.symbol not in ({{ dense }})
)

select {{ value_columns(value='case when is_in_tenths then ' ~ in_tenths('value') ~ ' else value end') }}
from sparse
