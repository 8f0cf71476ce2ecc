-- What each loaded statement prints for a charge: its own amount and bill amount, and those of earlier channels.
{% set statement = 'operating_day, qse, statement' %}

select
    {{ statement }}, {{ version_name() }} as version_name, channel as own_channel, printed_channel,
    charge_type as code, amount, bill_amount,
    case
        when statement = 'DAM' then null
        when statement_type like '%RESETTLE%' then 'rtm_resettlement'
        when statement_type like '%TRUE%' then 'rtm_true_up'
        when statement_type like '%FINAL%' then 'rtm_final'
    end as printed_kind
from ({{ last_loaded('statements', statement ~ ', ' ~ version_name()) }}) as heads
inner join (
    select load_id, channel as printed_channel, charge_type, statement_type, amount, bill_amount
    from {{ source('ercot_raw', 'printed_amounts') }}
) as printed using (load_id)
