-- Capacity that a QSE arranged or traded, whose real-time amount rests on something that is not loaded.
{% set time = 'operating_day, hour_id, settlement_interval' %}

with positions as (
    select
        {{ time }}, service, qse, prices.price, overages.overage_mw, sold.pcxx,
        coalesce(self_arranged_mw, 0) + coalesce(sold_mw, 0) - coalesce(bought_mw, 0) as arranged_mw,
        coalesce(bought_mw, 0) - coalesce(sold_mw, 0) as net_bought_mw
    from {{ ref('int_qse_capacity') }}
    inner join {{ ref('int_rtc_intervals') }} using (operating_day, hour_id)
    left join {{ ref('int_capacity_payments') }} as sold using (operating_day, hour_id, service, qse)
    left join {{ ref('int_rtc_trade_overages') }} as overages using (operating_day, hour_id, service, qse)
    left join {{ ref('int_rtc_prices') }} as prices using ({{ time }}, service)
),

-- Protocols 4.4.7.1(7): ERCOT works the overage out by sub-type, so it is only ever loaded.
overages as (
    select
        operating_day, hour_id, service, qse, max(excess_mw) as excess_mw,
        {{ worth_of('excess_mw', 'price') }} as amount_at_stake
    from (select *, {{ as_quantity('-arranged_mw - coalesce(pcxx, 0)') }} as excess_mw from positions) as excesses
    where overage_mw is null and net_bought_mw > 0 and excess_mw > 0
    group by operating_day, hour_id, service, qse
),

awarded as (
    select distinct {{ time }}, service, qse, true as has_award from {{ ref('int_rtc_awards') }}
),

-- In our own layouts: the QSE has no real-time award where it arranged capacity itself. In a whole market that is
-- doubted only if it has others of the service.
unawarded as (
    select
        operating_day, service, qse, count(*) as interval_count,
        {{ worth_of('arranged_mw', 'price') }} as amount_at_stake
    from positions
    inner join {{ ref('int_days') }} as days using (operating_day)
    left join (
        select distinct operating_day, service, qse, true as has_others from awarded
    ) as others using (operating_day, service, qse)
    left join awarded as own using ({{ time }}, service, qse)
    where
        arranged_mw > 0 and own.has_award is null and coalesce(others.has_others, days.scope = 'qse')
        and operating_day not in (select listings.operating_day from {{ ref('int_sced_listings') }} as listings)
        and operating_day not in (select extracted.operating_day from {{ ref('int_rtc_extract_awards') }} as extracted)
    group by operating_day, service, qse
)

select
    {{ warning(
        'trade_overage',
        '{qse} bought {excess_mw:n} MW more of xx in trades than it had to supply, so ERCOT may charge it '
        ~ '${amount_at_stake}. Load RTxxTO, also if it is zero.',
        'hour service qse amount_at_stake', 'RTxxTO'
    ) }}
from overages
union all
select
    {{ warning(
        'no_real_time_awards',
        '{qse} arranged or sold xx but has no real-time award in {interval_count} of those intervals, so it buys that '
        ~ 'back, for ${amount_at_stake}. Load its awards, also where they are zero.',
        'service qse amount_at_stake'
    ) }}
from unawarded
