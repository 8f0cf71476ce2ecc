anchors:
  - &operating_day {name: operating_day, description: The operating day.}
  - &service {name: service, description: "The service, which is xx in a symbol."}
  - &qse {name: qse, description: The qualified scheduling entity.}
  - &hour_id {name: hour_id, description: "The hour, counted since 1970 in UTC."}
  - &settlement_interval {name: settlement_interval, description: "The quarter of the hour, 1 to 4."}

models:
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

  - name: int_report_listings
    description: The hours or runs in which reports list resources. One row for each day, load and resource.
