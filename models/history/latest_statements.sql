-- The amounts of the latest version of each statement, which is one QSE's for one day and market. A version is
-- one load, or the loads of one command that give the same date of issue. The highest channel is the latest,
-- then the latest issued, then the latest loaded; a version with no date counts as issued when it was loaded.
{{ config(materialized='view', tags='published') }}

{% set statement = 'operating_day, qse, statement' %}

with loads as (
    select * from {{ source('ercot_raw', 'loads') }}
),

codes as (
    select distinct code, statement from {{ ref('billed_charge_types') }}
),

amounts as (
    select
        billed.operating_day,
        billed.qse,
        coalesce(billed.statement, codes.statement) as statement,
        billed.statement is not null as is_statement_given,
        billed.charge_type as code,
        billed.hour_ending,
        billed.repeated_hour,
        billed.settlement_interval,
        billed.amount,
        billed.issued,
        billed.channel,
        billed.load_id,
        coalesce(billed.issued, loads.loaded_at) as dated,
        case when billed.issued is null then billed.load_id else loads.command_id end as version_id
    from {{ source('ercot_raw', 'billed') }} as billed
    inner join loads on billed.load_id = loads.load_id
    inner join codes on billed.charge_type = codes.code
    where billed.load_id not in (
        select unloads.withdrawn_load_id from loads as unloads
        where unloads.action = 'unload'
    )
),

channels as (
    select *, coalesce(channel < max(channel) over (partition by {{ statement }}), false) as is_outrun
    from amounts
),

ranked as (
    select
        *,
        rank() over (partition by {{ statement }} order by dated desc, version_id desc) as version_rank,
        rank() over (
            partition by {{ statement }}, dated, version_id, code, hour_ending, repeated_hour, settlement_interval
            order by load_id desc
        ) as load_rank
    from channels
    where not is_outrun
)

select
    {{ statement }}, is_statement_given, code, hour_ending, repeated_hour, settlement_interval, amount, issued, load_id
from ranked
where version_rank = 1 and load_rank = 1
