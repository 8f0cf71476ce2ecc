-- Every billed amount and every statement's head, with the version that it is a copy of. A statement is one QSE's
-- for one day and market. Its versions are told apart by channel, or else by the date that they give.
{% set of_command = 'operating_day, qse, statement, command_id, channel, issued' %}

with codes as (
    select distinct code, statement from {{ ref('billed_charge_types') }}
),

heads as (
    {{ billing_rows('statements') }}
),

-- A table without a channel may repeat a bill amount of ERCOT's own file, whose date is that of its batch.
printed as (
    select
        operating_day, qse, {{ bill_name('charge_type') }} as charge_type, bill_amount as amount, issued as batch_date
    from heads
    inner join {{ source('ercot_raw', 'printed_amounts') }} using (load_id, channel)
),

amounts as (
    select
        billed.operating_day, billed.qse, coalesce(billed.statement, codes.statement) as statement,
        billed.statement is not null as is_statement_given, billed.charge_type as code, billed.hour_ending,
        billed.repeated_hour, billed.settlement_interval, billed.amount, billed.issued, billed.channel, billed.load_id
    from ({{ billing_rows('billed') }}) as billed
    inner join codes on billed.charge_type = codes.code
    left join printed
        on
            billed.channel is null and billed.operating_day = printed.operating_day and billed.qse = printed.qse
            and billed.charge_type = printed.charge_type and billed.amount = printed.amount
            and cast(billed.issued as date) between cast(printed.batch_date as date)
            and {{ add_days('cast(printed.batch_date as date)', 7) }}
    where printed.qse is null
),

-- A table of bill amounts that has only other charges, such as energy, is a version that changes none of ours.
unchanged as (
    select operating_day, qse, statement, issued, channel, load_id
    from (select *, {{ version_name() }} as version_name from ({{ billing_rows('other_charges') }}) as other) as others
    left join (
        select operating_day, qse, statement, {{ version_name() }} as version_name, true as is_loaded from amounts
        union
        select operating_day, qse, statement, {{ version_name() }} as version_name, true as is_loaded from heads
    ) as loaded using (operating_day, qse, statement, version_name)
    where is_loaded is null and statement is not null and version_name <> 'undated'
    group by operating_day, qse, statement, issued, channel, load_id
    having bool_and(charge_type like '%BILLAMT')
),

copies as (
    select *, false as is_unchanged from amounts
    {% for rows in ['heads', 'unchanged'] %}
        union all
        select
            operating_day, qse, statement, true as is_statement_given, null as code, null as hour_ending,
            null as repeated_hour, null as settlement_interval, null as amount, issued, channel, load_id,
            {{ loop.last | lower }} as is_unchanged
        from {{ rows }}
    {% endfor %}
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
    issued, channel, load_id, version_name, dated, command_id, is_unchanged,
    case
        when issued is null and bool_or(replaces) over (partition by {{ of_command }}) then load_id else command_id
    end as copy_id
from logged
