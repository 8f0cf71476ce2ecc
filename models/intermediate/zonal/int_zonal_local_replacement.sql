-- Protocols 6.8.1.11: replacement reserve for local congestion is paid its bid. CSCRP comes from Section 7.
with resources as (
    select
        operating_day,
        hour_id,
        qse,
        {{ wide(loaded('PABCRP')) }} as price,
        {{ loaded('LCRP') }} as awarded_mw,
        {{ loaded('CSCRP') }} as congestion_charge
    from {{ ref('int_values') }}
    where symbol in ('PABCRP', 'LCRP', 'CSCRP')
    group by operating_day, hour_id, qse, resource
)

select
    operating_day,
    hour_id,
    qse,
    {{ cents('-sum(price * awarded_mw)') }} as amount,  -- LPCRP
    {{ cents('sum(congestion_charge)') }} as congestion_amount,  -- CSCRP
    max({{ lacking('awarded_mw', {'PABCRP': 'price'}) }}) as lacks
from resources
group by operating_day, hour_id, qse
