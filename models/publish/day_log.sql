-- The last step. One insert records what the attempt did with each day, and with that its runs become visible. It needs
-- the receipt of every history table, and the rules that the attempt began with.
{{ config(
    pre_hook='{{ ercot_settle.fail_if_again_was_dropped() }}', post_hook='{{ ercot_settle.fail_if_unpublished() }}'
) }}
{% set history = [
    'run_listed_charges', 'run_awards', 'run_day_ahead_charges', 'run_shares', 'run_determinants', 'run_allocations',
    'run_resource_payments', 'run_averages', 'run_daily_amounts', 'run_findings', 'run_lacks', 'run_performance',
    'run_market_hours', 'run_constants',
] %}

with receipts as (
    {% for table in history %}
        {{ '' if loop.first else 'union all' }}
        -- depends_on: {{ ref(table) }}
        select attempt_id from {{ receipt_of(table) }}
    {% endfor %}
),

whole as (
    select attempt_id from receipts
    group by attempt_id
    having count(*) = {{ history | length }}
)

select
    attempt_id,
    outcomes.operating_day,
    outcomes.log_position,
    outcomes.outcome,
    case when outcomes.outcome = 'published' then coalesce(outcomes.last_run_number, 0) + 1 end as run_number,
    outcomes.rulebook,
    outcomes.scope,
    {{ utc_now() }} as recorded_at,
    '{{ product_version() }}' as version,
    case when outcomes.family = 'zonal' then zonal_rules_hash else nodal_rules_hash end as rules_hash
from {{ ref('day_outcomes') }} as outcomes
inner join whole using (attempt_id)
inner join {{ ref('attempts') }} using (attempt_id)
inner join {{ ref('installed_rules') }} using (nodal_rules_hash, zonal_rules_hash)
