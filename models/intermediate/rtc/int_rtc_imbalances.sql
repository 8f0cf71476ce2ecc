-- Protocols 6.7: each QSE buys back at the real-time price what it had to supply, and is paid its real-time
-- awards. An hourly quantity counts in each of the hour's intervals.
{% set time = 'operating_day, hour_id, settlement_interval' %}

with inputs as (
    select
        operating_day,
        hour_id,
        service,
        qse,
        {{ loaded_or_zero('DASAxxQ') }} + {{ loaded_or_zero('xxTS') }} - {{ loaded_or_zero('xxTP') }} as arranged_mw,
        bool_or(symbol in ('DASAxxQ', 'xxTS', 'xxTP')) as has_arranged,
        {{ loaded('DAxxOAWD') }} as as_only_mw,
        {{ loaded('RTxxTO') }} as overage_mw
    from {{ ref('int_values') }}
    where family = 'rtc' and symbol in ('DASAxxQ', 'xxTS', 'xxTP', 'DAxxOAWD', 'RTxxTO')
    group by operating_day, hour_id, service, qse
),

unknown_awards as (
    select operating_day, hour_id, service, qse, {{ quantity('sum(awarded_mw)') }} as awarded_mw
    from {{ ref('int_rtc_absent_awards') }}
    where is_unknown
    group by operating_day, hour_id, service, qse
),

-- An award is not bought back while its real-time award is unknown.
awards as (
    select
        operating_day,
        hour_id,
        service,
        qse,
        {{ quantity('sold.awarded_mw - coalesce(unknown_awards.awarded_mw, 0)') }} as awarded_mw
    from {{ ref('int_awards') }} as sold
    left join unknown_awards using (operating_day, hour_id, service, qse)
    where sold.family = 'rtc' and sold.awarded_mw is distinct from unknown_awards.awarded_mw
),

positions as (
    select
        operating_day,
        hour_id,
        intervals.settlement_interval,
        service,
        qse,
        case
            when inputs.has_arranged or awards.awarded_mw is not null
                then {{ quantity('coalesce(awards.awarded_mw, 0) + coalesce(inputs.arranged_mw, 0)') }}
        end as position_mw,  -- PCxx + DASAxxQ + xxTS - xxTP
        inputs.as_only_mw,
        inputs.overage_mw
    from inputs
    full join awards using (operating_day, hour_id, service, qse)
    inner join {{ ref('int_rtc_intervals') }} as intervals using (operating_day, hour_id)
),

-- RTxxREV is summed at its hourly rate, which has two places fewer and so leaves room for the sum.
revenues as (
    select
        {{ time }},
        service,
        qse,
        sum(cast(4 * revenue as decimal(38, 24))) as hourly_revenue,
        bool_or(awarded_mw <> 0) as has_award
    from {{ ref('int_rtc_revenues') }}
    group by {{ time }}, service, qse
)

select
    {{ time }},
    service,
    qse,
    prices.price is null and (
        revenues.has_award or positions.position_mw <> 0 or positions.as_only_mw <> 0 or positions.overage_mw <> 0
    ) as lacks_price,
    case
        when revenues.hourly_revenue is not null or positions.position_mw is not null
            then {{ limited_cents(
                '0.25 * (-coalesce(revenues.hourly_revenue, 0) + prices.price * coalesce(positions.position_mw, 0))',
                when='prices.price is not null'
            ) }}
    end as imbalance_amount,  -- RTxxIMBAMT
    {{ cents('0.25 * prices.price * positions.as_only_mw') }} as as_only_amount,  -- RTxxOAMT
    {{ cents('0.25 * prices.price * positions.overage_mw') }} as overage_amount  -- RTxxTOAMT
from positions
full join revenues using ({{ time }}, service, qse)
left join {{ ref('int_rtc_prices') }} as prices using ({{ time }}, service)
