{{ for_published_days(
    ref('int_averages'),
    'hour_id, settlement_interval, determinant, service, qse, resource, average, sample_count, load_id'
) }}
