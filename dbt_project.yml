name: ercot_settle
config-version: 2
require-dbt-version: ">=1.11.0"
profile: ercot_settle

model-paths: [models]
seed-paths: [seeds]
macro-paths: [macros]
test-paths: [tests/invariants]
clean-targets: [target, logs]

flags:
  send_anonymous_usage_stats: false

on-run-start:
  - "{{ ercot_settle.start_build() }}"
on-run-end:
  - "{{ ercot_settle.finish_build(results) }}"

seeds:
  ercot_settle:
    +schema: rule_tables
    +full_refresh: true  # so that a new version may give a seed other columns

# The folders are the layers, in the order in which they are built. In a model's meta:
#   working: it belongs to one attempt. A new attempt drops it, and the command keeps it in memory.
#   joined: it is a working table that joins the families of rules.
#   has_amounts: its code, and that of all it reads, is part of `rules_hash`.
models:
  ercot_settle:
    +materialized: table
    staging:
      +schema: staging
      +meta: {working: true}
      hours: &stored
        +schema: run_history
        +materialized: append_only
        +pre-hook: "{{ ercot_settle.refuse_clone() }}"
      attempt:
        +schema: run_history
        +materialized: view
        +meta: {working: false}
        attempts: *stored
      zonal: {+tags: zonal}
    intermediate:
      +schema: intermediate
      +meta: {working: true}
      inputs:
        +materialized: view
        nodal: {+tags: nodal}
        rtc: {+tags: rtc}
        zonal: {+tags: zonal}
      nodal: {+tags: nodal}
      rtc: {+tags: rtc}
      zonal: {+tags: zonal}
    checks:
      +schema: checks
      +meta: {working: true, joined: true}
      inputs: {+schema: intermediate, +meta: {joined: false}}
      sums: {+schema: intermediate}
      common: {+materialized: ephemeral}
      nodal: {+materialized: ephemeral, +tags: nodal}
      rtc: {+materialized: ephemeral, +tags: rtc}
      zonal: {+materialized: ephemeral, +tags: zonal}
    publish:
      +schema: checks
      day_log: *stored
      day_outcomes: {+meta: {working: true, joined: true}}
      results: {+materialized: ephemeral}
      zonal: {+schema: intermediate, +tags: zonal, +meta: {working: true}}
      history: {<<: *stored, +meta: {has_amounts: true}, run_findings: {+meta: {has_amounts: false}}}
    marts:
      +schema: marts
      +materialized: view
      +contract: {enforced: true}
      +persist_docs: {relation: true, columns: true}
      settlement:
        base: &base
          +schema: run_history
          +contract: {enforced: false}
          +persist_docs: {relation: false, columns: false}
      assets:
        +tags: assets
        base:
          <<: *base
          # Spark takes minutes to plan views that stand on so many others.
          +materialized: &deep "{{ 'table' if target.type == 'spark' else 'view' }}"
      billing:
        +tags: billing
        base:
          <<: *base
          +materialized: *deep
      reports:
        <<: *base
        +schema: reports
        +enabled: "{{ (target.type == 'duckdb') | as_bool }}"  # as the commands that print them are

data_tests:
  ercot_settle:
    holds:
      +severity: "{{ 'warn' if var('holds_fail', true) | string | lower == 'false' else 'error' }}"
