{#- After each build: say which days it published, and which are held or waiting. -#}
{% macro finish_build(results) %}
    {% set states, day_log = stored('day_states'), stored('day_log') %}
    {% if not (execute and flags.WHICH in ['build', 'run'] and load_relation(states)) %}{{ return('') }}{% endif %}
    {% set last_step = results | selectattr('node.unique_id', 'eq', 'model.ercot_settle.day_log')
        | selectattr('status', 'eq', 'success') | rejectattr('message', 'eq', 'NO-OP') | list %}
    {% set of_this_build = 'attempt_id = (select max(attempt_id) from ' ~ stored('attempts') ~ ')' if last_step else 'false' %}

    {% set said = [] %}
    {% for words, rows in [
        ('Published {}.', day_log ~ " where outcome = 'published' and " ~ of_this_build),
        ('No value had changed on {}.', day_log ~ " where outcome = 'unchanged' and " ~ of_this_build),
        ('Held: {}. marts.fct_findings has the causes.', states ~ " where status = 'held'"),
        ('Waiting for a whole build: {}.', states ~ " where status = 'waiting' and has_new_input"),
        ('Waiting for quantities: {}.', states ~ " where status = 'waiting' and not has_new_input"),
    ] %}
        {% set days = run_query('select operating_day from ' ~ rows).columns[0].values() %}
        {% if days %}
            {% do said.append(words.format(list_of_days(days))) %}
        {% elif loop.first %}
            {% do said.append('No run was published.') %}
        {% endif %}
    {% endfor %}
    {% if not run_query('select 1 from ' ~ states ~ ' where status is not null limit 1').rows %}
        {% set said = ['Nothing is loaded. Load files with `ercot-settle load PATH`, such as examples/market, and build again.'] %}
    {% endif %}

    {% if last_step %}{% do warn_of_the_last_step(of_this_build) %}{% endif %}
    {% set copy = 'In the copy for development: ' if project_name == 'ercot_settle' and target.name == 'dev' else '' %}
    {% do log('ercot-settle: ' ~ copy ~ said | join(' '), info=true) %}
{% endmacro %}

{% macro warn_of_the_last_step(of_this_build) %}
    {% set day_log = stored('day_log') %}
    {% set asked = run_query(
        'select operating_day from ' ~ stored('stg_days')
        ~ ' left join ' ~ day_log ~ ' using (attempt_id, operating_day) where outcome is null and is_again'
    ).rows %}
    {% if asked %}
        {% do exceptions.warn(
            'Not settled again, since their rules were not built: ' ~ list_of_days(asked | map('first')) ~ '. Ask for them anew.'
        ) %}
    {% endif %}
    {% for (message,) in run_query(changes_of_rules(day_log, of_this_build)).rows %}
        {% do exceptions.warn(message) %}
    {% endfor %}
{% endmacro %}

{% macro list_of_days(days) %}
    {% set days = days | map('string') | sort %}
    {% set shown = 'from ' ~ days[0] ~ ' to ' ~ days[-1] if days[5:] else days | join(', ') %}
    {{ return(days | length ~ (' days (' if days[1:] else ' day (') ~ shown ~ ')') }}
{% endmacro %}

{#- After day_log's insert. A scheduler must not take an attempt that was ended for one that succeeded. -#}
{% macro fail_if_unpublished() %}
    {% do fail_as_displaced(
        'select 1 from ' ~ stored('day_outcomes') ~ ' where attempt_id not in (select attempt_id from ' ~ this ~ ')'
    ) %}
{% endmacro %}

{#- Before it. A last layer has nothing to publish, yet the attempt before the latest asked for days again, in vain. -#}
{% macro fail_if_again_was_dropped() %}
    {% set attempts, logged = stored('attempts'), '(select attempt_id from ' ~ this ~ ')' %}
    {% if 'model.ercot_settle.attempts' not in selected_resources %}
        {% do fail_as_displaced(
            'select 1 from ' ~ attempts ~ ' as asked inner join ' ~ this ~ ' as logged'
            ~ ' on logged.operating_day between asked.again_first_day and asked.again_last_day'
            ~ ' where asked.attempt_id + 1 = (select max(attempt_id) from ' ~ attempts ~ ')'
            ~ ' and asked.attempt_id not in ' ~ logged
            ~ ' and not exists (select 1 from ' ~ stored('day_outcomes') ~ ' where attempt_id not in ' ~ logged ~ ')'
        ) %}
    {% endif %}
{% endmacro %}

{% macro fail_as_displaced(signs) %}
    {% if execute and run_query(signs ~ ' limit 1').rows %}
        {{ exceptions.raise_compiler_error(
            'Nothing was published: since this attempt began, the rules were edited, or another build, a dry run or '
            ~ '`ercot-settle settle` took its place. Run dbt build, with the same vars.'
        ) }}
    {% endif %}
{% endmacro %}
