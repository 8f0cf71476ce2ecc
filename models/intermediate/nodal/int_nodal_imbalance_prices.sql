-- Protocols 6.7.3: AVGRTASIP, the hour's mean real-time price of reserves. It needs all four RTRSVPOR.
with inputs as (
    select
        operating_day,
        hour_id,
        count(case when symbol = 'RTRSVPOR' then 1 end) = 4 as is_computed,
        {{ loaded('RTRSVPOR') }} + {{ loaded_or_zero('RTRDP') }} as four_prices,
        {{ loaded_fine('AVGRTASIP') }} as loaded_price
    from {{ ref('int_values') }}
    where symbol in ('RTRSVPOR', 'RTRDP', 'AVGRTASIP')
    group by operating_day, hour_id
)

select
    operating_day,
    hour_id,
    is_computed,
    case when is_computed then {{ quotient('four_prices', 4) }} else loaded_price end as price
from inputs
where is_computed or loaded_price is not null
