-- Every sum over all QSEs that this attempt computed, and the prices derived from them. These are public.
{{ union_of({
    'core': ['int_common_totals'],
    'nodal': ['int_nodal_public_totals'],
    'rtc': ['int_rtc_public_totals'],
}) }}
