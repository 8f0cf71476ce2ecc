models:
  - name: rpt_run_changes
    description: What `statement --day` details. One row for each pair of a day's runs, and charge.
  - name: rpt_run_change_sums
    description: What `statement --day` prints. One row for each pair of a day's runs, QSE and charge type, and a total.
  - name: rpt_month_days
    description: How the days of a month stand. One row for each day.
  - name: rpt_month_amounts
    description: What `statement --month` details. One row for each day, QSE and charge type.
  - name: rpt_month_sums
    description: What `statement --month` prints. One row for each month, QSE and charge type, and a total.
  - name: rpt_extracts
    description: What `extract` writes. One row for each value.
  - name: rpt_paired_inputs
    description: The inputs that `reconcile` compares. One row for each key that either side has.
  - name: rpt_results
    description: What `extract --results` writes. One row for each value.
  - name: rpt_missing_statements
    description: What `reconcile` lists once it is due. One row for each day, QSE and kind of statement.
  - name: rpt_late_filings
    description: What `load` warns of. One row for each filing and day that is past its deadline.
  - name: rpt_differences
    description: The causes of differences. One row for each amount that is not ours.
  - name: rpt_causes
    description: What `reconcile` leads with. One row for each cause.
  - name: rpt_claim_days
    description: The parts of claims. One row for each day, code, state and filing.
  - name: rpt_claims
    description: What `disputes` prints. One row for each month, code, state and filing.
  - name: rpt_dispute_forms
    description: What `disputes --out` writes. One row for each dispute to file.
  - name: rpt_estimates
    description: What `statement --estimate` adds. One row for each run, hour, QSE and service without DAxxAMT.
  - name: rpt_changed_inputs
    description: What `statement --versions` shows of extracts. One row for each input and channel that changed it.
  - name: rpt_chosen
    description: The resources that a command asks for. One row for each day, resource and QSE.
  - name: rpt_league
    description: What `revenue` ranks. One row for each period, asset and owner, and one for all assets.
  - name: rpt_revenue_lines
    description: The statement of a resource or an asset. One row for each period, service and market.
  - name: rpt_revenue_ties
    description: What `revenue --qse` ties out to. One row for each QSE.
  - name: rpt_revenue_changes
    description: What `statement --owner` shows of earlier months. One row for each run and asset.
  - name: rpt_owner_days
    description: How far an owner's days are billed. One row for each day.
  - name: rpt_run_rules
    description: What `status` and `explain` say of other rules. One row for each run.
  - name: rpt_charge_gaps
    description: The charges that warnings touch. One row for each run, warning and charge type.
  - name: rpt_resource_gaps
    description: The resources whose revenue warnings touch. One row for each day, warning and resource.
