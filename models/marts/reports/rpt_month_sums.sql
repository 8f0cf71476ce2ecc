{{ by_charge_type(
    ref('rpt_month_amounts'), 'month, closed_from, closed_until, qse', ['amount', 'later_changes', 'current_amount']
) }}
