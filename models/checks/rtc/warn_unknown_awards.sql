-- Real-time awards that are not known. At stake is the buy-back of the day-ahead award, where it has a price.
{% set time = 'operating_day, hour_id, settlement_interval' %}
{% set intervals = "concat(count(distinct hour_id * 4 + settlement_interval), ' of the intervals from HE', "
    ~ "min(hour_ending), ' to HE', max(hour_ending))" %}
{% set keys = 'service qse resource amount_at_stake' %}

with unknown as (
    select {{ time }}, service, qse, resource, day_ahead_mw, coverage, hours.hour_ending, prices.price
    from {{ ref('int_rtc_coverage') }}
    inner join {{ ref('hours') }} as hours using (operating_day, hour_id)
    left join {{ ref('int_rtc_prices') }} as prices using ({{ time }}, service)
    where coverage <> 'known'
),

sums as (
    select
        operating_day, service, qse, resource, coverage, {{ intervals }} as intervals,
        {{ worth_of('day_ahead_mw', 'price') }} as amount_at_stake
    from unknown
    where day_ahead_mw <> 0
    group by operating_day, service, qse, resource, coverage
),

awarded as (
    select *, coalesce(resource, qse) as holder, coalesce('$' || amount_at_stake, 'an unknown amount') as dollars
    from sums
),

unawarded as (
    select operating_day, qse, resource, {{ intervals }} as intervals
    from unknown
    group by operating_day, qse, resource
    having bool_and(day_ahead_mw = 0)
)

select
    {{ warning(
        'resource_not_in_sced',
        '{holder} has day-ahead awards that no SCED report speaks of, for xx in {intervals}. It is left out of the '
        ~ 'real-time imbalance there, with {dollars} at stake. Load its whole report: generation, storage or load.',
        keys
    ) }}
from awarded
where coverage = 'left_out'
union all
select
    {{ warning(
        'no_real_time_awards',
        '{holder} has day-ahead awards of xx but no real-time ones in {intervals}, so it buys them back, for '
        ~ '{dollars}. Load its awards, also where they are zero.',
        keys
    ) }}
from awarded
where coverage = 'taken_as_zero'
union all
select
    {{ warning(
        'real_time_incomplete',
        '{holder} has day-ahead awards of xx in {intervals} that real time does not reach, with {dollars} at stake.',
        keys
    ) }}
from awarded
where coverage = 'not_settled'
union all
select
    {{ warning(
        'report_cut_short',
        'The SCED report of {resource} lacks runs in {intervals}, so its real-time revenue is left out there. Load '
        ~ 'the whole report, and that of the day before.',
        'qse resource'
    ) }}
from unawarded
