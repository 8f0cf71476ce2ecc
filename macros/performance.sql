{#- The columns of a performance measure, whose value is `numerator` / `denominator`. An hour or event has a `start`. -#}
{% macro measure(name, numerator, denominator=1, start=none, resource='cast(null as string)') -%}
    operating_day,
    {{ start or 'cast(null as timestamp)' }} as starts_at_utc,
    qse,
    {{ resource }} as resource,
    {{ modules.re.sub('^([a-z_]+)$', "'\\1'", name) }} as measure,
    {{ with_12_places(numerator) }} as numerator,
    {{ with_12_places(denominator) }} as denominator
{%- endmacro %}
