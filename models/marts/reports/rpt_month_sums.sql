{{ by_charge_type(ref('rpt_month_amounts'), 'month, qse', ['amount', 'later_changes', 'current_amount']) }}
