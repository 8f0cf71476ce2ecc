{{ by_charge_type(
    ref('rpt_run_changes'), 'operating_day, run_number, against_run_number, qse',
    ['amount', 'previous_amount', 'bill_amount']
) }}
