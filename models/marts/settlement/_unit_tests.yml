unit_tests:
  - name: a_month_adds_up_the_latest_runs
    model: fct_monthly_charges
    given:
      - input: ref('run_completeness')
        rows: []
      - input: ref('run_daily_amounts')
        format: csv
        rows: |
          service,attempt_id,operating_day,qse,charge_type,amount
          RU,1,2025-01-30,QA,PCRUAMT,-100
          RU,2,2025-01-30,QA,PCRUAMT,-120
          RU,1,2025-01-31,QA,PCRUAMT,-5
      - input: ref('runs')
        format: csv
        rows: |
          attempt_id,operating_day,is_latest
          1,2025-01-30,false
          2,2025-01-30,true
          1,2025-01-31,true
      - input: ref('dim_charge_types')
        rows: []
    expect:
      format: csv
      rows: |
        month,amount,day_count
        2025-01-01,-125,2

  - name: the_remainder_ties_the_resources_to_the_qse
    model: fct_resource_revenue
    given:
      - input: ref('resource_days')
        rows: []
      - input: ref('resource_hours')
        format: csv
        rows: |
          operating_day,hour_id,service,attempt_id,qse,run_number,resource,day_ahead_amount,real_time_amount
          2025-01-30,1,RU,1,QA,1,A1,-10.01,3
      - input: ref('charges')
        format: csv
        rows: |
          operating_day,hour_id,service,attempt_id,qse,symbol,market,amount
          2025-01-30,1,RU,1,QA,PCxxAMT,DAM,-10
          2025-01-30,1,RU,1,QA,RTxxIMBAMT,,5
      - input: ref('runs')
        format: csv
        rows: |
          operating_day,attempt_id,is_latest,run_number,scope
          2025-01-30,1,true,1,market
      - input: ref('hours')
        format: csv
        rows: |
          operating_day,hour_id,hour_ending
          2025-01-30,1,1
      - input: ref('run_market_hours')
        rows: []
    expect:
      format: csv
      rows: |
        resource,day_ahead_amount,real_time_amount
        A1,-10.01,3
        ,0.01,2

  - name: a_cost_is_price_times_quantity
    model: fct_cost_allocations
    given:
      - input: ref('run_listed_charges')
        rows: []
      - input: ref('run_allocations')
        format: csv
        rows: |
          operating_day,hour_id,service,attempt_id,price,quantity_mw
          2025-01-30,1,RU,1,2.5,-3
      - input: ref('runs')
        format: csv
        rows: |
          operating_day,attempt_id,is_latest,run_number
          2025-01-30,1,true,1
      - input: ref('hours')
        format: csv
        rows: |
          operating_day,hour_id,hour_ending
          2025-01-30,1,1
    expect:
      format: csv
      rows: |
        cost
        -7.5

  - name: a_run_bills_the_change_and_takes_back_what_it_no_longer_has
    model: fct_bill_amounts
    given:
      - input: ref('run_daily_amounts')
        format: csv
        rows: |
          operating_day,service,attempt_id,qse,charge_type,amount
          2025-01-30,RU,1,QA,PCRUAMT,-100
          2025-01-30,RU,1,QA,RUFQAMT,7
          2025-01-30,RU,2,QA,PCRUAMT,-120
      - input: ref('runs')
        format: csv
        rows: |
          operating_day,attempt_id,run_number,is_latest
          2025-01-30,1,1,false
          2025-01-30,2,2,true
    expect:
      format: csv
      rows: |
        run_number,bill_determinant,amount,previous_amount,bill_amount
        1,PCRUBILLAMT,-100,0,-100
        1,RUFQBILLAMT,7,0,7
        2,PCRUBILLAMT,-120,-100,-20
        2,RUFQBILLAMT,0,7,-7

  - name: a_period_adds_up_its_days_and_is_judged_before_rounding
    model: fct_performance
    given:
      - input: ref('run_performance')
        format: csv
        rows: |
          attempt_id,qse,period,operating_day,measure,numerator,denominator,passes_if,threshold,least_denominator
          1,QA,2025-01,2025-01-30,regulation,1,2,>=,0.9,0
          1,QA,2025-01,2025-01-31,regulation,1,1,>=,0.9,0
          1,QA,2025-01,2025-01-30,rr_most,120.000000000001,100,<=,1.2,0
          1,QA,2025-01,2025-01-30,bul_control,-2,3,<=,0,0
          1,QA,2025-01,2025-01-30,frequency_response,1,1,>=,0.75,2
          1,QA,2025-01,2025-01-30,rr_test,9,10,>=,0.9,0
      - input: ref('runs')
        format: csv
        rows: |
          attempt_id,is_latest,operating_day
          1,true,2025-01-30
          1,true,2025-01-31
    expect:
      format: csv
      rows: |
        measure,value,passed
        regulation,0.666666666667,false
        rr_most,1.2,false
        bul_control,-0.666666666667,true
        rr_test,0.9,true

  - name: the_net_cost_is_what_falls_to_load
    model: fct_market_hours
    given:
      - input: ref('run_market_hours')
        format: csv
        rows: |
          operating_day,hour_id,service,attempt_id,capacity_cost,failure_charges,real_time_cost
          2025-01-30,1,RU,1,1000,250,30
      - input: ref('runs')
        format: csv
        rows: |
          operating_day,attempt_id,is_latest,run_number
          2025-01-30,1,true,1
      - input: ref('hours')
        format: csv
        rows: |
          operating_day,hour_id,hour_ending
          2025-01-30,1,1
    expect:
      format: csv
      rows: |
        net_cost
        780
