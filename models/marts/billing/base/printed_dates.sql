-- The dates that ERCOT printed for a day's scheduled statements. An invoice wins over the calendar, and the first
-- invoice over one that repeats the statement.

with calendar_rows as ({{ billing_rows('calendar_rows') }}),

invoices as ({{ last_loaded('invoice_lines', 'invoice_id') }}),

printed as (
    {% for rows, source, columns in [
        ('calendar_rows', 'calendar', ['post_date', 'dispute_date', 'invoice_date', 'due_date', 'payout_date']),
        ('invoices', 'invoice', ['invoice_date', 'due_date', 'payout_date']),
    ] %}
        {% for column in columns %}
            select
                operating_day, kind, '{{ column }}' as field, {{ column }} as printed_date, '{{ source }}' as source,
                load_id, line
            from {{ rows }}
            union all
        {% endfor %}
    {% endfor %}
    select operating_day, kind, 'post_date' as field, invoice_date as printed_date, 'invoice' as source, load_id, line
    from invoices
),

ranked as (
    select
        *,
        row_number() over (
            partition by operating_day, kind, field
            order by source desc, case when source = 'invoice' then printed_date end asc, load_id desc, line desc
        ) as place
    from printed
    where printed_date is not null
)

select
    {% for field in ['post', 'dispute', 'invoice', 'due', 'payout'] %}
        max(case when field = '{{ field }}_date' then printed_date end) as {{ field }}_date,
        max(case when field = '{{ field }}_date' then source end) as {{ field }}_source,
    {% endfor %}
    operating_day,
    kind
from ranked
where place = 1
group by operating_day, kind
