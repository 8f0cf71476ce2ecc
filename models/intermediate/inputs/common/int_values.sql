-- What the other inputs are taken from: the values that each day's rulebook uses, loaded or averaged from samples.
select * from {{ ref('int_sparse_values') }}
{# With its symbol as a constant, the planner drops such a part from each query that does not ask for it. #}
{% for symbol in dense_symbols() %}
    union all
    select {{ value_columns(symbol) }}
    from {{ ref('stg_values') }} as staged
    where staged.symbol = '{{ symbol }}' and staged.is_used
{% endfor %}
union all
select
    operating_day,
    hour_id,
    settlement_interval,
    family,
    symbol,
    service,
    qse,
    resource,
    cast(null as string) as zone,
    cast(null as string) as market,
    case when places = 6 then {{ as_quantity('average') }} end as value,
    case when places = 12 then average end as fine_value
from {{ ref('int_averages') }}
where is_used
