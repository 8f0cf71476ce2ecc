-- Every billed amount and every statement's head, with the version that it is a copy of. A statement is one QSE's
-- for one day and market. Its versions are told apart by channel, or else by the date that they give.
{% set of_command = 'operating_day, qse, statement, command_id, channel, issued' %}

with codes as (
    select distinct code, statement from {{ ref('billed_charge_types') }}
),

copies as (
    select
        billed.operating_day, billed.qse, coalesce(billed.statement, codes.statement) as statement,
        billed.statement is not null as is_statement_given, billed.charge_type as code, billed.hour_ending,
        billed.repeated_hour, billed.settlement_interval, billed.amount, billed.issued, billed.channel, billed.load_id
    from ({{ billing_rows('billed') }}) as billed
    inner join codes on billed.charge_type = codes.code
    union all
    select
        operating_day, qse, statement, true as is_statement_given, null as code, null as hour_ending,
        null as repeated_hour, null as settlement_interval, null as amount, issued, channel, load_id
    from ({{ billing_rows('statements') }}) as heads
),

logged as (
    select
        copies.*, {{ version_name() }} as version_name, coalesce(copies.issued, loads.loaded_at) as dated,
        loads.command_id,
        min(load_id) over (partition by {{ of_command }}, code) < load_id as replaces
    from copies
    inner join {{ source('ercot_raw', 'loads') }} as loads using (load_id)
)

-- A copy is the loads of one command that give the same date. Loads without one are dated when they are loaded, and
-- each is a copy of its own if they bill a code twice.
select
    operating_day, qse, statement, is_statement_given, code, hour_ending, repeated_hour, settlement_interval, amount,
    issued, channel, load_id, version_name, dated, command_id,
    case
        when issued is null and bool_or(replaces) over (partition by {{ of_command }}) then load_id else command_id
    end as copy_id
from logged
