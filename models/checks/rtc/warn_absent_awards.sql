with absent as (
    select
        operating_day,
        awards.qse,
        coalesce(awards.resource, awards.qse) as holder,
        awards.is_unknown,
        {{ round_to_cents('coalesce(0.25 * sum(prices.price * awards.awarded_mw), 0)') }} as cost
    from {{ ref('int_rtc_absent_awards') }} as awards
    left join {{ ref('int_rtc_intervals') }} using (operating_day, hour_id)
    left join {{ ref('int_rtc_prices') }} as prices using (operating_day, hour_id, settlement_interval, service)
    group by operating_day, awards.qse, awards.resource, awards.is_unknown
)

select
    {{ warning(
        'resource_not_in_sced',
        '{holder} has day-ahead awards that no SCED report speaks of, so they are left out of the real-time '
        ~ 'imbalance. Load the report that has it: generation, storage or load.',
        'qse'
    ) }}
from absent
where is_unknown
union all
select
    {{ warning(
        'no_real_time_awards',
        '{holder} has day-ahead awards but no real-time ones, so it buys them all back, for ${cost}. '
        ~ 'Are its awards loaded?',
        'qse'
    ) }}
from absent
where not is_unknown
