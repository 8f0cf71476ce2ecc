{% set keys = 'operating_day, qse, statement, code' %}

-- The filing that is shown is the latest that still covers something, or else the latest.
with filings as (
    select *, row_number() over (partition by {{ keys }} order by covered_amount > 0 desc, filing desc) as place
    from {{ ref('filing_covers') }}
)

select
    operating_day,
    qse,
    statement,
    code as charge_type,
    claims.version,
    claims.kind,
    claims.our_amount,
    claims.billed_amount,
    claims.difference as amount,
    case
        when claims.disputable is not null
            then {{ as_money(
                'case when claims.difference < 0 then -1 else 1 end * least(abs(claims.difference), claims.disputable)'
            ) }}
    end as disputable_amount,
    claims.deadline,
    case
        when claims.difference = 0 then 'recovered'
        when claims.to_file_amount > 0 or filings.state is null then 'open'
        when claims.expired_amount > 0 and claims.filed_amount = 0 then 'open'
        when filings.status = 'Closed' or filings.resolution is not null then 'answered'
        else 'filed'
    end as status,
    claims.recovered_amount,
    filings.dispute_id,
    filings.filed_on,
    filings.status as filing_status,
    filings.resolution,
    claims.filed_amount,
    case when claims.not_comparable_amount = 0 then claims.to_file_amount end as to_file_amount
from {{ ref('claims') }} as claims
left join (
    select * from filings
    where place = 1
) as filings using ({{ keys }})
where claims.difference is not null and claims.has_differed
