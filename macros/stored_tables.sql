{#-
  The stored format: the tables that only grow, with their columns, as JSON. Creating what is missing migrates a
  database. The command renders this file too, so it uses nothing of dbt's.
-#}

{% macro format_version() -%} 3 {%- endmacro %}

{#- Another pipeline may fill these, so a new format adds tables and changes none. -#}
{% macro raw_tables() -%}
    {%- set hour = 'load_id int, line bigint, operating_day date, hour_ending int, repeated_hour boolean' -%}
    {%- set value = hour ~ ', settlement_interval int, determinant string, qse string, resource string,
        zone string, market string, value decimal(28, 12), fills_gap boolean' -%}
    {%- set statement = 'load_id int, line bigint, operating_day date, qse string, statement string, issued timestamp,
        channel int' -%}
    {{ {
        'format': 'version int',
        'loads': 'load_id int, command_id int, action string, withdrawn_load_id int, file_name string,
            sha256 string, layout string, loaded_at timestamp, row_count bigint,
            added bigint, changed bigint, removed bigint',
        'coverage': 'load_id int, kind string, operating_day date, determinant string, row_count bigint,
            is_unchanged boolean',
        'replacements': 'load_id int, kind string, operating_day date, determinant string, qse string,
            resource string, market string, before_load_id int',
        'determinants': value,
        'samples': 'load_id int, line bigint, operating_day date, sampled_at_utc timestamp,
            determinant string, qse string, resource string, value decimal(18, 6)',
        'bids': hour ~ ', service string, qse string, price decimal(18, 6), mw decimal(18, 6), link string',
        'resources': 'load_id int, line bigint, resource string, qse string, first_day date, last_day date',
        'reported_qses': 'load_id int, operating_day date, resource string, qse string',
        'billed': hour ~ ', settlement_interval int, qse string, charge_type string, amount decimal(18, 2),
            statement string, issued timestamp, channel int',
        'extract_codes': 'load_id int, line bigint, code_kind string, uid string, code string',
        'extract_headers': 'load_id int, line bigint, extract_table string, uid string, channel int, qse string,
            determinant_uid string, resource_uid string, market_uid string, zone_uid string',
        'extract_channels': 'load_id int, operating_day date, determinant string, qse string, channel int',
        'extract_series': 'load_id int, operating_day date, determinant string, qse string, market string, channel int,
            role string, replaced_load_id int',
        'listings': 'load_id int, kind string, operating_day date, qse string, resource string, is_whole boolean,
            first_hour_ending int, last_hour_ending int, first_run_utc timestamp, last_run_utc timestamp,
            is_industrial boolean',
        'corrections': hour ~ ', settlement_interval int, sampled_at_utc timestamp, determinant string,
            market string, corrected_at timestamp, original decimal(28, 12)',
        'sced_runs': 'load_id int, operating_day date, sampled_at_utc timestamp',
        'pages': 'load_id int, query_id string, page int, page_count int',
        'paged_offers': hour ~ ', determinant string, qse string, offer string, value decimal(28, 12)',
        'compared_inputs': value,
        'outrun_inputs': value ~ ', channel int',
        'statements': statement ~ ', kind string, statement_id string, statement_total decimal(18, 2),
            net_amount decimal(18, 2)',
        'other_charges': statement ~ ', charge_type string, amount decimal(18, 2)',
        'printed_amounts': 'load_id int, line bigint, charge_type string, channel int, statement_type string,
            amount decimal(18, 2), bill_amount decimal(18, 2)',
        'filing_details': 'load_id int, line bigint, amount decimal(18, 2), answered_on date',
        'invoice_lines': 'load_id int, line bigint, invoice_id string, qse string, invoice_date date, due_date date,
            payout_date date, operating_day date, statement string, kind string, statement_id string, channel int,
            amount decimal(18, 2)',
        'calendar_rows': 'load_id int, line bigint, kind string, operating_day date, channel int, post_date date,
            dispute_date date, invoice_date date, due_date date, payout_date date',
        'filings': 'load_id int, line bigint, qse string, charge_type string, first_day date, last_day date,
            filed_on date, dispute_id string, status string, resolution string',
        'resource_terms': 'load_id int, line bigint, resource string, first_day date, last_day date,
            resource_type string, capacity_mw decimal(18, 6), owner string, asset string',
        'resource_attributes': 'load_id int, resource string, is_own boolean, operating_day date,
            resource_type string, capacity_mw decimal(18, 6), owner string',
    } | tojson }}
{%- endmacro %}

{#- A new format may add columns to these too. They are null in the rows of earlier runs. -#}
{% macro history_tables() -%}
    {%- set day = 'attempt_id int, operating_day date' -%}
    {%- set hour = day ~ ', hour_id int' -%}
    {%- set interval = hour ~ ', settlement_interval int' -%}
    {%- set keys = interval ~ ', service string, qse string, resource string, zone string, market string' -%}
    {{ {
        'attempts': 'attempt_id int, started_at timestamp, log_position int, requested_rulebook string,
            requested_scope string, default_scope string, again_first_day date, again_last_day date,
            only_first_day date, only_last_day date, nodal_rules_hash string, zonal_rules_hash string,
            files_hash string',
        'hours': 'operating_day date, hour_id int, hour_of_day int, hour_ending int, repeated_hour boolean',
        'day_log': day ~ ', log_position int, outcome string, run_number int, rulebook string, scope string,
            recorded_at timestamp, version string, rules_hash string',
        'run_allocations': hour ~ ', service string, qse string, obligation_symbol string,
            load_ratio_share decimal(28, 12), obligation_mw decimal(28, 12), quantity_mw decimal(28, 12),
            price decimal(28, 12), amount decimal(18, 2)',
        'run_averages': interval ~ ', determinant string, service string, qse string, resource string,
            average decimal(28, 12), sample_count bigint, load_id int',
        'run_awards': hour ~ ', service string, qse string, market string, is_rtpc boolean,
            resources_mw decimal(18, 6), amount decimal(18, 2)',
        'run_constants': 'attempt_id int, name string, value decimal(10, 3)',
        'run_daily_amounts': day ~ ', qse string, charge_type string, symbol string, service string, market string,
            amount decimal(18, 2)',
        'run_day_ahead_charges': hour ~ ', service string, qse string, is_computed boolean,
            quantity_mw decimal(18, 6), amount decimal(18, 2)',
        'run_determinants': keys ~ ', determinant string, value decimal(28, 12)',
        'run_findings': interval ~ ', service string, qse string, severity string, code string, determinant string,
            message string, resource string, amount_at_stake decimal(18, 2)',
        'run_lacks': day ~ ', earlier_day date, need string',
        'run_listed_charges': keys ~ ', symbol string, charge_type string, amount decimal(18, 2), is_loaded boolean',
        'run_market_hours': hour ~ ', service string, day_ahead_price decimal(28, 12),
            real_time_price decimal(28, 12), capacity_cost decimal(18, 2), failure_charges decimal(18, 2),
            real_time_cost decimal(18, 2)',
        'run_performance': day ~ ', period string, qse string, resource string, measure string,
            numerator decimal(28, 12), denominator decimal(28, 12), passes_if string, threshold decimal(28, 12),
            least_denominator decimal(18, 6)',
        'run_resource_payments': hour ~ ', service string, qse string, resource string,
            day_ahead_amount decimal(18, 2), real_time_amount decimal(18, 2), day_ahead_mw decimal(18, 6),
            real_time_mw decimal(28, 12), real_time_price decimal(28, 12), buy_back_amount decimal(18, 2)',
        'run_shares': interval ~ ', qse string, share decimal(28, 12)',
    } | tojson }}
{%- endmacro %}

{#- A pattern for the name and the type of each column in those lists. -#}
{% macro column_pattern() -%} (\w+) (\w+(?:\(.*?\))?) {%- endmacro %}

{#-
  The zonal constants, once for each attempt that published a zonal day.
  Format 1 did not keep them, so a migration gives its runs those of the seed, as its last build left it.
-#}
{% macro constants_of_attempts(outcomes, constants) -%}
    select attempts.attempt_id, constants.name, constants.value
    from (
        select distinct attempt_id from {{ outcomes }}
        where outcome = 'published' and rulebook like 'zonal%'
    ) as attempts
    cross join {{ constants }} as constants
{%- endmacro %}
