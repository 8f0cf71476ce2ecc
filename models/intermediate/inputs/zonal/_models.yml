anchors:
  - &operating_day {name: operating_day, description: The operating day.}
  - &hour_id {name: hour_id, description: "The hour, counted since 1970 in UTC."}
  - &settlement_interval {name: settlement_interval, description: "The quarter of the hour, 1 to 4."}
  - &minute_id {name: minute_id, description: "The clock minute, counted since 1970 in UTC."}
  - &service {name: service, description: "The service, which is xx in a symbol."}
  - &qse {name: qse, description: The qualified scheduling entity.}
  - &resource {name: resource, description: The resource.}
  - &zone {name: zone, description: The zone.}
  - &market {name: market, description: "DAM, or a later market."}

models:
  - name: int_zonal_availability_history
    description: What units had available on the days around. One row for each hour and resource.
    columns:
      - *operating_day
      - *hour_id
      - *resource
      - {name: contracted_mw, description: "Contracted capacity, in MW. RMRCAP."}
      - {name: tested_mw, description: "Tested capacity, in MW. TESTCAP."}
      - {name: planned_mw, description: "Capacity planned to be available, in MW. AVAILPLANCAP."}
      - {name: misconduct_mw, description: "Capacity left in a misconduct event, in MW. MISCONDLOWCAP."}
      - {name: condenser_available, description: 1 if the condenser is available. AVAILSYNC.}
      - {name: black_start_available, description: 1 if the black start unit is available. AVAILBLK.}

  - name: int_zonal_balancing_meters
    description: The instructions and meters of balancing-up load. One row for each interval and QSE.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - *qse
      - {name: instructed_mw, description: "Balancing-up load instructed, in MW. DQ."}
      - {name: metered_mwh, description: "Metered energy of balancing-up load, in MWh. BMR."}
      - {name: limit_mw, description: "Limit on balancing-up load, summed over zones, in MW. DIBUL."}
      - {name: signal_mwh, description: "Signal of interrupted load, in MWh. BULSIG."}

  - name: int_zonal_bias_minutes
    description: "The frequency bias in each minute, as an area. One row for each minute."
    columns:
      - *operating_day
      - *minute_id
      - {name: bias_area, description: "Frequency bias, in MW/Hz times milliseconds. BIAS."}

  - name: int_zonal_bids
    description: "The bids for capacity, with the turn in which their service clears. One row for each bid."
    columns:
      - *operating_day
      - *hour_id
      - *service
      - {name: auction_order, description: The turn in which the service clears.}
      - *qse
      - {name: link, description: "What ties one QSE's bids that offer the same capacity."}
      - {name: price, description: "The price of the bid, in $/MW."}
      - {name: mw, description: "The capacity that is bid, in MW."}

  - name: int_zonal_constants
    description: "The numbers in the zonal rules, as one row."
    columns:
      - name: share_days_back
        description: Days between an operating day and the day whose share sets its obligations.
      - {name: notice_days_back, description: Days between an operating day and the day whose share is in its notice.}
      - {name: notice_share_steps, description: "The notice's share is rounded to one part in this many."}
      - {name: instruction_intervals, description: The least length of an instruction to balancing-up load.}
      - {name: baseline_intervals, description: Intervals before the first instruction that set the baseline.}
      - name: recovery_intervals
        description: Intervals between the last instruction and the hours that set the baseline.
      - {name: baseline_hours_after, description: Hours after the recovery of which the greatest sets the baseline.}
      - {name: oom_days_back, description: Days over which uses out of merit are counted.}
      - {name: availability_hours, description: Hours over which availability is measured.}
      - name: control_intervals
        description: Instructed intervals in which the signal of balancing-up load is checked.
      - {name: rr_wait_minutes, description: Minutes in which Responsive Reserve must answer.}
      - {name: ns_wait_minutes, description: Minutes in which Non-Spin must answer.}
      - {name: rg_test_minutes, description: The length of a test of regulation.}
      - {name: rr_test_minutes, description: The length of a test of Responsive Reserve.}
      - {name: ns_test_minutes, description: The length of a test of Non-Spin.}
      - {name: emergency_stack_part, description: The part of the accepted stack whose price is the emergency price.}
      - {name: renewable_low_part, description: Renewables are exempt from this part of their schedule.}
      - {name: renewable_high_part, description: Renewables are exempt up to this part of their schedule.}
      - {name: deadband_mwh, description: The least deadband; the text also gives 3.}
      - {name: deadband_part, description: The deadband as a part of the schedule; the text also gives 0.01.}
      - {name: regulation_low_mwh, description: Net regulation above which deviations are charged.}
      - {name: regulation_high_mwh, description: Net regulation at which they are charged in full; an assumption.}
      - {name: oom_few_uses, description: The most uses that earn the highest factor.}
      - {name: oom_some_uses, description: The most uses that earn the middle factor.}
      - {name: oom_few_factor, description: The factor for few uses.}
      - {name: oom_some_factor, description: The factor for some uses.}
      - {name: oom_many_factor, description: The factor for more uses.}
      - {name: oom_heat_rate, description: MMBtu/MWh that cap the price of energy out of merit.}
      - {name: availability_target, description: Availability that earns the whole standby price.}
      - name: availability_slope
        description: The part of the price lost for each part of availability below the target.
      - {name: test_shortfall_slope, description: MW lost for each MW by which a test falls short of the contract.}
      - {name: excess_energy_part, description: "The part of excess energy's value that a must-run unit returns."}
      - {name: least_bid_mw, description: A smaller bid for capacity is left out.}
      - {name: sce_limit_part, description: "The part of the system's limit that is shared among QSEs."}
      - {name: sce_limit_deviations, description: Standard deviations within the limit on SCE.}
      - {name: sce_limit_mhz, description: The frequency error in the limit on SCE.}
      - {name: energy_error_part, description: The part of instructed balancing power that SCE must stay under.}
      - {name: test_error_part, description: The part of the MW asked by which a test may miss.}
      - {name: start_test_years, description: Years for which a start test holds.}
      - {name: line_test_years, description: Years for which a line test holds.}
      - {name: carrying_test_years, description: Years for which a load-carrying test holds.}

  - name: int_zonal_contracts
    description: "The terms of each unit's contracts. One row for each day, QSE and resource."
    columns:
      - *operating_day
      - *qse
      - *resource
      - {name: standby_price, description: "Hourly standby price of a must-run unit, in $/MW. STBYPRICE."}
      - {name: contracted_mw, description: "Contracted capacity, in MW. RMRCAP."}
      - {name: tested_mw, description: "Tested capacity, in MW. TESTCAP."}
      - {name: heat_rate, description: "Contracted heat rate, in MMBtu/MWh. RMRMULT."}
      - {name: gas_price, description: "Gas price, in $/MMBtu. GASPR."}
      - {name: variable_cost, description: "Variable cost, in $/MWh. VARCOST."}
      - {name: start_price, description: "Start price of a must-run unit, in $/start. STARTPR."}
      - {name: misconduct_fee, description: "Fee for unexcused misconduct, in $/event. UMFEE."}
      - {name: condenser_price, description: "Standby price of a synchronous condenser, in $/h. HRPRICE."}
      - {name: running_price, description: "Running price of a condenser, in $/h. RUNPR."}
      - {name: condenser_start_price, description: "Start price of a condenser, in $/start. SCSTARTPR."}
      - {name: black_start_price, description: "Standby price for black start, in $/h. BSCP."}
      - {name: oom_factor, description: Factor on the price of capacity out of merit. PFOOMRP.}

  - name: int_zonal_daily_prices
    description: The prices that hold for a whole day. One row for each day.
    columns:
      - *operating_day
      - {name: benchmark_price, description: "Benchmark heat rate times the day's gas price, in $/MWh. URCBENCH."}
      - {name: fuel_price, description: "Fuel index, in $/MMBtu. FI."}
      - {name: voltage_price, description: "Price of voltage support, in $/MVARh. VP."}

  - name: int_zonal_emergency_prices
    description: Emergency prices that were loaded. One row for each hour and service.
    columns:
      - *operating_day
      - *hour_id
      - *service
      - {name: price, description: "Price of capacity called in an emergency, in $/MW. DPxx (DPRU, DPRD, DPRR, DPNS)."}

  - name: int_zonal_energy_prices
    description: The clearing price for energy. One row for each interval and zone.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - *zone
      - {name: mcpe, description: "Clearing price for energy, in $/MWh. MCPE."}

  - name: int_zonal_equipment
    description: >-
      Each unit's time in service, and any factor of availability that was loaded. The ages of black start tests stand
      on a row without an hour. One row for each hour or day, QSE and resource.
    columns:
      - *operating_day
      - *hour_id
      - *qse
      - *resource
      - {name: regulated_minutes, description: Minutes in service with the voltage regulator on. AVRMIN.}
      - {name: service_minutes, description: Minutes in service. VSSMIN.}
      - {name: must_run_factor, description: Rolling availability of a must-run unit. RMREAF.}
      - {name: condenser_factor, description: Rolling availability of a condenser. SCEAF.}
      - {name: black_start_factor, description: Rolling availability of a black start unit. BSEAF.}
      - {name: start_age, description: Years since the start test. BSAGES.}
      - {name: line_age, description: Years since the line test. BSAGEL.}
      - {name: carrying_age, description: Years since the load-carrying test. BSAGEC.}

  - name: int_zonal_events
    description: >-
      The samples that do not hold: the starts of tests, and answers to frequency deviations and voltage instructions.
      One row for each event.
    columns:
      - *operating_day
      - {name: sampled_at_utc, description: "When the event happened, in UTC."}
      - *minute_id
      - *qse
      - *resource
      - {name: tested, description: "RG, RR or NS for the start of a test."}
      - {name: asked_mw, description: "What the test asks for, in MW. RGTEST, RRTEST or NSTEST."}
      - {name: answered, description: 1 or 0 for the response to a frequency deviation. FREQOK.}
      - {name: acknowledged_seconds, description: Seconds to acknowledge a voltage instruction. VSSACK.}

  - name: int_zonal_hours
    description: >-
      The hours of the calendar, with what it takes to find the same hour of another day. One row for each hour.
    columns:
      - *operating_day
      - *hour_id
      - {name: hour_ending, description: 1 to 24.}
      - {name: repeated_hour, description: True for the second hour ending 2 of the autumn day.}
      - {name: day_number, description: "The day, counted since 1970."}
      - {name: spring_day, description: The day of that year that has no hour ending 3.}

  - name: int_zonal_known_prices
    description: >-
      The day-ahead clearing prices of the days around: those that are loaded, else those that a run published. One
      row for each hour and service.
    columns:
      - *operating_day
      - *hour_id
      - *service
      - {name: mcpc, description: "Clearing price for capacity, in $/MW. MCPCxx (MCPCRU, MCPCRD, MCPCRR, MCPCNS)."}

  - name: int_zonal_loaded_baselines
    description: Baselines of balancing-up load that were loaded. One row for each day and QSE.
    columns:
      - *operating_day
      - *qse
      - {name: baseline_mw, description: "Baseline of balancing-up load, in MW. AIML."}
      - {name: control_baseline_mw, description: "The baseline against which the signal is checked, in MW. BULBASE."}
      - {name: bid_mw, description: "Balancing-up load bid, in MW. BULBID."}

  - name: int_zonal_meter_history
    description: The meters of balancing-up load on the days around. One row for each interval and QSE.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - *qse
      - {name: metered_mwh, description: "Metered energy of balancing-up load, in MWh. BMR."}

  - name: int_zonal_minute_areas
    description: >-
      Each series of samples, summed over the milliseconds of each clock minute: its mean times 60,000, which is
      exact. One row for each series and minute.
    columns:
      - *operating_day
      - {name: symbol, description: "ERCOT's name, with xx for the service."}
      - *qse
      - *resource
      - *minute_id
      - {name: value, description: "The minute's mean times 60,000."}

  - name: int_zonal_oom_history
    description: The days around on which a resource had capacity out of merit. One row for each day and resource.
    columns:
      - *operating_day
      - *resource

  - name: int_zonal_plans
    description: The capacity that ERCOT plans for. One row for each hour and service.
    columns:
      - *operating_day
      - *hour_id
      - *service
      - name: planned_mw
        description: Capacity that ERCOT plans for, in MW. xxPLAN (RUPLAN, RDPLAN, RRPLAN, NSPLAN).
      - {name: added_mw, description: "Capacity added in the adjustment period, as loaded, in MW. xxADD."}

  - name: int_zonal_qse_capacity
    description: >-
      The capacity that each QSE sold to ERCOT, arranged itself or failed to provide, and any obligation or
      responsibility that was loaded. The limit on SCE stands on a row without a service. One row for each hour,
      service and QSE.
    columns:
      - *operating_day
      - *hour_id
      - *service
      - *qse
      - {name: day_ahead_mw, description: "Capacity awarded day-ahead, in MW. CDxx (CDRU, CDRD, CDRR, CDNS)."}
      - name: adjustment_mw
        description: Capacity awarded in an adjustment period, in MW. CAxx (CARU, CARD, CARR, CANS).
      - name: emergency_mw
        description: Capacity called in an emergency, in MW. CESxx (CESRU, CESRD, CESRR, CESNS).
      - {name: self_arranged_mw, description: "Capacity self-arranged, in MW. SAxx (SARU, SARD, SARR, SANS)."}
      - {name: later_arranged_mw, description: "Capacity self-arranged in the adjustment period, in MW. SAAPxx."}
      - {name: defaulted_mw, description: "Capacity bought because the QSE defaulted, in MW. DEFxx."}
      - {name: undelivered_mw, description: "Capacity that was not delivered and is not paid, in MW. NDxx."}
      - {name: obligation_mw, description: "Obligation, in MW. COBxx (COBRU, COBRD, COBRR, COBNS)."}
      - {name: responsibility_mw, description: "Responsibility for the service, in MW. xxRESP."}
      - {name: sce_limit_mw, description: "Limit on the ten-minute mean of SCE, in MW. SCELIM."}

  - name: int_zonal_qse_energy
    description: >-
      Each QSE's output and load, with their schedules and instructions. What is ERCOT-wide stands on a row without a
      zone. One row for each interval, QSE and zone.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - *qse
      - *zone
      - {name: output_mwh, description: "Metered output, in MWh. MR."}
      - {name: scheduled_output_mwh, description: "Scheduled output, in MWh. QRS."}
      - {name: instructed_mwh, description: "Balancing energy instructed in a zone, in MWh. INS; INSEW."}
      - {name: balancing_load_mwh, description: "Signal of balancing-up load, summed over zones, in MWh. DSBUL."}
      - {name: renewable_output_mwh, description: "Renewables' part of MR, in MWh. RENMR."}
      - {name: renewable_scheduled_mwh, description: "Renewables' part of QRS, in MWh. RENRS."}
      - {name: load_mwh, description: "Adjusted metered load, with DC-tie exports, in MWh. AML."}
      - {name: scheduled_load_mwh, description: "Scheduled load, in MWh. SL."}
      - {name: covered_mw, description: "Load scheduled when replacement reserve was bought, in MW. CL."}
      - {name: mismatched_mw, description: "Mismatch of schedules, in MW. MMS."}

  - name: int_zonal_qse_minutes
    description: >-
      Each QSE's output, schedules and instructions in each minute, as areas. One row for each minute and QSE.
    columns:
      - *operating_day
      - *minute_id
      - *qse
      - {name: sce_area, description: "Schedule control error, in MW times milliseconds. SCE."}
      - {name: generation_area, description: "Generation, in MW times milliseconds. ACTGEN."}
      - {name: base_area, description: "Base power schedule, in MW times milliseconds. BASEPS."}
      - {name: dynamic_area, description: "Dynamic power schedule, in MW times milliseconds. DYNPS."}
      - {name: governor_area, description: "Expected governor response, in MW times milliseconds. GOVRESP."}
      - {name: balancing_load_area, description: "Signal of balancing-up load, in MW times milliseconds. BULPS."}
      - {name: regulation_area, description: "Regulation instructed, in MW times milliseconds. INSTRG."}
      - {name: responsive_area, description: "Responsive Reserve instructed, in MW times milliseconds. INSTRR."}
      - {name: non_spin_area, description: "Non-Spin instructed, in MW times milliseconds. INSTNS."}
      - {name: balancing_area, description: "Balancing power instructed, in MW times milliseconds. INSTBE."}
      - {name: expected_area, description: "Output expected in a test, in MW times milliseconds. RGEXP."}
      - {name: excused_ms, description: Milliseconds in which the QSE is excused. EXCUSED.}

  - name: int_zonal_regulation_energy
    description: The net regulation that ERCOT deployed. One row for each interval.
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - {name: regulation_mwh, description: "Net regulation energy; up is positive, in MWh. EREG."}

  - name: int_zonal_replacement_markets
    description: "The prices of replacement reserve. One row for each hour, zone and market."
    columns:
      - *operating_day
      - *hour_id
      - *zone
      - *market
      - {name: price, description: "Clearing price of replacement reserve, in $/MW. MCPCRP."}
      - {name: next_bid, description: "Next bid in the stack of replacement reserve, in $/MW. NEXTRP."}

  - name: int_zonal_resource_bids
    description: >-
      What each resource bid, its verified cost, and the local replacement reserve that it was awarded at its bid. The
      congestion charge stands on a row without a resource. One row for each hour, QSE and resource.
    columns:
      - *operating_day
      - *hour_id
      - *qse
      - *resource
      - {name: capacity_bid, description: "Bid for replacement reserve, in $/MW. BPRP."}
      - {name: capacity_cost, description: "Verified cost of capacity out of merit, in $. OOMCVC."}
      - {name: energy_bid, description: "Bid for energy out of merit, in $/MWh. BP."}
      - {name: bid_mw, description: "The least balancing energy bid in the hour, in MW. RPBID."}
      - {name: up_premium, description: "Premium bid to go up, in $/MWh. PREMUP."}
      - {name: down_premium, description: "Premium bid to go down, in $/MWh. PREMDN."}
      - {name: local_bid, description: "Bid price of replacement reserve for local congestion, in $/MW. PABCRP."}
      - {name: local_award_mw, description: "Replacement reserve awarded for local congestion, in MW. LCRP."}
      - {name: congestion_amount, description: "Congestion charge for replacement reserve, in $. CSCRP."}

  - name: int_zonal_resource_capacity
    description: >-
      The capacity that each resource was awarded as a zone's replacement reserve, or instructed out of merit. One row
      for each hour, QSE, resource and zone.
    columns:
      - *operating_day
      - *hour_id
      - *qse
      - *resource
      - *zone
      - {name: awarded_mw, description: "Replacement reserve awarded in a zone, in MW. ZCRP."}
      - {name: instructed_mw, description: "Capacity instructed out of merit, in MW. COOMRP."}

  - name: int_zonal_resource_minutes
    description: >-
      Each resource's use or output and its limits in each minute, as areas. One row for each minute and resource.
    columns:
      - *operating_day
      - *minute_id
      - *qse
      - *resource
      - {name: use_area, description: "Use of a load resource, in MW times milliseconds. LRMW."}
      - {name: upper_use_area, description: "Its upper limit, in MW times milliseconds. LRUOL."}
      - {name: lower_use_area, description: "Its lower limit, in MW times milliseconds. LRLOL."}
      - {name: output_area, description: "Output, in MW times milliseconds. RESMW."}
      - {name: lower_area, description: "Lower end of the instructed range, in MW times milliseconds. LIMLO."}
      - {name: upper_area, description: "Upper end of the instructed range, in MW times milliseconds. LIMHI."}
      - {name: limited_ms, description: Milliseconds in which a range is in force. LIMITED.}

  - name: int_zonal_share_loads
    description: >-
      The loads behind each hour's obligations. One row for each hour and QSE, and for each of the two hours that it
      may go by.
    columns:
      - *operating_day
      - *hour_id
      - {name: is_earlier, description: "True for the loads of the earlier hour, and false for the hour's own."}
      - *qse
      - {name: load_mwh, description: "Adjusted metered load, with DC-tie exports, in MWh. AML."}
      - {name: export_mwh, description: "DC-tie exports, in MWh. DCEXP."}
      - {name: renewable_mwh, description: "Metered output of uncontrollable renewables, in MWh. URR."}
      - {name: loaded_share_mwh, description: "A loaded HLRS, as its part of loaded_total_mwh."}
      - {name: loaded_total_mwh, description: The total that loaded shares are parts of.}

  - name: int_zonal_unit_energy
    description: "Each unit's output, and what was asked of it. One row for each interval, QSE, resource and zone."
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - *qse
      - *resource
      - *zone
      - {name: output_mwh, description: "Metered output, in MWh. MR."}
      - {name: planned_mwh, description: "Planned output, in MWh. OL."}
      - {name: scheduled_mwh, description: "Energy scheduled under the contract, in MWh. RS."}
      - {name: oom_up_mwh, description: "Energy instructed up out of merit, in MWh. IOOMUP."}
      - {name: oom_down_mwh, description: "Energy instructed down out of merit, in MWh. IOOMDN."}
      - {name: congestion_up_mwh, description: "Energy instructed up for local congestion, in MWh. ILCUP."}
      - {name: congestion_down_mwh, description: "Energy instructed down for local congestion, in MWh. ILCDN."}

  - name: int_zonal_unit_events
    description: "What units did that is paid or charged. One row for each interval, QSE and resource."
    columns:
      - *operating_day
      - *hour_id
      - *settlement_interval
      - *qse
      - *resource
      - {name: starts, description: Starts of a must-run unit. STARTS.}
      - {name: misconducts, description: 1 in one interval of a day with a misconduct event. UMF.}
      - {name: running_hours, description: 1 if the condenser runs. RUNNING.}
      - {name: condenser_starts, description: Starts of a condenser. SCSTARTS.}
      - {name: reactive_mvarh, description: "Reactive energy instructed beyond the requirement, in MVARh. MVARINS."}
      - {name: oom_energy_cost, description: "Verified cost of energy out of merit, in $. OOMEVC."}
