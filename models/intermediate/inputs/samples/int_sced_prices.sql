-- The prices of each SCED run.
select
    operating_day, service, at_ms,
    {{ loaded('RTMCPCxxS') }} as price,
    {{ loaded('RTRDPAxxS') }} as adder,
    max(load_id) as load_id
from {{ ref('stg_samples') }}
where symbol in ('RTMCPCxxS', 'RTRDPAxxS')
group by operating_day, service, at_ms
