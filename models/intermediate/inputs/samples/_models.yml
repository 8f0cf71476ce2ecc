anchors:
  - &operating_day {name: operating_day, description: The operating day.}
  - &service {name: service, description: "The service, which is xx in a symbol."}
  - &qse {name: qse, description: The qualified scheduling entity.}
  - &resource {name: resource, description: The resource.}

models:
  - name: int_deployment_flags
    description: "When loads were deployed and recalled. One row for each QSE, resource and moment."
    columns:
      - *operating_day
      - *qse
      - *resource
      - {name: at_ms, description: "The moment, in milliseconds since 1970 in UTC."}
      - {name: deployed, description: 1 when a load is deployed and 0 when it is recalled. DEPLOYED.}

  - name: int_sced_awards
    description: "The awards of each SCED run. One row for each service, QSE, resource and moment."
    columns:
      - *operating_day
      - *service
      - *qse
      - *resource
      - {name: train, description: "The resource or, for a combined-cycle configuration, its train."}
      - {name: at_ms, description: "The moment, in milliseconds since 1970 in UTC."}
      - name: awarded_mw
        description: Award in a SCED run, in MW. RTxxAWDS (RTRUAWDS, RTRDAWDS, RTRRAWDS, RTNSAWDS, RTECRAWDS).
      - {name: load_id, description: The latest load behind the row.}

  - name: int_sced_listings
    description: >-
      The resources that SCED reports list, in each service that they have a column for. One row for each day,
      report, service, QSE and resource.
    columns:
      - *operating_day
      - {name: load_id, description: The report's load.}
      - *service
      - *qse
      - *resource
      - {name: train, description: "The resource or, for a combined-cycle configuration, its train."}

  - name: int_sced_prices
    description: The prices of each SCED run. One row for each service and moment.
    columns:
      - *operating_day
      - *service
      - {name: at_ms, description: "The moment, in milliseconds since 1970 in UTC."}
      - name: price
        description: Clearing price of a SCED run, in $/MW. RTMCPCxxS (RTMCPCRUS, RTMCPCRDS, RTMCPCRRS, RTMCPCNSS, RTMCPCECRS).
      - name: adder
        description: Reliability deployment adder of a SCED run, in $/MW. RTRDPAxxS (RTRDPARUS, RTRDPARDS, RTRDPARRS, RTRDPANSS, RTRDPAECRS).
      - {name: load_id, description: The latest load behind the row.}

  - name: int_sced_reports
    description: >-
      The timestamps of the SCED reports, on the co-optimized days of this attempt and the day before each. One row
      for each report and moment.
    columns:
      - *operating_day
      - {name: at_ms, description: "The moment, in milliseconds since 1970 in UTC."}
      - {name: load_id, description: The latest load behind the row.}

  - name: int_telemetry_samples
    description: "The samples of telemetry and trades. One row for each QSE, resource, moment and determinant."
    columns:
      - *operating_day
      - {name: determinant, description: "ERCOT's name, as RUQ."}
      - *qse
      - *resource
      - {name: at_ms, description: "The moment, in milliseconds since 1970 in UTC."}
      - {name: value, description: "The sample, in MW."}
      - {name: is_load_power, description: "True for NPF and LPC, which a deployment freezes."}
      - {name: load_id, description: The latest load behind the row.}
