-- Protocols 6.10.5.2 to 6.10.5.4: a day's part of the measures of a QSE's regulation, energy and frequency response.
select {{ measure('regulation', 'count(case when is_within then 1 end)', 'count(*)') }}
from {{ ref('int_zonal_regulation_periods') }}
group by operating_day, qse
union all
select {{ measure('balancing_energy', 'count(case when is_followed then 1 end)', 'count(is_followed)') }}
from {{ ref('int_zonal_interval_errors') }}
group by operating_day, qse
union all
select {{ measure('frequency_response', 'sum(answered)', 'count(answered)') }}
from {{ ref('int_zonal_events') }}
group by operating_day, qse
union all
select {{ measure('bul_control', 'excess_mwh') }} from {{ ref('int_zonal_balancing_control') }}
union all
select {{ measure('bul_delivery', 'delivered_mwh', 'signal_mwh') }} from {{ ref('int_zonal_balancing_control') }}
