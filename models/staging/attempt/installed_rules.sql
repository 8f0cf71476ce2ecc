-- What identifies the installed rules of each market design: their code, and their rows of the seeds.
{{ config(materialized='ephemeral') }}
{% set hashes = code_hashes() %}

with seed_rows as (
    {% for seed, prose, design in rule_seeds() %}
        {{ '' if loop.first else 'union all' }}
        {% for market in ['nodal', 'zonal'] %}
            {{ '' if loop.first else 'union all' }}
            select '{{ market }}' as market_design, line
            from ({{ rows_as_text(
                '(select * from ' ~ ref(seed) ~ " where coalesce(" ~ design ~ ", '" ~ market ~ "') = '" ~ market ~ "')",
                prose
            ) }}) as lines
        {% endfor %}
    {% endfor %}
)

select
    {% for market in ['nodal', 'zonal'] %}
        substring(md5(concat(
            '{{ hashes[market] }}', {{ joined_in_order("case when market_design = '" ~ market ~ "' then line end") }}
        )), 1, 16) as {{ market }}_rules_hash,
    {% endfor %}
    '{{ hashes.files }}' as files_hash
from seed_rows
