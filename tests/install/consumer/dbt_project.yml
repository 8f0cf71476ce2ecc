# A project that takes ercot-settle as a package, and points it at tables of its own.
name: consumer
profile: consumer
flags:
  send_anonymous_usage_stats: false

vars:
  raw_schema: landing
  raw_determinants: market_values
