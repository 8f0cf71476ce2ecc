-- The determinants that the zonal rules compute, one row for each.
{% for symbol, model, column, keys, where in [
    ('HLRSWEEK', 'int_zonal_obligation_shares', 'share', 'qse', "symbol = 'HLRSWEEK'"),
    ('ASLRS', 'int_zonal_obligation_shares', 'share', 'qse', "symbol = 'ASLRS'"),
    ('ASERS', 'int_zonal_obligation_shares', 'share', 'qse', "symbol = 'ASERS'"),
    ('xxOBLDA', 'int_zonal_notices', 'obligation_mw', 'service qse', 'true'),
    ('MCPCxx', 'int_zonal_cleared_prices', 'mcpc', 'service market', 'true'),
    ('DPxx', 'int_zonal_capacity_prices', 'emergency_price', 'service', 'not is_emergency_price_loaded'),
    ('CDxx', 'int_zonal_capacity', 'won_mw', 'service qse', 'true'),
    ('COBxx', 'int_zonal_capacity_allocations', 'obligation_mw', 'service qse', 'not is_loaded'),
    ('NTOxx', 'int_zonal_capacity_allocations', 'quantity_mw', 'service qse', 'true'),
    ('UF', 'int_zonal_regulation', 'factor', 'interval', 'true'),
    ('ZDEV', 'int_zonal_deviations', 'deviation_mwh', 'interval qse zone', 'zone is not null'),
    ('TUD', 'int_zonal_deviations', 'total_mwh', 'interval qse', 'is_first_of_qse'),
    ('DEADBAND', 'int_zonal_deviations', 'deadband_mwh', 'interval qse', 'is_first_of_qse'),
    ('ZUD', 'int_zonal_deviations', 'zone_mwh', 'interval qse zone', 'true'),
    ('AIML', 'int_zonal_baselines', 'baseline_mw', 'daily qse', 'not is_loaded'),
    ('AIMLBEFORE', 'int_zonal_baselines', 'before_mw', 'daily qse', 'not is_loaded'),
    ('AIMLAFTER', 'int_zonal_baselines', 'after_mw', 'daily qse', 'not is_loaded'),
    ('DQHELD', 'int_zonal_balancing_load', 'instructed_mw', 'interval qse', 'true'),
    ('BUL', 'int_zonal_balancing_load', 'delivered_mw', 'interval qse', 'true'),
    ('OOMUSES', 'int_zonal_oom_factors', 'use_count', 'daily qse resource', 'not is_loaded'),
    ('PFOOMRP', 'int_zonal_oom_factors', 'factor', 'daily qse resource', 'not is_loaded'),
    ('RMREAF', 'int_zonal_availability', 'factor', 'qse resource', "symbol = 'RMREAF' and not is_loaded"),
    ('SCEAF', 'int_zonal_availability', 'factor', 'qse resource', "symbol = 'SCEAF' and not is_loaded"),
    ('BSEAF', 'int_zonal_availability', 'factor', 'qse resource', "symbol = 'BSEAF' and not is_loaded"),
    ('BILLCAP', 'int_zonal_standby', 'billable_mw', 'qse resource', 'true'),
] %}
    {{ determinant(symbol, ref(model), column, keys, where) }}
    union all
{% endfor %}

{% for symbol, column in [('xxP', 'price'), ('NTOxxTOT', 'total_mw')] %}
    select distinct * from (
        {{ determinant(symbol, ref('int_zonal_capacity_allocations'), column, 'service') }}
    ) as hourly
    union all
{% endfor %}

select {{ key_columns('interval') }}, concat(allocation, 'COST') as determinant, {{ fine('cost') }} as value
from {{ ref('int_zonal_pool_costs') }}
