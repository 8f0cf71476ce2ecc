-- The prices and terms of contracts that a quantity needs, each with the condition under which it is missing.
with lacking as (
    {% for name, model, has_interval, condition in [
        ('MCPCxx', 'int_zonal_capacity', false, 'awarded_mw <> 0 and top_price is null'),
        ('DPxx', 'int_zonal_capacity', false, 'emergency_mw <> 0 and emergency_price is null'),
        ('MCPCRP', 'int_zonal_replacement', false, 'awarded_mw <> 0 and pcrp is null'),
        ('PABCRP', 'int_zonal_resource_bids', false, 'local_award_mw <> 0 and local_bid is null'),
        ('MCPCRP', 'int_zonal_oom_capacity', false, 'instructed_mw <> 0 and price is null'),
        ('RMRCAP', 'int_zonal_standby', false, 'standby_price <> 0 and contracted_mw is null'),
        ('MCPE', 'int_zonal_resource_imbalances', true, 'nte <> 0 and ri is null'),
        ('MCPE', 'int_zonal_load_imbalances', true, 'imbalance_mwh <> 0 and li is null'),
        ('MCPE', 'int_zonal_deviations', true, 'zud <> 0 and (is_over or is_under) and mcpe is null'),
        ('URCBENCH', 'int_zonal_deviations', true, 'zud <> 0 and is_over and benchmark_price is null'),
        ('MCPCNS', 'int_zonal_balancing_load', true, 'bul <> 0 and price is null'),
        ('MCPE', 'int_zonal_oom_energy', true, '(eoomup <> 0 or eoomdn <> 0) and mcpe is null'),
        ('FI', 'int_zonal_oom_energy', true, 'eoomup <> 0 and fuel_cost is null'),
        ('RMRMULT', 'int_zonal_must_run_energy', true, 'contract_mwh <> 0 and heat_rate is null'),
        ('GASPR', 'int_zonal_must_run_energy', true, 'contract_mwh <> 0 and gas_price is null'),
        ('VARCOST', 'int_zonal_must_run_energy', true, 'contract_mwh <> 0 and variable_cost is null'),
        ('MCPE', 'int_zonal_must_run_energy', true, 'excess_mwh <> 0 and errmr is null'),
        ('STARTPR', 'int_zonal_fees', true, 'starts <> 0 and surmr is null'),
        ('UMFEE', 'int_zonal_fees', true, 'misconducts <> 0 and not is_further_misconduct and umrmr is null'),
        ('RUNPR', 'int_zonal_fees', true, 'running_hours <> 0 and runfee is null'),
        ('SCSTARTPR', 'int_zonal_fees', true, 'condenser_starts <> 0 and scurmr is null'),
        ('VP', 'int_zonal_fees', true, 'reactive_mvarh <> 0 and varpay is null'),
        ('MCPCxx', 'int_zonal_withholdings', false, 'defaulted_mw <> 0 and dfcxx is null'),
        ('PREMUP', 'int_zonal_local_congestion', true, 'up_mwh <> 0 and plcup is null'),
        ('PREMDN', 'int_zonal_local_congestion', true, 'down_mwh <> 0 and down_premium is null'),
        ('MCPE', 'int_zonal_local_congestion', true, 'down_mwh <> 0 and mcpe is null'),
    ] %}
        {{ '' if loop.first else 'union all' }}
        select
            operating_day,
            hour_id,
            {{ 'settlement_interval' if has_interval else 'cast(null as int)' }} as settlement_interval,
            qse,
            {{ named(name) }} as lacks
        from {{ ref(model) }}
        where {{ condition }}
    {% endfor %}
),

-- A value of the whole day is missing once.
causes as (
    select
        lacking.operating_day,
        case when catalogue.grain <> 'day' then lacking.hour_id end as hour_id,
        case when catalogue.grain = 'interval' then lacking.settlement_interval end as settlement_interval,
        case when catalogue.key_columns like '%qse%' then lacking.qse end as qse,
        lacking.lacks
    from lacking
    inner join {{ ref('stg_day_determinants') }} as catalogue
        on lacking.operating_day = catalogue.operating_day and lacking.lacks = catalogue.determinant
)

select distinct
    {{ hold(
        'missing_price', '{lacks} is missing, where a quantity needs it. Load it.', 'hour interval qse', '{lacks}'
    ) }}
from causes
