-- Every billed amount and every statement's head, with the version that it is a copy of. A statement is one QSE's
-- for one day and market. Its versions are told apart by channel, or else by the date that they give.

with codes as (
    select distinct code, statement from {{ ref('billed_charge_types') }}
),

copies as (
    select
        billed.operating_day, billed.qse, coalesce(billed.statement, codes.statement) as statement,
        billed.statement is not null as is_statement_given, billed.charge_type as code, billed.hour_ending,
        billed.repeated_hour, billed.settlement_interval, billed.amount, billed.issued, billed.channel, billed.load_id
    from ({{ standing_rows('billed') }}) as billed
    inner join codes on billed.charge_type = codes.code
    union all
    select
        operating_day, qse, statement, true as is_statement_given, null as code, null as hour_ending,
        null as repeated_hour, null as settlement_interval, null as amount, issued, channel, load_id
    from ({{ standing_rows('statements') }}) as heads
)

-- A copy is one load, or the loads of one command that give the same date. One with no date is dated when loaded.
select
    copies.*,
    {{ version_name() }} as version_name,
    coalesce(copies.issued, loads.loaded_at) as dated,
    case when copies.issued is null then load_id else loads.command_id end as copy_id
from copies
inner join {{ source('ercot_raw', 'loads') }} as loads using (load_id)
