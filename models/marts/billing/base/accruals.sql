-- Our charges whose statement is not loaded. A code that is billed with no statement has its charge from all markets.
select operating_day, qse, statement, charge_type as code, ours.amount
from {{ ref('our_statements') }} as ours
left join (
    select distinct operating_day, qse, statement, true as is_billed from {{ ref('statement_versions') }}
) as versions using (operating_day, qse, statement)
left join (
    select distinct operating_day, qse, charge_type, true as is_of_all_markets
    from ({{ billing_rows('billed') }}) as amounts
    where statement is null
) as unstated using (operating_day, qse, charge_type)
where is_billed is null and is_of_all_markets is null
