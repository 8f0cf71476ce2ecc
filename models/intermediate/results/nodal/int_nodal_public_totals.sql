-- The public determinants that the rulebooks nodal_2006 to nodal_2024 compute, one row for each.
{{ config(materialized='ephemeral') }}

{% set summed = "scope = 'market'" %}
{% for symbol, model, column, keys, where in [
    ('AVGRTASIP', 'int_nodal_imbalance_prices', 'avgrtasip', '', 'is_computed'),
    ('PCxxTOT', 'int_market_totals', 'pcxxtot', 'service market', "not is_rtpc and family = 'nodal'"),
    ('RTPCxxTOT', 'int_market_totals', 'pcxxtot', 'service market', 'is_rtpc'),
    ('xxSQTOT', 'int_nodal_pools', 'saxxqtot', 'service', summed ~ ' and nets_trades'),
    ('SAxxQTOT', 'int_nodal_pools', 'saxxqtot', 'service', summed ~ ' and not nets_trades'),
    ('xxRPTOT', 'int_nodal_pools', 'xxrptot', 'service', summed ~ ' and xxrptot <> 0'),
    ('xxFQTOT', 'int_nodal_pools', 'xxfqtot', 'service', summed),
    ('xxPOOL', 'int_nodal_pools', 'pool_mw', 'service', 'true'),
    ('xxCOSTTOT', 'int_nodal_allocation_prices', 'xxcosttot', 'service', summed),
    ('xxQTOT', 'int_nodal_allocation_prices', 'xxqtot', 'service', summed),
    ('xxPR', 'int_nodal_allocation_prices', 'xxpr', 'service', 'loaded_price is null'),
    ('xxFQAMTTOT', 'int_nodal_failure_totals', 'xxfqamttot', 'service', 'true'),
] %}
    {{ '' if loop.first else 'union all' }}
    {{ determinant(symbol, ref(model), column, keys, where) }}
{% endfor %}
