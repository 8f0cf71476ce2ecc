-- The two amounts of each resource in every attempt, under the names that `explain` gives them.
with amounts as (
    {% for symbol, column, is_awarded in [
        ('DAxxRAMT', 'day_ahead_amount', 'day_ahead_mw <> 0'), ('RTxxRAMT', 'real_time_amount', 'real_time_mw <> 0')
    ] %}
        select
            attempt_id, operating_day, hour_id, qse, resource,
            {{ named(symbol) }} as determinant, {{ column }} as amount
        from {{ ref('run_resource_payments') }}
        where {{ column }} <> 0 or {{ is_awarded }}
        {{ '' if loop.last else 'union all' }}
    {% endfor %}
)

select * from amounts
