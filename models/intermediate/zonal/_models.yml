anchors:
  - &operating_day {name: operating_day, description: The operating day.}
  - &hour_id {name: hour_id, description: "The hour, counted since 1970 in UTC."}
  - &settlement_interval {name: settlement_interval, description: "The quarter of the hour, 1 to 4."}
  - &service {name: service, description: "The service, which is xx in a symbol."}
  - &qse {name: qse, description: The qualified scheduling entity.}
  - &resource {name: resource, description: The resource.}
  - &zone {name: zone, description: The zone.}
  - &market {name: market, description: "DAM, or a later market."}

models:
  - name: int_zonal_allocation_prices
    description: >-
      Protocols 6.9.1: the cost of a service for each MW that is not self-arranged (RUP, RDP, RRP, NSP). One row for
      each hour and service.
    columns:
      - *operating_day
      - *hour_id
      - *service
      - {name: ntoxxtot, description: "NTOxx of all QSEs, in MW. NTOxxTOT (NTORUTOT, NTORDTOT, NTORRTOT, NTONSTOT)."}
      - {name: cost, description: "The payments for the service, as a positive cost in $."}
      - {name: is_quotient, description: "True where the price is the cost over the quantity, and not zero or loaded."}
      - name: xxp
        description: Cost for each MW, in $/MW. xxP (RUP, RDP, RRP, NSP).
        config:
          meta:
            formulas:
              - symbol: xxP
                rulebooks: zonal_2001..zonal_prr426
                section: "6.9.1"
                text: -Σq (PCxx + PCIESxx + DFCxx + WHxx) / NTOxxTOT

  - name: int_zonal_auction
    description: "Protocols 6.6.3.1: what each bid wins. One row for each bid."
    columns:
      - *operating_day
      - *hour_id
      - *service
      - *qse
      - {name: price, description: "The price of the bid, in $/MW."}
      - {name: accepted_mw, description: "What the bid wins, in MW."}

  - name: int_zonal_auction_needs
    description: >-
      Protocols 6.6.3.1: the hours and services that the auction clears, and the capacity that each needs. One row for
      each hour and service.
    columns:
      - *operating_day
      - *hour_id
      - *service
      - {name: needed_mw, description: "xxPLAN less all SAxx, and at least zero, in MW."}

  - name: int_zonal_auction_results
    description: >-
      Protocols 6.6.3.1 and 6.8.1.1: the marginal price of each auction and, if bids fell short, the emergency price.
      One row for each hour and service.
    columns:
      - *operating_day
      - *hour_id
      - *service
      - {name: highest_price, description: "The highest accepted price, in $/MW."}
      - {name: short_mw, description: "What the bids fall short of the need, in MW."}
      - name: dpxx
        description: Price of capacity called in an emergency, in $/MW. DPxx (DPRU, DPRD, DPRR, DPNS).
        config:
          meta:
            formulas:
              - symbol: DPxx
                rulebooks: zonal_2001..zonal_prr426
                section: "6.8.1.1"
                text: the price at which the accepted xxBID reach {emergency_stack_part} of their MW

  - name: int_zonal_availability
    description: >-
      Protocols 6.8.3.1, 6.8.3.2 and 6.8.5: each unit's availability over the 4,380 hours that end with each hour in
      which it earns a standby price. One row for each hour, QSE, resource and contract.
    columns:
      - *operating_day
      - *hour_id
      - *qse
      - *resource
      - {name: contract, description: "must_run, condenser or black_start."}
      - {name: window_hours, description: The hours over which availability is measured.}
      - {name: is_loaded, description: "True where the value was loaded, and not computed."}
      - {name: has_gap, description: True where hours within the window have no data.}
      - name: eaf
        description: The rolling availability. RMREAF, SCEAF or BSEAF.
        config:
          meta:
            formulas:
              - symbol: RMREAF
                rulebooks: zonal_2001..zonal_prr426
                section: "6.8.3.1"
                text: Σ min(AVAILPLANCAP, MISCONDLOWCAP, RMRCAP, TESTCAP) / Σ min(RMRCAP, TESTCAP) over the {availability_hours} hours that end with this one; 1 with fewer. An absent MISCONDLOWCAP or TESTCAP sets no limit
              - symbol: SCEAF
                rulebooks: zonal_2001..zonal_prr426
                section: "6.8.3.2"
                text: the mean of AVAILSYNC over the {availability_hours} hours that end with this one; 1 with fewer
              - symbol: BSEAF
                rulebooks: zonal_2001..zonal_prr426
                section: "6.8.5"
                text: the mean of AVAILBLK over the {availability_hours} hours that end with this one; 1 with fewer
      - {name: earned_part, description: "The part of the standby price that the availability earns, 0 to 1."}

  - name: int_zonal_balancing_control
    description: >-
      Protocols 6.10.5.2: in the day's first instructed hour, balancing-up load must draw no more than its baseline
      less what it signals as interrupted. One row for each day and QSE.
    columns:
      - *operating_day
      - *qse
      - {name: is_bulbase_loaded, description: True where BULBASE is loaded.}
      - {name: bulbase, description: "Baseline against which the signal is checked (our name), in MW. BULBASE."}
      - {name: excess_mwh, description: "The most that the load drew above what its signal says, in MWh."}
      - {name: delivered_mwh, description: "What the load drew less than its baseline, in MWh."}
      - {name: signal_mwh, description: "Signal of interrupted load, in MWh. BULSIG."}

  - name: int_zonal_balancing_load
    description: >-
      Protocols 6.8.1.14: load that drops on instruction is paid the price of Non-Spin, by quarters of an hour. One
      row for each interval and QSE.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - *qse
      - {name: metered_mwh, description: "Metered energy of balancing-up load, in MWh. BMR."}
      - name: bul
        description: Balancing-up load delivered, in MW. BUL.
        config:
          meta:
            formulas:
              - symbol: BUL
                rulebooks: zonal_2001..zonal_prr426
                section: "6.8.1.14"
                text: min(max(0, AIML - 4 * BMR), DQHELD, max(0, DIBUL) if DIBUL is loaded)
      - {name: price, description: "The highest MCPCNS of the hour, in $/MW."}
      - name: pcbul
        description: Balancing-up load payment, in $. PCBUL.
        config:
          meta:
            formulas:
              - symbol: PCBUL
                rulebooks: zonal_2001..zonal_prr426
                section: "6.8.1.14"
                text: -BUL * (max over m of MCPCNS) / 4
      - name: whbul
        description: Balancing-up load payment withheld, in $. WHBUL.
        config:
          meta:
            formulas:
              - symbol: WHBUL
                rulebooks: zonal_2001..zonal_prr426
                section: "6.10.5.2"
                text: -PCBUL, only if BMR[all i] > BULBASE / 4 - BULSIG[all i] in any of the day's first {control_intervals} intervals with DQHELD

  - name: int_zonal_baselines
    description: >-
      Protocols 6.8.1.14: AIML, what a balancing-up load would have drawn. One row for each day and QSE.
    columns:
      - *operating_day
      - *qse
      - {name: is_loaded, description: "True where the value was loaded, and not computed."}
      - {name: is_bulbase_loaded, description: True where BULBASE is loaded.}
      - name: aimlbefore
        description: Load in the hour before the first instruction, in MW. AIMLBEFORE.
        config:
          meta:
            formulas:
              - symbol: AIMLBEFORE
                rulebooks: zonal_2001..zonal_prr426
                section: "6.8.1.14"
                text: Σ BMR over the {baseline_intervals} intervals before the day's first DQ
      - name: aimlafter
        description: Greatest hourly load after the last instruction, in MW. AIMLAFTER.
        config:
          meta:
            formulas:
              - symbol: AIMLAFTER
                rulebooks: zonal_2001..zonal_prr426
                section: "6.8.1.14"
                text: the greatest of {baseline_hours_after} hourly sums of BMR, from {recovery_intervals} intervals after the day's last DQ
      - name: aiml
        description: Baseline of balancing-up load, in MW. AIML.
        config:
          meta:
            formulas:
              - symbol: AIML
                rulebooks: zonal_2001..zonal_prr426
                section: "6.8.1.14"
                text: min(AIMLBEFORE, AIMLAFTER)
      - name: bulbase
        description: Baseline against which the signal is checked (our name), in MW. BULBASE.
        config:
          meta:
            formulas:
              - symbol: BULBASE
                rulebooks: zonal_2001..zonal_prr426
                section: "6.10.5.2"
                text: min(AIMLBEFORE, the first of the hourly sums in AIMLAFTER, BULBID if BULBID is loaded)

  - name: int_zonal_capacity
    description: >-
      Protocols 6.8.1: what each QSE is paid for its capacity, and for capacity called in an emergency. One row for
      each hour, service and QSE.
    columns:
      - *operating_day
      - *hour_id
      - *service
      - *qse
      - name: cdxx
        description: Capacity awarded day-ahead, in MW. CDxx (CDRU, CDRD, CDRR, CDNS).
        config:
          meta:
            formulas:
              - symbol: CDxx
                rulebooks: zonal_2001..zonal_prr426
                section: "6.6.3.1"
                text: what the QSE won of xxPLAN - Σq SAxx[all q] among xxBID[all q], from the lowest price up
      - {name: awarded_mw, description: "CDxx plus all CAxx, in MW."}
      - name: emergency_mw
        description: Capacity called in an emergency, in MW. CESxx (CESRU, CESRD, CESRR, CESNS).
      - {name: top_price, description: "The highest MCPCxx of the hour in any market, in $/MW."}
      - name: emergency_price
        description: Price of capacity called in an emergency, in $/MW. DPxx (DPRU, DPRD, DPRR, DPNS).
      - name: pcxx
        description: Capacity payment, in $. PCxx (PCRU, PCRD, PCRR, PCNS).
        config:
          meta:
            formulas:
              - symbol: PCxx
                rulebooks: zonal_2001..zonal_prr426
                section: "6.8.1"
                text: -(CDxx + Σm CAxx) * max over m of MCPCxx
      - name: pciesxx
        description: Emergency capacity payment, in $. PCIESxx (PCIESRU, PCIESRD, PCIESRR, PCIESNS).
        config:
          meta:
            formulas:
              - symbol: PCIESxx
                rulebooks: zonal_2001..zonal_prr426
                section: "6.8.1"
                text: -DPxx * CESxx

  - name: int_zonal_capacity_allocations
    description: >-
      Protocols 6.9.1: each QSE's charge for a service (LARU, LARD, LARR, LANS). One row for each hour, service and
      QSE.
    columns:
      - *operating_day
      - *hour_id
      - *service
      - *qse
      - {name: share, description: The share that sets the obligation; null where that is loaded.}
      - {name: cobxx, description: "Obligation, in MW. COBxx (COBRU, COBRD, COBRR, COBNS)."}
      - {name: ntoxx, description: "Obligation that is not self-arranged, in MW. NTOxx (NTORU, NTORD, NTORR, NTONS)."}
      - {name: xxp, description: "Cost for each MW, in $/MW. xxP (RUP, RDP, RRP, NSP)."}
      - name: laxx
        description: Capacity charge, in $. LAxx (LARU, LARD, LARR, LANS).
        config:
          meta:
            formulas:
              - symbol: LAxx
                rulebooks: zonal_2001..zonal_prr426
                section: "6.9.1"
                text: xxP * NTOxx

  - name: int_zonal_capacity_prices
    description: >-
      Protocols 6.8.1: capacity is paid the highest price of its hour in any market, and emergency capacity DPxx. One
      row for each hour and service.
    columns:
      - *operating_day
      - *hour_id
      - *service
      - {name: top_price, description: "The highest MCPCxx of the hour in any market, in $/MW."}
      - name: emergency_price
        description: Price of capacity called in an emergency, in $/MW. DPxx (DPRU, DPRD, DPRR, DPNS).
      - {name: is_emergency_price_loaded, description: True where DPxx was loaded.}

  - name: int_zonal_cleared_prices
    description: >-
      Protocols 6.6.3.1: MCPCxx of an auction whose price is not loaded. One row for each hour, service and market.
    columns:
      - *operating_day
      - *hour_id
      - *service
      - *market
      - name: is_fallback
        description: True where the auction accepted nothing, and the price is that of the day before.
      - name: mcpc
        description: Clearing price for capacity, in $/MW. MCPCxx (MCPCRU, MCPCRD, MCPCRR, MCPCNS).
        config:
          meta:
            formulas:
              - symbol: MCPCxx
                rulebooks: zonal_2001..zonal_prr426
                section: "6.6.3.1"
                text: the highest price that xxPLAN - Σq SAxx accepts among xxBID, else that of the same hour of the day before

  - name: int_zonal_deviations
    description: >-
      Protocols 6.8.1.15: a QSE is charged for deviating, beyond a deadband, against ERCOT's regulation. One row for
      each interval, QSE and zone.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - *qse
      - *zone
      - {name: is_first_of_qse, description: True for one row of each QSE and interval.}
      - name: zdev
        description: Deviation from schedule in a zone, in MWh. ZDEV.
        config:
          meta:
            formulas:
              - symbol: ZDEV
                rulebooks: zonal_2001..zonal_prr426
                section: "6.8.1.15"
                text: Σr MR - QRS - INS - ((RENMR clamped to {renewable_low_part}..{renewable_high_part} of RENRS) - RENRS)
      - name: tud
        description: Total uninstructed deviation, in MWh. TUD.
        config:
          meta:
            formulas:
              - symbol: TUD
                rulebooks: zonal_2001..zonal_prr426
                section: "6.8.1.15"
                text: Σz ZDEV - INSEW - DSBUL
      - name: deadband
        description: Deviation that is not charged, in MWh. DEADBAND.
        config:
          meta:
            formulas:
              - symbol: DEADBAND
                rulebooks: zonal_2001..zonal_prr426
                section: "6.8.1.15"
                text: max({deadband_mwh}, {deadband_part} * abs(Σz (QRS + INS) + INSEW))
      - name: zud
        description: A zone's part of TUD, in MWh. ZUD.
        config:
          meta:
            formulas:
              - symbol: ZUD
                rulebooks: zonal_2001..zonal_prr426
                section: "6.8.1.15"
                text: TUD * ZDEV / Σz (ZDEV[all z] if ZDEV[all z] has the sign of TUD)
      - {name: mcpe, description: "Clearing price for energy, in $/MWh. MCPE."}
      - {name: uf, description: Uninstructed factor. UF.}
      - {name: benchmark_price, description: "Benchmark heat rate times the day's gas price, in $/MWh. URCBENCH."}
      - {name: is_over, description: True where the QSE is above its deadband while ERCOT regulates down.}
      - {name: is_under, description: True where the QSE is below its deadband while ERCOT regulates up.}
      - name: urc
        description: Uninstructed resource charge, in $. URC.
        config:
          meta:
            formulas:
              - symbol: URC
                rulebooks: zonal_2001..zonal_prr426
                section: "6.8.1.15"
                text: ZUD * MCPE * UF, if TUD > DEADBAND and EREG < -{regulation_low_mwh} and MCPE > URCBENCH, or TUD < -DEADBAND and EREG > {regulation_low_mwh} and MCPE < 0

  - name: int_zonal_fees
    description: >-
      Protocols 6.8.3.4 to 6.8.3.8 and 6.8.4: starts, misconduct, running hours and voltage support, each at its
      price. One row for each interval, QSE and resource.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - *qse
      - *resource
      - {name: starts, description: Starts of a must-run unit. STARTS.}
      - {name: misconducts, description: 1 in one interval of a day with a misconduct event. UMF.}
      - {name: is_further_misconduct, description: "True for a misconduct that is not the unit's first of the day."}
      - {name: running_hours, description: 1 if the condenser runs. RUNNING.}
      - {name: condenser_starts, description: Starts of a condenser. SCSTARTS.}
      - {name: reactive_mvarh, description: "Reactive energy instructed beyond the requirement, in MVARh. MVARINS."}
      - name: surmr
        description: Must-run start payment, in $. SURMR.
        config:
          meta:
            formulas:
              - symbol: SURMR
                rulebooks: zonal_2001..zonal_prr426
                section: "6.8.3.5"
                text: -STARTPR * STARTS
      - name: umrmr
        description: Must-run misconduct fee, in $. UMRMR.
        config:
          meta:
            formulas:
              - symbol: UMRMR
                rulebooks: zonal_2001..zonal_prr426
                section: "6.8.3.8"
                text: UMFEE * UMF, only in the day's first interval that has it
      - name: runfee
        description: Condenser running payment, in $. RUNFEE.
        config:
          meta:
            formulas:
              - symbol: RUNFEE
                rulebooks: zonal_2001..zonal_prr426
                section: "6.8.3.4"
                text: -RUNPR * RUNNING
      - name: scurmr
        description: Condenser start payment, in $. SCURMR.
        config:
          meta:
            formulas:
              - symbol: SCURMR
                rulebooks: zonal_2001..zonal_prr426
                section: "6.8.3.6"
                text: -SCSTARTPR * SCSTARTS
      - name: varpay
        description: Voltage support payment, in $. VARPAY.
        config:
          meta:
            formulas:
              - symbol: VARPAY
                rulebooks: zonal_2001..zonal_prr426
                section: "6.8.4"
                text: -VP * MVARINS

  - name: int_zonal_instructions
    description: >-
      Protocols 6.8.1.14: the instruction to balancing-up load in each interval. One row for each interval and QSE.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - {name: slot, description: "The interval, counted since 1970 in UTC."}
      - *qse
      - name: dqheld
        description: DQ with short instructions extended, in MW. DQHELD.
        config:
          meta:
            formulas:
              - symbol: DQHELD
                rulebooks: zonal_2001..zonal_prr426
                section: "6.8.1.14"
                text: DQ, or the last DQ[all i] of an instruction shorter than {instruction_intervals} intervals
      - {name: is_loaded, description: "True where the value was loaded, and not computed."}

  - name: int_zonal_load_allocations
    description: >-
      Protocols 6.9.2 to 6.9.7: each cost times the QSE's share, HLRS for an hour and LRS for an interval. One row for
      each interval, QSE and allocating charge.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - {name: allocation, description: "The charge that allocates the cost, as UCRP."}
      - *qse
      - name: amount
        description: The QSE's share of the cost, in $. UCRP, LABUL, LAOOMRP and the other charges that go by load.
        config:
          meta:
            formulas:
              - symbol: UCRP
                rulebooks: zonal_2001..zonal_prr426
                section: "6.9.2.1.2"
                text: UCRPCOST * HLRS
              - symbol: LABUL
                rulebooks: zonal_2001..zonal_prr426
                section: "6.9.6"
                text: LABULCOST * HLRS
              - symbol: LAOOMRP
                rulebooks: zonal_2001..zonal_prr426
                section: "6.9.7.1"
                text: LAOOMRPCOST * HLRS
              - symbol: ELAOOM
                rulebooks: zonal_2001..zonal_prr426
                section: "6.9.7.2"
                text: ELAOOMCOST * LRS
              - symbol: LARMR
                rulebooks: zonal_2001..zonal_prr426
                section: "6.9.4.2"
                text: LARMRCOST * LRS
              - symbol: SCLA
                rulebooks: zonal_2001..zonal_prr426
                section: "6.9.4.3"
                text: SCLACOST * LRS
              - symbol: LABS
                rulebooks: zonal_2001..zonal_prr426
                section: "6.9.4.1"
                text: LABSCOST * HLRS
              - symbol: LAVSS
                rulebooks: zonal_2001..zonal_prr426
                section: "6.9.3"
                text: LAVSSCOST * LRS
              - symbol: LALC
                rulebooks: zonal_2001..zonal_prr426
                section: "6.9.7"
                text: LALCCOST * HLRS

  - name: int_zonal_load_imbalances
    description: >-
      Protocols 6.9.5.2: load that differs from its schedule, at the zone's price, on days that have any such
      schedule. One row for each interval, QSE and zone.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - *qse
      - *zone
      - {name: imbalance_mwh, description: "AML less SL, in MWh."}
      - name: li
        description: Load imbalance, in $. LI.
        config:
          meta:
            formulas:
              - symbol: LI
                rulebooks: zonal_2001..zonal_prr426
                section: "6.9.5.2"
                text: (AML - SL) * MCPE

  - name: int_zonal_local_congestion
    description: >-
      Protocols 6.7.1.2(9) and (10): a resource that is instructed for local congestion is paid by the premium that it
      bid. One row for each interval, resource and zone.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - *qse
      - *resource
      - *zone
      - {name: up_mwh, description: "Energy instructed up, in MWh. ILCUP."}
      - {name: down_mwh, description: "Energy instructed down, in MWh. ILCDN."}
      - {name: down_premium, description: "Premium bid to go down, in $/MWh. PREMDN."}
      - {name: mcpe, description: "Clearing price for energy, in $/MWh. MCPE."}
      - name: plcup
        description: Local congestion premium up, in $. PLCUP.
        config:
          meta:
            formulas:
              - symbol: PLCUP
                rulebooks: zonal_2001..zonal_prr426
                section: "6.7.1.2"
                text: -PREMUP * ILCUP
      - name: plcdn
        description: Local congestion premium down, in $. PLCDN.
        config:
          meta:
            formulas:
              - symbol: PLCDN
                rulebooks: zonal_2001..zonal_prr426
                section: "6.7.1.2"
                text: -(MCPE - PREMDN) * ILCDN

  - name: int_zonal_local_replacement
    description: >-
      Protocols 6.8.1.11: replacement reserve for local congestion is paid its bid. One row for each hour and QSE.
    columns:
      - *operating_day
      - *hour_id
      - *qse
      - name: lpcrp
        description: Local replacement reserve payment, in $. LPCRP.
        config:
          meta:
            formulas:
              - symbol: LPCRP
                rulebooks: zonal_2001..zonal_prr426
                section: "6.8.1.11"
                text: -Σr PABCRP * LCRP
      - {name: cscrp, description: "Congestion charge for replacement reserve, in $. CSCRP."}

  - name: int_zonal_must_run_energy
    description: >-
      Protocols 6.8.3.3 and 6.8.3.7: a must-run unit is paid its cost for scheduled energy, and returns a part of what
      it earns beyond the schedule. One row for each interval, QSE, resource and zone.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - *qse
      - *resource
      - *zone
      - {name: heat_rate, description: "Contracted heat rate, in MMBtu/MWh. RMRMULT."}
      - {name: gas_price, description: "Gas price, in $/MMBtu. GASPR."}
      - {name: variable_cost, description: "Variable cost, in $/MWh. VARCOST."}
      - {name: contract_mwh, description: "The lesser of RS and MR, in MWh."}
      - {name: excess_mwh, description: "MR beyond RS, in MWh."}
      - name: ermr
        description: Must-run energy payment, in $. ERMR.
        config:
          meta:
            formulas:
              - symbol: ERMR
                rulebooks: zonal_2001..zonal_prr426
                section: "6.8.3.3"
                text: -min(RS, MR) * (RMRMULT * GASPR + VARCOST)
      - name: errmr
        description: Must-run rebate on excess energy, in $. ERRMR.
        config:
          meta:
            formulas:
              - symbol: ERRMR
                rulebooks: zonal_2001..zonal_prr426
                section: "6.8.3.7"
                text: max(0, MR - RS) * MCPE * {excess_energy_part}

  - name: int_zonal_net_obligations
    description: >-
      Protocols 6.9.1: the obligations that are not self-arranged. One row for each hour, service and QSE.
    columns:
      - *operating_day
      - *hour_id
      - *service
      - *qse
      - {name: is_loaded, description: "True where the value was loaded, and not computed."}
      - {name: share, description: The share that sets the obligation; null where that is loaded.}
      - {name: total_load_mwh, description: "The load that the share is a part of, in MWh."}
      - {name: cobxx, description: "Obligation, in MW. COBxx (COBRU, COBRD, COBRR, COBNS)."}
      - {name: ntoxx_times_total_load, description: "NTOxx times total_load_mwh, which is exact."}
      - {name: ntoxxtot_times_total_load, description: "NTOxxTOT times total_load_mwh, which is exact."}
      - name: ntoxx
        description: Obligation that is not self-arranged, in MW. NTOxx (NTORU, NTORD, NTORR, NTONS).
        config:
          meta:
            formulas:
              - symbol: NTOxx
                rulebooks: zonal_2001..zonal_prr426
                section: "6.9.1"
                text: COBxx - SAxx - SAAPxx
      - name: ntoxxtot
        description: NTOxx of all QSEs, in MW. NTOxxTOT (NTORUTOT, NTORDTOT, NTORRTOT, NTONSTOT).
        config:
          meta:
            formulas:
              - symbol: NTOxxTOT
                rulebooks: zonal_2001..zonal_prr426
                section: "6.9.1"
                text: Σq NTOxx

  - name: int_zonal_notices
    description: >-
      PRR602: xxOBLDA, the obligation that a QSE is told of day-ahead, from its share three weeks earlier, rounded.
      One row for each hour, service and QSE.
    columns:
      - *operating_day
      - *hour_id
      - *service
      - *qse
      - name: xxoblda
        description: Obligation in the day-ahead notice, in MW. xxOBLDA (RUOBLDA, RDOBLDA, RROBLDA, NSOBLDA).
        config:
          meta:
            formulas:
              - symbol: xxOBLDA
                rulebooks: zonal_prr602..zonal_prr426
                section: "PRR602"
                text: xxPLAN * the share of the same hour {notice_days_back} days earlier

  - name: int_zonal_obligation_shares
    description: "Protocols 6.9.1: the share behind each QSE's obligations. One row for each hour and QSE."
    columns:
      - *operating_day
      - *hour_id
      - *qse
      - name: load_mwh
        description: The load behind the QSE's share, in MWh. A loaded share stands as that part of a million.
      - {name: total_load_mwh, description: "The load that the share is a part of, in MWh."}
      - {name: share, description: The share that sets the obligation; null where that is loaded.}

  - name: int_zonal_obligations
    description: "Protocols 6.9.1: COBxx, each QSE's obligation. One row for each hour, service and QSE."
    columns:
      - *operating_day
      - *hour_id
      - *service
      - *qse
      - {name: share, description: The share that sets the obligation; null where that is loaded.}
      - {name: total_load_mwh, description: "The load that the share is a part of, in MWh."}
      - {name: cobxx_times_total_load, description: "COBxx times total_load_mwh, which is exact."}
      - name: cobxx
        description: Obligation, in MW. COBxx (COBRU, COBRD, COBRR, COBNS).
        config:
          meta:
            formulas:
              - symbol: COBxx
                rulebooks: zonal_2001
                section: "6.9.1"
                text: (xxPLAN + xxADD) * HLRSWEEK
              - symbol: COBxx
                rulebooks: zonal_prr602..zonal_prr426
                section: "PRR602"
                text: (xxPLAN + xxADD) * ASLRS

  - name: int_zonal_oom_capacity
    description: >-
      Protocols 6.8.2.1: capacity instructed out of merit is paid a multiple of the zone's price, up to its own bid,
      and no less than its verified cost. One row for each hour, QSE, resource and zone.
    columns:
      - *operating_day
      - *hour_id
      - *qse
      - *resource
      - *zone
      - {name: instructed_mw, description: "Capacity instructed out of merit, in MW. COOMRP."}
      - {name: price, description: "MCPCRP or NEXTRP, in $/MW."}
      - name: pcoomrp
        description: Out-of-merit capacity payment, in $. PCOOMRP.
        config:
          meta:
            formulas:
              - symbol: PCOOMRP
                rulebooks: zonal_2001..zonal_prr426
                section: "6.8.2.1"
                text: -max(COOMRP * (min(PFOOMRP * (max over m of MCPCRP, else NEXTRP), BPRP) if BPRP is loaded, else PFOOMRP * (NEXTRP, else max over m of MCPCRP)), OOMCVC)

  - name: int_zonal_oom_energy
    description: >-
      Protocols 6.8.2.2: energy instructed out of merit. One row for each interval, QSE, resource and zone.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - *qse
      - *resource
      - *zone
      - name: eoomup
        description: Energy delivered up out of merit, in MWh. EOOMUP.
        config:
          meta:
            formulas:
              - symbol: EOOMUP
                rulebooks: zonal_2001..zonal_prr426
                section: "6.8.2.2"
                text: max(0, min(MR - OL, IOOMUP))
      - name: eoomdn
        description: Energy delivered down out of merit, in MWh. EOOMDN.
        config:
          meta:
            formulas:
              - symbol: EOOMDN
                rulebooks: zonal_2001..zonal_prr426
                section: "6.8.2.2"
                text: max(0, min(OL - MR, IOOMDN))
      - {name: mcpe, description: "Clearing price for energy, in $/MWh. MCPE."}
      - {name: fuel_cost, description: "The heat rate times FI, in $/MWh."}
      - name: peoomup
        description: Out-of-merit energy up, in $. PEOOMUP.
        config:
          meta:
            formulas:
              - symbol: PEOOMUP
                rulebooks: zonal_2001..zonal_prr426
                section: "6.8.2.2"
                text: -max(EOOMUP * max(0, min({oom_heat_rate} * FI, BP if BP is loaded) - MCPE), (OOMEVC - EOOMUP * MCPE) if OOMEVC > 0)
      - name: peoomdn
        description: Out-of-merit energy down, in $. PEOOMDN.
        config:
          meta:
            formulas:
              - symbol: PEOOMDN
                rulebooks: zonal_2001..zonal_prr426
                section: "6.8.2.2"
                text: -EOOMDN * max(0, MCPE)

  - name: int_zonal_oom_factors
    description: >-
      Protocols 6.8.2.1: PFOOMRP falls with the number of earlier days on which the resource was used out of merit.
      One row for each day, QSE and resource.
    columns:
      - *operating_day
      - *qse
      - *resource
      - {name: first_day, description: The first day on which uses count.}
      - name: oomuses
        description: Earlier days with capacity out of merit. OOMUSES.
        config:
          meta:
            formulas:
              - symbol: OOMUSES
                rulebooks: zonal_2001..zonal_prr426
                section: "6.8.2.1"
                text: the days among the {oom_days_back} before on which the resource had capacity out of merit
      - {name: is_loaded, description: "True where the value was loaded, and not computed."}
      - name: pfoomrp
        description: Factor on the price of capacity out of merit. PFOOMRP.
        config:
          meta:
            formulas:
              - symbol: PFOOMRP
                rulebooks: zonal_2001..zonal_prr426
                section: "6.8.2.1"
                text: "{oom_few_factor} if OOMUSES <= {oom_few_uses}, else {oom_some_factor} if OOMUSES <= {oom_some_uses}, else {oom_many_factor}"

  - name: int_zonal_pool_costs
    description: >-
      Protocols 6.9.2 to 6.9.7: what load pays for, by the charge that allocates it. One row for each interval and
      allocating charge.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - {name: allocation, description: "The charge that allocates the cost, as UCRP."}
      - name: cost
        description: What load pays for, as a positive cost in $. Its name is that of the charge and COST.
        config:
          meta:
            formulas:
              - symbol: UCRPCOST
                rulebooks: zonal_2001..zonal_prr426
                section: "6.9.2.1.2"
                text: -Σ (PCRP + LPCRP + USRP + CSCRP + WHRP)
              - symbol: LABULCOST
                rulebooks: zonal_2001..zonal_prr426
                section: "6.9.6"
                text: -Σ (PCBUL + WHBUL)
              - symbol: LAOOMRPCOST
                rulebooks: zonal_2001..zonal_prr426
                section: "6.9.7.1"
                text: -Σ PCOOMRP
              - symbol: ELAOOMCOST
                rulebooks: zonal_2001..zonal_prr426
                section: "6.9.7.2"
                text: -Σ (PEOOMUP + PEOOMDN)
              - symbol: LARMRCOST
                rulebooks: zonal_2001..zonal_prr426
                section: "6.9.4.2"
                text: -Σ (1/4 * SBRMR + ERMR + ERRMR + SURMR + UMRMR)
              - symbol: SCLACOST
                rulebooks: zonal_2001..zonal_prr426
                section: "6.9.4.3"
                text: -Σ (1/4 * SSB + 1/4 * RUNFEE + SCURMR)
              - symbol: LABSCOST
                rulebooks: zonal_2001..zonal_prr426
                section: "6.9.4.1"
                text: -Σ PCBS
              - symbol: LAVSSCOST
                rulebooks: zonal_2001..zonal_prr426
                section: "6.9.3"
                text: -Σ VARPAY
              - symbol: LALCCOST
                rulebooks: zonal_2001..zonal_prr426
                section: "6.9.7"
                text: -Σ (PLCUP + PLCDN)

  - name: int_zonal_regulation
    description: >-
      Protocols 6.8.1.15.2: the uninstructed factor grows with the regulation that ERCOT had to deploy. One row for
      each interval.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - {name: is_regulating_down, description: Whether ERCOT deployed more than the least regulation down.}
      - {name: is_regulating_up, description: Whether ERCOT deployed more than the least regulation up.}
      - name: uf
        description: Uninstructed factor. UF.
        config:
          meta:
            formulas:
              - symbol: UF
                rulebooks: zonal_2001..zonal_prr426
                section: "6.8.1.15.2"
                text: (abs(EREG) - {regulation_low_mwh}) / ({regulation_high_mwh} - {regulation_low_mwh}), clamped to 0..1

  - name: int_zonal_replacement
    description: >-
      Protocols 6.8.1.10 and 6.9.2.1.1: the payment for a zone's replacement reserve, and the charge to QSEs that
      scheduled too little there. One row for each hour, QSE and zone.
    columns:
      - *operating_day
      - *hour_id
      - *qse
      - *zone
      - {name: awarded_mw, description: "Replacement reserve awarded in a zone, in MW. ZCRP."}
      - name: pcrp
        description: Zonal replacement reserve payment, in $. PCRP.
        config:
          meta:
            formulas:
              - symbol: PCRP
                rulebooks: zonal_2001..zonal_prr426
                section: "6.8.1.10"
                text: -(max over m of MCPCRP) * Σr ZCRP
      - name: usrp
        description: Under-scheduling charge, in $. USRP.
        config:
          meta:
            formulas:
              - symbol: USRP
                rulebooks: zonal_2001..zonal_prr426
                section: "6.9.2.1.1"
                text: (max over m of MCPCRP) * (max(0, max over i of (4 * AML - CL)) + max(0, max over i of MMS))

  - name: int_zonal_replacement_prices
    description: >-
      Protocols 6.8.1.10: a zone's replacement reserve has the highest price of the hour in any market. One row for
      each hour and zone.
    columns:
      - *operating_day
      - *hour_id
      - *zone
      - {name: price, description: "The highest MCPCRP of the hour in any market, in $/MW."}
      - {name: next_bid, description: "Next bid in the stack of replacement reserve, in $/MW. NEXTRP."}

  - name: int_zonal_replacement_withholdings
    description: >-
      Protocols 6.10.8: a resource is not paid for the part of its replacement reserve that it did not bid as energy.
      One row for each hour and resource.
    columns:
      - *operating_day
      - *hour_id
      - *qse
      - *resource
      - {name: bought_mw, description: "Replacement reserve bought from the resource, zonal and local, in MW."}
      - {name: bid_mw, description: "The least balancing energy bid in the hour, in MW. RPBID."}
      - name: whrp
        description: Replacement reserve payment withheld, in $. WHRP.
        config:
          meta:
            formulas:
              - symbol: WHRP
                rulebooks: zonal_2001..zonal_prr426
                section: "6.10.8"
                text: (Σz (max over m of MCPCRP) * ZCRP + PABCRP * LCRP) * max(0, 1 - RPBID / (Σz ZCRP + LCRP))

  - name: int_zonal_requirements
    description: >-
      Protocols 6.9.1(4): capacity that is added in the adjustment period raises the plan, unless it replaces a
      default. One row for each hour and service.
    columns:
      - *operating_day
      - *hour_id
      - *service
      - name: xxadd
        description: Capacity added in the adjustment period (our name), in MW. xxADD.
        config:
          meta:
            formulas:
              - symbol: xxADD
                rulebooks: zonal_2001..zonal_prr426
                section: "6.9.1"
                text: Σq,m CAxx + Σq SAAPxx - Σq DEFxx
      - {name: required_mw, description: "The plan and what was added to it, in MW."}

  - name: int_zonal_resource_imbalances
    description: >-
      Protocols 6.8.1.13: output that differs from its schedule, at the zone's price, on days that have any such
      schedule. One row for each interval, QSE and zone.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - *qse
      - *zone
      - name: nte
        description: Scheduled less metered output, in MWh. NTE.
        config:
          meta:
            formulas:
              - symbol: NTE
                rulebooks: zonal_2001..zonal_prr426
                section: "6.8.1.13"
                text: QRS - Σr MR
      - name: ri
        description: Resource imbalance, in $. RI.
        config:
          meta:
            formulas:
              - symbol: RI
                rulebooks: zonal_2001..zonal_prr426
                section: "6.8.1.13"
                text: NTE * MCPE

  - name: int_zonal_responsibilities
    description: >-
      Protocols 6.10.5: what each QSE has to provide of a service. One row for each hour, service and QSE.
    columns:
      - *operating_day
      - *hour_id
      - *service
      - *qse
      - {name: is_loaded, description: "True where the value was loaded, and not computed."}
      - name: xxresp
        description: Responsibility for the service (our name), in MW. xxRESP.
        config:
          meta:
            formulas:
              - symbol: xxRESP
                rulebooks: zonal_2001..zonal_prr426
                section: "6.10.5"
                text: CDxx + Σm CAxx + CESxx + SAxx + SAAPxx

  - name: int_zonal_shares
    description: >-
      Protocols 6.9.1, PRR602 and PRR426: the shares that can set an hour's obligations. One row for each hour and
      QSE, and for each of the two hours that it may go by.
    columns:
      - *operating_day
      - *hour_id
      - {name: is_earlier, description: "True for the loads of the earlier hour, and false for the hour's own."}
      - *qse
      - {name: aslrs_mwh, description: "AML less DCEXP, in MWh."}
      - {name: total_aslrs_mwh, description: aslrs_mwh of all QSEs.}
      - {name: asers_mwh, description: "AML less DCEXP plus URR, in MWh."}
      - {name: total_asers_mwh, description: asers_mwh of all QSEs.}
      - {name: ers_mwh, description: "The QSE's load and renewables, in MWh."}
      - {name: total_ers_mwh, description: "Those of all QSEs, in MWh."}
      - name: load_mwh
        description: The load behind the QSE's share, in MWh. A loaded share stands as that part of a million.
      - {name: total_load_mwh, description: "The load that the share is a part of, in MWh."}
      - name: hlrsweek
        description: HLRS of the same hour a week earlier. HLRSWEEK.
        config:
          meta:
            formulas:
              - symbol: HLRSWEEK
                rulebooks: zonal_2001
                section: "6.9.1"
                text: the load ratio share of the same hour {share_days_back} days earlier
      - name: aslrs
        description: Share of load without DC-tie exports. ASLRS.
        config:
          meta:
            formulas:
              - symbol: ASLRS
                rulebooks: zonal_prr602..zonal_prr426
                section: "PRR602"
                text: Σz,i (AML - DCEXP) / Σq,z,i (AML[all q] - DCEXP[all q])
      - name: asers
        description: Share of load without DC-tie exports and with renewables. ASERS.
        config:
          meta:
            formulas:
              - symbol: ASERS
                rulebooks: zonal_prr602..zonal_prr426
                section: "PRR426"
                text: Σz,i (AML - DCEXP + URR) / Σq,z,i (AML[all q] - DCEXP[all q] + URR[all q])
      - name: ers
        description: Share of load and renewables, in share. ERS.
        config:
          meta:
            formulas:
              - symbol: ERS
                rulebooks: zonal_prr602..zonal_prr426
                section: "PRR602"
                text: Σz,i (AML + URR) / Σq,z,i (AML[all q] + URR[all q])

  - name: int_zonal_standby
    description: >-
      Protocols 6.8.3.1, 6.8.3.2 and 6.8.5: the hourly standby payments, reduced for poor availability. One row for
      each hour, QSE and resource.
    columns:
      - *operating_day
      - *hour_id
      - *qse
      - *resource
      - {name: standby_price, description: "Hourly standby price of a must-run unit, in $/MW. STBYPRICE."}
      - {name: contracted_mw, description: "Contracted capacity, in MW. RMRCAP."}
      - name: billcap
        description: Capacity that earns the standby price, in MW. BILLCAP.
        config:
          meta:
            formulas:
              - symbol: BILLCAP
                rulebooks: zonal_2001..zonal_prr426
                section: "6.8.3.1"
                text: max(0, RMRCAP * (1 - {availability_slope} * ({availability_target} - RMREAF), clamped to 0..1) - {test_shortfall_slope} * max(0, RMRCAP - (TESTCAP, else RMRCAP)))
      - name: sbrmr
        description: Must-run standby payment, in $. SBRMR.
        config:
          meta:
            formulas:
              - symbol: SBRMR
                rulebooks: zonal_2001..zonal_prr426
                section: "6.8.3.1"
                text: -STBYPRICE * BILLCAP
      - name: ssb
        description: Condenser standby payment, in $. SSB.
        config:
          meta:
            formulas:
              - symbol: SSB
                rulebooks: zonal_2001..zonal_prr426
                section: "6.8.3.2"
                text: -HRPRICE * (1 - {availability_slope} * ({availability_target} - SCEAF), clamped to 0..1)
      - name: pcbs
        description: Black start payment, in $. PCBS.
        config:
          meta:
            formulas:
              - symbol: PCBS
                rulebooks: zonal_2001..zonal_prr426
                section: "6.8.5"
                text: -BSCP * (1 - {availability_slope} * ({availability_target} - BSEAF), clamped to 0..1)

  - name: int_zonal_withholdings
    description: >-
      Protocols 6.6.3.2 and 6.10.12: a QSE pays for capacity that replaced its default, and is not paid for what it
      did not deliver: first of its award, and then of its emergency capacity. One row for each hour, service and QSE.
    columns:
      - *operating_day
      - *hour_id
      - *service
      - *qse
      - {name: defaulted_mw, description: "Capacity bought because the QSE defaulted, in MW. DEFxx."}
      - name: dfcxx
        description: Default charge, in $. DFCxx.
        config:
          meta:
            formulas:
              - symbol: DFCxx
                rulebooks: zonal_2001..zonal_prr426
                section: "6.6.3.2"
                text: (max over m of MCPCxx) * DEFxx
      - name: whxx
        description: Capacity payment withheld, in $. WHxx.
        config:
          meta:
            formulas:
              - symbol: WHxx
                rulebooks: zonal_2001..zonal_prr426
                section: "6.10.12"
                text: (max over m of MCPCxx) * min(NDxx, CDxx + Σm CAxx) + DPxx * min(max(0, NDxx - CDxx - Σm CAxx), CESxx)

  - name: int_zonal_payments
    description: "The zonal charges that do not go by load, one row for each."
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
