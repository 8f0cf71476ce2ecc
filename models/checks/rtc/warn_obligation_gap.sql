select
    {{ warning(
        'obligation_gap',
        'DAxxO sums to {obligation_mw:n} MW but DAPCxxQTOT is {dapcxxqtot:n} MW, so DARTPCxxAMT does not sum to zero.',
        'hour service', 'DAPCxxQTOT'
    ) }}
from {{ ref('int_rtc_reallocation_totals') }}
where scope = 'market' and total_load_mwh is not null and obligation_mw <> dapcxxqtot
