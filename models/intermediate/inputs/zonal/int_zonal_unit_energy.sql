-- Each unit's output, and what was asked of it.
select
    operating_day, hour_id, settlement_interval, qse, resource, zone,
    {{ loaded('MR') }} as output_mwh,
    {{ loaded('OL') }} as planned_mwh,
    {{ loaded('RS') }} as scheduled_mwh,
    {{ loaded('IOOMUP') }} as oom_up_mwh,
    {{ loaded('IOOMDN') }} as oom_down_mwh,
    {{ loaded('ILCUP') }} as congestion_up_mwh,
    {{ loaded('ILCDN') }} as congestion_down_mwh
from {{ ref('int_values') }}
where symbol in ('MR', 'OL', 'RS', 'IOOMUP', 'IOOMDN', 'ILCUP', 'ILCDN') and resource is not null
group by operating_day, hour_id, settlement_interval, qse, resource, zone
