-- Protects against input that no formula reads. No mart has such input, so this reads the check that holds its day.
select * from {{ ref('fct_findings') }}
where code = 'nothing_staged_is_lost'
