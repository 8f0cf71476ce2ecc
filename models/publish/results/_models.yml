anchors:
  - &operating_day {name: operating_day, description: The operating day.}
  - &hour_id {name: hour_id, description: "The hour, counted since 1970 in UTC."}
  - &service {name: service, description: "The service, which is xx in a symbol."}
  - &qse {name: qse, description: The qualified scheduling entity.}
  - &settlement_interval {name: settlement_interval, description: "The quarter of the hour, 1 to 4."}
  - &resource {name: resource, description: The resource.}
  - &zone {name: zone, description: The zone.}
  - &market {name: market, description: "DAM, or a later market."}

models:
  - name: int_allocations
    description: >-
      How each rulebook shares the cost of a service in an hour, one row for each QSE.
    columns:
      - *operating_day
      - *hour_id
      - *service
      - *qse
      - {name: obligation_symbol, description: "xxONET, xxO, DAxxNOBL or COBxx."}
      - {name: load_ratio_share, description: The share that sets the obligation; null where that is loaded.}
      - {name: obligation_mw, description: "The obligation, in MW."}
      - {name: quantity_mw, description: "The obligation that is not self-arranged, in MW."}
      - {name: price, description: "The cost of each MW, in $/MW."}
      - {name: amount, description: In $. Negative is paid to the QSE.}

  - name: int_charges
    description: >-
      Every charge of this attempt. One row for each interval, service, QSE, resource, zone, market and symbol.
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

  - name: int_determinants
    description: >-
      The computed determinants of this attempt that are kept in a row each. computed_values adds those of wide rows.

  - name: int_listed_charges
    description: >-
      The charges of this attempt that are kept in a row each, which is all but those of charges_of_wide_rows.

  - name: int_resource_payments
    description: >-
      What each resource earns: day-ahead, in the SASMs, and in real time less the buy-back of its day-ahead award.

  - name: int_totals
    description: >-
      Every sum over all QSEs that this attempt computed, and the prices derived from them. One row for each interval,
      service, QSE, resource, zone, market and determinant.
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
