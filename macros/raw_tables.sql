{#- The stored format. The command renders this file too, so it uses nothing of dbt's. -#}

{% macro format_version() -%} 2 {%- endmacro %}

{% macro raw_table_names() -%}
    format loads coverage replacements determinants samples bids resources reported_qses billed
    extract_codes extract_headers extract_channels corrections sced_runs pages paged_offers compared_inputs
    outrun_inputs statements other_charges invoice_lines calendar_rows filings resource_attributes
{%- endmacro %}

{% macro raw_columns(table) -%}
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
        'invoice_lines': 'load_id int, line bigint, invoice_id string, qse string, invoice_date date, due_date date,
            payout_date date, operating_day date, statement string, kind string, statement_id string, channel int,
            amount decimal(18, 2)',
        'calendar_rows': 'load_id int, line bigint, kind string, operating_day date, channel int, post_date date,
            dispute_date date, invoice_date date, due_date date, payout_date date',
        'filings': 'load_id int, line bigint, qse string, charge_type string, first_day date, last_day date,
            filed_on date, dispute_id string, status string, resolution string',
        'resource_attributes': 'load_id int, resource string, is_own boolean, operating_day date,
            resource_type string, capacity_mw decimal(18, 6), owner string',
    }[table] }}
{%- endmacro %}
