anchors:
  - &operating_day {name: operating_day, description: The operating day.}
  - &hour_id {name: hour_id, description: "The hour, counted since 1970 in UTC."}
  - &settlement_interval {name: settlement_interval, description: "The quarter of the hour, 1 to 4."}
  - &service {name: service, description: "The service, which is xx in a symbol."}
  - &qse {name: qse, description: The qualified scheduling entity.}
  - &resource {name: resource, description: The resource.}

models:
  - name: int_rtc_awards
    description: "The real-time award of each resource. One row for each interval, service, QSE and resource."
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - *service
      - *qse
      - *resource
      - name: awarded_mw
        description: Real-time award, in MW. RTxxAWD (RTRUAWD, RTRDAWD, RTRRAWD, RTNSAWD, RTECRAWD).

  - name: int_rtc_derate_effects
    description: "What derates cost and earned a QSE, over all services. One row for each interval and QSE."
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - *qse
      - name: lost_amount
        description: Imbalance lost through a derate, in $. RTxxILD (RTRUILD, RTRDILD, RTRRILD, RTNSILD, RTECRILD).
      - {name: energy_gain_amount, description: "Energy revenue gained through a derate, in $. RTEIRD."}
      - {name: service_gain_amount, description: "Ancillary service revenue gained through a derate, in $. RTASIRD."}

  - name: int_rtc_derated_capacity
    description: >-
      The capacity by which a resource was derated. One row for each interval, service, QSE and resource.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - *service
      - *qse
      - *resource
      - {name: derated_mw, description: "Capacity derated, in MW. RTxxDQ (RTRUDQ, RTRDDQ, RTRRDQ, RTNSDQ, RTECRDQ)."}

  - name: int_rtc_extract_awards
    description: The resources with real-time awards in an extract. One row for each day, service, QSE and resource.
    columns:
      - *operating_day
      - *service
      - *qse
      - *resource
  - name: int_rtc_plants
    description: The resources that speak for one another in real time. One row for each day and resource.
    columns:
      - *operating_day
      - *resource
      - {name: resource_type, description: The type that a report gives it.}
      - {name: plant, description: "Its train, or on the first day of co-optimization a battery's site."}
  - name: int_rtc_loaded_totals
    description: "ERCOT's real-time totals, for one QSE's view. One row for each interval and service."
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - *service
      - name: imbalance_amount
        description: RTxxIMBAMT of all QSEs, in $. RTxxIMBAMTTOT (RTRUIMBAMTTOT, RTRDIMBAMTTOT, RTRRIMBAMTTOT, RTNSIMBAMTTOT, RTECRIMBAMTTOT).
      - name: as_only_amount
        description: RTxxOAMT of all QSEs, in $. RTxxOAMTTOT (RTRUOAMTTOT, RTRDOAMTTOT, RTRROAMTTOT, RTNSOAMTTOT, RTECROAMTTOT).
      - name: overage_amount
        description: RTxxTOAMT of all QSEs, in $. RTxxTOAMTTOT (RTRUTOAMTTOT, RTRDTOAMTTOT, RTRRTOAMTTOT, RTNSTOAMTTOT, RTECRTOAMTTOT).
      - {name: derate_amount, description: "RTDASAMT of all QSEs, in $. RTDASAMTTOT."}

  - name: int_rtc_prices
    description: >-
      The real-time price of each service, loaded or weighted from SCED runs. One row for each interval and service.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - *service
      - name: price
        description: Real-time clearing price, in $/MW. RTMCPCxx (RTMCPCRU, RTMCPCRD, RTMCPCRR, RTMCPCNS, RTMCPCECR).

  - name: int_rtc_resource_prices
    description: >-
      The real-time price weighted by a resource's awards. One row for each interval, service, QSE and resource.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - *service
      - *qse
      - *resource
      - name: price
        description: Real-time price weighted by a resource's awards, in $/MW. RTMCPCxxR (RTMCPCRUR, RTMCPCRDR, RTMCPCRRR, RTMCPCNSR, RTMCPCECRR).

  - name: int_rtc_trade_overages
    description: >-
      The capacity that a QSE bought in trades beyond its obligation. One row for each hour, service and QSE.
    columns:
      - *operating_day
      - *hour_id
      - *service
      - *qse
      - {name: overage_mw, description: "Trade overage, in MW. RTxxTO (RTRUTO, RTRDTO, RTRRTO, RTNSTO, RTECRTO)."}
