-- Protocols 6.9.1: the obligations that are not self-arranged. A QSE that has only arranged has an obligation of zero.
{% set keys = 'operating_day, hour_id, service' %}

with obligations as (
    select * from {{ ref('int_zonal_obligations') }}
),

arranged as (
    select * from {{ ref('int_zonal_qse_capacity') }}
    where coalesce(self_arranged_mw, later_arranged_mw) is not null
),

hours as (
    select {{ keys }}, max(total_load_mwh) as total_load_mwh, count(share) = 0 as is_loaded
    from obligations
    group by {{ keys }}
),

quantities as (
    select
        {{ keys }},
        qse,
        hours.is_loaded,
        obligations.share,
        hours.total_load_mwh,
        coalesce(obligations.cobxx, 0) as cobxx,
        coalesce(obligations.cobxx_times_total_load, 0)
        - (coalesce(arranged.self_arranged_mw, 0) + coalesce(arranged.later_arranged_mw, 0)) * hours.total_load_mwh
            as ntoxx_times_total_load
    from obligations
    full join arranged using ({{ keys }}, qse)
    inner join hours using ({{ keys }})
),

totals as (
    select *, sum(ntoxx_times_total_load) over (partition by hour_id, service) as ntoxxtot_times_total_load
    from quantities
)

select
    *,
    {{ divide('ntoxx_times_total_load', 'total_load_mwh') }} as ntoxx,
    {{ divide('ntoxxtot_times_total_load', 'total_load_mwh') }} as ntoxxtot
from totals
