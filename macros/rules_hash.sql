{#-
  What identifies the rules of a market design: its models, the macros that they compute with, and its rows of the
  seeds. Comments, spacing and prose are no part of it. The command renders this file too, so beside `modules.re` and
  `local_md5` it uses nothing of dbt's.
-#}

{% macro rule_seeds() -%} clock_changes determinants rulebooks services zonal_constants zonal_measures zonal_pools {%- endmacro %}

{#- `sources` maps the paths of SQL files to their text, and `seeds` the names of rule_seeds to their rows. -#}
{% macro rules_hash(design, sources, seeds) -%}
    {%- set foreign = '/zonal/' if design == 'nodal' else '/(nodal|rtc)/' -%}
    {%- set rules = 'models/intermediate/|macros/(arithmetic|inputs|rows|wide_rows|adapters/division)[.]' -%}
    {%- set parts = [] -%}
    {%- for path, text in sources.items() if modules.re.match(rules, path) and not modules.re.search(foreign, path) -%}
        {%- set code = modules.re.sub('[{]#[\\s\\S]*?#[}]|/[*][\\s\\S]*?[*]/|--.*|\\s+', '', text) -%}
        {%- for piece in modules.re.split('[{]%-?macro', code) if piece -%}
            {{- parts.append(path ~ piece) or '' -}}
        {%- endfor -%}
    {%- endfor -%}
    {%- for name, rows in seeds.items() if design == 'zonal' or not name.startswith('zonal') -%}
        {%- for row in rows
            if row.get('market_design', design) == design and (design == 'nodal' or row.get('is_zonal') != 'false') -%}
            {%- set cells = dict(
                row, description='', meaning='', section='', service_name='', report_names='', sub_types=''
            ).values() -%}
            {#- The database writes 0.8 as 0.800. -#}
            {{- parts.append(name ~ modules.re.sub('([.][0-9]*[1-9])0*,|[.]0*,', '\\1,', cells | join(',') ~ ',')) or '' -}}
        {%- endfor -%}
    {%- endfor -%}
    {{- local_md5(parts | sort | join('\n'))[:16] -}}
{%- endmacro %}
