with gaps as (
    select *, case contract when 'must_run' then 'RMREAF' when 'condenser' then 'SCEAF' else 'BSEAF' end as symbol
    from {{ ref('int_zonal_availability') }}
    where has_gap and not is_loaded
)

select distinct
    {{ warning(
        'availability_gap', 'The availability of {resource} has a gap, so {symbol} is taken as 1.', 'qse', '{symbol}'
    ) }}
from gaps
