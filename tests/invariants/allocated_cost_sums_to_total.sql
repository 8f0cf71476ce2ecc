-- Protects against cost that reaches no QSE, or more than one.
{{ standing_findings('allocated_cost_sums_to_total') }}
