select
    {{ warning(
        'missing_totals',
        'DAxxAMT is left out in {count(distinct hour_id)} of the hours. It needs DAxxPR.',
        'service', 'DAxxPR'
    ) }}
from {{ ref('int_day_ahead_charges') }}
inner join {{ ref('stg_days') }} using (operating_day)
where scope = 'qse' and amount is null
group by operating_day, service
