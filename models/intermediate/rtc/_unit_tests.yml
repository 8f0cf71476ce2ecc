unit_tests:
  - name: all_that_was_procured_day_ahead_is_shared_again
    model: int_rtc_reallocation_totals
    given:
      - input: ref('int_day_ahead_prices')
        format: csv
        rows: |
          operating_day,hour_id,service,scope,daxxpr
          2025-01-30,1,RU,market,1
      - input: ref('int_days')
        format: csv
        rows: |
          operating_day,family,scope,floors_load
          2025-01-30,rtc,market,true
      - input: ref('int_qse_capacity')
        format: csv
        rows: |
          operating_day,hour_id,service,family,as_only_mw,self_arranged_mw
          2025-01-30,1,RU,rtc,10,20
      - input: ref('int_capacity_payments')
        format: csv
        rows: |
          operating_day,hour_id,service,family,pcxx
          2025-01-30,1,RU,rtc,100
      - input: ref('int_load_ratio_shares')
        rows: []
      - input: ref('int_loaded_day_ahead_totals')
        rows: []
    expect:
      format: csv
      rows: |
        dapcxxqtot
        130

  - name: the_new_obligation_is_a_share_of_all_that_was_procured
    model: int_rtc_new_obligations
    given:
      - input: ref('int_rtc_reallocation_totals')
        format: csv
        rows: |
          operating_day,hour_id,service,dapcxxqtot,total_load_mwh
          2025-01-30,1,RU,130,3
      - input: ref('int_load_ratio_shares')
        format: csv
        rows: |
          operating_day,hour_id,qse,load_mwh,hlrs
          2025-01-30,1,QA,1,0.333333333333
      - input: ref('int_day_ahead_charges')
        format: csv
        rows: |
          operating_day,hour_id,service,family,qse,self_arranged_mw,daxxamt
          2025-01-30,1,RU,rtc,QB,20,251.25
    expect:
      format: csv
      rows: |
        qse,self_arranged_mw,daxxamt,daxxnobl
        QA,0,0,43.333333333333
        QB,20,251.25,0

  - name: the_reallocation_is_the_new_obligation_at_the_day_ahead_price_less_the_first_charge
    description: >-
      In hour 2 the price is loaded, and QB's share is late.
    model: int_rtc_reallocations
    given:
      - input: ref('int_rtc_new_obligations')
        format: csv
        rows: |
          operating_day,service,hour_id,qse,total_load_mwh,self_arranged_mw,daxxamt,daxxnobl_times_total_load,daxxnobl
          2025-01-30,RU,1,QA,3,20,251.25,130,43.333333333333
          2025-01-30,RU,2,QA,3,0,5,30,10
          2025-01-30,RU,2,QB,3,0,5,30,10
      - input: ref('int_late_shares')
        format: csv
        rows: |
          operating_day,qse,symbol
          2025-01-30,QA,LRS
          2025-01-30,QB,HLRS
      - input: ref('int_rtc_reallocation_totals')
        format: csv
        rows: |
          operating_day,service,hour_id,total_load_mwh,cost,daxxqtot,daxxpr
          2025-01-30,RU,1,3,1105.51,110,10.050090909091
          2025-01-30,RU,2,3,,,2
    expect:
      format: csv
      rows: |
        hour_id,quantity_mw,dartpcxxamt
        1,23.333333333333,-16.75
        2,10,15

  - name: prices_alone_do_not_start_real_time
    model: int_rtc_intervals
    given:
      - input: ref('int_rtc_awards')
        format: csv
        rows: |
          operating_day,hour_id,service,settlement_interval,awarded_mw
          2025-01-30,1,RU,2,1
      - input: ref('int_rtc_loaded_totals')
        format: csv
        rows: |
          operating_day,hour_id,service,settlement_interval,derate_amount
          2025-01-30,1,RU,3,1
      - input: ref('int_days')
        format: csv
        rows: |
          operating_day,scope,family
          2025-01-30,market,rtc
      - input: ref('int_sced_runs')
        format: csv
        rows: |
          operating_day,hour_id,service,settlement_interval,is_reported,price
          2025-01-30,1,RU,1,false,4
          2025-01-30,1,RD,3,true,
          2025-01-30,1,RU,4,true,4
      - input: ref('int_intervals')
        rows: []
      - input: ref('int_rtc_extract_awards')
        rows: []
    expect:
      format: csv
      rows: |
        settlement_interval
        2
        4

  - name: an_award_that_no_report_speaks_of_is_left_out
    description: >-
      A1 is listed by another configuration of its train, and A2 only for another service. A3 has an award in our own
      layout, and the report of A4 lacks a run. Real time does not reach the second interval.
    model: int_rtc_coverage
    given:
      - input: ref('int_resource_awards')
        format: csv
        rows: |
          operating_day,hour_id,service,family,qse,resource,market,awarded_mw
          2025-01-30,1,RU,rtc,QA,A1,DAM,1
          2025-01-30,1,RU,rtc,QA,A2,DAM,2
          2025-01-30,1,RU,rtc,QA,A3,DAM,3
          2025-01-30,1,RU,rtc,QA,A4,DAM,4
          2025-01-30,2,RU,rtc,QA,A1,DAM,5
      - input: ref('int_rtc_plants')
        format: csv
        rows: |
          operating_day,resource,plant
          2025-01-30,A1,A
          2025-01-30,B1,A
          2025-01-30,A2,A2
          2025-01-30,A3,A3
          2025-01-30,A4,A4
      - input: ref('int_rtc_awards')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval,qse,service,resource
          2025-01-30,1,1,QA,RU,A3
      - input: ref('int_sced_listings')
        format: csv
        rows: |
          operating_day,qse,service,resource,train
          2025-01-30,QA,RU,B1,A
          2025-01-30,QA,RD,A2,A2
          2025-01-30,QA,RU,A4,A4
      - input: ref('int_sced_gaps')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval,service,train,is_cut_short
          2025-01-30,1,1,RU,A4,true
      - input: ref('int_sced_runs')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval,service
          2025-01-30,1,1,RU
      - input: ref('int_rtc_intervals')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval
          2025-01-30,1,1
      - input: ref('int_intervals')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval
          2025-01-30,1,1
          2025-01-30,2,1
      - input: ref('int_capacity_payments')
        rows: []
      - input: ref('int_sced_awards')
        rows: []
      - input: ref('int_rtc_extract_awards')
        rows: []
    expect:
      format: csv
      rows: |
        resource,day_ahead_mw,coverage
        A1,1,known
        A2,2,left_out
        A3,3,known
        A4,4,left_out
        A1,5,not_settled

  - name: a_resources_own_price_wins_over_the_markets
    model: int_rtc_revenues
    given:
      - input: ref('int_rtc_awards')
        format: csv
        rows: |
          operating_day,hour_id,service,settlement_interval,qse,resource,awarded_mw
          2025-01-30,1,RU,1,QA,A1,70
          2025-01-30,1,RU,1,QA,A2,10
      - input: ref('int_rtc_resource_prices')
        format: csv
        rows: |
          operating_day,hour_id,service,settlement_interval,qse,resource,price
          2025-01-30,1,RU,1,QA,A2,5
      - input: ref('int_rtc_prices')
        format: csv
        rows: |
          operating_day,hour_id,service,settlement_interval,price
          2025-01-30,1,RU,1,4
    expect:
      format: csv
      rows: |
        resource,rtxxrev
        A1,70
        A2,12.5

  - name: a_position_is_what_was_sold_and_arranged_but_for_unknown_awards
    model: int_rtc_positions
    given:
      - input: ref('int_capacity_payments')
        format: csv
        rows: |
          operating_day,hour_id,service,family,qse,pcxx
          2025-01-30,1,RU,rtc,QA,67.5
      - input: ref('int_rtc_intervals')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval
          2025-01-30,1,1
      - input: ref('int_rtc_coverage')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval,service,qse,day_ahead_mw,coverage
          2025-01-30,1,1,RU,QA,7,left_out
          2025-01-30,1,1,RU,QA,9,taken_as_zero
      - input: ref('int_qse_capacity')
        format: csv
        rows: |
          operating_day,hour_id,service,family,qse,self_arranged_mw,sold_mw,bought_mw,as_only_mw,day_ahead_amount
          2025-01-30,1,RU,rtc,QA,1,2,4,10,
          2025-01-30,1,RU,rtc,QC,,,,,1
      - input: ref('int_rtc_trade_overages')
        format: csv
        rows: |
          operating_day,hour_id,service,qse,overage_mw
          2025-01-30,1,RU,QA,3
    expect:
      format: csv
      rows: |
        position_mw,as_only_mw,overage_mw
        59.5,10,3

  - name: a_qse_buys_back_its_position_and_is_paid_its_awards
    model: int_rtc_imbalances
    given:
      - input: ref('int_rtc_positions')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval,service,qse,position_mw,as_only_mw,overage_mw
          2025-01-30,1,1,RU,QA,59.5,10,3
      - input: ref('int_rtc_revenues')
        format: csv
        rows: |
          operating_day,hour_id,service,settlement_interval,qse,awarded_mw,rtxxrev
          2025-01-30,1,RU,1,QA,70,70
      - input: ref('int_rtc_prices')
        format: csv
        rows: |
          operating_day,hour_id,service,settlement_interval,price
          2025-01-30,1,RU,1,4
    expect:
      format: csv
      rows: |
        rtxximbamt,rtxxoamt,rtxxtoamt
        -10.5,10,3

  - name: a_resource_buys_back_its_award_only_in_settled_intervals
    model: int_rtc_resource_imbalances
    given:
      - input: ref('int_rtc_prices')
        format: csv
        rows: |
          operating_day,hour_id,service,settlement_interval,price
          2025-01-30,1,RU,1,4
          2025-01-30,1,RU,2,100
      - input: ref('int_rtc_coverage')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval,service,qse,resource,day_ahead_mw,coverage
          2025-01-30,1,1,RU,QA,A1,60.5,known
          2025-01-30,1,2,RU,QA,A1,60.5,not_settled
          2025-01-30,1,1,RU,QA,A2,7,left_out
      - input: ref('int_rtc_revenues')
        format: csv
        rows: |
          operating_day,hour_id,service,qse,settlement_interval,resource,awarded_mw,rtxxrev
          2025-01-30,1,RU,QA,1,A1,70,70
    expect:
      format: csv
      rows: |
        resource,awarded_mw,price,buy_back_amount,amount
        A1,17.5,4,60.5,-9.5

  - name: the_cap_values_every_derated_service
    model: int_rtc_derate_caps
    given:
      - input: ref('int_rtc_derated_capacity')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval,qse,resource,service,derated_mw
          2025-01-30,1,1,QA,A1,RU,5
          2025-01-30,1,1,QA,A1,RR,2
      - input: ref('int_rtc_intervals')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval
          2025-01-30,1,1
      - input: ref('int_rtc_prices')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval,service,price
          2025-01-30,1,1,RU,4
          2025-01-30,1,1,RR,10
    expect:
      format: csv
      rows: |
        rtdascap
        10

  - name: a_derate_payment_lies_between_zero_and_the_cap
    model: int_rtc_derates
    given:
      - input: ref('int_rtc_derate_effects')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval,qse,lost_amount,energy_gain_amount,service_gain_amount
          2025-01-30,1,1,QA,9,1,2
          2025-01-30,1,1,QB,50,,
          2025-01-30,1,1,QC,,5,
      - input: ref('int_rtc_derate_caps')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval,qse,rtdascap
          2025-01-30,1,1,QA,10
          2025-01-30,1,1,QB,10
          2025-01-30,1,1,QC,10
      - input: ref('int_rtc_intervals')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval
          2025-01-30,1,1
    expect:
      format: csv
      rows: |
        qse,rtdasamt
        QA,-6
        QB,-10
        QC,0

  - name: the_market_sums_its_amounts_and_one_qses_view_takes_ercots_totals
    model: int_rtc_totals
    given:
      - input: ref('int_rtc_imbalances')
        format: csv
        rows: |
          service,settlement_interval,operating_day,hour_id,rtxximbamt,rtxxoamt,rtxxtoamt
          RU,1,2025-01-30,1,1,2,4
          RU,1,2025-01-30,1,8,16,32
          RU,1,2025-01-31,25,99,,
      - input: ref('int_rtc_derates')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval,rtdasamt
          2025-01-30,1,1,-6
      - input: ref('int_rtc_loaded_totals')
        format: csv
        rows: |
          service,settlement_interval,operating_day,hour_id,imbalance_amount,as_only_amount
          RU,1,2025-01-31,25,20,10
      - input: ref('int_days')
        format: csv
        rows: |
          operating_day,scope
          2025-01-30,market
          2025-01-31,qse
    expect:
      format: csv
      rows: |
        scope,service,rtxximbamttot,rtxxoamttot,rtxxtoamttot,rtdasamttot
        market,RU,9,18,36,0
        market,,0,0,0,-6
        qse,RU,20,10,0,0

  - name: load_gets_back_its_share_of_the_interval
    model: int_rtc_load_allocations
    given:
      - input: ref('int_rtc_totals')
        format: csv
        rows: |
          operating_day,hour_id,service,settlement_interval,rtxximbamttot,rtxxoamttot,rtxxtoamttot,rtdasamttot
          2025-01-30,1,RU,1,11,1,2,-4
      - input: ref('int_interval_load_ratio_shares')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval,qse,load_mwh,total_load_mwh
          2025-01-30,1,1,QA,1,3
          2025-01-30,1,1,QB,2,3
    expect:
      format: csv
      rows: |
        qse,lartxxamt
        QA,-3.33
        QB,-6.67
