anchors:
  - &operating_day {name: operating_day, description: The operating day.}
  - &hour_id {name: hour_id, description: "The hour, counted since 1970 in UTC."}
  - &service {name: service, description: "The service, which is xx in a symbol."}
  - &qse {name: qse, description: The qualified scheduling entity.}
  - &resource {name: resource, description: The resource.}
  - &market {name: market, description: "DAM, or a later market."}
  - &scope {name: scope, description: "market, or qse for one QSE's view."}

models:
  - name: int_nodal_allocated_quantities
    description: >-
      Protocols 6.7.3(2): the part of each obligation that the QSE did not arrange itself (RUQ, RDQ, RRQ, NSQ, ECRQ).
      One row for each hour, service and QSE.
    columns:
      - *operating_day
      - *hour_id
      - *service
      - *qse
      - {name: nets_trades, description: "Whether trades are a part of the obligation, as under nodal_2006."}
      - {name: hlrs, description: Load ratio share of the hour. HLRS.}
      - {name: xxonet, description: "Obligation net of trades, in MW. xxONET (RUONET, RDONET, RRONET, NSONET)."}
      - {name: daxxamt, description: "Day-ahead charge, in $. DAxxAMT (DARUAMT, DARDAMT, DARRAMT, DANSAMT, DAECRAMT)."}
      - {name: total_load_mwh, description: "The load of all QSEs, in MWh."}
      - {name: xxq_times_total_load, description: "xxQ times total_load_mwh, which is exact."}
      - name: xxq
        description: Obligation that is not self-arranged, in MW. xxQ (RUQ, RDQ, RRQ, NSQ, ECRQ).
        config:
          meta:
            formulas:
              - symbol: xxQ
                rulebooks: nodal_2006
                section: "6.7.3"
                text: xxONET - Σm xxSQ
              - symbol: xxQ
                rulebooks: nodal_2010..nodal_2024
                section: "6.7.3"
                text: xxO - SAxxQ

  - name: int_nodal_quantity_totals
    description: >-
      Protocols 6.7.3(2): the quantity over which a service's cost is spread (RUQTOT and so on). One row for each hour
      and service.
    columns:
      - *operating_day
      - *hour_id
      - *service
      - {name: xxqtot_times_total_load, description: "xxQTOT times total_load_mwh, which is exact."}
      - name: xxqtot
        description: xxQ of all QSEs, in MW. xxQTOT (RUQTOT, RDQTOT, RRQTOT, NSQTOT, ECRQTOT).
        config:
          meta:
            formulas:
              - symbol: xxQTOT
                rulebooks: nodal_2006..nodal_2024
                section: "6.7.3"
                text: Σq xxQ

  - name: int_nodal_allocation_prices
    description: >-
      Protocols 6.7.3(1) and (2): the net cost of a service in an hour (RUCOSTTOT and so on), and its price for each
      MW (RUPR, RDPR, RRPR, NSPR, ECRPR). One row for each hour and service.
    columns:
      - *operating_day
      - *hour_id
      - *service
      - *scope
      - name: xxcosttot
        description: Net cost of the service, in $. xxCOSTTOT (RUCOSTTOT, RDCOSTTOT, RRCOSTTOT, NSCOSTTOT, ECRCOSTTOT).
        config:
          meta:
            formulas:
              - symbol: xxCOSTTOT
                rulebooks: nodal_2006
                section: "6.7.3"
                text: -Σq (Σm PCxxAMT + xxFQAMT)
              - symbol: xxCOSTTOT
                rulebooks: nodal_2010
                section: "6.7.3"
                text: -Σq (PCxxAMT + Σm RTPCxxAMT + xxFQAMT)
              - symbol: xxCOSTTOT
                rulebooks: nodal_2015
                section: "6.7.3"
                text: -Σq (PCxxAMT + Σm RTPCxxAMT + xxFQAMT + Σm RxxFQAMT)
              - symbol: xxCOSTTOT
                rulebooks: nodal_2017..nodal_2024
                section: "6.7.3"
                text: -Σq (PCxxAMT + Σm RTPCxxAMT + xxFQAMT + Σm RxxFQAMT + xxINFQAMT)
      - {name: xxqtot, description: "xxQ of all QSEs, in MW. xxQTOT (RUQTOT, RDQTOT, RRQTOT, NSQTOT, ECRQTOT)."}
      - {name: xxqtot_times_total_load, description: "xxQTOT times total_load_mwh, which is exact."}
      - {name: loaded_price, description: "xxPR as loaded in one QSE's view, in $/MW."}
      - {name: is_quotient, description: "True where the price is the cost over the quantity, and not zero or loaded."}
      - name: xxpr
        description: Net cost for each MW, in $/MW. xxPR (RUPR, RDPR, RRPR, NSPR, ECRPR).
        config:
          meta:
            formulas:
              - symbol: xxPR
                rulebooks: nodal_2006..nodal_2024
                section: "6.7.3"
                text: xxCOSTTOT / xxQTOT

  - name: int_nodal_cost_allocations
    description: >-
      Protocols 6.7.3(2) and (3): each QSE's share of the net cost (RUCOST and so on), and that less what it was
      charged day-ahead (RTRUAMT, RTRDAMT, RTRRAMT, RTNSAMT, RTECRAMT). One row for each hour, service and QSE.
    columns:
      - *operating_day
      - *hour_id
      - *service
      - *qse
      - {name: nets_trades, description: "Whether trades are a part of the obligation, as under nodal_2006."}
      - {name: hlrs, description: Load ratio share of the hour. HLRS.}
      - {name: xxonet, description: "Obligation net of trades, in MW. xxONET (RUONET, RDONET, RRONET, NSONET)."}
      - {name: xxq, description: "Obligation that is not self-arranged, in MW. xxQ (RUQ, RDQ, RRQ, NSQ, ECRQ)."}
      - {name: xxpr, description: "Net cost for each MW, in $/MW. xxPR (RUPR, RDPR, RRPR, NSPR, ECRPR)."}
      - name: rtxxamt
        description: Adjustment to the cost allocation, in $. RTxxAMT (RTRUAMT, RTRDAMT, RTRRAMT, RTNSAMT, RTECRAMT).
        config:
          meta:
            formulas:
              - symbol: xxCOST
                rulebooks: nodal_2006..nodal_2024
                section: "6.7.3"
                text: xxPR * xxQ
              - symbol: RTxxAMT
                rulebooks: nodal_2006..nodal_2024
                section: "6.7.3"
                text: xxCOST - DAxxAMT

  - name: int_nodal_counted_telemetry
    description: >-
      Protocols 6.7.3: the telemetry that counts for each resource. One row for each hour, service, QSE and resource.
    columns:
      - *operating_day
      - *hour_id
      - *qse
      - *resource
      - *service
      - name: telxxrc
        description: Telemetry capped at what the load can shed, in MW. TELRRSRC, TELECRRC and TELNSRC.
        config:
          meta:
            formulas:
              - symbol: TELRRSRC
                rulebooks: nodal_2024
                section: "6.7.3"
                text: min(NPF - LPC, TELRRSR)
              - symbol: TELECRRC
                rulebooks: nodal_2024
                section: "6.7.3"
                text: min(max(NPF - LPC - TELRRSR, 0), TELECRR)
              - symbol: TELNSRC
                rulebooks: nodal_2024
                section: "6.7.3"
                text: min(NPF - LPC - TELECRRC, TELNSR)
      - {name: counted_mw, description: "The capped telemetry where there is any, else TELxxR, in MW."}

  - name: int_nodal_failure_totals
    description: >-
      Protocols 6.7.2: the failure and reconfiguration charges of all QSEs (RUFQAMTTOT and so on). One row for each
      hour and service.
    columns:
      - *operating_day
      - *hour_id
      - *service
      - name: xxfqamttot
        description: Failure and reconfiguration charges of all QSEs, in $. xxFQAMTTOT.
        config:
          meta:
            formulas:
              - symbol: xxFQAMTTOT
                rulebooks: nodal_2006..nodal_2010
                section: "6.7.2"
                text: Σq xxFQAMT
              - symbol: xxFQAMTTOT
                rulebooks: nodal_2015..nodal_2024
                section: "6.7.2"
                text: Σq (xxFQAMT + Σm RxxFQAMT)

  - name: int_nodal_failures
    description: >-
      Protocols 6.7.2 (6.7.3 since NPRR1149): what a QSE is charged for capacity that failed or was infeasible. One
      row for each hour, service and QSE.
    columns:
      - *operating_day
      - *hour_id
      - *service
      - *qse
      - {name: failed_mw, description: "All that is charged as a failure, in MW."}
      - name: infeasible_mw
        description: Infeasible capacity, in MW. xxINFQ (RUINFQ, RDINFQ, RRINFQ, NSINFQ, ECRINFQ).
      - {name: day_ahead_price, description: "MCPCxx of the DAM, in $/MW."}
      - {name: lacks_imbalance_price, description: True where the rulebook needs AVGRTASIP and the hour has none.}
      - name: xxfqamt
        description: Failure charge, in $. xxFQAMT (RUFQAMT, RDFQAMT, RRFQAMT, NSFQAMT, ECRFQAMT).
        config:
          meta:
            formulas:
              - symbol: xxFQAMT
                rulebooks: nodal_2006
                section: "6.7.2"
                text: (max over m of MCPCxx) * xxFQ
              - symbol: xxFQAMT
                rulebooks: nodal_2010
                section: "6.7.2"
                text: (max over m of MCPCxx) * (xxFQ + Σm RxxFQ)
              - symbol: xxFQAMT
                rulebooks: nodal_2015..nodal_2023
                section: "6.7.2"
                text: (max over m of MCPCxx) * xxFQ
              - symbol: xxFQAMT
                rulebooks: nodal_2024
                section: "6.7.3"
                text: max(max over m of MCPCxx, AVGRTASIP) * (xxFQ + TxxFQ)
      - name: xxinfqamt
        description: Infeasibility charge, in $. xxINFQAMT (RUINFQAMT, RDINFQAMT, RRINFQAMT, NSINFQAMT, ECRINFQAMT).
        config:
          meta:
            formulas:
              - symbol: xxINFQAMT
                rulebooks: nodal_2017..nodal_2024
                section: "NPRR782"
                text: MCPCxx[DAM] * xxINFQ

  - name: int_nodal_imbalance_prices
    description: "Protocols 6.7.3: AVGRTASIP, the hour's mean real-time price of reserves. One row for each hour."
    columns:
      - *operating_day
      - *hour_id
      - {name: is_computed, description: False where a loaded value stands in.}
      - name: avgrtasip
        description: Average real-time imbalance price, in $/MW. AVGRTASIP.
        config:
          meta:
            formulas:
              - symbol: AVGRTASIP
                rulebooks: nodal_2024
                section: "6.7.3"
                text: Σi (RTRSVPOR + RTRDP) / 4

  - name: int_nodal_net_obligations
    description: >-
      Protocols 6.7.3(2): each QSE's obligation for a service, net of its trades (RUONET, RDONET, RRONET, NSONET). One
      row for each hour, service and QSE.
    columns:
      - *operating_day
      - *hour_id
      - *service
      - *qse
      - {name: nets_trades, description: "Whether trades are a part of the obligation, as under nodal_2006."}
      - name: pool_mw
        description: Capacity that load shares, in MW. xxPOOL (RUPOOL, RDPOOL, RRPOOL, NSPOOL, ECRPOOL).
      - {name: hlrs, description: Load ratio share of the hour. HLRS.}
      - {name: total_load_mwh, description: "The load that the share is a part of, in MWh."}
      - {name: saxxq, description: "All self-arranged capacity, in MW. SAxxQ (SARUQ, SARDQ, SARRQ, SANSQ, SAECRQ)."}
      - {name: daxxamt, description: "Day-ahead charge, in $. DAxxAMT (DARUAMT, DARDAMT, DARRAMT, DANSAMT, DAECRAMT)."}
      - {name: xxonet_times_total_load, description: "xxONET times total_load_mwh, which is exact."}
      - name: xxonet
        description: Obligation net of trades, in MW. xxONET (RUONET, RDONET, RRONET, NSONET); xxO (RUO, RDO, RRO, NSO, ECRO).
        config:
          meta:
            formulas:
              - symbol: xxONET
                rulebooks: nodal_2006
                section: "6.7.3"
                text: xxPOOL * HLRS + xxCS - xxCP + Σm xxRP
              - symbol: xxO
                rulebooks: nodal_2010..nodal_2015
                section: "6.7.3"
                text: xxPOOL * HLRS + Σm xxRP
              - symbol: xxO
                rulebooks: nodal_2017..nodal_2024
                section: "6.7.3"
                text: xxPOOL * HLRS

  - name: int_nodal_parties
    description: >-
      Protocols 6.7.3: the QSEs that have a part in a pool, by their load, their position or their day-ahead charge,
      with each term that they lack as zero. One row for each hour, service and QSE.
    columns:
      - *operating_day
      - *hour_id
      - *service
      - *qse
      - {name: nets_trades, description: "Whether trades are a part of the obligation, as under nodal_2006."}
      - name: pool_mw
        description: Capacity that load shares, in MW. xxPOOL (RUPOOL, RDPOOL, RRPOOL, NSPOOL, ECRPOOL).
      - name: load_mwh
        description: The load behind the QSE's share, in MWh. A loaded share stands as that part of a million.
      - {name: total_load_mwh, description: "The load that the share is a part of, in MWh."}
      - {name: hlrs, description: Load ratio share of the hour. HLRS.}
      - name: sold_mw
        description: Capacity sold in trades, in MW. xxCS (RUCS, RDCS, RRCS, NSCS); xxTRSQ (RUTRSQ, RDTRSQ, RRTRSQ, NSTRSQ, ECRTRSQ).
      - name: bought_mw
        description: Capacity bought in trades, in MW. xxCP (RUCP, RDCP, RRCP, NSCP); xxTRPQ (RUTRPQ, RDTRPQ, RRTRPQ, NSTRPQ, ECRTRPQ).
      - name: replaced_mw
        description: Undeliverable capacity that was replaced, in MW. xxRP (RURP, RDRP, RRRP, NSRP, ECRRP).
      - {name: saxxq, description: "All self-arranged capacity, in MW. SAxxQ (SARUQ, SARDQ, SARRQ, SANSQ, SAECRQ)."}
      - {name: daxxamt, description: "Day-ahead charge, in $. DAxxAMT (DARUAMT, DARDAMT, DARRAMT, DANSAMT, DAECRAMT)."}

  - name: int_nodal_pools
    description: >-
      Protocols 6.7.3: the capacity of a service that load shares in an hour. One row for each hour and service.
    columns:
      - *operating_day
      - *hour_id
      - *service
      - *scope
      - {name: nets_trades, description: "Whether trades are a part of the obligation, as under nodal_2006."}
      - name: saxxqtot
        description: xxSQ of all QSEs, in MW. xxSQTOT (RUSQTOT, RDSQTOT, RRSQTOT, NSSQTOT); SAxxQTOT (SARUQTOT, SARDQTOT, SARRQTOT, SANSQTOT, SAECRQTOT).
        config:
          meta:
            formulas:
              - symbol: xxSQTOT
                rulebooks: nodal_2006
                section: "6.7.3"
                text: Σq,m xxSQ
              - symbol: SAxxQTOT
                rulebooks: nodal_2010..nodal_2024
                section: "6.7.3"
                text: Σq SAxxQ
      - name: xxrptot
        description: xxRP of all QSEs, in MW. xxRPTOT (RURPTOT, RDRPTOT, RRRPTOT, NSRPTOT, ECRRPTOT).
        config:
          meta:
            formulas:
              - symbol: xxRPTOT
                rulebooks: nodal_2006..nodal_2015
                section: "6.7.3"
                text: Σq,m xxRP
      - name: xxfqtot
        description: Failures and reconfigurations of all QSEs, in MW. xxFQTOT (RUFQTOT, RDFQTOT, RRFQTOT, NSFQTOT, ECRFQTOT).
        config:
          meta:
            formulas:
              - symbol: xxFQTOT
                rulebooks: nodal_2006
                section: "6.7.3"
                text: Σq xxFQ
              - symbol: xxFQTOT
                rulebooks: nodal_2010..nodal_2024
                section: "6.7.3"
                text: Σq (xxFQ + Σm RxxFQ)
      - name: pool_mw
        description: Capacity that load shares, in MW. xxPOOL (RUPOOL, RDPOOL, RRPOOL, NSPOOL, ECRPOOL).
        config:
          meta:
            formulas:
              - symbol: xxPOOL
                rulebooks: nodal_2006
                section: "6.7.3"
                text: xxSQTOT + Σm PCxxTOT - xxRPTOT - xxFQTOT
              - symbol: xxPOOL
                rulebooks: nodal_2010..nodal_2015
                section: "6.7.3"
                text: SAxxQTOT + PCxxTOT + Σm RTPCxxTOT - xxRPTOT - xxFQTOT
              - symbol: xxPOOL
                rulebooks: nodal_2017..nodal_2024
                section: "6.7.3"
                text: SAxxQTOT + PCxxTOT + Σm RTPCxxTOT - xxFQTOT

  - name: int_nodal_positions
    description: >-
      Protocols 4.4.7.4: each QSE's quantities of a service in an hour, and what it has to supply before any
      reconfiguration. One row for each hour, service and QSE.
    columns:
      - *operating_day
      - *hour_id
      - *service
      - *qse
      - {name: awarded_mw, description: "The awards of all markets, in MW."}
      - {name: nets_trades, description: "Whether trades are a part of the obligation, as under nodal_2006."}
      - name: saxxq
        description: All self-arranged capacity, in MW. SAxxQ (SARUQ, SARDQ, SARRQ, SANSQ, SAECRQ).
        config:
          meta:
            formulas:
              - symbol: SAxxQ
                rulebooks: nodal_2010..nodal_2024
                section: "6.7.3"
                text: DASAxxQ + RTSAxxQ
      - name: sold_mw
        description: Capacity sold in trades, in MW. xxCS (RUCS, RDCS, RRCS, NSCS); xxTRSQ (RUTRSQ, RDTRSQ, RRTRSQ, NSTRSQ, ECRTRSQ).
      - name: bought_mw
        description: Capacity bought in trades, in MW. xxCP (RUCP, RDCP, RRCP, NSCP); xxTRPQ (RUTRPQ, RDTRPQ, RRTRPQ, NSTRPQ, ECRTRPQ).
      - name: committed_mw
        description: Capacity committed by reliability unit commitment, in MW. RUCxxQ (RUCRUQ, RUCRDQ, RUCRRQ, RUCNSQ, RUCECRQ).
      - name: failed_mw
        description: Capacity that the QSE failed to provide, in MW. xxFQ (RUFQ, RDFQ, RRFQ, NSFQ, ECRFQ).
      - name: replaced_mw
        description: Undeliverable capacity that was replaced, in MW. xxRP (RURP, RDRP, RRRP, NSRP, ECRRP).
      - name: infeasible_mw
        description: Infeasible capacity, in MW. xxINFQ (RUINFQ, RDINFQ, RRINFQ, NSINFQ, ECRINFQ).
      - {name: supply_mw, description: "What the QSE has to supply before any reconfiguration, in MW."}

  - name: int_nodal_qse_totals
    description: >-
      Protocols 6.7.1 and 6.7.2: a QSE's SASM payments, and its failure and reconfiguration charges, over all markets.
      One row for each hour, service and QSE.
    columns:
      - *operating_day
      - *hour_id
      - *service
      - *qse
      - name: rtpcxxamtqsetot
        description: A QSE's payments in all SASMs, in $. RTPCxxAMTQSETOT (RTPCRUAMTQSETOT, RTPCRDAMTQSETOT, RTPCRRAMTQSETOT, RTPCNSAMTQSETOT, RTPCECRAMTQSETOT).
        config:
          meta:
            formulas:
              - symbol: RTPCxxAMTQSETOT
                rulebooks: nodal_2010..nodal_2024
                section: "6.7.1"
                text: Σm RTPCxxAMT
      - name: xxfqamtqsetot
        description: A QSE's failure and reconfiguration charges, in $. xxFQAMTQSETOT (RUFQAMTQSETOT, RDFQAMTQSETOT, RRFQAMTQSETOT, NSFQAMTQSETOT, ECRFQAMTQSETOT).
        config:
          meta:
            formulas:
              - symbol: xxFQAMTQSETOT
                rulebooks: nodal_2010..nodal_2024
                section: "6.7.2"
                text: xxFQAMT + Σm RxxFQAMT

  - name: int_nodal_reconfigurations
    description: >-
      Protocols 6.4.8.2 and 6.7.2: the capacity that a QSE gave up in a reconfiguration market, and its charge. One
      row for each hour, service, QSE and market.
    columns:
      - *operating_day
      - *hour_id
      - *service
      - *qse
      - *market
      - {name: is_loaded, description: "True where the value was loaded, and not computed."}
      - name: offered_mw
        description: Capacity offered in a reconfiguration, in MW. xxOFRQ (RUOFRQ, RDOFRQ, RROFRQ, NSOFRQ, ECROFRQ).
      - name: rxxfq
        description: Capacity given up in a reconfiguration, in MW. RxxFQ (RRUFQ, RRDFQ, RRRFQ, RNSFQ, RECRFQ).
        config:
          meta:
            formulas:
              - symbol: RxxFQ
                rulebooks: nodal_2010..nodal_2015
                section: "6.4.8.2"
                text: max(0, SAxxQ + xxTRSQ + PCxx[DAM] + Σm RTPCxx[all m] + RUCxxQ - xxTRPQ - xxFQ - Σm xxRP[all m] - RTPCxx - xxCOPQ)
              - symbol: RxxFQ
                rulebooks: nodal_2017..nodal_2024
                section: "6.4.8.2"
                text: max(0, SAxxQ + xxTRSQ + PCxx[DAM] + Σm RTPCxx[all m] + RUCxxQ - xxTRPQ - xxFQ - xxINFQ - RTPCxx - xxCOPQ)
      - {name: is_failure, description: True where the rulebook charges it within xxFQAMT.}
      - name: rxxfqamt
        description: Reconfiguration charge, in $. RxxFQAMT (RRUFQAMT, RRDFQAMT, RRRFQAMT, RNSFQAMT, RECRFQAMT).
        config:
          meta:
            formulas:
              - symbol: RxxFQAMT
                rulebooks: nodal_2015..nodal_2023
                section: "6.7.2"
                text: MCPCxx * RxxFQ
              - symbol: RxxFQAMT
                rulebooks: nodal_2024
                section: "6.7.3"
                text: MCPCxx * RxxFQ

  - name: int_nodal_supply_responsibilities
    description: >-
      Protocols 4.4.7.4(1): what a QSE has to supply, less what it gave up in reconfigurations (RUSUPPLY and so on).
      One row for each hour, service and QSE.
    columns:
      - *operating_day
      - *hour_id
      - *service
      - *qse
      - name: xxsupply
        description: Supply responsibility, in MW. xxSUPPLY (RUSUPPLY, RDSUPPLY, RRSUPPLY, NSSUPPLY, ECRSUPPLY).
        config:
          meta:
            formulas:
              - symbol: xxSUPPLY
                rulebooks: nodal_2010..nodal_2015
                section: "4.4.7.4"
                text: SAxxQ + xxTRSQ + PCxx[DAM] + Σm RTPCxx + RUCxxQ - xxTRPQ - xxFQ - Σm xxRP - Σm RxxFQ
              - symbol: xxSUPPLY
                rulebooks: nodal_2017..nodal_2024
                section: "4.4.7.4"
                text: SAxxQ + xxTRSQ + PCxx[DAM] + Σm RTPCxx + RUCxxQ - xxTRPQ - xxFQ - xxINFQ - Σm RxxFQ

  - name: int_nodal_telemetered_failures
    description: >-
      Protocols 6.7.3: TxxFQ, the supply responsibility that telemetry does not show. One row for each hour, service
      and QSE.
    columns:
      - *operating_day
      - *hour_id
      - *service
      - *qse
      - {name: is_loaded, description: "True where the value was loaded, and not computed."}
      - name: txxfq
        description: Telemetered failure, in MW. TxxFQ (TRUFQ, TRDFQ, TRRFQ, TNSFQ, TECRFQ).
        config:
          meta:
            formulas:
              - symbol: TxxFQ
                rulebooks: nodal_2024
                section: "6.7.3"
                text: max(0, xxSUPPLY - Σr (TELxxRC, else TELxxR))
