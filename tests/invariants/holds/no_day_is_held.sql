-- Ends the build red when any day is held, by the rules or by an invariant.
select * from {{ ref('fct_findings') }}
where severity = 'hold'
