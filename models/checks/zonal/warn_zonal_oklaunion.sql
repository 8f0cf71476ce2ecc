with intervals as (
    select
        operating_day,
        hour_id,
        settlement_interval,
        coalesce({{ loaded('OKLEXP') }}, 0) as exported_mwh,
        coalesce({{ loaded('OKLGEN') }}, 0) as output_mwh
    from {{ ref('int_values') }}
    where symbol in ('OKLEXP', 'OKLGEN')
    group by operating_day, hour_id, settlement_interval
)

select
    {{ warning(
        'oklaunion_exports',
        'Exempt exports of {exported_mwh:n} MWh exceed the {output_mwh:n} MWh that Oklaunion produced.',
        'hour interval', 'OKLEXP'
    ) }}
from intervals
where exported_mwh > output_mwh
