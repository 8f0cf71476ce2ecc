-- The steps of each statement: its loaded versions, and before them those that were issued and are not loaded.
-- Channels tell which those are. Without channels, the kinds do.
{% set statement = 'operating_day, qse, statement' %}
{% set details = [
    'version_name', 'load_id', 'own_date', 'is_batch_date', 'statement_id', 'statement_total', 'net_amount', 'invoice_id',
    'invoice_date', 'due_date', 'payout_date',
] %}

with loaded as (
    select
        *,
        coalesce(lag(channel) over earlier, 0) as channel_before,
        channel is not null and (version = 1 or lag(channel) over earlier is not null) as is_numbered,
        case
            when kind in ('dam', 'rtm_initial') then 1
            when kind = 'rtm_true_up' then 3
            when kind <> 'rtm_resettlement' then 2
            when own_date > {{ add_days('operating_day', 180) }} then 4
            when own_date > {{ add_days('operating_day', 55) }} then 3
            else 2
        end as stage
    from {{ ref('statement_kinds') }}
    window earlier as (partition by {{ statement }} order by version)
),

scheduled as (
    select kinds.* from (
        values ('DAM', 'dam', 1), ('RTM', 'rtm_initial', 1), ('RTM', 'rtm_final', 2), ('RTM', 'rtm_true_up', 3)
    ) as kinds (statement, kind, stage)
),

unloaded as (
    select {{ statement }}, scheduled.kind, scheduled.stage, min(loaded.version) as next_version
    from loaded
    inner join scheduled using (statement)
    where loaded.stage > scheduled.stage or loaded.kind = scheduled.kind
    group by {{ statement }}, scheduled.kind, scheduled.stage
    having not bool_or(loaded.kind = scheduled.kind)
),

printed as (
    select {{ statement }}, printed_channel, max(printed_kind) as printed_kind from {{ ref('printed_amounts') }}
    group by {{ statement }}, printed_channel
),

skipped as (
    select {{ statement }}, loaded.version as next_version, channels.place, channels.place as printed_channel
    from loaded
    inner join ({{ numbers(1, 20, 'place') }}) as channels
        on loaded.channel_before < channels.place and loaded.channel > channels.place
    where loaded.is_numbered and coalesce(loaded.stated_kind not in ('dam', 'rtm_initial'), true)
),

absent as (
    select
        {{ statement }}, skipped.next_version, skipped.place, printed_channel as channel,
        coalesce(printed.printed_kind, unloaded.kind, concat(lower(statement), '_resettlement')) as kind
    from (select *, place as stage from skipped) as skipped
    left join printed using ({{ statement }}, printed_channel)
    left join unloaded using ({{ statement }}, stage)
    union all
    select {{ statement }}, next_version, unloaded.stage as place, null as channel, unloaded.kind
    from unloaded
    inner join (select *, version as next_version from loaded) as later using ({{ statement }}, next_version)
    where not later.is_numbered
),

steps as (
    select
        {{ statement }}, version, version as next_version, 99 as place, is_latest, channel, kind,
        {{ details | join(', ') }}
    from loaded
    union all
    select
        {{ statement }}, null as version, next_version, place, false as is_latest, channel, kind,
        null as {{ details | join(', null as ') }}
    from absent
)

select *, cast(row_number() over (partition by {{ statement }} order by next_version, place) as int) as step
from steps
