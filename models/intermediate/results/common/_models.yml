anchors:
  - &operating_day {name: operating_day, description: The operating day.}
  - &hour_id {name: hour_id, description: "The hour, counted since 1970 in UTC."}
  - &settlement_interval {name: settlement_interval, description: "The quarter of the hour, 1 to 4."}
  - &service {name: service, description: "The service, which is xx in a symbol."}
  - &qse {name: qse, description: The qualified scheduling entity.}
  - &resource {name: resource, description: The resource.}
  - &zone {name: zone, description: The zone.}
  - &market {name: market, description: "DAM, or a later market."}
  - &family {name: family, description: "nodal, rtc or zonal, the models that settle the day."}
  - &scope {name: scope, description: "market, or qse for one QSE's view."}

models:
  - name: int_allocations
    description: >-
      How each rulebook shares the cost of a service in an hour, one row for each QSE whose share is not late.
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

  - name: int_common_totals
    description: "The sums over all QSEs that all rulebooks share, one row for each."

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

  - name: int_determinants
    description: >-
      The computed determinants of this attempt that are kept in a row each. computed_values adds those of wide rows.

  - name: int_inventory
    description: >-
      What each day has, used by the rulebook or not: one row for each day, determinant, QSE and shape of key.
    columns:
      - *operating_day
      - {name: determinant, description: "ERCOT's name, as RUQ."}
      - *qse
      - {name: has_hour, description: Whether the rows have an hour.}
      - {name: has_interval, description: Whether the rows have an interval.}
      - {name: has_resource, description: Whether the rows have a resource.}
      - {name: has_zone, description: Whether the rows have a zone.}
      - {name: has_market, description: Whether the rows have a market.}
      - {name: is_day_ahead, description: Whether their market is the DAM.}
      - {name: total, description: The sum of the values that have 6 places.}
      - {name: is_not_zero, description: Whether any value is not zero.}
      - {name: has_repeated_key, description: True where a key stands more than once.}
      - {name: symbol, description: "ERCOT's name, with xx for the service."}
      - *service
      - {name: role, description: "The role in the catalogue, as price or quantity."}
      - {name: grain, description: "day, hour, interval or sample."}
      - {name: key_columns, description: The keys that the catalogue gives the determinant.}
      - {name: lacks_service, description: "True where the day's rulebook does not have the service yet."}
      - {name: is_used, description: "Whether the day's rulebook uses the determinant."}

  - name: int_late_shares
    description: >-
      In one QSE's view: the QSEs that have load or an obligation, but no share on the day. One row for each day, QSE
      and symbol.
    columns:
      - *operating_day
      - {name: symbol, description: "ERCOT's name, with xx for the service."}
      - *qse

  - name: int_listed_charges
    description: >-
      The charges of this attempt that are kept in a row each, which is all but those of macros/wide_rows.sql.

  - name: int_resource_payments
    description: >-
      What each resource earns: day-ahead, in the SASMs, and in real time less the buy-back of its day-ahead award.

  - name: int_share_needs
    description: >-
      The hours and intervals that have an amount to allocate, each with the share that it needs. One row for each
      interval and symbol.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - {name: symbol, description: "ERCOT's name, with xx for the service."}

  - name: int_share_totals
    description: >-
      The hours and intervals that have shares, with what their shares add up to. One row for each interval and
      symbol.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - {name: symbol, description: "ERCOT's name, with xx for the service."}
      - {name: is_loaded, description: "True where the value was loaded, and not computed."}
      - {name: is_summed, description: True where the total is our sum over all QSEs.}
      - {name: total_load_mwh, description: "The load that the share is a part of, in MWh."}
      - {name: summed_load_mwh, description: "The sum of the loads behind the shares, in MWh."}
      - {name: share_sum, description: The sum of the shares.}
      - {name: qse_count, description: The QSEs that have a share.}

  - name: int_shares
    description: "HLRS and LRS, one row for each."
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - {name: symbol, description: "ERCOT's name, with xx for the service."}
      - *qse
      - name: load_mwh
        description: The load behind the QSE's share, in MWh. A loaded share stands as that part of a million.
      - {name: total_load_mwh, description: "The load that the share is a part of, in MWh."}
      - {name: share, description: HLRS or LRS.}
      - {name: is_loaded, description: "True where the value was loaded, and not computed."}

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
