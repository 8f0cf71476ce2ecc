-- Protects against a charge or a computed value that counts twice.
{% set keys = 'operating_day, hour_key, settlement_interval, qse, resource, zone, market' %}

select {{ keys }}, charge_type as name
from ({{ audited('fct_charges') }}) as charges
group by {{ keys }}, charge_type
having count(*) > 1
union all
select {{ keys }}, determinant as name
from ({{ audited('fct_determinants') }}) as determinants
group by {{ keys }}, determinant
having count(*) > 1
