anchors:
  - &operating_day {name: operating_day, description: The operating day.}
  - &hour_id {name: hour_id, description: "The hour, counted since 1970 in UTC."}
  - &settlement_interval {name: settlement_interval, description: "The quarter of the hour, 1 to 4."}
  - &service {name: service, description: "The service, which is xx in a symbol."}
  - &qse {name: qse, description: The qualified scheduling entity.}
  - &resource {name: resource, description: The resource.}

models:
  - name: int_deployments
    description: "Protocols 6.7.3: the spans in which a deployed load keeps its NPF and LPC. One row for each span."
    columns:
      - *operating_day
      - *qse
      - *resource
      - {name: deployed_ms, description: "When the span begins, in milliseconds since 1970 in UTC."}
      - {name: released_ms, description: When it ends.}

  - name: int_sced_averages
    description: >-
      Protocols 6.6.1.6 of 2026: 15-minute prices and awards, weighted from SCED runs by the seconds each has in the interval. One
      row for each interval, service, QSE and resource.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - *service
      - *qse
      - *resource
      - name: rtmcpcxx
        description: Real-time clearing price, in $/MW. RTMCPCxx (RTMCPCRU, RTMCPCRD, RTMCPCRR, RTMCPCNS, RTMCPCECR).
      - {name: rtxxawd, description: "Real-time award, in MW. RTxxAWD (RTRUAWD, RTRDAWD, RTRRAWD, RTNSAWD, RTECRAWD)."}
      - name: rtmcpcxxr
        description: Real-time price weighted by a resource's awards, in $/MW. RTMCPCxxR (RTMCPCRUR, RTMCPCRDR, RTMCPCRRR, RTMCPCNSR, RTMCPCECRR).
      - {name: run_count, description: The SCED runs in the interval.}
      - {name: load_id, description: The latest load behind the row.}

  - name: int_sced_gaps
    description: >-
      The intervals with a run that is in none of a resource's SCED reports. One row for each interval, service and
      train.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - *service
      - {name: train, description: "The resource or, for a combined-cycle configuration, its train."}
      - {name: is_cut_short, description: False if only the last run of the day before is lacking.}
  - name: int_sced_runs
    description: >-
      Protocols 6.6.1.6 of 2026: the seconds that each SCED run has in each interval. One row for each interval, service and run.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - *service
      - {name: run_day, description: The day on which the run began.}
      - {name: at_ms, description: "The moment, in milliseconds since 1970 in UTC."}
      - {name: price, description: "RTMCPCxxS plus RTRDPAxxS, in $/MW."}
      - {name: has_adder, description: True if RTRDPAxxS is loaded for the run.}
      - {name: is_reported, description: True if a SCED report has the run.}
      - {name: seconds, description: The seconds that the run has in the interval.}
      - {name: load_id, description: The latest load behind the row.}

  - name: int_telemetry_averages
    description: >-
      Protocols 6.7.3: hourly time-weighted means of telemetry. One row for each interval, QSE, resource and
      determinant.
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
