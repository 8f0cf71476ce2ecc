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
  - name: int_averages
    description: >-
      The averages of samples that count: a determinant that is loaded as such wins over its average. One row for each
      interval, service, QSE, resource, symbol and determinant.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - {name: determinant, description: "ERCOT's name, as RUQ."}
      - *qse
      - *resource
      - {name: average, description: The time-weighted mean of the samples.}
      - {name: sample_count, description: The samples or SCED runs behind the mean.}
      - {name: load_id, description: The latest load behind the row.}
      - *family
      - {name: symbol, description: "ERCOT's name, with xx for the service."}
      - *service
      - {name: places, description: "The decimal places of the determinant, 6 or 12."}
      - {name: is_used, description: "Whether the day's rulebook uses the determinant."}

  - name: int_capacity_prices
    description: "The clearing price of each service in each market. One row for each hour, service and market."
    columns:
      - *operating_day
      - *hour_id
      - *family
      - *service
      - *market
      - name: mcpc
        description: Clearing price for capacity, in $/MW. MCPCxx (MCPCRU, MCPCRD, MCPCRR, MCPCNS, MCPCECR).

  - name: int_day_ahead_obligations
    description: "The obligations of the day-ahead market. One row for each hour, service and QSE."
    columns:
      - *operating_day
      - *hour_id
      - *family
      - *service
      - *qse
      - name: obligation_mw
        description: Day-ahead obligation; the final one where there are two, in MW. DAxxO (DARUO, DARDO, DARRO, DANSO, DAECRO).

  - name: int_days
    description: "The days to settle, each with its scope and the switches of its rulebook. One row for each day."
    columns:
      - *operating_day
      - *family
      - *scope
      - {name: floors_load, description: "Whether a QSE's negative load counts as zero."}
      - {name: nets_trades, description: "Whether trades are a part of the obligation, as under nodal_2006."}
      - {name: charges_reconfiguration_as_failure, description: Whether a reconfiguration is a part of xxFQAMT.}
      - {name: uses_telemetry, description: Whether failures come from telemetry.}
      - {name: uses_own_day_share, description: "Whether zonal obligations go by the day's own share."}
      - {name: counts_renewables, description: Whether the notice for regulation counts uncontrollable renewables.}

  - name: int_intervals
    description: The 15-minute intervals of the calendar. One row for each interval.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - {name: slot, description: "The interval, counted since 1970 in UTC."}

  - name: int_loaded_day_ahead_totals
    description: "ERCOT's day-ahead totals, for one QSE's view. One row for each hour and service."
    columns:
      - *operating_day
      - *hour_id
      - *service
      - name: price
        description: Day-ahead price charged to obligations, in $/MW. DAxxPR (DARUPR, DARDPR, DARRPR, DANSPR, DAECRPR).
      - name: procured_mw
        description: Capacity awarded or self-arranged day-ahead by all QSEs, in MW. DAPCxxQTOT (DAPCRUQTOT, DAPCRDQTOT, DAPCRRQTOT, DAPCNSQTOT, DAPCECRQTOT).

  - name: int_loaded_shares
    description: >-
      Load ratio shares that were loaded: of an interval or, on a row without one, of the hour. One row for each
      interval and QSE.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - *qse
      - {name: share, description: Load ratio share of the hour. HLRS; LRS.}
      - name: load_mwh
        description: The load behind the QSE's share, in MWh. A loaded share stands as that part of a million.
      - {name: total_load_mwh, description: "The load that the share is a part of, in MWh."}

  - name: int_loaded_total_loads
    description: >-
      ERCOT's load of all QSEs, for one QSE's view: of an interval or, on a row without one, of the hour. One row for
      each hour or interval.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - {name: total_load_mwh, description: "The load that the share is a part of, in MWh."}

  - name: int_metered_loads
    description: "Adjusted metered load. One row for each interval, QSE and zone."
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - *qse
      - *zone
      - {name: load_mwh, description: "Adjusted metered load, in MWh. RTAML; AML."}

  - name: int_qse_awards
    description: "The awards that were loaded for a whole QSE. One row for each hour, service, QSE and market."
    columns:
      - *operating_day
      - *hour_id
      - *family
      - *service
      - *qse
      - *market
      - name: awarded_mw
        description: Capacity awarded to a QSE, in MW. PCxx (PCRU, PCRD, PCRR, PCNS, PCECR); RTPCxx (RTPCRU, RTPCRD, RTPCRR, RTPCNS, RTPCECR).

  - name: int_qse_capacity
    description: >-
      The capacity that each QSE arranged itself, traded, or sold in AS-only offers, and any day-ahead charge that was
      loaded. One row for each hour, service and QSE.
    columns:
      - *operating_day
      - *hour_id
      - *family
      - *service
      - *qse
      - name: self_arranged_mw
        description: Capacity self-arranged day-ahead, in MW. DASAxxQ (DASARUQ, DASARDQ, DASARRQ, DASANSQ, DASAECRQ).
      - name: later_arranged_mw
        description: Capacity self-arranged after the day-ahead market, in MW. RTSAxxQ (RTSARUQ, RTSARDQ, RTSARRQ, RTSANSQ, RTSAECRQ).
      - name: self_supplied_mw
        description: Capacity self-supplied in a market, in MW. xxSQ (RUSQ, RDSQ, RRSQ, NSSQ).
      - name: sold_mw
        description: Capacity sold in trades, in MW. xxCS (RUCS, RDCS, RRCS, NSCS); xxTRSQ (RUTRSQ, RDTRSQ, RRTRSQ, NSTRSQ, ECRTRSQ); xxTS (RUTS, RDTS, RRTS, NSTS, ECRTS).
      - name: bought_mw
        description: Capacity bought in trades, in MW. xxCP (RUCP, RDCP, RRCP, NSCP); xxTRPQ (RUTRPQ, RDTRPQ, RRTRPQ, NSTRPQ, ECRTRPQ); xxTP (RUTP, RDTP, RRTP, NSTP, ECRTP).
      - name: as_only_mw
        description: Day-ahead award of an AS-only offer, in MW. DAxxOAWD (DARUOAWD, DARDOAWD, DARROAWD, DANSOAWD, DAECROAWD).
      - name: day_ahead_amount
        description: Day-ahead charge, in $. DAxxAMT (DARUAMT, DARDAMT, DARRAMT, DANSAMT, DAECRAMT).

  - name: int_resource_awards
    description: "The capacity awarded to each resource. One row for each hour, service, QSE, resource and market."
    columns:
      - *operating_day
      - *hour_id
      - *family
      - *service
      - *qse
      - *resource
      - *market
      - name: awarded_mw
        description: Capacity awarded to a resource, in MW. PCxxR (PCRUR, PCRDR, PCRRR, PCNSR, PCECRR).

  - name: int_sparse_values
    description: >-
      The values that the day's rulebook uses, but for the few determinants that make up nearly all of a market's
      rows. One row for each interval, service, QSE, resource, zone, market and symbol.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - *family
      - {name: symbol, description: "ERCOT's name, with xx for the service."}
      - *service
      - *qse
      - *resource
      - *zone
      - *market
      - {name: value, description: The value of a determinant with 6 places.}
      - {name: fine_value, description: The value of a determinant with 12 places.}

  - name: int_values
    description: >-
      What the other inputs are taken from: the values that each day's rulebook uses, loaded or averaged from samples.
      One row for each interval, service, QSE, resource, zone, market and symbol.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - *family
      - {name: symbol, description: "ERCOT's name, with xx for the service."}
      - *service
      - *qse
      - *resource
      - *zone
      - *market
      - {name: value, description: The value of a determinant with 6 places.}
      - {name: fine_value, description: The value of a determinant with 12 places.}
