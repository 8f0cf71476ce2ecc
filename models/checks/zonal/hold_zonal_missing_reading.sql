select
    {{ hold(
        'missing_reading',
        'AIML of {qse} needs BMR for the hour before its first instruction, and for the second to fifth after its '
        ~ 'last, which may lie in the days around. Load them, or AIML.',
        'qse', 'BMR'
    ) }}
from {{ ref('int_zonal_baselines') }}
where aiml is null
union all
select
    {{ hold(
        'missing_reading',
        'BULBASE of {qse} needs BMR for the hour before its first instruction, and for the second after its last. '
        ~ 'Load them, or BULBASE.',
        'qse', 'BMR'
    ) }}
from {{ ref('int_zonal_balancing_control') }}
where bulbase is null
union all
select
    {{ hold(
        'missing_reading', '{qse} has an instruction but no BMR. Load it, also if it is zero.', 'hour interval qse', 'BMR'
    ) }}
from {{ ref('int_zonal_balancing_load') }}
where metered_mwh is null
