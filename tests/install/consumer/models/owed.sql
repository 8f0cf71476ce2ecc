select qse, sum(amount) as amount
from {{ ref('ercot_settle', 'fct_charges') }}
group by qse
