-- What each chosen asset earned for each owner, in each period asked for, and on a row without an asset what all did.
-- A day in service counts as its part of a calendar month. An asset of unknown capacity is in no $/kW-month.
{% set month = 377580 %}  {#- A day is a whole number of these parts of any month. #}
{% set is_hourly = "coalesce(" ~ asked('by', 'string') ~ " = 'hour', false)" %}

with chosen as (
    select * replace (coalesce(owner, '') as owner) from {{ ref('rpt_chosen') }}
),

earnings as (
    select
        {{ asked_period() }} as period, asset, owner, resource, qse, asset_type, is_named_in_file,
        sum(day_ahead_revenue) as day_ahead_revenue, sum(real_time_revenue) as real_time_revenue
    from chosen
    where not {{ is_hourly }}
    group by all
    union all
    select
        {{ asked_period('hours') }} as period, asset, owner, resource, qse, asset_type, is_named_in_file,
        -sum(day_ahead_amount) as day_ahead_revenue, -sum(real_time_amount) as real_time_revenue
    from {{ ref('resource_hours') }}
    inner join chosen using (operating_day, resource, qse)
    inner join {{ ref('hours') }} as hours using (operating_day, hour_id)
    where {{ is_hourly }}
    group by all
),

capacities as (
    select
        period, asset, owner, arg_max(capacity_mw, (capacity_mw > 0, operating_day)) as capacity_mw,
        if(
            count(capacity_mw) = count(*) and not {{ is_hourly }},
            sum(cast(capacity_mw as decimal(28, 6)) * ({{ month }}000 // day(last_day(operating_day)))), null
        ) as kw_parts
    from (select *, {{ asked_period() }} as period from ({{ asset_capacities('chosen') }}) as by_day) as daily
    group by period, asset, owner
),

-- The total counts a plant's MW once: under its last name and owner, if it was renamed or sold in the period.
last_holders as (
    select distinct period, asset, owner
    from (select *, {{ asked_period() }} as period from chosen) as daily
    qualify
        operating_day = max(operating_day) over (partition by period, resource)
        and operating_day = max(operating_day) over (partition by period, asset)
),

assets as (
    select
        period, asset, owner,
        string_agg(distinct resource, ', ' order by resource) filter (where day_ahead_revenue is not null) as resource,
        string_agg(distinct qse, ', ' order by qse) filter (where qse <> 'UNKNOWN' or asset = resource) as qse,
        string_agg(distinct asset_type, ', ' order by asset_type) as resource_type,
        bool_or(not is_named_in_file and asset <> resource) as is_told_from_names,
        sum(day_ahead_revenue) as day_ahead_revenue, sum(real_time_revenue) as real_time_revenue
    from earnings
    group by period, asset, owner
),

measured as (
    select
        assets.*, capacities.capacity_mw, capacities.kw_parts, last_holders.asset is not null as is_last_holder,
        day_ahead_revenue + real_time_revenue as revenue
    from assets
    left join capacities
        on
            if({{ is_hourly }}, '', assets.period) = capacities.period and assets.asset = capacities.asset
            and assets.owner = capacities.owner
    left join last_holders
        on
            capacities.period = last_holders.period and capacities.asset = last_holders.asset
            and capacities.owner = last_holders.owner
)

select
    period, asset, max(resource) as resource, max(qse) as qse, nullif(owner, '') as owner,
    max(resource_type) as resource_type,
    cast(if(
        asset is null, sum(capacity_mw) filter (where is_last_holder and (kw_parts is not null or {{ is_hourly }})),
        sum(capacity_mw)
    ) as decimal(18, 6)) as capacity_mw,
    {% for column in ['day_ahead_revenue', 'real_time_revenue', 'revenue'] %}
        {{ as_money('coalesce(sum(' ~ column ~ '), 0)') }} as {{ column }},
    {% endfor %}
    {{ per('coalesce(sum(revenue) filter (where kw_parts is not null), 0) * ' ~ month, 'sum(kw_parts)') }}
        as per_kw_month,
    count(distinct asset) filter (where kw_parts is not null) as measured_count, count(distinct asset) as asset_count,
    count(revenue) > 0 as has_awards, bool_or(is_told_from_names) as is_told_from_names
from measured
group by period, rollup((asset, measured.owner))
