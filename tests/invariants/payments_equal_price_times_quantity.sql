-- Protects against a payment at the wrong price.
{{ standing_findings('payments_equal_price_times_quantity') }}
