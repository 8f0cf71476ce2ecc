-- Every determinant that a run computed or averaged, one row for each.
{% set allocations = ref('run_allocations') %}

select * from {{ ref('run_determinants') }}
union all
select {{ key_columns('attempt interval service qse resource') }}, determinant, average as value
from {{ ref('run_averages') }}
{% for symbol, model, column, keys, where in [
    ('HLRS', ref('run_shares'), 'share', 'qse', 'settlement_interval is null'),
    ('LRS', ref('run_shares'), 'share', 'interval qse', 'settlement_interval is not null'),
    ('PCxx', ref('run_awards'), 'resources_mw', 'service qse market', 'not is_rtpc'),
    ('RTPCxx', ref('run_awards'), 'resources_mw', 'service qse market', 'is_rtpc'),
    ('DAxxQ', ref('run_day_ahead_charges'), 'quantity_mw', 'service qse', 'is_computed'),
    ('xxONET', allocations, 'obligation_mw', 'service qse', "obligation_symbol = 'xxONET'"),
    ('xxO', allocations, 'obligation_mw', 'service qse', "obligation_symbol = 'xxO'"),
    ('DAxxNOBL', allocations, 'obligation_mw', 'service qse', "obligation_symbol = 'DAxxNOBL'"),
    ('xxQ', allocations, 'quantity_mw', 'service qse', is_nodal_allocation()),
    ('xxCOST', allocations, cost_of('price', 'quantity_mw'), 'service qse', is_nodal_allocation()),
] %}
    union all
    {{ determinant(symbol, model, column, 'attempt ' ~ keys, where) }}
{% endfor %}
