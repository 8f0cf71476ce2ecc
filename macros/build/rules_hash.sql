{#-
  What identifies the rules of a market design: the models that its amounts come from, the macros and vars
  that those use, and its rows of the seeds. Comments, spacing, prose, paths and the names of models and macros are no
  part of it. installed_rules puts the code and the rows together.
-#}

{#- Each seed of the rules, with its columns of prose and the design of a row, which is null for both. -#}
{% macro rule_seeds() %}
    {{ return([
        ('charge_types', 'charge_name, section', 'market_design'),
        ('clock_changes', '', 'null'),
        ('determinants', 'section, meaning', 'market_design'),
        ('rulebooks', 'description', 'market_design'),
        ('services', 'service_name, report_names, sub_types', "case when not is_zonal then 'nodal' end"),
        ('zonal_constants', 'section, meaning', "'zonal'"),
        ('zonal_measures', 'section, meaning', "'zonal'"),
        ('zonal_pools', '', "'zonal'"),
    ]) }}
{% endmacro %}

{#- A hash of the code of `nodal` and of `zonal`, and under `files` one of both with the files of their seeds. -#}
{% macro code_hashes() %}
    {% set hashes, seed_files = {}, {} %}
    {% set listed = rule_seeds() | map('first') | list %}
    {% for design, others in [('nodal', ['zonal']), ('zonal', ['nodal', 'rtc'])] if execute %}
        {% set models, other_seeds = {}, {} %}
        {% for node in sources_of_amounts(others) if node.resource_type == 'model' %}
            {% set foreign = "(?s)[{]%-? call for_family\\('(" ~ others | join('|') ~ ")'\\).*?endcall -?%[}]" %}
            {% do models.update({node.name: without_comments(modules.re.sub(foreign, '', node.raw_code))}) %}
            {% for id in node.depends_on.nodes if id.startswith('seed.') %}
                {% set seed = graph.nodes[id] %}
                {% do (seed_files if seed.name in listed else other_seeds).update({id: seed.checksum.checksum}) %}
            {% endfor %}
        {% endfor %}
        {% set code = without_names(dict(macros_called_by(models), **models)) %}
        {% for kind, name in modules.re.findall("(env_)?var\\(['\"](\\w+)", code | join) %}
            {% do code.append((env_var(name, '') if kind else var(name, '')) ~ ' is ' ~ name) %}
        {% endfor %}
        {% do hashes.update({design: local_md5((code + other_seeds.values() | list) | sort | join)}) %}
    {% endfor %}
    {{ return(dict(hashes, files=local_md5((hashes.values() | list + seed_files.values() | sort) | join))) }}
{% endmacro %}

{#- All that the history's tables read, but for other families and for what only chooses, holds or warns of days. -#}
{% macro sources_of_amounts(other_families) %}
    {% set found = graph.nodes.values() | selectattr('config.meta.has_amounts') | list %}
    {% set seen = found | map(attribute='unique_id') | list %}
    {% for name in ['attempts', 'day_states', 'day_outcomes'] %}{% do seen.append('model.ercot_settle.' ~ name) %}{% endfor %}
    {% for node in found %}
        {% for id in node.depends_on.get('nodes', []) if id in graph.nodes and id not in seen %}
            {% do seen.append(id) %}
            {% if not graph.nodes[id].tags | select('in', other_families) | list %}{% do found.append(graph.nodes[id]) %}{% endif %}
        {% endfor %}
    {% endfor %}
    {{ return(found) }}
{% endmacro %}

{#- How a model is stored changes no amount, so its config goes too. -#}
{% macro without_comments(code) %}
    {{ return(modules.re.sub(
        "('[^'\\n]*')|[{]#[\\s\\S]*?#[}]|/[*][\\s\\S]*?[*]/|--.*|[{][{] config\\(.*\\) [}][}]|(?<=[{][%{])-|-(?=[%}][}])",
        '\\1', code
    )) }}
{% endmacro %}

{#- The code of this project's macros that some code calls, however indirectly, for every engine. -#}
{% macro macros_called_by(code) %}
    {% set found, unread = {}, code.values() | list %}
    {% for text in unread %}
        {% for called in modules.re.findall('(\\w+)\\(', text) | unique if called not in found %}
            {% for name in [called, 'duckdb__' ~ called, 'spark__' ~ called] if name in context.ercot_settle %}
                {% do found.update({name: without_comments(context.ercot_settle[name].macro.macro_sql)}) %}
                {% do unread.append(found[name]) %}
            {% endfor %}
        {% endfor %}
    {% endfor %}
    {{ return(found) }}
{% endmacro %}

{#- Each piece of code without its spacing, and with a hash of the code in the place of each name that it refers to. -#}
{% macro without_names(code) %}
    {% set pieces, labels, texts = {}, {}, [] %}
    {% for name, text in code.items() %}
        {% do pieces.update({name: modules.re.split("((?<=')\\w+(?=')|\\w+(?=\\())|\\s+", text) | select | list}) %}
        {% do labels.update({name: local_md5(pieces[name] | reject('in', code) | join)}) %}
    {% endfor %}
    {% for words in pieces.values() %}
        {% set text %}{% for word in words %}{{ labels.get(word, word) }}{% endfor %}{% endset %}
        {% do texts.append(text) %}
    {% endfor %}
    {{ return(texts) }}
{% endmacro %}
