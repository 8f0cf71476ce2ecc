{{ for_published_days(ref('int_awards'), 'hour_id service qse market is_rtpc resources_mw amount') }}
