anchors:
  - &operating_day {name: operating_day, description: The operating day.}
  - &hour_id {name: hour_id, description: "The hour, counted since 1970 in UTC."}
  - &settlement_interval {name: settlement_interval, description: "The quarter of the hour, 1 to 4."}
  - &service {name: service, description: "The service, which is xx in a symbol."}
  - &qse {name: qse, description: The qualified scheduling entity.}
  - &resource {name: resource, description: The resource.}
  - &scope {name: scope, description: "market, or qse for one QSE's view."}

models:
  - name: int_rtc_coverage
    description: >-
      Whether a resource's real-time award is known, where it has a day-ahead award or its SCED reports lack a run. One
      row for each interval, service, QSE and resource.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - *service
      - *qse
      - *resource
      - {name: day_ahead_mw, description: "The day-ahead award, in MW."}
      - {name: coverage, description: "known, left_out, taken_as_zero, or not_settled where real time does not reach."}
  - name: int_rtc_day_ahead_totals
    description: >-
      Protocols 4.6.4.2: DAPCxxAMTTOT, what the day-ahead market paid all QSEs, for resources and for AS-only offers.
      One row for each hour and service.
    columns:
      - *operating_day
      - *hour_id
      - *service
      - name: dapcxxamttot
        description: The day-ahead payments to all QSEs, in $. DAPCxxAMTTOT (DAPCRUAMTTOT, DAPCRDAMTTOT, DAPCRRAMTTOT, DAPCNSAMTTOT, DAPCECRAMTTOT).
        config:
          meta:
            formulas:
              - symbol: DAPCxxAMTTOT
                rulebooks: rtc_2025..
                section: "4.6.4"
                text: Σq (PCxxAMT[DAM] + DAPCxxOAMT)

  - name: int_rtc_derate_caps
    description: >-
      Protocols 6.7.2.7 of 2026: RTDASCAP, the real-time value of the capacity by which a resource was derated. One row for each
      interval, QSE and resource.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - *qse
      - *resource
      - {name: unpriced_service, description: A derated service that has no price.}
      - name: rtdascap
        description: Cap on a resource's derate payment, in $. RTDASCAP.
        config:
          meta:
            formulas:
              - symbol: RTDASCAP
                rulebooks: rtc_2025..
                section: "6.7.2.7"
                text: 1/4 * Σ over services of RTMCPCxx * RTxxDQ

  - name: int_rtc_derates
    description: >-
      Protocols 6.7.2.7 of 2026: a QSE is made whole for what a derate cost it, net of what it gained, up to its resources' caps.
      One row for each interval and QSE.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - *qse
      - name: rtdasamt
        description: Derate payment, in $. RTDASAMT.
        config:
          meta:
            formulas:
              - symbol: RTDASAMT
                rulebooks: rtc_2025..
                section: "6.7.2.7"
                text: -max(0, min((Σ over services of RTxxILD) - RTEIRD - RTASIRD, Σr RTDASCAP))

  - name: int_rtc_imbalances
    description: >-
      Protocols 6.7.2 of 2026: each QSE buys back at the real-time price what it had to supply, and is paid its real-time
      awards. One row for each interval, service and QSE.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - *service
      - *qse
      - {name: lacks_price, description: True where a quantity needs RTMCPCxx and the interval has none.}
      - name: rtxximbamt
        description: Real-time imbalance, in $. RTxxIMBAMT (RTRUIMBAMT, RTRDIMBAMT, RTRRIMBAMT, RTNSIMBAMT, RTECRIMBAMT).
        config:
          meta:
            formulas:
              - symbol: RTxxIMBAMT
                rulebooks: rtc_2025..
                section: "6.7.2.2 to 6.7.2.6"
                text: -Σr RTxxREV + 1/4 * RTMCPCxx * (PCxx[DAM] + DASAxxQ + xxTS - xxTP)
      - name: rtxxoamt
        description: Buy-back of an AS-only award, in $. RTxxOAMT (RTRUOAMT, RTRDOAMT, RTRROAMT, RTNSOAMT, RTECROAMT).
        config:
          meta:
            formulas:
              - symbol: RTxxOAMT
                rulebooks: rtc_2025..
                section: "6.7.2.2 to 6.7.2.6"
                text: 1/4 * RTMCPCxx * DAxxOAWD
      - name: rtxxtoamt
        description: Trade overage charge, in $. RTxxTOAMT (RTRUTOAMT, RTRDTOAMT, RTRRTOAMT, RTNSTOAMT, RTECRTOAMT).
        config:
          meta:
            formulas:
              - symbol: RTxxTOAMT
                rulebooks: rtc_2025..
                section: "6.7.2.2 to 6.7.2.6"
                text: 1/4 * RTMCPCxx * RTxxTO

  - name: int_rtc_intervals
    description: >-
      The intervals that real time is settled for: those with any real-time award, those that a SCED report reaches
      and, in one QSE's view, those with any real-time total. One row for each interval.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval

  - name: int_rtc_load_allocations
    description: >-
      Protocols 6.7.3 of 2026: the real-time amounts of an interval, returned to load by its share of the interval. One row for
      each interval, service and QSE.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - *service
      - *qse
      - name: lartxxamt
        description: Real-time imbalance allocated to load, in $. LARTxxAMT (LARTRUAMT, LARTRDAMT, LARTRRAMT, LARTNSAMT, LARTECRAMT); LARTDASAMT.
        config:
          meta:
            formulas:
              - symbol: LARTxxAMT
                rulebooks: rtc_2025..
                section: "6.7.3"
                text: -(RTxxIMBAMTTOT + RTxxOAMTTOT + RTxxTOAMTTOT) * LRS
              - symbol: LARTDASAMT
                rulebooks: rtc_2025..
                section: "6.7.2.8"
                text: -RTDASAMTTOT * LRS

  - name: int_rtc_new_obligations
    description: >-
      Protocols 6.7.1 of 2026: each QSE's day-ahead obligation at its actual load ratio share (DARUNOBL and so on). One row for
      each hour, service and QSE.
    columns:
      - *operating_day
      - *hour_id
      - *service
      - *qse
      - {name: hlrs, description: Load ratio share of the hour. HLRS.}
      - {name: total_load_mwh, description: "The load that the share is a part of, in MWh."}
      - name: self_arranged_mw
        description: Capacity self-arranged day-ahead, in MW. DASAxxQ (DASARUQ, DASARDQ, DASARRQ, DASANSQ, DASAECRQ).
      - {name: daxxamt, description: "Day-ahead charge, in $. DAxxAMT (DARUAMT, DARDAMT, DARRAMT, DANSAMT, DAECRAMT)."}
      - {name: daxxnobl_times_total_load, description: "DAxxNOBL times total_load_mwh, which is exact."}
      - name: daxxnobl
        description: Day-ahead obligation at the actual load ratio share, in MW. DAxxNOBL (DARUNOBL, DARDNOBL, DARRNOBL, DANSNOBL, DAECRNOBL).
        config:
          meta:
            formulas:
              - symbol: DAxxNOBL
                rulebooks: rtc_2025..
                section: "6.7.1"
                text: DAPCxxQTOT * HLRS

  - name: int_rtc_positions
    description: >-
      Protocols 6.7.2 of 2026: what each QSE had to supply after the day-ahead market, and so buys back in real time. One row
      for each interval, service and QSE.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - *service
      - *qse
      - {name: position_mw, description: "PCxx + DASAxxQ + xxTS - xxTP, in MW."}
      - name: as_only_mw
        description: Day-ahead award of an AS-only offer, in MW. DAxxOAWD (DARUOAWD, DARDOAWD, DARROAWD, DANSOAWD, DAECROAWD).
      - {name: overage_mw, description: "Trade overage, in MW. RTxxTO (RTRUTO, RTRDTO, RTRRTO, RTNSTO, RTECRTO)."}

  - name: int_rtc_reallocation_totals
    description: >-
      Protocols 6.7.1 of 2026: DAPCxxQTOT, all capacity awarded or self-arranged day-ahead, in each hour that has a DAxxPR. One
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
      - name: daxxpr
        description: Day-ahead price charged to obligations, in $/MW. DAxxPR (DARUPR, DARDPR, DARRPR, DANSPR, DAECRPR).
      - name: dapcxxqtot
        description: Capacity awarded or self-arranged day-ahead by all QSEs, in MW. DAPCxxQTOT (DAPCRUQTOT, DAPCRDQTOT, DAPCRRQTOT, DAPCNSQTOT, DAPCECRQTOT).
        config:
          meta:
            formulas:
              - symbol: DAPCxxQTOT
                rulebooks: rtc_2025..
                section: "6.7.1"
                text: Σq (PCxx[DAM] + DAxxOAWD + DASAxxQ)
      - {name: total_load_mwh, description: "The load that the share is a part of, in MWh."}

  - name: int_rtc_reallocations
    description: >-
      Protocols 6.7.1 of 2026: the day-ahead cost shared again by actual load, less what each QSE was charged day-ahead
      (DARTPCRUAMT and so on). One row for each hour, service and QSE.
    columns:
      - *operating_day
      - *hour_id
      - *service
      - *qse
      - {name: hlrs, description: Load ratio share of the hour. HLRS.}
      - name: daxxnobl
        description: Day-ahead obligation at the actual load ratio share, in MW. DAxxNOBL (DARUNOBL, DARDNOBL, DARRNOBL, DANSNOBL, DAECRNOBL).
      - {name: quantity_mw, description: "The obligation that is not self-arranged, in MW."}
      - name: daxxpr
        description: Day-ahead price charged to obligations, in $/MW. DAxxPR (DARUPR, DARDPR, DARRPR, DANSPR, DAECRPR).
      - name: dartpcxxamt
        description: Reallocation of the day-ahead cost, in $. DARTPCxxAMT (DARTPCRUAMT, DARTPCRDAMT, DARTPCRRAMT, DARTPCNSAMT, DARTPCECRAMT).
        config:
          meta:
            formulas:
              - symbol: DARTPCxxAMT
                rulebooks: rtc_2025..
                section: "6.7.1"
                text: (DAxxNOBL - DASAxxQ) * DAxxPR - DAxxAMT

  - name: int_rtc_resource_imbalances
    description: >-
      Each resource's part of RTxxIMBAMT in an hour: the buy-back of its day-ahead award, less its RTxxREV. One row
      for each hour, service, QSE and resource.
    columns:
      - *operating_day
      - *hour_id
      - *service
      - *qse
      - *resource
      - {name: awarded_mw, description: "The hour's mean real-time award, in MW."}
      - {name: price, description: "The real-time price weighted by the awards, in $/MW."}
      - {name: buy_back_amount, description: "The day-ahead award at the real-time price, in $."}
      - name: amount
        description: A resource's part of RTxxIMBAMT, in $. RTxxRAMT.
        config:
          meta:
            formulas:
              - symbol: RTxxRAMT
                rulebooks: rtc_2025..
                section: "6.7.2.2 to 6.7.2.6"
                text: Σi (1/4 * PCxxR[DAM] * RTMCPCxx - RTxxREV), only over the intervals whose real time is settled

  - name: int_rtc_revenues
    description: >-
      Protocols 6.7.2 of 2026: RTxxREV, what a resource's real-time award earns in an interval. One row for each interval,
      service, QSE and resource.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - *service
      - *qse
      - *resource
      - name: awarded_mw
        description: Real-time award, in MW. RTxxAWD (RTRUAWD, RTRDAWD, RTRRAWD, RTNSAWD, RTECRAWD).
      - name: rtxxrev
        description: Real-time revenue of a resource, in $. RTxxREV (RTRUREV, RTRDREV, RTRRREV, RTNSREV, RTECRREV).
        config:
          meta:
            formulas:
              - symbol: RTxxREV
                rulebooks: rtc_2025..
                section: "6.7.2.2 to 6.7.2.6"
                text: 1/4 * RTxxAWD * (RTMCPCxxR, else RTMCPCxx)

  - name: int_rtc_totals
    description: >-
      Protocols 6.7.3 of 2026: the real-time amounts of all QSEs in an interval, for each service and, with no service, for
      derates. One row for each interval and service.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - *service
      - *scope
      - name: rtxximbamttot
        description: RTxxIMBAMT of all QSEs, in $. RTxxIMBAMTTOT (RTRUIMBAMTTOT, RTRDIMBAMTTOT, RTRRIMBAMTTOT, RTNSIMBAMTTOT, RTECRIMBAMTTOT).
        config:
          meta:
            formulas:
              - symbol: RTxxIMBAMTTOT
                rulebooks: rtc_2025..
                section: "6.7.3"
                text: Σq RTxxIMBAMT
      - name: rtxxoamttot
        description: RTxxOAMT of all QSEs, in $. RTxxOAMTTOT (RTRUOAMTTOT, RTRDOAMTTOT, RTRROAMTTOT, RTNSOAMTTOT, RTECROAMTTOT).
        config:
          meta:
            formulas:
              - symbol: RTxxOAMTTOT
                rulebooks: rtc_2025..
                section: "6.7.3"
                text: Σq RTxxOAMT
      - name: rtxxtoamttot
        description: RTxxTOAMT of all QSEs, in $. RTxxTOAMTTOT (RTRUTOAMTTOT, RTRDTOAMTTOT, RTRRTOAMTTOT, RTNSTOAMTTOT, RTECRTOAMTTOT).
        config:
          meta:
            formulas:
              - symbol: RTxxTOAMTTOT
                rulebooks: rtc_2025..
                section: "6.7.3"
                text: Σq RTxxTOAMT
      - name: rtdasamttot
        description: RTDASAMT of all QSEs, in $. RTDASAMTTOT.
        config:
          meta:
            formulas:
              - symbol: RTDASAMTTOT
                rulebooks: rtc_2025..
                section: "6.7.2.8"
                text: Σq RTDASAMT
