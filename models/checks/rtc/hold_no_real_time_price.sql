with unpriced as (
    select operating_day, hour_id, settlement_interval, service
    from {{ ref('int_rtc_imbalances') }}
    where lacks_price
    union
    select operating_day, hour_id, settlement_interval, unpriced_service as service
    from {{ ref('int_rtc_derate_caps') }}
    where unpriced_service is not null
)

select
    {{ hold(
        'missing_price',
        'RTMCPCxx is missing in an interval that has quantities of xx. Load it, or the prices of the SCED runs.',
        'hour interval service', 'RTMCPCxx'
    ) }}
from unpriced
