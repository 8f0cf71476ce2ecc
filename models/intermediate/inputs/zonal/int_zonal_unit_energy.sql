-- Each unit's output, and what was asked of it.
select
    operating_day, hour_id, settlement_interval, qse, resource, zone,
    {{ loaded('MR') }} as output_mwh,
    {{ loaded('OL') }} as planned_mwh,
    {{ loaded('IOOMUP') }} as instructed_up_mwh,
    {{ loaded('IOOMDN') }} as instructed_down_mwh,
    {{ loaded('RS') }} as scheduled_mwh
from {{ ref('int_values') }}
where symbol in ('MR', 'OL', 'IOOMUP', 'IOOMDN', 'RS') and resource is not null
group by operating_day, hour_id, settlement_interval, qse, resource, zone
