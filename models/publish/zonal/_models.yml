anchors:
  - &operating_day {name: operating_day, description: The operating day.}
  - &qse {name: qse, description: The qualified scheduling entity.}
  - &resource {name: resource, description: The resource.}

models:
  - name: int_zonal_borrowings
    description: "What each day wants of earlier days. One row for each day, earlier day and need."
    columns:
      - *operating_day
      - {name: earlier_day, description: The day that is wanted.}
      - {name: need, description: What is wanted of it.}
      - {name: is_met, description: Whether the earlier day gives it.}
      - {name: is_lacking, description: Whether a later load may give it.}

  - name: int_zonal_performance
    description: >-
      Every performance measure that has its inputs, with its period and its threshold. One row for each day, period,
      QSE, resource and measure.
    columns:
      - *operating_day
      - {name: period, description: "The quarter, month, day, hour or event, as text."}
      - *qse
      - *resource
      - {name: measure, description: The performance measure.}
      - {name: numerator, description: "The day's part of what is measured."}
      - {name: denominator, description: "The day's part of what it is divided by."}
      - {name: passes_if, description: How the value must compare with the threshold.}
      - {name: threshold, description: The value at which the measure passes or fails.}
      - {name: least_denominator, description: The least denominator with which the period is judged.}
