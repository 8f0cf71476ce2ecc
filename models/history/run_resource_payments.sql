{{ config(meta={'added_columns': {
    'day_ahead_mw': 'decimal(18, 6)', 'real_time_mw': 'decimal(28, 12)', 'real_time_price': 'decimal(28, 12)',
    'buy_back_amount': 'decimal(18, 2)',
}}) }}

{{ for_published_days(ref('int_resource_payments')) }}
