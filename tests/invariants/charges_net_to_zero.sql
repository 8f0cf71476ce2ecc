-- Protects ERCOT's neutrality: it pays out what it collects.
{{ standing_findings('charges_net_to_zero') }}
