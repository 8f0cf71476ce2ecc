models:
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
  - name: run_performance
    description: Each day's part of the zonal performance measures. One row for each attempt, day and measure.
