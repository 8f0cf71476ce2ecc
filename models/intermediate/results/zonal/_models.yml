anchors:
  - &operating_day {name: operating_day, description: The operating day.}
  - &hour_id {name: hour_id, description: "The hour, counted since 1970 in UTC."}
  - &settlement_interval {name: settlement_interval, description: "The quarter of the hour, 1 to 4."}
  - &service {name: service, description: "The service, which is xx in a symbol."}
  - &qse {name: qse, description: The qualified scheduling entity.}
  - &resource {name: resource, description: The resource.}
  - &zone {name: zone, description: The zone.}
  - &market {name: market, description: "DAM, or a later market."}

models:
  - name: int_zonal_borrowings
    description: "What each day wants of earlier days. One row for each day, earlier day and need."
    columns:
      - *operating_day
      - {name: earlier_day, description: The day that is wanted.}
      - {name: need, description: What is wanted of it.}
      - {name: is_met, description: Whether the earlier day gives it.}
      - {name: is_lacking, description: Whether a later load may give it.}

  - name: int_zonal_charges
    description: "Every zonal charge but LAxx, which is in int_allocations, one row for each."

  - name: int_zonal_determinants
    description: "The determinants that the zonal rules compute, one row for each."
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - *service
      - *qse
      - *resource
      - *zone
      - *market
      - {name: determinant, description: "ERCOT's name, as RUQ."}
      - {name: value, description: "The value, in the unit of the catalogue."}

  - name: int_zonal_payments
    description: "The zonal charges that do not go by load, one row for each."
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - *service
      - *qse
      - *resource
      - *zone
      - *market
      - {name: symbol, description: "ERCOT's name, with xx for the service."}
      - {name: charge_type, description: "ERCOT's name for the charge, as RTRUAMT."}
      - {name: amount, description: In $. Negative is paid to the QSE.}
      - {name: is_loaded, description: "True where the value was loaded, and not computed."}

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

  - name: int_zonal_pooled_payments
    description: The zonal payments that load pays for by its share. One row for each payment.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - {name: allocation, description: "The charge that allocates the cost, as UCRP."}
      - {name: share, description: "HLRS or LRS, the share that the charge goes by."}
      - {name: amount, description: In $. Negative is paid to the QSE.}
