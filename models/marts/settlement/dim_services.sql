select service, service_name, first_rulebook, is_zonal
from {{ ref('services') }}
