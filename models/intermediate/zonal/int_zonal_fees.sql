-- Protocols 6.8.3.4 to 6.8.3.8 and 6.8.4: starts, misconduct, running hours and voltage support, each at its price.
-- Misconduct is charged once for a unit and day, in its first interval.
with events as (
    select
        *,
        misconducts > 0 and sum(misconducts) over (
            partition by operating_day, qse, resource order by hour_id, settlement_interval
        ) > misconducts as is_further_misconduct
    from {{ ref('int_zonal_unit_events') }}
)

select
    operating_day, hour_id, settlement_interval, qse, resource,
    starts, misconducts, is_further_misconduct, running_hours, condenser_starts, reactive_mvarh,
    {{ round_to_cents('-start_price * starts') }} as surmr,
    case when not is_further_misconduct then {{ round_to_cents('misconduct_fee * misconducts') }} end as umrmr,
    {{ round_to_cents('-running_price * running_hours') }} as runfee,
    {{ round_to_cents('-condenser_start_price * condenser_starts') }} as scurmr,
    {{ round_to_cents('-voltage_price * reactive_mvarh') }} as varpay
from events
left join {{ ref('int_zonal_contracts') }} using (operating_day, qse, resource)
left join {{ ref('int_zonal_daily_prices') }} using (operating_day)
