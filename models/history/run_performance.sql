-- The table exists before any zonal day is settled, since a mart reads it.
{% if 'zonal' in built_families() %}
    {{ for_published_days(ref('int_zonal_performance')) }}
{% else %}
    {{ no_rows(
        'attempt_id int, operating_day date, period string, qse string, resource string, measure string, '
        ~ 'numerator decimal(28,12), denominator decimal(28,12), passes_if string, threshold decimal(28,12), '
        ~ 'least_denominator decimal(18,6)'
    ) }}
{% endif %}
