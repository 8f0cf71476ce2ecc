models:
  - name: stg_catalogue
    description: The catalogue with each service written out. One row for each market design and determinant.
  - name: stg_days
    description: The days that this attempt examines. One row for each day.
  - name: stg_day_determinants
    description: What each determinant is under each day's rulebook. One row for each day and determinant.
  - name: stg_values
    description: The loaded values in force. One row for each key of a determinant.
  - name: stg_sparse_values
    description: The values that are used, but for the most numerous. One row for each key of a determinant.
  - name: stg_samples
    description: The samples in force. One row for each sample.
  - name: stg_changed_days
    description: Published days whose input differs from that of their last run. One row for each day.
  - name: int_sced_reports
    description: The timestamps of SCED reports. One row for each.
  - name: int_sced_listings
    description: The resources that SCED reports list. One row for each day, service, QSE and resource.
  - name: stg_half_written_loads
    description: Loads whose rows do not match their coverage. One row for each load and day.
