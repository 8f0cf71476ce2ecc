-- The timestamps of each SCED report, on the co-optimized days of this attempt and the day before each.
{{ config(materialized='table') }}

select operating_day, {{ milliseconds_of('sampled_at_utc') }} as at_ms, load_id
from ({{ rows_of_standing_loads('sced_runs', rtc_days_and_eves()) }}) as runs
