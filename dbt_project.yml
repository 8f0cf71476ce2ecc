name: ercot_settle
version: "0.1.0"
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
  - "{{ ercot_settle.prepare_database() }}"

seeds:
  ercot_settle:
    +schema: rule_tables
    +full_refresh: true  # so that a new version may give a seed other columns

models:
  ercot_settle:
    +materialized: working_table
    staging:
      # The command keeps the tables of an attempt in memory. Only the history and the marts need to last.
      +database: &work "{{ env_var('ERCOT_SETTLE_WORK_DATABASE', '') or target.get('database') or '' }}"
      +schema: staging
      log: {+database: "{{ target.get('database') or '' }}", +schema: run_history, +materialized: append_only}
      zonal: {+tags: zonal}
    intermediate:
      +database: *work
      +schema: intermediate
      +persist_docs: {columns: "{{ (env_var('ERCOT_SETTLE_WORK_DATABASE', '') == '') | as_bool }}"}
      inputs:
        +materialized: working_view
        nodal: {+tags: nodal}
        rtc: {+tags: rtc}
        zonal: {+tags: zonal}
      nodal: {+tags: nodal}
      rtc: {+tags: rtc}
      zonal: {+tags: zonal}
      results:
        nodal: {+tags: nodal}
        rtc: {+tags: rtc}
        zonal: {+tags: zonal}
    checks:
      +database: *work
      +schema: checks
      common: {+materialized: ephemeral}
      nodal: {+materialized: ephemeral, +tags: nodal}
      rtc: {+materialized: ephemeral, +tags: rtc}
      zonal: {+materialized: ephemeral, +tags: zonal}
    history:
      +schema: run_history
      +materialized: append_only
    billing:
      +schema: run_history
      # Spark takes minutes to plan views that stand on so many others.
      +materialized: "{{ 'table' if target.type == 'spark' else 'view' }}"
      +tags: published
    marts:
      +schema: marts
      +materialized: view
      +contract: {enforced: true}
      +persist_docs: {relation: true, columns: true}
    reports:
      +schema: reports
      +materialized: view
      +enabled: "{{ (target.type == 'duckdb') | as_bool }}"  # as the commands that print them are

data_tests:
  ercot_settle:
    holds:
      +severity: "{{ 'warn' if var('holds_fail', true) | string | lower == 'false' else 'error' }}"
