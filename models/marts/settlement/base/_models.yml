models:
  - name: charge_names
    description: The charge types with each service written out. One row for each.
  - name: charges
    description: The charges of runs, however they are kept. One row for each attempt and charge.
  - name: computed_values
    description: What runs computed or averaged. One row for each attempt and value.
  - name: incomplete_pages
    description: Pages of the API whose other pages are missing. One row for each load.
  - name: page_gaps
    description: Days of pages of the API whose other pages are missing. One row for each day and query.
  - name: resource_amounts
    description: DAxxRAMT and RTxxRAMT. One row for each attempt, hour, resource and name.
  - name: resource_attributes
    description: What is known of each resource beside its QSE. One row for each resource.
  - name: resource_hours
    description: What resources earned in the latest runs. A row for the day-ahead market, and one for real time.
  - name: run_completeness
    description: How much of its day each run settles. One row for each run.
  - name: run_contents
    description: The kinds of amounts that runs have. One row for each attempt and day.
  - name: run_gaps
    description: What runs lack. One row for each run and cause.
  - name: run_names
    description: Who has results in runs. One row for each attempt, day, QSE and resource.
  - name: warning_charges
    description: What warnings touch. One row for each kind of warning and charge type.
  - name: runs
    description: The published runs. One row for each run.
