-- Protocols 6.10.5: what each QSE has to provide of a service. It is loaded, else all that it sold or arranged.
{% set keys = 'operating_day, hour_id, service, qse' %}

with loaded as (
    select {{ keys }}, responsibility_mw, self_arranged_mw, later_arranged_mw from {{ ref('int_zonal_qse_capacity') }}
    where coalesce(responsibility_mw, self_arranged_mw, later_arranged_mw) is not null
)

select
    {{ keys }},
    loaded.responsibility_mw is not null as is_loaded,
    coalesce(loaded.responsibility_mw, {{ with_12_places(
        'coalesce(awarded_mw, 0) + coalesce(emergency_mw, 0)'
        ~ ' + coalesce(self_arranged_mw, 0) + coalesce(later_arranged_mw, 0)'
    ) }}) as xxresp
from {{ ref('int_zonal_capacity') }}
full join loaded using ({{ keys }})
