{{ for_published_days(ref('int_listed_charges')) }}
