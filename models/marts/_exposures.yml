exposures:
  - name: parquet_export
    label: Parquet export
    type: dashboard
    description: What `ercot-settle export` writes for BI tools, which cannot share the database with a build.
    owner: {name: ercot-settle}
    depends_on:
      - ref('dim_charge_types')
      - ref('dim_days')
      - ref('dim_determinants')
      - ref('dim_hours')
      - ref('dim_qses')
      - ref('dim_resources')
      - ref('dim_services')
      - ref('fct_bill_amounts')
      - ref('fct_charge_history')
      - ref('fct_charges')
      - ref('fct_cost_allocations')
      - ref('fct_days')
      - ref('fct_determinants')
      - ref('fct_findings')
      - ref('fct_market_hours')
      - ref('fct_monthly_charges')
      - ref('fct_resource_revenue')
      - ref('fct_runs')
      - ref('fct_variances')
      - ref('fct_performance')
      - ref('fct_invoice_lines')
      - ref('fct_disputes')
      - ref('fct_statements')
      - ref('dim_billing_dates')
      - ref('fct_close')
      - ref('fct_cash')
      - ref('dim_assets')

  - name: html_report
    label: HTML report
    type: analysis
    description: The page that `ercot-settle report` writes.
    owner: {name: ercot-settle}
    depends_on:
      - ref('fct_bill_amounts')
      - ref('fct_market_hours')
      - ref('fct_runs')
      - ref('fct_days')
      - ref('fct_findings')
      - ref('fct_variances')
      - ref('dim_charge_types')

  - name: qse_statements
    label: Statements and disputes
    type: application
    description: What `ercot-settle statement` and `ercot-settle reconcile` print and write.
    owner: {name: ercot-settle}
    depends_on:
      - ref('fct_charge_history')
      - ref('fct_bill_amounts')
      - ref('fct_runs')
      - ref('fct_days')
      - ref('fct_variances')
