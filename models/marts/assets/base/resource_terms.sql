-- The rows of resources files. A later row with the same resource, first day and owner is that row, edited: it alone
-- says when the ownership ends.
with terms as (
    select load_id, resource, first_day, last_day, resource_type, capacity_mw, owner, asset
    from ({{ standing_rows('resource_terms') }}) as kept
    union all
    -- Formats 1 and 2 kept a last day only beside a QSE.
    select
        older.load_id, older.resource, older.operating_day as first_day, qses.last_day, older.resource_type,
        older.capacity_mw, older.owner, null as asset
    from ({{ standing_rows('resource_attributes') }}) as older
    left join {{ source('ercot_raw', 'resources') }} as qses
        on
            older.load_id = qses.load_id and older.resource = qses.resource
            and older.operating_day is not distinct from qses.first_day
    where
        older.is_own
        and older.load_id not in (select newer.load_id from {{ source('ercot_raw', 'resource_terms') }} as newer)
)

select
    load_id, resource, resource_type, capacity_mw, asset,
    case when load_id = max(load_id) over (partition by resource, first_day, owner) then owner end as owner,
    coalesce(first_day, date '1900-01-01') as first_day, coalesce(last_day, date '2999-12-31') as last_day,
    dense_rank() over (order by load_id asc, first_day asc nulls first, last_day desc nulls first) as place,
    dense_rank() over (order by first_day asc nulls first, last_day desc nulls first) as start_rank
from terms
-- The loader asks how things stood before its files, to say what they change.
where coalesce(load_id < {{ asked('before_load', 'int') }}, true)
