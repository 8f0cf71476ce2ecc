select
    {{ warning(
        'reconfiguration_over_offer',
        'RxxFQ is computed as {rxxfq:n} MW in {market}, more than the {offered_mw:n} MW offered.',
        'hour service qse', 'RxxFQ'
    ) }}
from (
    select operating_day, hour_id, service, qse, market, rxxfq, coalesce(offered_mw, 0) as offered_mw
    from {{ ref('int_nodal_reconfigurations') }}
    where not is_loaded
) as computed
where rxxfq > offered_mw
