{{ for_published_days(ref('int_resource_payments')) }}
