-- The last step. One insert records what the attempt did with each day, and with that its runs become visible.
-- depends_on: {{ ref('run_listed_charges') }}
-- depends_on: {{ ref('run_awards') }}
-- depends_on: {{ ref('run_day_ahead_charges') }}
-- depends_on: {{ ref('run_shares') }}
-- depends_on: {{ ref('run_determinants') }}
-- depends_on: {{ ref('run_allocations') }}
-- depends_on: {{ ref('run_resource_payments') }}
-- depends_on: {{ ref('run_averages') }}
-- depends_on: {{ ref('run_daily_amounts') }}
-- depends_on: {{ ref('run_findings') }}
-- depends_on: {{ ref('run_lacks') }}
-- depends_on: {{ ref('run_performance') }}
-- depends_on: {{ ref('run_market_hours') }}
-- depends_on: {{ ref('run_constants') }}
{{ config(meta={'added_columns': {'rules_hash': 'string'}}) }}

select
    attempt_id,
    operating_day,
    log_position,
    outcome,
    case when outcome = 'published' then coalesce(last_run_number, 0) + 1 end as run_number,
    rulebook,
    scope,
    {{ utc_now() }} as recorded_at,
    '{{ product_version() }}' as version,
    {{ rules_hash_of_family() }} as rules_hash
from {{ ref('day_outcomes') }}
where {{ is_of_a_built_family() }}
