models:
  - name: day_log
    description: What attempts did. Its insert publishes their runs. One row for each attempt and day.
  - name: day_states
    description: Where days stand now. One row for each day.
  - name: runs
    description: The published runs. One row for each run.
  - name: computed_values
    description: What runs computed or averaged. One row for each attempt and value.
  - name: charges
    description: The charges of runs, however they are kept. One row for each attempt and charge.
  - name: run_listed_charges
    description: The charges of runs that no wide row holds. One row for each attempt and charge.
  - name: run_determinants
    description: The computed determinants of runs that no wide row holds. One row for each attempt and value.
  - name: run_shares
    description: The computed shares of runs. One row for each attempt, hour or interval, and QSE.
  - name: run_awards
    description: The awards and capacity payments of runs. One row for each attempt, hour, service, QSE and market.
  - name: run_day_ahead_charges
    description: The day-ahead quantities and charges of runs. One row for each attempt, hour, service and QSE.
  - name: run_allocations
    description: The obligations, prices and allocations of runs. One row for each attempt, hour, service and QSE.
  - name: run_resource_payments
    description: What resources earned in runs. One row for each attempt, hour, service, resource and market.
  - name: run_averages
    description: The averages of samples that runs used. One row for each attempt and value.
  - name: run_daily_amounts
    description: The daily sums of runs. One row for each attempt, day, QSE, charge type and market.
  - name: run_findings
    description: The findings of runs and of held days. One row for each attempt and finding.
  - name: run_lacks
    description: What zonal runs lacked of earlier days. One row for each attempt, day, earlier day and need.
  - name: run_market_hours
    description: The prices and costs of runs. One row for each attempt, hour and service.
  - name: run_constants
    description: The zonal constants that runs used. One row for each attempt and constant.
  - name: run_contents
    description: The kinds of amounts that runs have. One row for each attempt and day.
  - name: incomplete_pages
    description: Pages of the API whose other pages are missing. One row for each load.
  - name: page_gaps
    description: Days of pages of the API whose other pages are missing. One row for each day and query.
  - name: run_gaps
    description: What runs lack. One row for each run and cause.
  - name: run_completeness
    description: How much of its day each run settles. One row for each run.
  - name: charge_names
    description: The charge types with each service written out. One row for each.
  - name: run_names
    description: Who has results in runs. One row for each attempt, day, QSE and resource.
  - name: run_performance
    description: Each day's part of the zonal performance measures. One row for each attempt, day and measure.
  - name: resource_hours
    description: What resources earned in the latest runs. A row for the day-ahead market, and one for real time.
  - name: resource_attributes
    description: What is known of each resource beside its QSE. One row for each resource.
  - name: resource_amounts
    description: DAxxRAMT and RTxxRAMT. One row for each attempt, hour, resource and name.
