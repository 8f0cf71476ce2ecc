select
    {{ hold(
        'half_written_load',
        'Load {load_id} is half written: its rows do not match coverage.row_count. Write the rest, or unload it.'
    ) }}
from {{ ref('stg_half_written_loads') }}
