with computed as (
    select * from {{ ref('int_shares') }}
    where not is_loaded
)

{{ for_published_days('computed', 'hour_id, settlement_interval, qse, share') }}
