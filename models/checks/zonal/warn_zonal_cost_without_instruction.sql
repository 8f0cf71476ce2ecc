-- A verified cost is a floor on the payment for an instruction, and without one it has no zone to be paid in.
with resources as (
    select
        operating_day,
        qse,
        max(case when symbol in ('OOMCVC', 'OOMEVC') and value <> 0 then symbol end) as cost_symbol
    from {{ ref('int_values') }}
    where symbol in ('OOMCVC', 'COOMRP', 'OOMEVC', 'IOOMUP')
    group by operating_day, hour_id, settlement_interval, qse, resource
    having not bool_or(symbol in ('COOMRP', 'IOOMUP'))
)

select distinct
    {{ warning(
        'unused_quantity', '{cost_symbol} is loaded without an instruction, and is not paid.', 'qse', '{cost_symbol}'
    ) }}
from resources
where cost_symbol is not null
