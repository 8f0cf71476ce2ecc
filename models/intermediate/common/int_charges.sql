-- Every charge of this attempt.
{{ config(materialized='view') }}

select * from {{ ref('int_listed_charges') }}
union all
{{ charges_of_wide_rows(ref('int_awards'), ref('int_day_ahead_charges'), ref('int_allocations')) }}
