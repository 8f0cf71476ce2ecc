unit_tests:
  - name: aslrs_leaves_out_exports_and_asers_adds_renewables
    model: int_zonal_shares
    given:
      - input: ref('int_zonal_loads')
        format: csv
        rows: |
          hour_id,log_position,qse,load_mwh,export_mwh,renewable_mwh
          1,1,QA,100,40,0
          1,1,QB,100,0,20
    expect:
      format: csv
      rows: |
        symbol,qse,share_part,share_whole
        HLRS,QA,100,200
        HLRS,QB,100,200
        ASLRS,QA,60,160
        ASLRS,QB,100,160
        ASERS,QA,60,180
        ASERS,QB,120,180

  - name: obligations_take_the_share_of_a_week_earlier
    model: int_zonal_obligation_shares
    given:
      - input: ref('int_zonal_same_hours')
        format: csv
        rows: |
          operating_day,hour_id,is_for_notice,earlier_hour_id,log_position
          2025-01-30,200,false,32,1
      - input: ref('int_zonal_shares')
        format: csv
        rows: |
          log_position,symbol,qse,share_whole,hour_id,share_part
          1,HLRS,QA,4,32,1
          1,HLRS,QA,4,200,3
      - input: ref('stg_days')
        rows: []
    expect:
      format: csv
      rows: |
        hour_id,symbol,share
        200,HLRSWEEK,0.25

  - name: the_notice_rounds_its_share_to_six_places_and_counts_renewables_for_regulation
    model: int_zonal_notices
    given:
      - input: ref('int_values')
        format: csv
        rows: |
          operating_day,hour_id,symbol,service,value
          2025-01-30,1,xxPLAN,RU,900
          2025-01-30,1,xxPLAN,NS,900
      - input: ref('int_zonal_same_hours')
        format: csv
        rows: |
          operating_day,hour_id,is_for_notice,earlier_hour_id,log_position
          2025-01-30,1,true,9,1
      - input: ref('stg_days')
        format: csv
        rows: |
          operating_day,scope,counts_renewables
          2025-01-30,market,true
      - input: ref('int_zonal_shares')
        format: csv
        rows: |
          hour_id,log_position,qse,share_whole,symbol,share_part
          9,1,QA,3,ASLRS,1
          9,1,QA,3,ASERS,2
      - input: ref('zonal_constants')
    expect:
      format: csv
      rows: |
        service,obligation_mw
        RU,600.0003
        NS,299.9997

  - name: the_need_is_the_plan_less_what_is_self_arranged_unless_awards_are_loaded
    model: int_zonal_auction_needs
    given:
      - input: ref('int_values')
        format: csv
        rows: |
          operating_day,hour_id,service,symbol,value,fine_value
          2025-01-30,1,RU,xxPLAN,100,
          2025-01-30,1,RU,SAxx,30,
          2025-01-30,2,RU,xxPLAN,10,
          2025-01-30,2,RU,SAxx,30,
          2025-01-30,3,RU,xxPLAN,10,
          2025-01-30,3,RU,CDxx,,5
      - input: ref('int_zonal_bids')
        format: csv
        rows: |
          operating_day,hour_id,service,qse
          2025-01-30,1,RU,QA
    expect:
      format: csv
      rows: |
        hour_id,needed_mw
        1,70
        2,0

  - name: linked_bids_lose_what_they_won_and_the_margin_is_shared
    description: >-
      QA wins 30 MW of RD, which leaves 20 MW of its linked RU bid. That shares the last 10 MW with 40 MW of QB.
    model: int_zonal_auction
    given:
      - input: ref('int_zonal_bids')
        format: csv
        rows: |
          operating_day,hour_id,service,qse,link,price,mw
          2025-01-30,1,RD,QA,L,1,50
          2025-01-30,1,RU,QC,,2,5
          2025-01-30,1,RU,QA,L,3,50
          2025-01-30,1,RU,QB,,3,40
          2025-01-30,1,RU,QD,,4,9
      - input: ref('int_zonal_auction_needs')
        format: csv
        rows: |
          operating_day,hour_id,service,needed_mw
          2025-01-30,1,RD,30
          2025-01-30,1,RU,15
      - input: ref('services')
    expect:
      format: csv
      rows: |
        service,qse,accepted_mw
        RD,QA,30
        RU,QC,5
        RU,QA,3.333333333333
        RU,QB,6.666666666667
        RU,QD,0

  - name: short_bids_set_the_emergency_price_at_four_fifths_of_the_stack
    model: int_zonal_auction_results
    given:
      - input: ref('int_zonal_auction')
        format: csv
        rows: |
          operating_day,hour_id,service,price,accepted_mw
          2025-01-30,1,RU,1,50
          2025-01-30,1,RU,2,30
          2025-01-30,1,RU,9,20
          2025-01-30,2,RU,3,5
          2025-01-30,2,RU,4,0
      - input: ref('int_zonal_auction_needs')
        format: csv
        rows: |
          operating_day,hour_id,service,needed_mw
          2025-01-30,1,RU,120
          2025-01-30,2,RU,5
      - input: ref('zonal_constants')
    expect:
      format: csv
      rows: |
        hour_id,highest_price,short_mw,emergency_price
        1,9,20,2
        2,3,0,

  - name: capacity_has_the_highest_price_and_a_loaded_emergency_price_wins
    model: int_zonal_capacity_prices
    given:
      - input: ref('int_values')
        format: csv
        rows: |
          operating_day,hour_id,service,family,symbol,market,value
          2025-01-30,1,RU,zonal,MCPCxx,AP1,7
          2025-01-30,1,RU,zonal,DPxx,,3
      - input: ref('int_zonal_cleared_prices')
        format: csv
        rows: |
          operating_day,hour_id,service,mcpc
          2025-01-30,1,RU,5
      - input: ref('int_zonal_auction_results')
        format: csv
        rows: |
          operating_day,hour_id,service,emergency_price
          2025-01-30,1,RU,2
    expect:
      format: csv
      rows: |
        top_price,emergency_price
        7,3

  - name: capacity_of_all_markets_and_emergency_capacity_are_paid
    model: int_zonal_capacity
    given:
      - input: ref('int_values')
        format: csv
        rows: |
          operating_day,hour_id,service,symbol,qse,market,value,fine_value
          2025-01-30,1,RU,CAxx,QA,AP1,5,
          2025-01-30,1,RU,CESxx,QA,,2,
          2025-01-30,2,RU,CDxx,QB,,,1
      - input: ref('int_zonal_auction')
        format: csv
        rows: |
          operating_day,hour_id,service,qse,accepted_mw
          2025-01-30,1,RU,QA,10
      - input: ref('int_zonal_capacity_prices')
        format: csv
        rows: |
          operating_day,hour_id,service,top_price,emergency_price
          2025-01-30,1,RU,7,3
    expect:
      format: csv
      rows: |
        qse,amount,emergency_amount,lacks
        QA,-105,-6,
        QB,,,MCPCRU

  - name: the_cost_goes_by_obligations_that_are_not_self_arranged
    model: int_zonal_capacity_allocations
    given:
      - input: ref('int_values')
        format: csv
        rows: |
          operating_day,hour_id,service,symbol,value,qse
          2025-01-30,1,RU,xxPLAN,100,
          2025-01-30,1,RU,SAxx,10,QA
      - input: ref('int_zonal_obligation_shares')
        format: csv
        rows: |
          operating_day,hour_id,symbol,share_whole,qse,share_part,share
          2025-01-30,1,HLRSWEEK,4,QA,1,0.25
          2025-01-30,1,HLRSWEEK,4,QB,3,0.75
      - input: ref('int_zonal_capacity')
        format: csv
        rows: |
          operating_day,hour_id,service,amount,emergency_amount
          2025-01-30,1,RU,-80,-20
    expect:
      format: csv
      rows: |
        qse,obligation_mw,quantity_mw,amount
        QA,25,15,16.67
        QB,75,75,83.33

  - name: replacement_reserve_has_the_highest_price_of_its_zone
    model: int_zonal_replacement_prices
    given:
      - input: ref('int_values')
        format: csv
        rows: |
          operating_day,hour_id,zone,symbol,market,value
          2025-01-30,1,N,MCPCRP,DAM,4
          2025-01-30,1,N,MCPCRP,AP1,6
          2025-01-30,1,N,NEXTRP,,9
    expect:
      format: csv
      rows: |
        price,next_bid
        6,9

  - name: under_scheduling_takes_the_worst_interval_of_each_term
    model: int_zonal_replacement
    given:
      - input: ref('int_values')
        format: csv
        rows: |
          operating_day,hour_id,qse,zone,symbol,resource,value,settlement_interval
          2025-01-30,1,QA,N,ZCRP,A1,10,
          2025-01-30,1,QA,N,ZCRP,A2,5,
          2025-01-30,1,QA,N,AML,,30,1
          2025-01-30,1,QA,N,CL,,100,1
          2025-01-30,1,QA,N,AML,,20,2
          2025-01-30,1,QA,N,CL,,100,2
          2025-01-30,1,QA,N,MMS,,3,2
      - input: ref('int_zonal_replacement_prices')
        format: csv
        rows: |
          operating_day,hour_id,zone,price
          2025-01-30,1,N,6
    expect:
      format: csv
      rows: |
        amount,under_scheduled_amount
        -90,138

  - name: local_reserve_is_paid_as_bid
    model: int_zonal_local_replacement
    given:
      - input: ref('int_values')
        format: csv
        rows: |
          operating_day,hour_id,qse,symbol,resource,value
          2025-01-30,1,QA,PABCRP,A1,3
          2025-01-30,1,QA,LCRP,A1,10
          2025-01-30,1,QA,PABCRP,A2,5
          2025-01-30,1,QA,LCRP,A2,1
          2025-01-30,1,QA,CSCRP,,1.005
    expect:
      format: csv
      rows: |
        amount,congestion_amount
        -35,1.01

  - name: output_above_schedule_is_paid_and_load_above_schedule_is_charged
    model: int_zonal_imbalances
    given:
      - input: ref('int_values')
        format: csv
        rows: |
          operating_day,hour_id,qse,zone,settlement_interval,symbol,value,resource
          2025-01-30,1,QA,N,1,QRS,100,
          2025-01-30,1,QA,N,1,MR,60,A1
          2025-01-30,1,QA,N,1,MR,42,A2
          2025-01-30,1,QA,N,1,AML,30,
          2025-01-30,1,QA,N,1,SL,29,
      - input: ref('int_zonal_energy_prices')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval,zone,mcpe
          2025-01-30,1,1,N,50
          2025-01-30,1,1,S,-10
    expect:
      format: csv
      rows: |
        resource_amount,load_amount
        -100,50

  - name: the_uninstructed_factor_rises_from_25_to_125_mwh
    model: int_zonal_regulation
    given:
      - input: ref('int_values')
        format: csv
        rows: |
          operating_day,hour_id,symbol,settlement_interval,value
          2025-01-30,1,QRS,1,1
          2025-01-30,1,EREG,1,25
          2025-01-30,1,EREG,2,-75
          2025-01-30,1,EREG,3,200
      - input: ref('zonal_constants')
    expect:
      format: csv
      rows: |
        settlement_interval,is_regulating_up,factor
        1,false,0
        2,false,0.5
        3,true,1

  - name: a_deviation_is_charged_in_the_zones_that_share_its_sign
    description: >-
      QA is 30 MWh over in N, of which renewables excuse 5, and 4 under in S; ERCOT-wide instructions explain 1.
      QB is inside the deadband.
    model: int_zonal_deviations
    given:
      - input: ref('int_values')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval,qse,symbol,zone,value
          2025-01-30,1,1,QA,MR,N,130
          2025-01-30,1,1,QA,QRS,N,100
          2025-01-30,1,1,QA,RENMR,N,20
          2025-01-30,1,1,QA,RENRS,N,10
          2025-01-30,1,1,QA,QRS,S,4
          2025-01-30,1,1,QA,INSEW,,1
          2025-01-30,1,1,QB,MR,N,1015
          2025-01-30,1,1,QB,QRS,N,1000
      - input: ref('int_zonal_regulation')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval,is_regulating_down,is_regulating_up,factor,benchmark_price
          2025-01-30,1,1,true,false,0.5,40
      - input: ref('int_zonal_energy_prices')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval,zone,mcpe
          2025-01-30,1,1,N,50
          2025-01-30,1,1,S,-10
      - input: ref('zonal_constants')
    expect:
      format: csv
      rows: |
        qse,zone,total_mwh,deadband_mwh,zone_mwh,amount
        QA,N,20,5,20,500
        QA,S,20,5,,
        QA,,20,5,,
        QB,N,15,15,15,

  - name: a_short_instruction_is_held_until_the_next_one_or_the_end_of_the_day
    model: int_zonal_instructions
    given:
      - input: ref('int_values')
        format: csv
        rows: |
          operating_day,hour_id,qse,symbol,settlement_interval,value
          2025-01-30,1,QA,DQ,1,5
          2025-01-30,1,QA,DQ,2,6
          2025-01-30,2,QA,DQ,2,7
          2025-01-30,2,QA,DQ,4,8
      - input: ref('hours')
        format: csv
        rows: |
          operating_day,hour_id
          2025-01-30,1
          2025-01-30,2
      - input: ref('zonal_constants')
    expect:
      format: csv
      rows: |
        hour_id,settlement_interval,instructed_mw
        1,1,5
        1,2,6
        1,3,6
        1,4,6
        2,2,7
        2,3,7
        2,4,8

  - name: the_baseline_is_the_lesser_of_before_and_after
    description: >-
      The instruction ends with hour 2, so hour 3 does not count and hours 4 to 7 do.
    model: int_zonal_baselines
    given:
      - input: ref('int_zonal_instructions')
        format: csv
        rows: |
          operating_day,qse,is_loaded,slot
          2025-01-30,QA,true,8
          2025-01-30,QA,true,11
      - input: ref('int_zonal_other_days')
        format: csv
        rows: |
          determinant,qse,hour_id,settlement_interval,value
          BMR,QA,1,1,10
          BMR,QA,1,2,10
          BMR,QA,1,3,10
          BMR,QA,1,4,10
          BMR,QA,4,1,7
          BMR,QA,4,2,7
          BMR,QA,4,3,7
          BMR,QA,4,4,7
          BMR,QA,5,1,8
          BMR,QA,5,2,8
          BMR,QA,5,3,8
          BMR,QA,5,4,8
          BMR,QA,6,1,6
          BMR,QA,6,2,6
          BMR,QA,6,3,6
          BMR,QA,6,4,6
          BMR,QA,7,1,5
          BMR,QA,7,2,5
          BMR,QA,7,3,5
          BMR,QA,7,4,5
          BMR,QA,3,4,99
          BMR,QA,8,1,99
      - input: ref('int_values')
        rows: []
      - input: ref('zonal_constants')
    expect:
      format: csv
      rows: |
        before_mw,after_mw,baseline_mw
        40,32,32

  - name: balancing_load_is_paid_for_its_drop_up_to_the_instruction_and_the_limit
    model: int_zonal_balancing_load
    given:
      - input: ref('int_values')
        format: csv
        rows: |
          operating_day,hour_id,qse,symbol,settlement_interval,value
          2025-01-30,1,QA,BMR,1,7
          2025-01-30,1,QA,BMR,2,1
          2025-01-30,1,QA,BMR,3,1
          2025-01-30,1,QA,DIBUL,3,5
          2025-01-30,1,QA,BMR,4,11
      - input: ref('int_zonal_capacity_prices')
        format: csv
        rows: |
          operating_day,hour_id,service,top_price
          2025-01-30,1,NS,8
      - input: ref('int_zonal_instructions')
        format: csv
        rows: |
          operating_day,hour_id,qse,instructed_mw,settlement_interval
          2025-01-30,1,QA,20,1
          2025-01-30,1,QA,20,2
          2025-01-30,1,QA,20,3
          2025-01-30,1,QA,20,4
      - input: ref('int_zonal_baselines')
        format: csv
        rows: |
          operating_day,qse,baseline_mw
          2025-01-30,QA,40
    expect:
      format: csv
      rows: |
        settlement_interval,amount
        1,-24
        2,-40
        3,-10
        4,0

  - name: the_factor_drops_after_five_uses_in_ninety_days
    description: >-
      2024-11-01 is 90 days before the day, and 2024-10-31 is 91.
    model: int_zonal_oom_factors
    given:
      - input: ref('int_values')
        format: csv
        rows: |
          operating_day,hour_id,qse,symbol,resource,value
          2025-01-30,1,QA,COOMRP,A1,1
          2025-01-30,1,QA,COOMRP,A2,1
      - input: ref('int_zonal_other_days')
        format: csv
        rows: |
          determinant,value,resource,operating_day
          COOMRP,1,A1,2025-01-01
          COOMRP,1,A1,2025-01-02
          COOMRP,1,A1,2025-01-03
          COOMRP,1,A1,2025-01-04
          COOMRP,1,A1,2025-01-05
          COOMRP,1,A2,2025-01-01
          COOMRP,1,A2,2025-01-02
          COOMRP,1,A2,2025-01-03
          COOMRP,1,A2,2025-01-04
          COOMRP,1,A2,2025-01-05
          COOMRP,1,A1,2024-10-31
          COOMRP,1,A2,2024-11-01
      - input: ref('zonal_constants')
    expect:
      format: csv
      rows: |
        resource,use_count,factor
        A1,5,1.5
        A2,6,1.25

  - name: capacity_out_of_merit_is_capped_by_its_bid_and_floored_by_its_cost
    description: >-
      A3 has no bid, so it takes the next bid in the stack.
    model: int_zonal_oom_capacity
    given:
      - input: ref('int_values')
        format: csv
        rows: |
          operating_day,hour_id,qse,symbol,resource,zone,value
          2025-01-30,1,QA,COOMRP,A1,N,10
          2025-01-30,1,QA,BPRP,A1,,20
          2025-01-30,1,QA,COOMRP,A2,N,10
          2025-01-30,1,QA,BPRP,A2,,7
          2025-01-30,1,QA,COOMRP,A3,N,10
          2025-01-30,1,QA,COOMRP,A4,N,10
          2025-01-30,1,QA,OOMCVC,A4,,500
      - input: ref('int_zonal_oom_factors')
        format: csv
        rows: |
          operating_day,qse,factor,resource
          2025-01-30,QA,1.5,A1
          2025-01-30,QA,1.5,A2
          2025-01-30,QA,1.5,A3
          2025-01-30,QA,1.5,A4
      - input: ref('int_zonal_replacement_prices')
        format: csv
        rows: |
          operating_day,hour_id,zone,price,next_bid
          2025-01-30,1,N,6,8
    expect:
      format: csv
      rows: |
        resource,amount
        A1,-90
        A2,-70
        A3,-120
        A4,-500

  - name: energy_out_of_merit_is_paid_for_what_was_delivered
    description: >-
      18 times $4 of fuel is $72. A2 bid $60, and A3 has a verified cost.
    model: int_zonal_oom_energy
    given:
      - input: ref('int_values')
        format: csv
        rows: |
          operating_day,symbol,value,hour_id,qse,resource,settlement_interval,zone
          2025-01-30,FI,4,,,,,
          2025-01-30,BP,60,1,QA,A2,,
          2025-01-30,OOMEVC,77,1,QA,A3,1,
          2025-01-30,MR,30,1,QA,A1,1,N
          2025-01-30,OL,20,1,QA,A1,1,N
          2025-01-30,IOOMUP,15,1,QA,A1,1,N
          2025-01-30,MR,30,1,QA,A2,1,N
          2025-01-30,IOOMUP,15,1,QA,A2,1,N
          2025-01-30,IOOMUP,5,1,QA,A3,1,N
          2025-01-30,OL,20,1,QA,A4,1,N
          2025-01-30,MR,17,1,QA,A4,1,N
          2025-01-30,IOOMDN,5,1,QA,A4,1,N
      - input: ref('int_zonal_energy_prices')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval,zone,mcpe
          2025-01-30,1,1,N,50
          2025-01-30,1,1,S,-10
      - input: ref('zonal_constants')
    expect:
      format: csv
      rows: |
        resource,up_amount,down_amount
        A1,-220,
        A2,-150,
        A3,-77,
        A4,,-150

  - name: availability_counts_once_the_window_is_full
    description: >-
      With a window of two hours. The unit can give 80 MW, and gives 80, 40 and, after misconduct, 8.
    model: int_zonal_availability
    given:
      - input: ref('int_zonal_other_days')
        format: csv
        rows: |
          operating_day,resource,determinant,value,hour_id
          2025-01-30,A1,RMRCAP,100,
          2025-01-30,A1,TESTCAP,80,
          2025-01-30,A1,AVAILPLANCAP,100,1
          2025-01-30,A1,AVAILPLANCAP,40,2
          2025-01-30,A1,AVAILPLANCAP,100,3
          2025-01-30,A1,MISCONDLOWCAP,8,3
      - input: ref('int_zonal_contracts')
        format: csv
        rows: |
          operating_day,qse,resource,standby_price
          2025-01-30,QA,A1,1
      - input: ref('hours')
        format: csv
        rows: |
          operating_day,hour_id
          2025-01-30,1
          2025-01-30,2
          2025-01-30,3
      - input: ref('int_values')
        rows: []
      - input: ref('zonal_constants')
        format: csv
        rows: |
          name,value
          availability_hours,2
          availability_slope,2
          availability_target,0.85
    expect:
      format: csv
      rows: |
        hour_id,factor,earned_part
        1,1,1
        2,0.75,0.8
        3,0.3,0

  - name: standby_is_cut_for_availability_and_for_a_failed_test
    model: int_zonal_standby
    given:
      - input: ref('int_zonal_availability')
        format: csv
        rows: |
          operating_day,hour_id,qse,resource,earned_part,symbol
          2025-01-30,1,QA,A1,0.8,RMREAF
          2025-01-30,1,QA,A1,0.8,SCEAF
          2025-01-30,1,QA,A1,0.8,BSEAF
      - input: ref('int_zonal_contracts')
        format: csv
        rows: |
          operating_day,qse,resource,standby_price,contracted_mw,tested_mw,condenser_price,black_start_price
          2025-01-30,QA,A1,2,100,90,50,30
      - input: ref('zonal_constants')
    expect:
      format: csv
      rows: |
        billable_mw,must_run_amount,condenser_amount,black_start_amount
        60,-120,,
        ,,-40,
        ,,,-24

  - name: scheduled_energy_is_paid_its_cost_and_the_excess_returns_a_tenth
    model: int_zonal_must_run_energy
    given:
      - input: ref('int_values')
        format: csv
        rows: |
          operating_day,hour_id,qse,zone,settlement_interval,resource,symbol,value
          2025-01-30,1,QA,N,1,A1,RS,20
          2025-01-30,1,QA,N,1,A1,MR,23
      - input: ref('int_zonal_contracts')
        format: csv
        rows: |
          operating_day,qse,resource,contracted_mw,heat_rate,gas_price,variable_cost
          2025-01-30,QA,A1,100,10,4,2
      - input: ref('int_zonal_energy_prices')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval,zone,mcpe
          2025-01-30,1,1,N,50
          2025-01-30,1,1,S,-10
      - input: ref('zonal_constants')
    expect:
      format: csv
      rows: |
        amount,rebate_amount
        -840,15

  - name: each_event_has_its_price_and_only_misconduct_is_a_charge
    model: int_zonal_fees
    given:
      - input: ref('int_values')
        format: csv
        rows: |
          operating_day,symbol,value,hour_id,qse,resource,settlement_interval
          2025-01-30,VP,2.65,,,,
          2025-01-30,STARTS,1,1,QA,A1,1
          2025-01-30,UMF,1,1,QA,A1,1
          2025-01-30,SCSTARTS,2,1,QA,A1,1
          2025-01-30,MVARINS,10,1,QA,A1,1
          2025-01-30,RUNNING,1,1,QA,A1,
      - input: ref('int_zonal_contracts')
        format: csv
        rows: |
          operating_day,qse,resource,start_price,misconduct_fee,running_price,condenser_start_price
          2025-01-30,QA,A1,900,5000,40,70
    expect:
      format: csv
      rows: |
        start_amount,misconduct_amount,condenser_start_amount,voltage_amount,running_amount
        -900,5000,-140,-26.5,
        ,,,,-40

  - name: an_hourly_payment_is_quartered_and_intervals_are_summed
    model: int_zonal_pool_costs
    given:
      - input: ref('int_zonal_payments')
        format: csv
        rows: |
          operating_day,hour_id,symbol,amount,settlement_interval
          2025-01-30,1,SBRMR,-0.01,
          2025-01-30,1,ERMR,-5,1
          2025-01-30,1,PCBUL,-2,1
          2025-01-30,1,PCBUL,-3,2
          2025-01-30,1,RI,9,1
      - input: ref('zonal_pools')
    expect:
      format: csv
      rows: |
        allocation,settlement_interval,cost
        LARMR,1,5.0025
        LARMR,2,0.0025
        LARMR,3,0.0025
        LARMR,4,0.0025
        LABUL,,5

  - name: a_cost_goes_by_the_share_of_its_own_grain
    model: int_zonal_load_allocations
    given:
      - input: ref('int_zonal_pool_costs')
        format: csv
        rows: |
          operating_day,hour_id,allocation,cost,settlement_interval
          2025-01-30,1,LABS,10,
          2025-01-30,1,LAVSS,10,1
      - input: ref('int_shares')
        format: csv
        rows: |
          operating_day,hour_id,qse,share_whole,share_part,settlement_interval
          2025-01-30,1,QA,3,1,
          2025-01-30,1,QA,3,2,1
    expect:
      format: csv
      rows: |
        allocation,amount
        LABS,3.33
        LAVSS,6.67
