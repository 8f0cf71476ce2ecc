{{ for_published_days(
    ref('int_capacity_payments'), 'hour_id, service, qse, market, is_rtpc, resources_mw, pcxxamt as amount'
) }}
