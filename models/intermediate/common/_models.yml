anchors:
  - &operating_day {name: operating_day, description: The operating day.}
  - &hour_id {name: hour_id, description: "The hour, counted since 1970 in UTC."}
  - &settlement_interval {name: settlement_interval, description: "The quarter of the hour, 1 to 4."}
  - &service {name: service, description: "The service, which is xx in a symbol."}
  - &qse {name: qse, description: The qualified scheduling entity.}
  - &resource {name: resource, description: The resource.}
  - &market {name: market, description: "DAM, or a later market."}
  - &family {name: family, description: "nodal, rtc or zonal, the models that settle the day."}
  - &scope {name: scope, description: "market, or qse for one QSE's view."}

models:
  - name: int_as_only_payments
    description: >-
      Protocols 4.6.4.1: what each QSE is paid for the AS-only offers it was awarded day-ahead. One row for each hour,
      service and QSE.
    columns:
      - *operating_day
      - *hour_id
      - *service
      - *qse
      - name: awarded_mw
        description: Day-ahead award of an AS-only offer, in MW. DAxxOAWD (DARUOAWD, DARDOAWD, DARROAWD, DANSOAWD, DAECROAWD).
      - name: dapcxxoamt
        description: AS-only capacity payment, in $. DAPCxxOAMT (DAPCRUOAMT, DAPCRDOAMT, DAPCRROAMT, DAPCNSOAMT, DAPCECROAMT).
        config:
          meta:
            formulas:
              - symbol: DAPCxxOAMT
                rulebooks: rtc_2025..
                section: "4.6.4"
                text: -MCPCxx[DAM] * DAxxOAWD

  - name: int_capacity_payments
    description: >-
      Protocols 4.6.4.1 and 6.7.1: what each QSE is paid for the capacity it sold in a market. One row for each hour,
      service, QSE and market.
    columns:
      - *operating_day
      - *hour_id
      - *family
      - *service
      - *qse
      - *market
      - {name: is_rtpc, description: "True where the names are RTPCxx and RTPCxxAMT, as in a SASM from nodal_2010 on."}
      - {name: resources_mw, description: "The sum of PCxxR over the QSE's resources, in MW."}
      - {name: loaded_mw, description: "The award that was loaded for the whole QSE, in MW."}
      - name: pcxx
        description: Capacity awarded to a QSE, in MW. PCxx (PCRU, PCRD, PCRR, PCNS, PCECR); RTPCxx (RTPCRU, RTPCRD, RTPCRR, RTPCNS, RTPCECR).
        config:
          meta:
            formulas:
              - symbol: PCxx
                rulebooks: nodal_2006..
                section: "4.6.4"
                text: Σr PCxxR
              - symbol: RTPCxx
                rulebooks: nodal_2010..nodal_2024
                section: "6.7.1"
                text: Σr PCxxR
      - name: pcxxamt
        description: Capacity payment, in $. PCxxAMT (PCRUAMT, PCRDAMT, PCRRAMT, PCNSAMT, PCECRAMT); RTPCxxAMT (RTPCRUAMT, RTPCRDAMT, RTPCRRAMT, RTPCNSAMT, RTPCECRAMT).
        config:
          meta:
            formulas:
              - symbol: PCxxAMT
                rulebooks: nodal_2006
                section: "4.6.4 and 6.7.1"
                text: -MCPCxx * PCxx
              - symbol: PCxxAMT
                rulebooks: nodal_2010..
                section: "4.6.4"
                text: -MCPCxx * PCxx
              - symbol: RTPCxxAMT
                rulebooks: nodal_2010..nodal_2024
                section: "6.7.1"
                text: -MCPCxx * RTPCxx

  - name: int_day_ahead_charges
    description: >-
      Protocols 4.6.4.2: what each QSE is charged day-ahead for the part of its obligation that it did not arrange.
      One row for each hour, service and QSE.
    columns:
      - *operating_day
      - *hour_id
      - *family
      - *service
      - *qse
      - name: self_arranged_mw
        description: Capacity self-arranged day-ahead, in MW. DASAxxQ (DASARUQ, DASARDQ, DASARRQ, DASANSQ, DASAECRQ).
      - name: daxxq
        description: Day-ahead obligation that is not self-arranged, in MW. DAxxQ (DARUQ, DARDQ, DARRQ, DANSQ, DAECRQ).
        config:
          meta:
            formulas:
              - symbol: DAxxQ
                rulebooks: nodal_2006..
                section: "4.6.4"
                text: DAxxO - DASAxxQ
      - {name: is_computed, description: False where a loaded value stands in.}
      - {name: loaded_amount, description: "DAxxAMT as loaded, in $."}
      - name: daxxamt
        description: Day-ahead charge, in $. DAxxAMT (DARUAMT, DARDAMT, DARRAMT, DANSAMT, DAECRAMT).
        config:
          meta:
            formulas:
              - symbol: DAxxAMT
                rulebooks: nodal_2006..
                section: "4.6.4"
                text: DAxxPR * DAxxQ

  - name: int_day_ahead_prices
    description: >-
      Protocols 4.6.4.2: DAxxPR, the day-ahead payments spread over the obligations that are not self-arranged. One
      row for each hour and service.
    columns:
      - *operating_day
      - *hour_id
      - *service
      - *scope
      - {name: obligation_mw, description: "DAxxO of all QSEs, in MW."}
      - {name: cost, description: "The day-ahead payments, as a positive cost in $."}
      - name: daxxqtot
        description: DAxxQ of all QSEs, in MW. DAxxQTOT (DARUQTOT, DARDQTOT, DARRQTOT, DANSQTOT, DAECRQTOT).
        config:
          meta:
            formulas:
              - symbol: DAxxQTOT
                rulebooks: nodal_2006..
                section: "4.6.4"
                text: Σq DAxxQ
      - name: daxxpr
        description: Day-ahead price charged to obligations, in $/MW. DAxxPR (DARUPR, DARDPR, DARRPR, DANSPR, DAECRPR).
        config:
          meta:
            formulas:
              - symbol: DAxxPR
                rulebooks: nodal_2006..nodal_2024
                section: "4.6.4"
                text: -Σq PCxxAMT[DAM] / DAxxQTOT
              - symbol: DAxxPR
                rulebooks: rtc_2025..
                section: "4.6.4"
                text: -Σq (PCxxAMT[DAM] + DAPCxxOAMT) / DAxxQTOT

  - name: int_interval_load_ratio_shares
    description: >-
      Protocols 6.6.2: LRS, each QSE's share of the load of an interval. One row for each interval and QSE.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - *qse
      - name: load_mwh
        description: The load behind the QSE's share, in MWh. A loaded share stands as that part of a million.
      - name: total_load_mwh
        description: Load of all QSEs in the interval, in MWh. LOADTOT.
        config:
          meta:
            formulas:
              - symbol: LOADTOT
                rulebooks: nodal_2006..nodal_2015
                section: "6.6.2"
                text: Σq,z RTAML
              - symbol: LOADTOT
                rulebooks: nodal_2017..
                section: "6.6.2 and NPRR746"
                text: Σq max(0, Σz RTAML)
              - symbol: LOADTOT
                rulebooks: zonal_2001..zonal_prr426
                section: "6.9.4"
                text: Σq,z AML
      - name: lrs
        description: Load ratio share of the interval. LRS.
        config:
          meta:
            formulas:
              - symbol: LRS
                rulebooks: nodal_2006..nodal_2015
                section: "6.6.2"
                text: Σz RTAML / LOADTOT
              - symbol: LRS
                rulebooks: nodal_2017..
                section: "6.6.2 and NPRR746"
                text: max(0, Σz RTAML) / LOADTOT
              - symbol: LRS
                rulebooks: zonal_2001..zonal_prr426
                section: "6.9.4"
                text: Σz AML / LOADTOT
      - {name: is_loaded, description: "True where the value was loaded, and not computed."}

  - name: int_load_ratio_shares
    description: "Protocols 6.6.2.3: HLRS, each QSE's share of the load of an hour. One row for each hour and QSE."
    columns:
      - *operating_day
      - *hour_id
      - *qse
      - name: load_mwh
        description: The load behind the QSE's share, in MWh. A loaded share stands as that part of a million.
      - name: total_load_mwh
        description: Load of all QSEs in the hour, in MWh. HLOADTOT.
        config:
          meta:
            formulas:
              - symbol: HLOADTOT
                rulebooks: nodal_2006..nodal_2015
                section: "6.6.2.3"
                text: Σq,z,i RTAML
              - symbol: HLOADTOT
                rulebooks: nodal_2017..
                section: "6.6.2.3 and NPRR746"
                text: Σq max(0, Σz,i RTAML)
              - symbol: HLOADTOT
                rulebooks: zonal_2001..zonal_prr426
                section: "6.9.1"
                text: Σq,z,i AML
      - name: hlrs
        description: Load ratio share of the hour. HLRS.
        config:
          meta:
            formulas:
              - symbol: HLRS
                rulebooks: nodal_2006..nodal_2015
                section: "6.6.2.3"
                text: Σz,i RTAML / HLOADTOT
              - symbol: HLRS
                rulebooks: nodal_2017..
                section: "6.6.2.3 and NPRR746"
                text: max(0, Σz,i RTAML) / HLOADTOT
              - symbol: HLRS
                rulebooks: zonal_2001..zonal_prr426
                section: "6.9.1"
                text: Σz,i AML / HLOADTOT
      - {name: is_loaded, description: "True where the value was loaded, and not computed."}

  - name: int_market_totals
    description: >-
      Protocols 6.7.3: what each market bought from all QSEs, and what it paid them. One row for each hour, service
      and market.
    columns:
      - *operating_day
      - *hour_id
      - *family
      - *service
      - *market
      - {name: is_rtpc, description: "True where the names are RTPCxx and RTPCxxAMT, as in a SASM from nodal_2010 on."}
      - name: pcxxtot
        description: PCxx of all QSEs, in MW. PCxxTOT (PCRUTOT, PCRDTOT, PCRRTOT, PCNSTOT, PCECRTOT); RTPCxxTOT (RTPCRUTOT, RTPCRDTOT, RTPCRRTOT, RTPCNSTOT, RTPCECRTOT).
        config:
          meta:
            formulas:
              - symbol: PCxxTOT
                rulebooks: nodal_2006..nodal_2024
                section: "6.7.3"
                text: Σq PCxx
              - symbol: RTPCxxTOT
                rulebooks: nodal_2010..nodal_2024
                section: "6.7.3"
                text: Σq RTPCxx
      - name: pcxxamttot
        description: PCxxAMT of all QSEs, in $. PCxxAMTTOT, or in a SASM RTPCxxAMTTOT.
        config:
          meta:
            formulas:
              - symbol: PCxxAMTTOT
                rulebooks: nodal_2006..
                section: "4.6.4"
                text: Σq PCxxAMT
              - symbol: RTPCxxAMTTOT
                rulebooks: nodal_2010..nodal_2024
                section: "6.7.1"
                text: Σq RTPCxxAMT

  - name: int_own_load_shares
    description: >-
      Protocols 6.6.2 in one QSE's view: where its share is not loaded, it is the QSE's load over ERCOT's total. One
      row for each hour or interval, and QSE.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - *qse
      - name: share
        description: The share that sets the obligation; null where that is loaded.
        config:
          meta:
            formulas:
              - symbol: HLRS
                rulebooks: nodal_2006..nodal_2015
                scope: qse
                section: "6.6.2.3"
                text: Σz,i RTAML / (HLOADTOT, else Σi LOADTOT)
              - symbol: HLRS
                rulebooks: nodal_2017..
                scope: qse
                section: "6.6.2.3 and NPRR746"
                text: max(0, Σz,i RTAML) / (HLOADTOT, else Σi LOADTOT)
      - name: load_mwh
        description: The load behind the QSE's share, in MWh. A loaded share stands as that part of a million.
      - {name: total_load_mwh, description: "The load that the share is a part of, in MWh."}

  - name: int_resource_capacity_payments
    description: "What each resource's award earns. One row for each hour, service, QSE, resource and market."
    columns:
      - *operating_day
      - *hour_id
      - *service
      - *qse
      - *resource
      - *market
      - {name: awarded_mw, description: "Capacity awarded to a resource, in MW. PCxxR."}
      - {name: mcpc, description: "Clearing price for capacity, in $/MW. MCPCxx."}
      - name: amount
        description: A resource's part of PCxxAMT or RTPCxxAMT, in $. DAxxRAMT, or RTxxRAMT in a SASM.
        config:
          meta:
            formulas:
              - symbol: DAxxRAMT
                rulebooks: nodal_2006..
                section: "4.6.4"
                text: (-1) * MCPCxx[DAM] * PCxxR[DAM]
              - symbol: RTxxRAMT
                rulebooks: nodal_2006..nodal_2024
                section: "6.7.1"
                text: (-1) * Σm (MCPCxx[SASM] * PCxxR[SASM], rounded to cents)

  - name: int_late_shares
    description: >-
      In one QSE's view: the QSEs that have load or an obligation, but no share on the day. One row for each day, QSE
      and symbol.
    columns:
      - *operating_day
      - {name: symbol, description: "ERCOT's name, with xx for the service."}
      - *qse
