{#- The status of a row of fct_variances. The command renders this file too, for --tolerance. -#}
{% macro variance_status(tolerance, is_unknown='is_unknown') -%}
    case
        when {{ is_unknown }} then 'not_comparable'
        when variance is null then 'not_computed'
        when abs(variance) <= {{ tolerance }} then 'match'
        when our_amount is null then 'only_billed'
        when billed_amount is null then 'only_ours'
        else 'differs'
    end
{%- endmacro %}
