anchors:
  - &operating_day {name: operating_day, description: The operating day.}
  - &hour_id {name: hour_id, description: "The hour, counted since 1970 in UTC."}
  - &settlement_interval {name: settlement_interval, description: "The quarter of the hour, 1 to 4."}
  - &service {name: service, description: "The service, which is xx in a symbol."}
  - &qse {name: qse, description: The qualified scheduling entity.}
  - &resource {name: resource, description: The resource.}
  - &market {name: market, description: "DAM, or a later market."}

models:
  - name: int_nodal_capacity_changes
    description: "The capacity that a QSE was committed for, or lost. One row for each hour, service and QSE."
    columns:
      - *operating_day
      - *hour_id
      - *service
      - *qse
      - name: committed_mw
        description: Capacity committed by reliability unit commitment, in MW. RUCxxQ (RUCRUQ, RUCRDQ, RUCRRQ, RUCNSQ, RUCECRQ).
      - name: failed_mw
        description: Capacity that the QSE failed to provide, in MW. xxFQ (RUFQ, RDFQ, RRFQ, NSFQ, ECRFQ).
      - name: replaced_mw
        description: Undeliverable capacity that was replaced, in MW. xxRP (RURP, RDRP, RRRP, NSRP, ECRRP).
      - name: infeasible_mw
        description: Infeasible capacity, in MW. xxINFQ (RUINFQ, RDINFQ, RRINFQ, NSINFQ, ECRINFQ).
      - name: telemetered_failure_mw
        description: Telemetered failure, as loaded, in MW. TxxFQ (TRUFQ, TRDFQ, TRRFQ, TNSFQ, TECRFQ).

  - name: int_nodal_load_resources
    description: "What a load that is not controllable draws. One row for each hour, QSE and resource."
    columns:
      - *operating_day
      - *hour_id
      - *qse
      - *resource
      - {name: flow_mw, description: "Net power flow of a load that is not controllable, in MW. NPF."}
      - {name: low_limit_mw, description: "Low power consumption of a load that is not controllable, in MW. LPC."}

  - name: int_nodal_loaded_totals
    description: "ERCOT's totals of a service, for one QSE's view. One row for each hour and service."
    columns:
      - *operating_day
      - *hour_id
      - *service
      - name: awarded_mw
        description: PCxx of all QSEs, in MW. PCxxTOT (PCRUTOT, PCRDTOT, PCRRTOT, PCNSTOT, PCECRTOT).
      - name: sasm_awarded_mw
        description: RTPCxx of all QSEs, in MW. RTPCxxTOT (RTPCRUTOT, RTPCRDTOT, RTPCRRTOT, RTPCNSTOT, RTPCECRTOT).
      - name: self_arranged_mw
        description: SAxxQ of all QSEs, in MW. SAxxQTOT (SARUQTOT, SARDQTOT, SARRQTOT, SANSQTOT, SAECRQTOT); xxSQTOT (RUSQTOT, RDSQTOT, RRSQTOT, NSSQTOT).
      - name: replaced_mw
        description: xxRP of all QSEs, in MW. xxRPTOT (RURPTOT, RDRPTOT, RRRPTOT, NSRPTOT, ECRRPTOT).
      - name: failed_mw
        description: Failures and reconfigurations of all QSEs, in MW. xxFQTOT (RUFQTOT, RDFQTOT, RRFQTOT, NSFQTOT, ECRFQTOT).
      - name: cost
        description: Net cost of the service, in $. xxCOSTTOT (RUCOSTTOT, RDCOSTTOT, RRCOSTTOT, NSCOSTTOT, ECRCOSTTOT).
      - {name: quantity_mw, description: "xxQ of all QSEs, in MW. xxQTOT (RUQTOT, RDQTOT, RRQTOT, NSQTOT, ECRQTOT)."}
      - {name: price, description: "Net cost for each MW, in $/MW. xxPR (RUPR, RDPR, RRPR, NSPR, ECRPR)."}

  - name: int_nodal_reconfiguration_offers
    description: "What a QSE brought to a reconfiguration market. One row for each hour, service, QSE and market."
    columns:
      - *operating_day
      - *hour_id
      - *service
      - *qse
      - *market
      - name: given_up_mw
        description: Capacity given up in a reconfiguration, in MW. RxxFQ (RRUFQ, RRDFQ, RRRFQ, RNSFQ, RECRFQ).
      - name: planned_mw
        description: Capacity left in the operating plan at a reconfiguration, in MW. xxCOPQ (RUCOPQ, RDCOPQ, RRCOPQ, NSCOPQ, ECRCOPQ).
      - name: offered_mw
        description: Capacity offered in a reconfiguration, in MW. xxOFRQ (RUOFRQ, RDOFRQ, RROFRQ, NSOFRQ, ECROFRQ).

  - name: int_nodal_reserve_prices
    description: >-
      The real-time prices of reserves, and on a row without an interval their loaded average. One row for each
      interval.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - {name: reserve_price, description: "Real-time price of on-line reserves, in $/MWh. RTRSVPOR."}
      - {name: deployment_price, description: "Real-time reliability deployment price, in $/MWh. RTRDP."}
      - {name: average_price, description: "Average real-time imbalance price, in $/MW. AVGRTASIP."}

  - name: int_nodal_telemetry
    description: "Each resource's telemetered responsibility. One row for each hour, service, QSE and resource."
    columns:
      - *operating_day
      - *hour_id
      - *service
      - *qse
      - *resource
      - {name: telemetered_mw, description: "Telemetered responsibility, in MW. TELxxR."}
      - {name: loaded_capped_mw, description: "Telemetry capped at what the load can shed, in MW. TELxxRC."}
