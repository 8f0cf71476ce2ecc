-- Where each day stands now, loads that no build has seen yet included.
{{ config(materialized='view', tags='published') }}

{{ day_states(ref('day_changes'), 'select * from ' ~ ref('day_log')) }}
