{{ for_published_days(ref('int_determinants')) }}
