-- Protocols 6.8.3.1, 6.8.3.2 and 6.8.5: each unit's availability over the 4,380 hours that end with each hour
-- in which it earns a standby price. With fewer hours of data its factor is 1.
{% set window = ' over (partition by symbol, resource order by hour_id)' %}

with history as (
    select * from {{ ref('int_zonal_other_days') }}
),

capacities as (
    select operating_day, resource, min(value) as capacity_mw  -- the lesser of RMRCAP and TESTCAP
    from history
    where determinant in ('RMRCAP', 'TESTCAP')
    group by operating_day, resource
    having bool_or(determinant = 'RMRCAP')
),

plans as (
    select operating_day, hour_id, resource, min(value) as planned_mw  -- the lesser of AVAILPLANCAP and MISCONDLOWCAP
    from history
    where determinant in ('AVAILPLANCAP', 'MISCONDLOWCAP')
    group by operating_day, hour_id, resource
    having bool_or(determinant = 'AVAILPLANCAP')
),

-- An hour of a must-run unit whose day has no RMRCAP cannot be measured, and is a gap.
measures as (
    select
        'RMREAF' as symbol,
        resource,
        plans.hour_id,
        case when capacities.capacity_mw is not null then least(plans.planned_mw, capacities.capacity_mw) end
            as available,
        capacities.capacity_mw as possible
    from plans
    left join capacities using (operating_day, resource)
    union all
    select
        case determinant when 'AVAILSYNC' then 'SCEAF' else 'BSEAF' end as symbol,
        resource,
        hour_id,
        max(value) as available,
        1 as possible
    from history
    where determinant in ('AVAILSYNC', 'AVAILBLK')
    group by determinant, resource, hour_id
),

running as (
    select
        symbol,
        resource,
        hour_id,
        min(hour_id){{ window }} as first_hour_id,
        coalesce(lead(hour_id){{ window }}, 2000000000) as next_hour_id,
        count(possible){{ window }} as hours,
        sum(available){{ window }} as available,
        sum(possible){{ window }} as possible
    from measures
),

units as (
    {% for symbol, price in [
        ('RMREAF', 'standby_price'), ('SCEAF', 'condenser_price'), ('BSEAF', 'black_start_price'),
    ] %}
        {{ '' if loop.first else 'union all' }}
        select operating_day, qse, resource, '{{ symbol }}' as symbol
        from {{ ref('int_zonal_contracts') }}
        where {{ price }} is not null
    {% endfor %}
),

wanted as (
    select
        operating_day,
        hours.hour_id,
        units.qse,
        units.resource,
        units.symbol,
        {{ whole_constant('availability_hours') }} as window_hours
    from units
    inner join {{ ref('hours') }} as hours using (operating_day)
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
            wanted.symbol = at_end.symbol and wanted.resource = at_end.resource
            and wanted.hour_id between at_end.hour_id and at_end.next_hour_id - 1
    left join running as at_start
        on
            wanted.symbol = at_start.symbol and wanted.resource = at_start.resource
            and wanted.hour_id - wanted.window_hours between at_start.hour_id and at_start.next_hour_id - 1
),

loaded as (
    select operating_day, hour_id, qse, resource, symbol, fine_value as factor from {{ ref('int_values') }}
    where symbol in ('RMREAF', 'SCEAF', 'BSEAF')
),

factors as (
    select
        operating_day,
        hour_id,
        qse,
        resource,
        symbol,
        windows.window_hours,
        loaded.factor is not null as is_loaded,
        windows.hours < least(windows.window_hours, windows.hours_since_first) as has_gap,
        coalesce(
            loaded.factor,
            case
                when windows.hours = windows.window_hours then {{ quotient('windows.available', 'windows.possible') }}
            end,
            1
        ) as factor
    from windows
    left join loaded using (operating_day, hour_id, qse, resource, symbol)
)

select
    *,
    {{ clamp(
        fine('1 - ' ~ constant('availability_slope') ~ ' * (' ~ constant('availability_target') ~ ' - factor)'), 0, 1
    ) }} as earned_part  -- A(factor)
from factors
