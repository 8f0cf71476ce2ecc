{{ for_published_days(ref('int_day_ahead_charges'), 'hour_id service qse is_computed quantity_mw amount') }}
