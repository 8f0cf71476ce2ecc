-- Protects against load that is charged twice or not at all.
{{ standing_findings('shares_sum_to_one') }}
