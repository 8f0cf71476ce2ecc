unit_tests:
  - name: aslrs_leaves_out_exports_and_asers_adds_renewables
    model: int_zonal_shares
    given:
      - input: ref('int_zonal_share_loads')
        format: csv
        rows: |
          operating_day,hour_id,is_earlier,qse,load_mwh,export_mwh,renewable_mwh
          2025-01-30,1,false,QA,100,40,0
          2025-01-30,1,false,QB,100,0,40
      - input: ref('int_days')
        format: csv
        rows: |
          operating_day,uses_own_day_share
          2025-01-30,true
    expect:
      format: csv
      rows: |
        qse,aslrs,asers,ers
        QA,0.375,0.3,0.416666666667
        QB,0.625,0.7,0.583333333333

  - name: the_share_of_a_week_earlier_is_metered_else_loaded
    model: int_zonal_shares
    given:
      - input: ref('int_zonal_share_loads')
        format: csv
        rows: |
          operating_day,hour_id,is_earlier,qse,load_mwh,export_mwh,renewable_mwh,loaded_share_mwh,loaded_total_mwh
          2025-01-30,1,true,QA,1,1,0,,1000000
          2025-01-30,1,true,QB,3,0,0,,1000000
          2025-01-30,2,true,QA,0,0,0,400000,1000000
      - input: ref('int_days')
        format: csv
        rows: |
          operating_day,uses_own_day_share
          2025-01-30,false
    expect:
      format: csv
      rows: |
        hour_id,qse,hlrsweek
        1,QA,0.25
        1,QB,0.75
        2,QA,0.4

  - name: obligations_take_the_share_of_their_rulebook
    model: int_zonal_obligation_shares
    given:
      - input: ref('int_zonal_shares')
        format: csv
        rows: |
          operating_day,hour_id,qse,load_mwh,total_load_mwh,hlrsweek,aslrs_mwh,total_aslrs_mwh,aslrs
          2025-01-30,1,QA,1,4,0.25,9,10,
          2025-01-30,2,QA,1,4,,9,10,0.9
    expect:
      format: csv
      rows: |
        hour_id,load_mwh,total_load_mwh,share
        1,1,4,0.25
        2,9,10,0.9

  - name: the_notice_rounds_its_share_to_six_places_and_counts_renewables_for_regulation
    model: int_zonal_notices
    given:
      - input: ref('int_zonal_plans')
        format: csv
        rows: |
          operating_day,hour_id,service,planned_mw
          2025-01-30,1,RU,900
          2025-01-30,1,NS,900
      - input: ref('int_zonal_shares')
        format: csv
        rows: |
          operating_day,hour_id,is_earlier,qse,aslrs_mwh,total_aslrs_mwh,asers_mwh,total_asers_mwh
          2025-01-30,1,true,QA,1,3,2,3
      - input: ref('int_days')
        format: csv
        rows: |
          operating_day,uses_own_day_share,counts_renewables
          2025-01-30,true,true
      - input: ref('int_zonal_constants')
        format: csv
        rows: |
          notice_share_steps
          1000000
    expect:
      format: csv
      rows: |
        service,xxoblda
        RU,600.0003
        NS,299.9997

  - name: the_need_is_the_plan_less_what_is_self_arranged_unless_awards_are_loaded
    model: int_zonal_auction_needs
    given:
      - input: ref('int_zonal_plans')
        format: csv
        rows: |
          operating_day,service,hour_id,planned_mw
          2025-01-30,RU,1,100
          2025-01-30,RU,2,10
          2025-01-30,RU,3,10
      - input: ref('int_zonal_qse_capacity')
        format: csv
        rows: |
          operating_day,service,hour_id,self_arranged_mw,day_ahead_mw
          2025-01-30,RU,1,30,
          2025-01-30,RU,2,30,
          2025-01-30,RU,3,,5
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
      QE bids too little to count.
    model: int_zonal_auction
    given:
      - input: ref('int_zonal_bids')
        format: csv
        rows: |
          operating_day,hour_id,service,auction_order,qse,link,price,mw
          2025-01-30,1,RD,1,QA,L,1,50
          2025-01-30,1,RU,2,QC,,2,5
          2025-01-30,1,RU,2,QA,L,3,50
          2025-01-30,1,RU,2,QB,,3,40
          2025-01-30,1,RU,2,QD,,4,9
          2025-01-30,1,RU,2,QE,,0,0.5
      - input: ref('int_zonal_auction_needs')
        format: csv
        rows: |
          operating_day,hour_id,service,needed_mw
          2025-01-30,1,RD,30
          2025-01-30,1,RU,15
      - input: ref('int_zonal_constants')
        format: csv
        rows: |
          least_bid_mw
          1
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
          operating_day,service,hour_id,price,accepted_mw
          2025-01-30,RU,1,1,50
          2025-01-30,RU,1,2,30
          2025-01-30,RU,1,9,20
          2025-01-30,RU,2,3,5
          2025-01-30,RU,2,4,0
      - input: ref('int_zonal_auction_needs')
        format: csv
        rows: |
          operating_day,service,hour_id,needed_mw
          2025-01-30,RU,1,120
          2025-01-30,RU,2,5
      - input: ref('int_zonal_constants')
        format: csv
        rows: |
          emergency_stack_part
          0.8
    expect:
      format: csv
      rows: |
        hour_id,highest_price,short_mw,dpxx
        1,9,20,2
        2,3,0,

  - name: an_auction_that_accepts_nothing_has_the_price_of_the_day_before
    model: int_zonal_cleared_prices
    given:
      - input: ref('int_zonal_auction_results')
        format: csv
        rows: |
          operating_day,service,hour_id,highest_price
          2025-01-30,RU,25,
          2025-01-30,RU,26,7
      - input: ref('int_zonal_known_prices')
        format: csv
        rows: |
          service,operating_day,hour_id,mcpc
          RU,2025-01-29,1,5
      - input: ref('int_zonal_hours')
        format: csv
        rows: |
          operating_day,hour_id,hour_ending,repeated_hour,day_number,spring_day
          2025-01-29,1,1,false,100,2025-03-09
          2025-01-30,25,1,false,101,2025-03-09
          2025-01-30,26,2,false,101,2025-03-09
    expect:
      format: csv
      rows: |
        hour_id,is_fallback,mcpc
        25,true,5
        26,false,7

  - name: capacity_has_the_highest_price_and_a_loaded_emergency_price_wins
    model: int_zonal_capacity_prices
    given:
      - input: ref('int_capacity_prices')
        format: csv
        rows: |
          operating_day,hour_id,service,family,market,mcpc
          2025-01-30,1,RU,zonal,AP1,7
      - input: ref('int_zonal_emergency_prices')
        format: csv
        rows: |
          operating_day,hour_id,service,price
          2025-01-30,1,RU,3
      - input: ref('int_zonal_cleared_prices')
        format: csv
        rows: |
          operating_day,hour_id,service,mcpc
          2025-01-30,1,RU,5
      - input: ref('int_zonal_auction_results')
        format: csv
        rows: |
          operating_day,hour_id,service,dpxx
          2025-01-30,1,RU,2
    expect:
      format: csv
      rows: |
        top_price,emergency_price
        7,3

  - name: capacity_of_all_markets_and_emergency_capacity_are_paid
    model: int_zonal_capacity
    given:
      - input: ref('int_zonal_qse_capacity')
        format: csv
        rows: |
          operating_day,service,hour_id,qse,day_ahead_mw,adjustment_mw,emergency_mw,self_arranged_mw
          2025-01-30,RU,1,QA,,5,2,
          2025-01-30,RU,2,QB,1,,,
          2025-01-30,RU,1,QS,,,,1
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
        qse,cdxx,pcxx,pciesxx
        QA,10,-105,-6
        QB,,,

  - name: an_obligation_is_loaded_or_a_share_of_the_plan
    model: int_zonal_obligations
    given:
      - input: ref('int_zonal_requirements')
        format: csv
        rows: |
          operating_day,service,hour_id,required_mw
          2025-01-30,RU,1,100
          2025-01-30,RU,2,100
      - input: ref('int_zonal_obligation_shares')
        format: csv
        rows: |
          operating_day,hour_id,qse,load_mwh,total_load_mwh,share
          2025-01-30,1,QA,1,4,0.25
          2025-01-30,2,QA,1,4,0.25
      - input: ref('int_zonal_qse_capacity')
        format: csv
        rows: |
          operating_day,service,hour_id,qse,obligation_mw,self_arranged_mw
          2025-01-30,RU,2,QB,7,
          2025-01-30,RU,1,QS,,1
    expect:
      format: csv
      rows: |
        hour_id,qse,cobxx
        1,QA,25
        2,QB,7

  - name: what_is_self_arranged_leaves_the_obligation
    model: int_zonal_net_obligations
    given:
      - input: ref('int_zonal_obligations')
        format: csv
        rows: |
          operating_day,hour_id,service,qse,share,total_load_mwh,cobxx_times_total_load,cobxx
          2025-01-30,1,RU,QA,0.25,4,100,25
          2025-01-30,1,RU,QB,0.75,4,300,75
      - input: ref('int_zonal_qse_capacity')
        format: csv
        rows: |
          operating_day,hour_id,service,qse,self_arranged_mw,later_arranged_mw,day_ahead_mw
          2025-01-30,1,RU,QA,7,3,
          2025-01-30,1,RU,QS,,,1
    expect:
      format: csv
      rows: |
        qse,ntoxx,ntoxxtot
        QA,15,90
        QB,75,90

  - name: the_price_is_the_cost_over_the_net_obligations
    model: int_zonal_allocation_prices
    given:
      - input: ref('int_zonal_capacity')
        format: csv
        rows: |
          operating_day,hour_id,service,pcxx,pciesxx
          2025-01-30,1,RU,-87,-20
      - input: ref('int_zonal_withholdings')
        format: csv
        rows: |
          operating_day,hour_id,service,dfcxx,whxx
          2025-01-30,1,RU,3,4
      - input: ref('int_zonal_net_obligations')
        format: csv
        rows: |
          operating_day,hour_id,service,ntoxxtot
          2025-01-30,1,RU,90
    expect:
      format: csv
      rows: |
        cost,ntoxxtot,xxp
        100,90,1.111111111111

  - name: the_cost_goes_by_obligations_that_are_not_self_arranged
    model: int_zonal_capacity_allocations
    given:
      - input: ref('int_zonal_net_obligations')
        format: csv
        rows: |
          operating_day,hour_id,service,qse,ntoxx_times_total_load,ntoxxtot_times_total_load
          2025-01-30,1,RU,QA,60,360
          2025-01-30,1,RU,QB,300,360
      - input: ref('int_zonal_allocation_prices')
        format: csv
        rows: |
          operating_day,hour_id,service,cost,is_quotient
          2025-01-30,1,RU,100,true
    expect:
      format: csv
      rows: |
        qse,laxx
        QA,16.67
        QB,83.33

  - name: replacement_reserve_has_the_highest_price_of_its_zone
    model: int_zonal_replacement_prices
    given:
      - input: ref('int_zonal_replacement_markets')
        format: csv
        rows: |
          operating_day,hour_id,zone,market,price,next_bid
          2025-01-30,1,N,DAM,4,
          2025-01-30,1,N,AP1,6,
          2025-01-30,1,N,,,9
    expect:
      format: csv
      rows: |
        price,next_bid
        6,9

  - name: under_scheduling_takes_the_worst_interval_of_each_term
    model: int_zonal_replacement
    given:
      - input: ref('int_zonal_resource_capacity')
        format: csv
        rows: |
          operating_day,hour_id,qse,zone,awarded_mw,instructed_mw
          2025-01-30,1,QA,N,10,
          2025-01-30,1,QA,N,5,
          2025-01-30,1,QO,N,,1
      - input: ref('int_zonal_qse_energy')
        format: csv
        rows: |
          operating_day,hour_id,qse,zone,settlement_interval,load_mwh,covered_mw,mismatched_mw
          2025-01-30,1,QA,N,1,30,100,
          2025-01-30,1,QA,N,2,20,100,3
      - input: ref('int_zonal_replacement_prices')
        format: csv
        rows: |
          operating_day,hour_id,zone,price
          2025-01-30,1,N,6
    expect:
      format: csv
      rows: |
        pcrp,usrp
        -90,138

  - name: local_reserve_is_paid_as_bid
    model: int_zonal_local_replacement
    given:
      - input: ref('int_zonal_resource_bids')
        format: csv
        rows: |
          operating_day,hour_id,qse,resource,local_award_mw,local_bid,congestion_amount,energy_bid
          2025-01-30,1,QA,A1,10,3,,
          2025-01-30,1,QA,A2,1,5,,
          2025-01-30,1,QA,,,,1.005,
          2025-01-30,1,QB,B1,,,,1
    expect:
      format: csv
      rows: |
        lpcrp,cscrp
        -35,1.01

  - name: output_above_schedule_is_paid
    model: int_zonal_resource_imbalances
    given:
      - input: ref('int_zonal_qse_energy')
        format: csv
        rows: |
          operating_day,hour_id,qse,zone,settlement_interval,scheduled_output_mwh,output_mwh
          2025-01-30,1,QA,N,1,100,102
      - input: ref('int_zonal_energy_prices')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval,zone,mcpe
          2025-01-30,1,1,N,50
          2025-01-30,1,1,S,-10
    expect:
      format: csv
      rows: |
        nte,ri
        -2,-100

  - name: load_above_schedule_is_charged
    model: int_zonal_load_imbalances
    given:
      - input: ref('int_zonal_qse_energy')
        format: csv
        rows: |
          operating_day,hour_id,qse,zone,settlement_interval,load_mwh,scheduled_load_mwh
          2025-01-30,1,QA,N,1,30,29
      - input: ref('int_zonal_energy_prices')
        format: csv
        rows: |
          operating_day,hour_id,zone,settlement_interval,mcpe
          2025-01-30,1,N,1,50
    expect:
      format: csv
      rows: |
        li
        50

  - name: the_uninstructed_factor_rises_from_25_to_125_mwh
    model: int_zonal_regulation
    given:
      - input: ref('int_zonal_qse_energy')
        format: csv
        rows: |
          operating_day,hour_id,scheduled_output_mwh
          2025-01-30,1,1
      - input: ref('int_zonal_regulation_energy')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval,regulation_mwh
          2025-01-30,1,1,25
          2025-01-30,1,2,-75
          2025-01-30,1,3,200
          2025-01-30,1,4,0
      - input: ref('int_zonal_constants')
        format: csv
        rows: |
          regulation_low_mwh,regulation_high_mwh
          25,125
    expect:
      format: csv
      rows: |
        settlement_interval,is_regulating_down,is_regulating_up,uf
        1,false,false,0
        2,true,false,0.5
        3,false,true,1
        4,false,false,0

  - name: a_deviation_is_charged_in_the_zones_that_share_its_sign
    description: >-
      QA is 30 MWh over in N, of which renewables excuse 5, and 4 under in S; ERCOT-wide instructions explain 1
      and balancing-up load 2. QB is inside the deadband.
    model: int_zonal_deviations
    given:
      - input: ref('int_zonal_qse_energy')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval,qse,zone,output_mwh,scheduled_output_mwh,instructed_mwh,balancing_load_mwh,renewable_output_mwh,renewable_scheduled_mwh
          2025-01-30,1,1,QA,N,130,100,,,20,10
          2025-01-30,1,1,QA,S,,4,,,,
          2025-01-30,1,1,QA,,,,1,2,,
          2025-01-30,1,1,QB,N,1015,1000,,,,
      - input: ref('int_zonal_regulation')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval,is_regulating_down,is_regulating_up,uf
          2025-01-30,1,1,true,false,0.5
      - input: ref('int_zonal_daily_prices')
        format: csv
        rows: |
          operating_day,benchmark_price
          2025-01-30,40
      - input: ref('int_zonal_energy_prices')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval,zone,mcpe
          2025-01-30,1,1,N,50
          2025-01-30,1,1,S,-10
      - input: ref('int_zonal_constants')
        format: csv
        rows: |
          renewable_low_part,renewable_high_part,deadband_mwh,deadband_part
          0.5,1.5,5,0.015
    expect:
      format: csv
      rows: |
        qse,zone,zdev,tud,deadband,zud,urc
        QA,N,25,18,5,18,450
        QA,S,-4,18,5,,
        QA,,-3,18,5,,
        QB,N,15,15,15,15,

  - name: too_little_output_is_charged_where_the_price_is_negative
    description: >-
      QB is inside the deadband.
    model: int_zonal_deviations
    given:
      - input: ref('int_zonal_qse_energy')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval,zone,qse,output_mwh,scheduled_output_mwh,load_mwh
          2025-01-30,1,1,S,QA,80,100,
          2025-01-30,1,1,S,QB,98,100,
          2025-01-30,1,1,S,QL,,,1
      - input: ref('int_zonal_regulation')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval,is_regulating_down,is_regulating_up,uf
          2025-01-30,1,1,false,true,0.5
      - input: ref('int_zonal_energy_prices')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval,zone,mcpe
          2025-01-30,1,1,S,-10
      - input: ref('int_zonal_constants')
        format: csv
        rows: |
          renewable_low_part,renewable_high_part,deadband_mwh,deadband_part
          0.5,1.5,5,0.015
      - input: ref('int_zonal_daily_prices')
        rows: []
    expect:
      format: csv
      rows: |
        qse,urc
        QA,100
        QB,

  - name: a_short_instruction_is_held_until_the_next_one_or_the_end_of_the_day
    model: int_zonal_instructions
    given:
      - input: ref('int_zonal_balancing_meters')
        format: csv
        rows: |
          operating_day,qse,hour_id,settlement_interval,instructed_mw
          2025-01-30,QA,1,1,5
          2025-01-30,QA,1,2,6
          2025-01-30,QA,2,2,7
          2025-01-30,QA,2,4,8
      - input: ref('int_intervals')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval,slot
          2025-01-30,1,1,4
          2025-01-30,1,2,5
          2025-01-30,1,3,6
          2025-01-30,1,4,7
          2025-01-30,2,1,8
          2025-01-30,2,2,9
          2025-01-30,2,3,10
          2025-01-30,2,4,11
      - input: ref('int_zonal_constants')
        format: csv
        rows: |
          instruction_intervals
          4
    expect:
      format: csv
      rows: |
        hour_id,settlement_interval,dqheld
        1,1,5
        1,2,6
        1,3,6
        1,4,6
        2,2,7
        2,3,7
        2,4,8

  - name: the_baseline_is_the_lesser_of_before_and_after
    description: >-
      With two hours after the recovery. The instruction ends with hour 2, so hours 1, 4 and 5 count.
    model: int_zonal_baselines
    given:
      - input: ref('int_zonal_instructions')
        format: csv
        rows: |
          operating_day,hour_id,qse,is_loaded,slot
          2025-01-30,1,QA,true,8
          2025-01-30,1,QA,true,11
      - input: ref('int_zonal_meter_history')
        format: csv
        rows: |
          operating_day,qse,hour_id,settlement_interval,metered_mwh
          2025-01-30,QA,1,1,10
          2025-01-30,QA,1,2,10
          2025-01-30,QA,1,3,10
          2025-01-30,QA,1,4,10
          2025-01-30,QA,2,1,99
          2025-01-30,QA,3,4,99
          2025-01-30,QA,4,1,7
          2025-01-30,QA,4,2,7
          2025-01-30,QA,4,3,7
          2025-01-30,QA,4,4,7
          2025-01-30,QA,5,1,8
          2025-01-30,QA,5,2,8
          2025-01-30,QA,5,3,8
          2025-01-30,QA,5,4,8
          2025-01-30,QA,6,1,99
      - input: ref('int_intervals')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval,slot
          2025-01-30,1,1,4
          2025-01-30,1,2,5
          2025-01-30,1,3,6
          2025-01-30,1,4,7
          2025-01-30,2,1,8
          2025-01-30,3,4,15
          2025-01-30,4,1,16
          2025-01-30,4,2,17
          2025-01-30,4,3,18
          2025-01-30,4,4,19
          2025-01-30,5,1,20
          2025-01-30,5,2,21
          2025-01-30,5,3,22
          2025-01-30,5,4,23
          2025-01-30,6,1,24
      - input: ref('int_zonal_constants')
        format: csv
        rows: |
          baseline_intervals,recovery_intervals,baseline_hours_after
          4,4,2
      - input: ref('int_zonal_loaded_baselines')
        rows: []
    expect:
      format: csv
      rows: |
        aimlbefore,aimlafter,aiml,bulbase
        40,32,32,28

  - name: balancing_load_is_paid_for_its_drop_up_to_the_instruction_and_the_limit
    model: int_zonal_balancing_load
    given:
      - input: ref('int_zonal_balancing_meters')
        format: csv
        rows: |
          operating_day,hour_id,qse,settlement_interval,metered_mwh,limit_mw
          2025-01-30,1,QA,1,7,
          2025-01-30,1,QA,2,1,
          2025-01-30,1,QA,3,1,5
          2025-01-30,1,QA,4,11,
      - input: ref('int_zonal_capacity_prices')
        format: csv
        rows: |
          operating_day,hour_id,service,top_price
          2025-01-30,1,NS,8
      - input: ref('int_zonal_instructions')
        format: csv
        rows: |
          operating_day,hour_id,qse,settlement_interval,dqheld
          2025-01-30,1,QA,1,20
          2025-01-30,1,QA,2,20
          2025-01-30,1,QA,3,20
          2025-01-30,1,QA,4,20
      - input: ref('int_zonal_baselines')
        format: csv
        rows: |
          operating_day,qse,aiml
          2025-01-30,QA,40
      - input: ref('int_zonal_balancing_control')
        format: csv
        rows: |
          operating_day,qse,excess_mwh
          2025-01-30,QA,1
    expect:
      format: csv
      rows: |
        settlement_interval,bul,pcbul,whbul
        1,12,-24,24
        2,20,-40,40
        3,5,-10,10
        4,0,0,0

  - name: the_factor_drops_after_five_uses_in_ninety_days
    description: >-
      2024-11-01 is 90 days before the day, and 2024-10-31 is 91.
    model: int_zonal_oom_factors
    given:
      - input: ref('int_zonal_resource_capacity')
        format: csv
        rows: |
          operating_day,hour_id,qse,resource,instructed_mw,awarded_mw
          2025-01-30,1,QA,A1,10,
          2025-01-30,1,QA,A2,10,
          2025-01-30,1,QA,A3,,1
      - input: ref('int_zonal_oom_history')
        format: csv
        rows: |
          resource,operating_day
          A1,2025-01-01
          A1,2025-01-02
          A1,2025-01-03
          A1,2025-01-04
          A1,2025-01-05
          A1,2024-10-31
          A2,2025-01-01
          A2,2025-01-02
          A2,2025-01-03
          A2,2025-01-04
          A2,2025-01-05
          A2,2024-11-01
      - input: ref('int_zonal_contracts')
        rows: []
      - input: ref('int_zonal_constants')
        format: csv
        rows: |
          oom_days_back,oom_few_uses,oom_some_uses,oom_few_factor,oom_some_factor,oom_many_factor
          90,5,10,1.5,1.25,1
    expect:
      format: csv
      rows: |
        resource,oomuses,pfoomrp
        A1,5,1.5
        A2,6,1.25

  - name: capacity_out_of_merit_is_capped_by_its_bid_and_floored_by_its_cost
    description: >-
      A3 has no bid, so it takes the next bid in the stack.
    model: int_zonal_oom_capacity
    given:
      - input: ref('int_zonal_resource_capacity')
        format: csv
        rows: |
          operating_day,hour_id,qse,zone,resource,instructed_mw,awarded_mw
          2025-01-30,1,QA,N,A1,10,
          2025-01-30,1,QA,N,A2,10,
          2025-01-30,1,QA,N,A3,10,
          2025-01-30,1,QA,N,A4,10,
          2025-01-30,2,QA,N,A1,,1
      - input: ref('int_zonal_resource_bids')
        format: csv
        rows: |
          operating_day,hour_id,qse,resource,capacity_bid,capacity_cost
          2025-01-30,1,QA,A1,20,
          2025-01-30,1,QA,A2,7,
          2025-01-30,1,QA,A4,,500
      - input: ref('int_zonal_oom_factors')
        format: csv
        rows: |
          operating_day,qse,resource,pfoomrp
          2025-01-30,QA,A1,1.5
          2025-01-30,QA,A2,1.5
          2025-01-30,QA,A3,1.5
          2025-01-30,QA,A4,1.5
      - input: ref('int_zonal_replacement_prices')
        format: csv
        rows: |
          operating_day,hour_id,zone,price,next_bid
          2025-01-30,1,N,6,8
    expect:
      format: csv
      rows: |
        resource,pcoomrp
        A1,-90
        A2,-70
        A3,-120
        A4,-500

  - name: energy_out_of_merit_is_paid_for_what_was_delivered
    description: >-
      18 times $4 of fuel is $72. A2 bid $60. A3 has a verified cost of $777, of which the zone's price paid $250.
    model: int_zonal_oom_energy
    given:
      - input: ref('int_zonal_unit_energy')
        format: csv
        rows: |
          operating_day,hour_id,qse,zone,settlement_interval,resource,output_mwh,planned_mwh,oom_up_mwh,oom_down_mwh
          2025-01-30,1,QA,N,1,A1,30,20,15,
          2025-01-30,1,QA,N,1,A2,30,,15,
          2025-01-30,1,QA,N,1,A3,5,,5,
          2025-01-30,1,QA,N,1,A4,17,20,,5
      - input: ref('int_zonal_daily_prices')
        format: csv
        rows: |
          operating_day,fuel_price
          2025-01-30,4
      - input: ref('int_zonal_resource_bids')
        format: csv
        rows: |
          operating_day,hour_id,qse,resource,energy_bid
          2025-01-30,1,QA,A2,60
      - input: ref('int_zonal_unit_events')
        format: csv
        rows: |
          operating_day,hour_id,qse,settlement_interval,resource,oom_energy_cost
          2025-01-30,1,QA,1,A3,777
      - input: ref('int_zonal_energy_prices')
        format: csv
        rows: |
          operating_day,hour_id,zone,settlement_interval,mcpe
          2025-01-30,1,N,1,50
      - input: ref('int_zonal_constants')
        format: csv
        rows: |
          oom_heat_rate
          18
    expect:
      format: csv
      rows: |
        resource,eoomup,eoomdn,peoomup,peoomdn
        A1,10,,-220,
        A2,15,,-150,
        A3,5,,-527,
        A4,,3,,-150

  - name: availability_counts_once_the_window_is_full
    description: >-
      With a window of two hours. The unit can give 80 MW, and gives 80, 40 and, after misconduct, 8. Hour 4 has
      no data.
    model: int_zonal_availability
    given:
      - input: ref('int_zonal_availability_history')
        format: csv
        rows: |
          operating_day,resource,hour_id,contracted_mw,tested_mw,planned_mw,misconduct_mw
          2025-01-30,A1,,100,80,,
          2025-01-30,A1,1,,,100,
          2025-01-30,A1,2,,,40,
          2025-01-30,A1,3,,,100,8
      - input: ref('int_zonal_contracts')
        format: csv
        rows: |
          operating_day,qse,resource,standby_price
          2025-01-30,QA,A1,1
      - input: ref('int_zonal_hours')
        format: csv
        rows: |
          operating_day,hour_id
          2025-01-30,1
          2025-01-30,2
          2025-01-30,3
          2025-01-30,4
      - input: ref('int_zonal_constants')
        format: csv
        rows: |
          availability_hours,availability_slope,availability_target
          2,2,0.85
      - input: ref('int_zonal_equipment')
        rows: []
    expect:
      format: csv
      rows: |
        hour_id,has_gap,eaf,earned_part
        1,false,1,1
        2,false,0.75,0.8
        3,false,0.3,0
        4,true,1,1

  - name: standby_is_cut_for_availability_and_for_a_failed_test
    model: int_zonal_standby
    given:
      - input: ref('int_zonal_availability')
        format: csv
        rows: |
          operating_day,hour_id,qse,resource,contract,earned_part
          2025-01-30,1,QA,A1,must_run,0.8
          2025-01-30,1,QA,A1,condenser,0.8
          2025-01-30,1,QA,A1,black_start,0.8
      - input: ref('int_zonal_contracts')
        format: csv
        rows: |
          operating_day,qse,resource,standby_price,contracted_mw,tested_mw,condenser_price,black_start_price
          2025-01-30,QA,A1,2,100,90,50,30
      - input: ref('int_zonal_constants')
        format: csv
        rows: |
          test_shortfall_slope
          2
    expect:
      format: csv
      rows: |
        billcap,sbrmr,ssb,pcbs
        60,-120,,
        ,,-40,
        ,,,-24

  - name: scheduled_energy_is_paid_its_cost_and_the_excess_returns_a_tenth
    model: int_zonal_must_run_energy
    given:
      - input: ref('int_zonal_unit_energy')
        format: csv
        rows: |
          operating_day,hour_id,qse,resource,zone,settlement_interval,scheduled_mwh,output_mwh
          2025-01-30,1,QA,A1,N,1,20,23
      - input: ref('int_zonal_contracts')
        format: csv
        rows: |
          operating_day,qse,resource,contracted_mw,heat_rate,gas_price,variable_cost
          2025-01-30,QA,A1,100,10,4,2
      - input: ref('int_zonal_energy_prices')
        format: csv
        rows: |
          operating_day,hour_id,zone,settlement_interval,mcpe
          2025-01-30,1,N,1,50
      - input: ref('int_zonal_constants')
        format: csv
        rows: |
          excess_energy_part
          0.1
    expect:
      format: csv
      rows: |
        ermr,errmr
        -840,15

  - name: each_event_has_its_price_and_misconduct_is_charged_once_a_day
    model: int_zonal_fees
    given:
      - input: ref('int_zonal_unit_events')
        format: csv
        rows: |
          operating_day,hour_id,qse,resource,settlement_interval,starts,misconducts,running_hours,condenser_starts,reactive_mvarh
          2025-01-30,1,QA,A1,1,1,0,,2,10
          2025-01-30,1,QA,A1,2,,1,,,
          2025-01-30,1,QA,A1,3,,1,,,
          2025-01-30,1,QA,A1,,,,1,,
      - input: ref('int_zonal_daily_prices')
        format: csv
        rows: |
          operating_day,voltage_price
          2025-01-30,2.65
      - input: ref('int_zonal_contracts')
        format: csv
        rows: |
          operating_day,qse,resource,start_price,misconduct_fee,running_price,condenser_start_price
          2025-01-30,QA,A1,900,5000,40,70
    expect:
      format: csv
      rows: |
        settlement_interval,surmr,umrmr,scurmr,varpay,runfee
        1,-900,0,-140,-26.5,
        2,,5000,,,
        3,,,,,
        ,,,,,-40

  - name: an_hourly_payment_is_quartered_and_intervals_are_summed
    model: int_zonal_pool_costs
    given:
      - input: ref('int_zonal_payments')
        format: csv
        rows: |
          operating_day,hour_id,symbol,settlement_interval,amount
          2025-01-30,1,SBRMR,,-0.01
          2025-01-30,1,ERMR,1,-5
          2025-01-30,1,PCBUL,1,-2
          2025-01-30,1,PCBUL,2,-3
          2025-01-30,1,PCxx,,-7
      - input: ref('zonal_pools')
      - input: ref('int_intervals')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval
          2025-01-30,1,1
          2025-01-30,1,2
          2025-01-30,1,3
          2025-01-30,1,4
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
          operating_day,hour_id,allocation,settlement_interval,cost
          2025-01-30,1,LABS,,10
          2025-01-30,1,LAVSS,1,10
      - input: ref('int_load_ratio_shares')
        format: csv
        rows: |
          operating_day,hour_id,qse,load_mwh,total_load_mwh
          2025-01-30,1,QA,1,3
      - input: ref('int_interval_load_ratio_shares')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval,qse,load_mwh,total_load_mwh
          2025-01-30,1,1,QA,2,3
    expect:
      format: csv
      rows: |
        allocation,amount
        LABS,3.33
        LAVSS,6.67

  - name: a_default_is_charged_and_what_was_not_delivered_is_withheld
    description: >-
      QB did not deliver 33 MW: all 30 of its award, and 3 of its emergency capacity.
    model: int_zonal_withholdings
    given:
      - input: ref('int_zonal_qse_capacity')
        format: csv
        rows: |
          operating_day,hour_id,service,qse,defaulted_mw,undelivered_mw,self_arranged_mw
          2025-01-30,1,RU,QA,20,10,
          2025-01-30,1,RU,QB,,33,
          2025-01-30,1,RU,QS,,,1
      - input: ref('int_zonal_capacity')
        format: csv
        rows: |
          operating_day,hour_id,service,qse,awarded_mw,emergency_mw
          2025-01-30,1,RU,QA,90,
          2025-01-30,1,RU,QB,30,5
      - input: ref('int_zonal_capacity_prices')
        format: csv
        rows: |
          operating_day,hour_id,service,top_price,emergency_price
          2025-01-30,1,RU,10,7
    expect:
      format: csv
      rows: |
        qse,dfcxx,whxx
        QA,200,100
        QB,,321

  - name: the_adjustment_period_raises_the_plan_but_for_defaults
    model: int_zonal_requirements
    given:
      - input: ref('int_zonal_plans')
        format: csv
        rows: |
          operating_day,service,hour_id,planned_mw,added_mw
          2025-01-30,RU,1,60,
          2025-01-30,RU,2,60,0
      - input: ref('int_zonal_qse_capacity')
        format: csv
        rows: |
          operating_day,service,hour_id,adjustment_mw,later_arranged_mw,defaulted_mw
          2025-01-30,RU,1,60,5,20
          2025-01-30,RU,2,60,,
    expect:
      format: csv
      rows: |
        hour_id,xxadd,required_mw
        1,45,105
        2,,60

  - name: reserve_that_was_not_bid_is_not_paid
    model: int_zonal_replacement_withholdings
    given:
      - input: ref('int_zonal_resource_capacity')
        format: csv
        rows: |
          operating_day,hour_id,qse,resource,zone,awarded_mw
          2025-01-30,1,QA,A1,N,30
      - input: ref('int_zonal_replacement_prices')
        format: csv
        rows: |
          operating_day,hour_id,zone,price
          2025-01-30,1,N,6
      - input: ref('int_zonal_resource_bids')
        format: csv
        rows: |
          operating_day,hour_id,qse,resource,local_award_mw,local_bid,bid_mw
          2025-01-30,1,QA,A1,10,9,25
          2025-01-30,1,QA,A2,10,9,
    expect:
      format: csv
      rows: |
        bought_mw,whrp
        40,101.25

  - name: only_the_first_instructed_hour_is_checked
    model: int_zonal_balancing_control
    given:
      - input: ref('int_zonal_instructions')
        format: csv
        rows: |
          operating_day,qse,hour_id,settlement_interval,slot
          2025-01-30,QA,1,1,4
          2025-01-30,QA,1,2,5
          2025-01-30,QA,1,3,6
          2025-01-30,QA,1,4,7
          2025-01-30,QA,2,1,8
      - input: ref('int_zonal_balancing_meters')
        format: csv
        rows: |
          operating_day,qse,hour_id,settlement_interval,metered_mwh,signal_mwh
          2025-01-30,QA,1,1,5,5
          2025-01-30,QA,1,2,5,5
          2025-01-30,QA,1,3,6,5
          2025-01-30,QA,1,4,5,5
          2025-01-30,QA,2,1,99,5
      - input: ref('int_zonal_baselines')
        format: csv
        rows: |
          operating_day,qse,bulbase
          2025-01-30,QA,40
      - input: ref('int_zonal_constants')
        format: csv
        rows: |
          control_intervals
          4
    expect:
      format: csv
      rows: |
        excess_mwh,delivered_mwh,signal_mwh
        1,19,20

  - name: premiums_are_paid_on_the_instruction
    model: int_zonal_local_congestion
    given:
      - input: ref('int_zonal_unit_energy')
        format: csv
        rows: |
          operating_day,hour_id,qse,zone,settlement_interval,resource,congestion_up_mwh,congestion_down_mwh,output_mwh
          2025-01-30,1,QA,N,1,A1,5,,
          2025-01-30,1,QA,N,1,A2,,5,
          2025-01-30,1,QA,N,1,A3,,,1
      - input: ref('int_zonal_resource_bids')
        format: csv
        rows: |
          operating_day,hour_id,qse,resource,up_premium,down_premium
          2025-01-30,1,QA,A1,8,
          2025-01-30,1,QA,A2,,15
      - input: ref('int_zonal_energy_prices')
        format: csv
        rows: |
          operating_day,hour_id,zone,settlement_interval,mcpe
          2025-01-30,1,N,1,26
    expect:
      format: csv
      rows: |
        resource,plcup,plcdn
        A1,-40,
        A2,,-55

  - name: a_responsibility_is_loaded_or_all_that_was_sold_and_arranged
    model: int_zonal_responsibilities
    given:
      - input: ref('int_zonal_capacity')
        format: csv
        rows: |
          operating_day,hour_id,service,qse,awarded_mw,emergency_mw
          2025-01-30,1,RU,QA,1,2
          2025-01-30,1,RU,QB,9,
      - input: ref('int_zonal_qse_capacity')
        format: csv
        rows: |
          operating_day,hour_id,service,qse,self_arranged_mw,later_arranged_mw,responsibility_mw,obligation_mw
          2025-01-30,1,RU,QA,4,8,,
          2025-01-30,1,RU,QB,,,3,
          2025-01-30,1,RU,QO,,,,1
    expect:
      format: csv
      rows: |
        qse,xxresp
        QA,15
        QB,3

  - name: a_gap_in_the_first_hours_is_seen
    model: int_zonal_availability
    given:
      - input: ref('int_zonal_availability_history')
        format: csv
        rows: |
          operating_day,resource,hour_id,condenser_available
          2025-01-30,A1,1,1
          2025-01-30,A1,3,1
      - input: ref('int_zonal_contracts')
        format: csv
        rows: |
          operating_day,qse,resource,condenser_price
          2025-01-30,QA,A1,1
      - input: ref('int_zonal_hours')
        format: csv
        rows: |
          operating_day,hour_id
          2025-01-30,1
          2025-01-30,3
      - input: ref('int_zonal_constants')
        format: csv
        rows: |
          availability_hours
          9
      - input: ref('int_zonal_equipment')
        rows: []
    expect:
      format: csv
      rows: |
        hour_id,has_gap
        1,false
        3,true

  - name: a_long_instruction_ends_with_its_last_interval
    model: int_zonal_instructions
    given:
      - input: ref('int_zonal_balancing_meters')
        format: csv
        rows: |
          operating_day,qse,hour_id,settlement_interval,instructed_mw
          2025-01-30,QA,1,1,5
          2025-01-30,QA,1,2,6
      - input: ref('int_intervals')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval,slot
          2025-01-30,1,1,4
          2025-01-30,1,2,5
          2025-01-30,1,3,6
      - input: ref('int_zonal_constants')
        format: csv
        rows: |
          instruction_intervals
          1
    expect:
      format: csv
      rows: |
        settlement_interval,dqheld
        1,5
        2,6
