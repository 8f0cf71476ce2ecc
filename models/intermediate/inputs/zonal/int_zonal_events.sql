-- The samples that do not hold: the starts of tests, and answers to frequency deviations and voltage instructions.
select
    operating_day, sampled_at_utc, {{ whole_quotient('at_ms', 60000) }} as minute_id, qse, resource,
    case symbol when 'RGTEST' then 'RG' when 'RRTEST' then 'RR' when 'NSTEST' then 'NS' end as tested,
    case when symbol like '%TEST' then value end as asked_mw,
    case when symbol = 'FREQOK' then value end as answered,
    case when symbol = 'VSSACK' then value end as acknowledged_seconds
from {{ ref('stg_samples') }}
inner join {{ ref('int_days') }} using (operating_day)
where symbol in ('RGTEST', 'RRTEST', 'NSTEST', 'FREQOK', 'VSSACK')
