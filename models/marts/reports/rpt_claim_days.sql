-- Each part of each claim on the days asked for, by its state. What a filing covers has that filing.
{% set keys = 'operating_day, qse, statement, code' %}
{{ config(tags='billing') }}

with claims as (
    select * from {{ ref('claims') }}
),

covers as (
    select * from {{ ref('filing_covers') }}
),

parts as (
    {% for state in ['to_file', 'not_comparable', 'expired', 'overpaid', 'recovered'] %}
        select
            {{ keys }}, '{{ state }}' as state, {{ state }}_amount as amount,
            {{ {'overpaid': 'null', 'recovered': 'null', 'expired': 'expired_on'}.get(state, 'deadline') }} as deadline
        from claims
        where {{ state }}_amount <> 0 {{ 'or difference is null' if state == 'not_comparable' else '' }}
        union all by name
    {% endfor %}
    select
        {{ keys }}, if(is_denied, 'denied', state) as state, dispute_id, concat_ws(', ', status, resolution) as answer,
        if(is_denied, denied_amount, covered_amount - denied_amount) as amount,
        if(sides.is_denied, adr_deadline, null) as deadline
    from covers
    cross join (values (true), (false)) as sides (is_denied)
    where amount > 0
)

select
    operating_day, strftime(operating_day, '%Y-%m') as month, qse, statement, code as charge_type, parts.state,
    if(claims.difference is null, null, parts.amount) as amount, parts.deadline, claims.kind, claims.our_amount,
    claims.billed_amount, claims.difference,
    coalesce(parts.dispute_id, if(parts.state = 'recovered', disputes.dispute_id, null)) as dispute_id, parts.answer
from parts
inner join claims using ({{ keys }})
left join (
    select {{ keys }}, arg_min(dispute_id, filing) as dispute_id from covers
    where added_amount > 0
    group by {{ keys }}
) as disputes using ({{ keys }})
where {{ is_asked(days_before=0) }}
