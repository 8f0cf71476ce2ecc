unit_tests:
  - name: all_that_was_procured_day_ahead_is_shared_again
    model: int_rtc_reallocation_totals
    given:
      - input: ref('int_day_ahead_prices')
        format: csv
        rows: |
          operating_day,hour_id,service,scope
          2025-01-30,1,RU,market
      - input: ref('stg_days')
        format: csv
        rows: |
          operating_day,scope,family
          2025-01-30,market,rtc
      - input: ref('int_values')
        format: csv
        rows: |
          operating_day,hour_id,service,family,symbol,value
          2025-01-30,1,RU,rtc,DAxxOAWD,10
          2025-01-30,1,RU,rtc,DASAxxQ,20
      - input: ref('int_awards')
        format: csv
        rows: |
          operating_day,hour_id,service,family,awarded_mw
          2025-01-30,1,RU,rtc,100
      - input: ref('int_share_totals')
        rows: []
    expect:
      format: csv
      rows: |
        procured_mw
        130

  - name: the_reallocation_is_the_new_obligation_at_the_day_ahead_price_less_the_first_charge
    model: int_rtc_reallocations
    given:
      - input: ref('int_rtc_reallocation_totals')
        format: csv
        rows: |
          operating_day,hour_id,service,procured_mw,share_whole,cost,quantity_mw
          2025-01-30,1,RU,130,3,1105.51,110
      - input: ref('int_shares')
        format: csv
        rows: |
          operating_day,hour_id,symbol,qse,share_part
          2025-01-30,1,HLRS,QA,1
      - input: ref('int_day_ahead_charges')
        format: csv
        rows: |
          operating_day,hour_id,service,family,qse,self_arranged_mw,amount
          2025-01-30,1,RU,rtc,QA,20,251.25
      - input: ref('int_late_shares')
        rows: []
    expect:
      format: csv
      rows: |
        obligation_mw,amount
        43.333333333333,-16.75

  - name: prices_alone_do_not_start_real_time
    model: int_rtc_intervals
    given:
      - input: ref('int_values')
        format: csv
        rows: |
          operating_day,hour_id,service,symbol,settlement_interval,fine_value,value
          2025-01-30,1,RU,RTMCPCxx,1,4,
          2025-01-30,1,RU,RTxxAWD,2,1,
          2025-01-30,1,RU,RTDASAMTTOT,3,,1
      - input: ref('stg_days')
        format: csv
        rows: |
          operating_day,scope,family
          2025-01-30,market,rtc
      - input: ref('int_sced_runs')
        format: csv
        rows: |
          operating_day,hour_id,service,settlement_interval,at_ms,price
          2025-01-30,1,RU,1,1,4
          2025-01-30,1,RD,3,3,
          2025-01-30,1,RU,4,4,4
      - input: ref('stg_sced_runs')
        format: csv
        rows: |
          operating_day,at_ms
          2025-01-30,3
          2025-01-30,4
    expect:
      format: csv
      rows: |
        settlement_interval
        2
        4

  - name: an_award_that_no_report_speaks_of_is_unknown
    description: >-
      A1 is listed, A2 only for another service, A3 has an award in our own layout, and A4 nothing.
    model: int_rtc_absent_awards
    given:
      - input: ref('int_values')
        format: csv
        rows: |
          operating_day,hour_id,family,service,symbol,qse,resource,market,value
          2025-01-30,1,rtc,RU,PCxxR,QA,A1,DAM,1
          2025-01-30,1,rtc,RU,PCxxR,QA,A2,DAM,2
          2025-01-30,1,rtc,RU,PCxxR,QA,A3,DAM,3
          2025-01-30,1,rtc,RU,PCxxR,QA,A4,DAM,4
          2025-01-30,1,rtc,RD,RTxxAWD,QA,A3,,
      - input: ref('stg_sced_listings')
        format: csv
        rows: |
          operating_day,service,qse,resource
          2025-01-30,RU,QA,A1
          2025-01-30,RD,QA,A2
      - input: ref('int_rtc_intervals')
        format: csv
        rows: |
          operating_day
          2025-01-30
      - input: ref('int_awards')
        rows: []
      - input: ref('services')
        rows: [{service: RU}, {service: RD}]
    expect:
      format: csv
      rows: |
        resource,awarded_mw,is_unknown
        A2,2,true
        A4,4,true

  - name: a_resources_own_price_wins_over_the_markets
    model: int_rtc_revenues
    given:
      - input: ref('int_values')
        format: csv
        rows: |
          operating_day,hour_id,service,settlement_interval,qse,symbol,resource,fine_value
          2025-01-30,1,RU,1,QA,RTxxAWD,A1,70
          2025-01-30,1,RU,1,QA,RTxxAWD,A2,10
          2025-01-30,1,RU,1,QA,RTMCPCxxR,A2,5
      - input: ref('int_rtc_prices')
        format: csv
        rows: |
          operating_day,hour_id,service,settlement_interval,price
          2025-01-30,1,RU,1,4
    expect:
      format: csv
      rows: |
        resource,revenue
        A1,70
        A2,12.5

  - name: a_qse_buys_back_its_position_and_is_paid_its_awards
    model: int_rtc_imbalances
    given:
      - input: ref('int_values')
        format: csv
        rows: |
          operating_day,hour_id,service,family,qse,symbol,value
          2025-01-30,1,RU,rtc,QA,DASAxxQ,1
          2025-01-30,1,RU,rtc,QA,xxTS,2
          2025-01-30,1,RU,rtc,QA,xxTP,4
          2025-01-30,1,RU,rtc,QA,DAxxOAWD,10
          2025-01-30,1,RU,rtc,QA,RTxxTO,3
      - input: ref('int_awards')
        format: csv
        rows: |
          operating_day,hour_id,service,family,qse,awarded_mw
          2025-01-30,1,RU,rtc,QA,67.5
      - input: ref('int_rtc_absent_awards')
        format: csv
        rows: |
          operating_day,hour_id,service,qse,awarded_mw,is_unknown
          2025-01-30,1,RU,QA,7,true
          2025-01-30,1,RU,QA,9,false
      - input: ref('int_rtc_intervals')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval
          2025-01-30,1,1
      - input: ref('int_rtc_revenues')
        format: csv
        rows: |
          operating_day,hour_id,service,settlement_interval,qse,awarded_mw,revenue
          2025-01-30,1,RU,1,QA,70,70
      - input: ref('int_rtc_prices')
        format: csv
        rows: |
          operating_day,hour_id,service,settlement_interval,price
          2025-01-30,1,RU,1,4
    expect:
      format: csv
      rows: |
        imbalance_amount,as_only_amount,overage_amount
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
      - input: ref('int_rtc_intervals')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval
          2025-01-30,1,1
      - input: ref('int_values')
        format: csv
        rows: |
          operating_day,hour_id,service,symbol,qse,resource,market,value
          2025-01-30,1,RU,PCxxR,QA,A1,DAM,60.5
          2025-01-30,1,RU,PCxxR,QA,A2,DAM,7
      - input: ref('int_rtc_absent_awards')
        format: csv
        rows: |
          operating_day,hour_id,service,qse,resource,is_unknown
          2025-01-30,1,RU,QA,A2,true
      - input: ref('int_rtc_revenues')
        format: csv
        rows: |
          operating_day,hour_id,service,settlement_interval,qse,resource,revenue
          2025-01-30,1,RU,1,QA,A1,70
    expect:
      format: csv
      rows: |
        resource,amount
        A1,-9.5

  - name: the_cap_values_every_derated_service
    model: int_rtc_derate_caps
    given:
      - input: ref('int_values')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval,qse,resource,symbol,service,value
          2025-01-30,1,1,QA,A1,RTxxDQ,RU,5
          2025-01-30,1,1,QA,A1,RTxxDQ,RR,2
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
        cap
        10

  - name: a_derate_payment_lies_between_zero_and_the_cap
    model: int_rtc_derates
    given:
      - input: ref('int_values')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval,symbol,qse,value
          2025-01-30,1,1,RTxxILD,QA,9
          2025-01-30,1,1,RTEIRD,QA,1
          2025-01-30,1,1,RTASIRD,QA,2
          2025-01-30,1,1,RTxxILD,QB,50
          2025-01-30,1,1,RTEIRD,QC,5
      - input: ref('int_rtc_derate_caps')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval,qse,cap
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
        qse,amount
        QA,-6
        QB,-10
        QC,0

  - name: one_qses_view_takes_ercots_totals_and_not_its_own_sums
    model: int_rtc_totals
    given:
      - input: ref('int_rtc_imbalances')
        format: csv
        rows: |
          operating_day,hour_id,service,settlement_interval,imbalance_amount
          2025-01-30,1,RU,1,99
      - input: ref('int_rtc_derates')
        rows: []
      - input: ref('int_values')
        format: csv
        rows: |
          operating_day,hour_id,service,settlement_interval,symbol,value
          2025-01-30,1,RU,1,RTxxIMBAMTTOT,20
          2025-01-30,1,RU,1,RTxxOAMTTOT,10
      - input: ref('stg_days')
        format: csv
        rows: |
          operating_day,scope
          2025-01-30,qse
    expect:
      format: csv
      rows: |
        service,amount
        RU,30

  - name: load_gets_back_its_share_of_the_interval
    model: int_rtc_load_allocations
    given:
      - input: ref('int_rtc_totals')
        format: csv
        rows: |
          operating_day,hour_id,service,settlement_interval,amount
          2025-01-30,1,RU,1,10
      - input: ref('int_shares')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval,share_whole,qse,share_part
          2025-01-30,1,1,3,QA,1
          2025-01-30,1,1,3,QB,2
    expect:
      format: csv
      rows: |
        qse,amount
        QA,-3.33
        QB,-6.67
