models:
  - name: rpt_run_changes
    description: What `statement --day` details. One row for each pair of a day's runs, and charge.
  - name: rpt_run_change_sums
    description: What `statement --day` prints. One row for each pair of a day's runs, QSE and charge type, and a total.
  - name: rpt_closing_runs
    description: The run with which a day closes its month. One row for each close and day.
  - name: rpt_month_days
    description: How the days of a month stand. One row for each close and day.
  - name: rpt_month_amounts
    description: What `statement --month` details. One row for each close, day, QSE and charge type.
  - name: rpt_month_sums
    description: What `statement --month` prints. One row for each close, QSE and charge type, and a total.
  - name: rpt_extracts
    description: What `extract` writes. One row for each value.
  - name: rpt_paired_inputs
    description: The inputs that `reconcile` compares. One row for each key that either side has.
  - name: rpt_results
    description: What `extract --results` writes. One row for each value.
