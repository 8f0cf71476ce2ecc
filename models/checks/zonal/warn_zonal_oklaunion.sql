with intervals as (
    select
        operating_day,
        hour_id,
        settlement_interval,
        {{ loaded_or_zero('OKLEXP') }} as exported_mwh,
        {{ loaded_or_zero('OKLGEN') }} as output_mwh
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
