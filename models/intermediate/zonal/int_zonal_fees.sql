-- Protocols 6.8.3.4 to 6.8.3.8 and 6.8.4: starts, misconduct, running hours and voltage support, each at its price.
{% set time = 'operating_day, hour_id, settlement_interval' %}

with events as (
    select
        {{ time }},
        qse,
        resource,
        {{ loaded('STARTS') }} as starts,
        {{ loaded('UMF') }} as misconducts,
        {{ loaded('RUNNING') }} as running_hours,
        {{ loaded('SCSTARTS') }} as condenser_starts,
        {{ loaded('MVARINS') }} as reactive_mvarh
    from {{ ref('int_values') }}
    where symbol in ('STARTS', 'UMF', 'RUNNING', 'SCSTARTS', 'MVARINS')
    group by {{ time }}, qse, resource
),

voltage as (
    select operating_day, {{ wide('value') }} as voltage_price from {{ ref('int_values') }}
    where symbol = 'VP'
)

select
    {{ time }},
    qse,
    resource,
    {{ cents('-start_price * starts') }} as start_amount,  -- SURMR
    {{ cents('misconduct_fee * misconducts') }} as misconduct_amount,  -- UMRMR
    {{ cents('-running_price * running_hours') }} as running_amount,  -- RUNFEE
    {{ cents('-condenser_start_price * condenser_starts') }} as condenser_start_amount,  -- SCURMR
    {{ cents('-voltage_price * reactive_mvarh') }} as voltage_amount,  -- VARPAY
    coalesce(
        {{ lacking('starts', {'STARTPR': 'start_price'}) }},
        {{ lacking('misconducts', {'UMFEE': 'misconduct_fee'}) }},
        {{ lacking('running_hours', {'RUNPR': 'running_price'}) }},
        {{ lacking('condenser_starts', {'SCSTARTPR': 'condenser_start_price'}) }},
        {{ lacking('reactive_mvarh', {'VP': 'voltage_price'}) }}
    ) as lacks
from events
left join {{ ref('int_zonal_contracts') }} using (operating_day, qse, resource)
left join voltage using (operating_day)
