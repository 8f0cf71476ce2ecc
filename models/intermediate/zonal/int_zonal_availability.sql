-- Protocols 6.8.3.1, 6.8.3.2 and 6.8.5: each unit's availability over the 4,380 hours that end with each hour
-- in which it earns a standby price. With fewer hours of data its factor is 1.
{% set window = ' over (partition by contract, resource order by hour_id)' %}
{% set contracts = {'must_run': 'standby_price', 'condenser': 'condenser_price', 'black_start': 'black_start_price'} %}

with history as (
    select * from {{ ref('int_zonal_availability_history') }}
),

-- least() passes over a null, so an absent test or misconduct sets no limit.
capacities as (
    select operating_day, resource, least(contracted_mw, tested_mw) as capacity_mw from history
    where contracted_mw is not null
),

-- An hour of a must-run unit whose day has no RMRCAP cannot be measured, and is a gap.
measures as (
    select
        'must_run' as contract,
        resource,
        hour_id,
        case when capacity_mw is not null then least(planned_mw, misconduct_mw, capacity_mw) end as available,
        capacity_mw as possible
    from history
    left join capacities using (operating_day, resource)
    where planned_mw is not null
    union all
    select 'condenser' as contract, resource, hour_id, condenser_available as available, 1 as possible from history
    where condenser_available is not null
    union all
    select 'black_start' as contract, resource, hour_id, black_start_available as available, 1 as possible from history
    where black_start_available is not null
),

running as (
    select
        contract,
        resource,
        hour_id,
        min(hour_id){{ window }} as first_hour_id,
        coalesce(lead(hour_id){{ window }}, 2000000000) as next_hour_id,
        count(possible){{ window }} as hours,
        sum(available){{ window }} as available,
        sum(possible){{ window }} as possible
    from measures
),

wanted as (
    {% for contract, price in contracts.items() %}
        {{ '' if loop.first else 'union all' }}
        select
            operating_day, hour_id, qse, resource, '{{ contract }}' as contract,
            loaded.{{ contract }}_factor as loaded_factor, constants.availability_hours as window_hours
        from {{ ref('int_zonal_contracts') }}
        inner join {{ ref('int_zonal_hours') }} using (operating_day)
        left join {{ ref('int_zonal_equipment') }} as loaded using (operating_day, hour_id, qse, resource)
        cross join {{ ref('int_zonal_constants') }} as constants
        where {{ price }} is not null
    {% endfor %}
),

-- The window's sums are the running sums at its end, less those just before its start.
windows as (
    select
        wanted.*,
        at_end.hours - coalesce(at_start.hours, 0) as hours,
        wanted.hour_id - at_end.first_hour_id + 1 as hours_since_first,
        at_end.available - coalesce(at_start.available, 0) as available,
        at_end.possible - coalesce(at_start.possible, 0) as possible
    from wanted
    left join running as at_end
        on
            wanted.contract = at_end.contract and wanted.resource = at_end.resource
            and wanted.hour_id >= at_end.hour_id and wanted.hour_id < at_end.next_hour_id
    left join running as at_start
        on
            wanted.contract = at_start.contract and wanted.resource = at_start.resource
            and wanted.hour_id - wanted.window_hours >= at_start.hour_id
            and wanted.hour_id - wanted.window_hours < at_start.next_hour_id
),

factors as (
    select
        operating_day, hour_id, qse, resource, contract, window_hours,
        loaded_factor is not null as is_loaded,
        hours < least(window_hours, hours_since_first) as has_gap,
        coalesce(loaded_factor, case when hours = window_hours then {{ divide('available', 'possible') }} end, 1) as eaf
    from windows
)

select
    factors.*,
    least(greatest({{ with_12_places('1 - availability_slope * (availability_target - eaf)') }}, 0), 1) as earned_part
from factors
cross join {{ ref('int_zonal_constants') }}
