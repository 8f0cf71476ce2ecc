anchors:
  - &operating_day {name: operating_day, description: The operating day.}
  - &hour_id {name: hour_id, description: "The hour, counted since 1970 in UTC."}
  - &settlement_interval {name: settlement_interval, description: "The quarter of the hour, 1 to 4."}
  - &service {name: service, description: "The service, which is xx in a symbol."}
  - &family {name: family, description: "nodal, rtc or zonal, the models that settle the day."}
  - &scope {name: scope, description: "market, or qse for one QSE's view."}
  - &qse {name: qse, description: The qualified scheduling entity.}
  - &resource {name: resource, description: The resource.}
  - &zone {name: zone, description: The zone.}
  - &market {name: market, description: "DAM, or a later market."}

models:
  - name: int_charge_sums
    description: >-
      What each charge adds up to over all QSEs, in each hour or interval. One row for each interval, service and
      symbol.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - *family
      - *scope
      - {name: symbol, description: "ERCOT's name, with xx for the service."}
      - *service
      - {name: is_loaded, description: "True where the value was loaded, and not computed."}
      - {name: amount, description: In $. Negative is paid to the QSE.}
      - {name: largest_amount, description: "The size of the largest charge, in $."}
      - {name: row_count, description: The charges in the sum.}

  - name: int_daily_charges
    description: >-
      What each charge adds up to over the hours of a day. One row for each day, interval, service, QSE, resource,
      zone, market and symbol.
    columns:
      - *operating_day
      - *settlement_interval
      - {name: symbol, description: "ERCOT's name, with xx for the service."}
      - *service
      - *qse
      - *resource
      - *zone
      - *market
      - {name: amount, description: In $. Negative is paid to the QSE.}
      - {name: has_repeated_key, description: True where a key stands more than once.}

  - name: int_share_needs
    description: >-
      The hours and intervals that have an amount to allocate, each with the share that it needs. One row for each
      interval and symbol.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - {name: symbol, description: "ERCOT's name, with xx for the service."}
