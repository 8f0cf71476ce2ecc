{{ for_published_days(
    ref('int_day_ahead_charges'), 'hour_id, service, qse, is_computed, daxxq as quantity_mw, daxxamt as amount'
) }}
