{#- A resource's value on a day: that of the day, else of the nearest earlier day, else of the nearest later one. -#}
{% macro nearest(column) -%}
    {%- set day = 'case when ' ~ column ~ ' is not null then operating_day end' -%}
    coalesce(
        max_by({{ column }}, {{ day }}) over (partition by resource order by operating_day),
        min_by({{ column }}, {{ day }}) over (partition by resource)
    )
{%- endmacro %}

{#- An aggregate: the value that all rows share, or null if they differ. -#}
{% macro only_one(value) -%}
    case when min(coalesce({{ value }}, '')) = max(coalesce({{ value }}, '')) then max({{ value }}) end
{%- endmacro %}

{#- Whether a row of resource_days is of the owner, asset, resource and type that the session asks for, if any. -#}
{% macro is_chosen(days) -%}
    {% for name in ['owner', 'asset', 'resource'] -%}
        ({{ asked(name, 'string') }} is null or {{ days }}.{{ name }} = {{ asked(name, 'string') }}) and
    {% endfor -%}
    (
        {{ asked('type', 'string') }} is null or {{ days }}.asset_type = {{ asked('type', 'string') }}
        or {{ asked('type', 'string') }} = 'STORAGE' and {{ days }}.is_storage
    )
{%- endmacro %}

{#- The day or month that the session splits revenue by, as text. Hours are named where they are known. -#}
{% macro asked_period(hours=none) -%}
    case {{ asked('by', 'string') }}
        when 'month' then strftime(operating_day, '%Y-%m')
        when 'day' then cast(operating_day as string)
        {%- if hours %}
            when 'hour' then concat(
                operating_day, ' HE', lpad(cast({{ hours }}.hour_ending as string), 2, '0'),
                if({{ hours }}.repeated_hour, ' repeated', '')
            )
        {%- endif %}
        else ''
    end
{%- endmacro %}

{#- A quotient to the cent, half away from zero; null where the divisor is zero. -#}
{% macro per(dividend, divisor) -%}
    {{ as_money(exact_quotient(
        'cast(' ~ dividend ~ ' as decimal(38, 16))', 'nullif(cast(' ~ divisor ~ ' as decimal(38, 12)), 0)', 2
    )) }}
{%- endmacro %}

{#-
  The capacity of each asset and owner on a day, from rows of resource_days. A train has that of its largest
  configuration, and a charging side has none. A battery that is listed under its old type and its new one counts once.
-#}
{% macro asset_capacities(days) -%}
    {%- set is_new = "(coalesce(asset_type, '') = 'ESR' or " ~ has_new_name('resource') ~ ')' -%}
    select
        operating_day, asset, owner,
        case
            when count(capacity_mw) = count(*)
                then sum(case when is_storage then 0 else capacity_mw end) + max(case when is_storage then capacity_mw else 0 end)
        end as capacity_mw
    from (
        select operating_day, asset, owner, is_storage, case when count(mw) = count(*) then sum(mw) end as capacity_mw
        from (
            select
                operating_day, asset, owner, is_storage, {{ is_new }} as is_of_new_type, train,
                max(case when is_charging_side then 0 else capacity_mw end) as mw
            from {{ days }}
            where is_in_service
            group by operating_day, asset, owner, is_storage, {{ is_new }}, train
        ) as trains
        group by operating_day, asset, owner, is_storage, is_of_new_type
    ) as kinds
    group by operating_day, asset, owner
{%- endmacro %}
