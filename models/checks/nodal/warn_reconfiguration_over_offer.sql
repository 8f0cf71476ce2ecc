select
    {{ warning(
        'reconfiguration_over_offer',
        'RxxFQ is computed as {reconfigured_mw:n} MW in {market}, more than the {offered_mw:n} MW offered.',
        'hour service qse', 'RxxFQ'
    ) }}
from (
    select operating_day, hour_id, service, qse, market, reconfigured_mw, coalesce(offered_mw, 0) as offered_mw
    from {{ ref('int_nodal_reconfigurations') }}
    where not is_loaded
) as computed
where reconfigured_mw > offered_mw
