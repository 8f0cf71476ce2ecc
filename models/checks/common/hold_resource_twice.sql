with awards as (
    select operating_day, hour_id, resource, min(qse) as one_qse, max(qse) as other_qse
    from {{ ref('int_values') }}
    where symbol in ('PCxxR', 'RTxxAWD') and (value <> 0 or fine_value <> 0)
    group by operating_day, hour_id, resource
    having min(qse) <> max(qse)
)

select
    {{ hold(
        'resource_under_two_qses',
        '{resource} has awards under both {one_qse} and {other_qse}. Set one to zero, or unload it.',
        'hour'
    ) }}
from awards
