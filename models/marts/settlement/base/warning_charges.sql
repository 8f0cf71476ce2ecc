-- The charge types that each kind of warning touches.
{{ config(materialized='table') }}

with kinds as (
    select *, concat_ws(' ', code, symbol) as kind from {{ ref('warnings') }}
),

pairs as (
    select
        kinds.kind, types.charge_type, types.service, types.market_design, kinds.touches_all_services,
        {% for column in ['charges', 'shared_charges'] %}
            coalesce(
                kinds.{{ column }} = 'all'
                or instr('|' || kinds.{{ column }} || '|', '|' || types.symbol || '|') > 0
                or instr('|' || kinds.{{ column }} || '|', '|' || types.charge_group || '|') > 0,
                false
            ) as {{ 'is_own,' if loop.first else 'is_shared' }}
        {% endfor %}
    from kinds
    cross join {{ ref('charge_names') }} as types
)

select * from pairs
where is_own or is_shared
