models:
  - name: stg_catalogue
    description: The catalogue with each service written out. One row for each market design and determinant.
  - name: stg_days
    description: The days that this attempt examines. One row for each day.
  - name: stg_day_determinants
    description: What each determinant is under each day's rulebook. One row for each day and determinant.
  - name: stg_values
    description: The loaded values in force. One row for each key of a determinant.
  - name: stg_samples
    description: The samples in force. One row for each sample.
  - name: stg_changed_days
    description: Published days whose input differs from that of their last run. One row for each day.
  - name: stg_half_written_loads
    description: Loads whose rows do not match their coverage. One row for each load and day.
  - name: stg_zonal_bids
    description: The zonal bids in force. One row for each bid.
  - name: stg_zonal_loads
    description: The loads behind zonal obligations. One row for each position in the log, hour and QSE.
  - name: stg_zonal_other_days
    description: What the zonal rules read from the days around. One row for each value.
  - name: stg_zonal_published_prices
    description: The clearing prices that runs of the day before published. One row for each hour and service.
  - name: stg_zonal_same_hours
    description: The earlier hour whose share each hour borrows. One row for each hour.
  - name: hours
    description: The calendar of loaded days. One row for each hour.
