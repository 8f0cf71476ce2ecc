{#-
  A sentence for each market design whose runs that meet `is_new` have other rules than its last run before them.
  The command renders this file too.
-#}
{% macro changes_of_rules(day_log, is_new) -%}
    select
        concat(
            'The new runs were published under other rules (', new_hash, ') than the last run before them (',
            coalesce(old_hash, 'not recorded'), '). `ercot-settle whatif` shows what that would change on earlier days.'
        )
    from (
        select
            max(case when is_new then rules_hash end) as new_hash,
            nullif(max_by(coalesce(rules_hash, ''), case when not is_new then attempt_id end), '') as old_hash
        from (select *, {{ is_new }} as is_new from {{ day_log }} where outcome = 'published') as runs
        group by rulebook like 'zonal%'
        having bool_or(is_new) and not bool_and(is_new)
    ) as designs
    where new_hash is distinct from old_hash
{%- endmacro %}
