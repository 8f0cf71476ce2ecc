models:
  - name: day_log
    description: What attempts did. Its insert publishes their runs. One row for each attempt and day.
  - name: day_outcomes
    description: Whether a day is published, held, unchanged or without quantities. One row for each day.
