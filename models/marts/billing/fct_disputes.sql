{% set keys = 'operating_day, qse, statement, code' %}

with versions as (
    select * from {{ ref('dispute_versions') }}
),

-- The deadline is that of the last version on which any of the difference could be disputed.
chances as (
    select *, row_number() over (partition by {{ keys }} order by version desc) as place
    from versions
    where difference <> 0 and (disputable > 0 or disputable is null)
),

-- An earlier version that agrees with an earlier run was resettled, and was never wrong.
agreed as (
    select distinct {{ keys }}, version
    from (
        select {{ keys }}, version
        from versions
        inner join (select code, charge_type from {{ ref('billed_charge_types') }}) as types using (code)
        inner join {{ ref('fct_bill_amounts') }} as bills using (operating_day, qse, charge_type)
        group by {{ keys }}, version, versions.billed_amount, bills.run_number
        having abs(sum(bills.amount) - versions.billed_amount) <= 0.01
    ) as runs
),

earlier as (
    select {{ keys }}, max_by(difference, version) as difference, bool_and(agreed.version is not null) as was_resettled
    from versions
    left join agreed using ({{ keys }}, version)
    where difference <> 0
    group by {{ keys }}
),

filings as (
    select
        latest.operating_day, latest.qse, latest.statement, latest.code,
        filed.dispute_id, filed.filed_on, filed.status, filed.resolution,
        row_number() over (
            partition by latest.operating_day, latest.qse, latest.statement, latest.code
            order by filed.load_id desc, filed.line desc
        ) as place
    from earlier as latest
    inner join ({{ standing_rows('filings') }}) as filed
        on
            latest.qse = filed.qse and latest.code = filed.charge_type
            and latest.operating_day between filed.first_day and filed.last_day
)

select
    operating_day,
    qse,
    statement,
    code as charge_type,
    latest.version,
    latest.kind,
    latest.our_amount,
    latest.billed_amount,
    latest.difference as amount,
    case
        when chances.disputable is not null
            then {{ as_money(
                'case when latest.difference < 0 then -1 else 1 end * least(abs(latest.difference), chances.disputable)'
            ) }}
    end as disputable_amount,
    chances.deadline,
    case
        when latest.difference = 0 then 'recovered'
        when filings.status in ('Closed', 'Rejected', 'Withdrawn') or filings.resolution is not null then 'answered'
        when filings.filed_on is not null then 'filed'
        else 'open'
    end as status,
    case when latest.difference = 0 then earlier.difference end as recovered_amount,
    filings.dispute_id,
    filings.filed_on,
    filings.status as filing_status,
    filings.resolution
from (
    select * from versions
    where is_latest
) as latest
inner join earlier using ({{ keys }})
left join (
    select * from chances
    where place = 1
) as chances using ({{ keys }})
left join (
    select * from filings
    where place = 1
) as filings using ({{ keys }})
where latest.difference <> 0 or filings.filed_on is not null or not earlier.was_resettled
