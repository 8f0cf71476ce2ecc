-- What kind each version of a statement is: what it or its invoice says, or else what its date or channel suggests.
{% set statement = 'operating_day, qse, statement' %}

with heads as (
    select {{ statement }}, {{ version_name() }} as version_name, kind, statement_id, statement_total, net_amount
    from ({{ last_loaded('statements', statement ~ ', ' ~ version_name()) }}) as heads
),

versions as (
    select
        {{ statement }}, version, version_name, is_latest, channel, load_id, cast(issued as date) as own_date,
        heads.qse is not null as is_batch_date, heads.kind, heads.statement_id, heads.statement_total, heads.net_amount
    from {{ ref('statement_versions') }}
    left join heads using ({{ statement }}, version_name)
),

invoiced as (
    select
        versions.operating_day, versions.qse, versions.statement, versions.version, lines.invoice_id,
        lines.kind, lines.invoice_date, lines.due_date, lines.payout_date,
        row_number() over (
            partition by versions.operating_day, versions.qse, versions.statement, versions.version
            order by lines.invoice_date, lines.invoice_id, lines.line
        ) as place
    from versions
    inner join ({{ last_loaded('invoice_lines', 'invoice_id') }}) as lines on {{ is_line_of('lines', 'versions') }}
),

-- Batches run some days before their statements are issued.
guessed as (
    select
        {{ statement }}, version, version_name, is_latest, channel, load_id, own_date, is_batch_date, statement_id,
        statement_total, net_amount, invoice_id, invoice_date, due_date, payout_date,
        coalesce(versions.kind, invoiced.kind) as stated_kind,
        case
            when statement = 'DAM' then case when channel > 1 then 'dam_resettlement' else 'dam' end
            when own_date >= {{ add_days('operating_day', 170) }} then 'rtm_true_up'
            when own_date >= {{ add_days('operating_day', 45) }} then 'rtm_final'
            when own_date is null and channel > 2 then 'rtm_true_up'
            when own_date is null and channel = 2 then 'rtm_final'
            else 'rtm_initial'
        end as likely_kind
    from versions
    left join (
        select * from invoiced
        where place = 1
    ) as invoiced using ({{ statement }}, version)
)

select
    *,
    case
        when stated_kind is not null then stated_kind
        when likely_kind = 'rtm_initial' and version > 1 then 'rtm_resettlement'
        when likely_kind = lag(likely_kind) over (partition by {{ statement }} order by version)
            then concat(lower(statement), '_resettlement')
        else likely_kind
    end as kind
from guessed
