-- The values that the day's rulebook uses, but for the few determinants that make up nearly all of a market's
-- rows. Most formulas read only these, and so pass over the others.
{% set dense = "'" ~ dense_symbols() | join("', '") ~ "'" %}

select {{ value_columns() }}
from {{ ref('stg_values') }}
where is_used and symbol not in ({{ dense }})
