-- The holds and warnings of the rules, for the days of this attempt.
{{ union_of({
    'core': [
        'hold_no_rulebook', 'hold_service_not_in_rulebook', 'hold_unpriced_award', 'hold_loaded_shares',
        'hold_one_qse', 'hold_resource_twice', 'hold_load_twice', 'check_shares_present', 'warn_late_share',
        'warn_unknown_qse', 'warn_unused_quantity', 'warn_unbalanced_trades', 'warn_total_differs',
        'warn_day_ahead', 'warn_no_day_ahead_price', 'warn_award_without_run', 'hold_out_of_range', 'hold_too_large',
        'hold_half_written', 'hold_unlisted_charge', 'warn_report_cut_short',
    ],
    'nodal': [
        'hold_unpriced_failure', 'warn_nodal_cost_unallocated', 'warn_nodal_missing_totals',
        'warn_reconfiguration_over_offer', 'warn_no_telemetry',
    ],
    'rtc': [
        'hold_no_real_time_price', 'warn_real_time_incomplete', 'warn_unknown_awards', 'warn_sced_runs',
        'warn_obligation_gap', 'warn_rtc_missing_totals', 'warn_rtc_positions', 'warn_report_missing',
        'warn_report_drops_resource',
    ],
    'zonal': [
        'hold_zonal_missing_input', 'warn_zonal_capacity', 'warn_zonal_oklaunion', 'warn_zonal_availability_gap',
        'warn_zonal_cost_without_instruction', 'hold_zonal_bid_out_of_range', 'hold_zonal_missing_reading',
        'hold_zonal_default_not_replaced', 'warn_zonal_left_out',
    ],
}) }}
