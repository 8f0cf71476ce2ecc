-- Protocols 6.10.5.4 and 6.10.5.5: how much of each instruction is delivered once the wait is over, and how near
-- output is to the earlier schedule at the end of the wait after a recall.
{% set start = utc_from_seconds('stretch_minute_id * 60') %}

with minutes as (
    select * from {{ ref('int_zonal_reserve_minutes') }}
),

deliveries as (
    select
        operating_day, qse, service, stretch_minute_id, abs(instructed_area) as instructed_area,
        case when instructed_area > 0 then instructed_area + sce_area else -instructed_area - sce_area end
            as delivered_area
    from minutes
    where instructed_area <> 0 and minute_id >= stretch_minute_id + wait_minutes and is_judged and sce_area is not null
),

recalls as (
    select
        recalled.operating_day, recalled.qse, recalled.service, recalled.stretch_minute_id, recalled.output_area,
        earlier.schedule_area
    from minutes as recalled
    inner join minutes as earlier
        on
            recalled.operating_day = earlier.operating_day and recalled.qse = earlier.qse
            and recalled.service = earlier.service and earlier.minute_id = recalled.deployed_minute_id - 1
    where
        recalled.instructed_area = 0 and recalled.minute_id = recalled.stretch_minute_id + recalled.wait_minutes
        and recalled.is_judged
)

{% for name, pick in {'least': 'min', 'most': 'max'}.items() %}
    select {{ measure("concat(lower(service), '_" ~ name ~ "')", pick ~ '(delivered_area)', 'instructed_area', start) }}
    from deliveries
    group by operating_day, qse, service, stretch_minute_id, instructed_area
    union all
{% endfor %}
select
    {{ measure("concat(lower(service), '_recall')", 'abs(output_area - schedule_area)', 'abs(schedule_area)', start) }}
from recalls
