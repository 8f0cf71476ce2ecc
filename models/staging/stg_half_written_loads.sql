-- The standing loads of this attempt's days whose rows are not what their coverage counts. A null count is not checked.
{% set tables = ['determinants', 'samples', 'bids', 'reported_qses', 'sced_runs'] %}
{% set positions = 'select operating_day, log_position from ' ~ ref('stg_days') %}

with covered as (
    select * from ({{ rows_of_standing_loads('coverage', positions) }}) as coverage
    where kind in ('{{ tables | join("', '") }}')
),

load_days as (
    select distinct load_id, operating_day from covered
),

stored as (
    {% for table in tables %}
        {% set determinant = 'determinant' if table in ['determinants', 'samples'] else 'cast(null as string)' %}
        {{ '' if loop.first else 'union all' }}
        select load_id, '{{ table }}' as kind, operating_day, {{ determinant }} as determinant, count(*) as row_count
        from {{ source('ercot_raw', table) }}
        inner join load_days using (load_id, operating_day)
        group by load_id, operating_day, {{ determinant }}
    {% endfor %}
),

counted as (
    select load_id, kind, operating_day, determinant, sum(row_count) as row_count
    from covered
    group by load_id, kind, operating_day, determinant
    having count(row_count) = count(*)
),

miscounted as (
    select counted.load_id
    from counted
    left join stored
        on
            counted.load_id = stored.load_id and counted.kind = stored.kind
            and counted.operating_day = stored.operating_day
            and (counted.determinant = stored.determinant or counted.determinant is null)
    group by counted.load_id, counted.kind, counted.operating_day, counted.determinant, counted.row_count
    having coalesce(sum(stored.row_count), 0) <> counted.row_count
),

-- A load may be short on days that this attempt does not examine. Those are only counted as a whole.
surpluses as (
    select load_id, -sum(row_count) as row_count
    from {{ source('ercot_raw', 'coverage') }}
    where
        kind in ('{{ tables | join("', '") }}')
        and load_id in (select load_days.load_id from load_days)
    group by load_id
    {% for table in tables %}
        union all
        select load_id, count(*) as row_count
        from {{ source('ercot_raw', table) }}
        where load_id in (select load_days.load_id from load_days)
        group by load_id
    {% endfor %}
),

faulty as (
    select load_id from miscounted
    union
    select load_id from surpluses
    group by load_id
    having sum(row_count) < 0
)

select load_days.operating_day, load_id
from load_days
inner join faulty using (load_id)
