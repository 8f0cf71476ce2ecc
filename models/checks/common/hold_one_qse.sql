-- One QSE's own data, settled as the whole market, would give it the whole cost.
select
    {{ hold(
        'only_one_qse',
        'Only {min(qse)} has {min(determinant)}. If these are the data of one QSE, use --scope qse.',
        determinant='{min(determinant)}'
    ) }}
from {{ ref('int_inventory') }}
inner join {{ ref('stg_days') }} using (operating_day)
where scope = 'market' and market_design = 'nodal' and symbol in ('RTAML', 'DAxxO')
group by operating_day, symbol
having count(distinct qse) = 1 and bool_or(is_not_zero)
