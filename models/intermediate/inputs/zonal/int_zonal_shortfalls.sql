-- The capacity that QSEs defaulted on, or did not deliver.
select
    operating_day, hour_id, service, qse,
    {{ loaded('DEFxx') }} as defaulted_mw,
    {{ loaded('NDxx') }} as undelivered_mw
from {{ ref('int_values') }}
where symbol in ('DEFxx', 'NDxx')
group by operating_day, hour_id, service, qse
