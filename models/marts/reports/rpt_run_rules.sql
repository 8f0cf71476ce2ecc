-- Each run, and whether it was settled under other rules than those installed.
select
    runs.*,
    coalesce(runs.rules_hash, '') <> case
        when rulebooks.market_design = 'zonal' then installed.zonal_rules_hash else installed.nodal_rules_hash
    end as has_other_rules
from {{ ref('runs') }} as runs
left join {{ ref('rulebooks') }} as rulebooks on runs.rulebook = rulebooks.rulebook
cross join {{ ref('installed_rules') }} as installed
