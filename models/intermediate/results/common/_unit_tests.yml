unit_tests:
  - name: a_share_is_late_for_a_qse_with_load_but_not_for_a_battery
    model: int_late_shares
    given:
      - input: ref('int_inventory')
        format: csv
        rows: |
          operating_day,service,qse,symbol,is_not_zero
          2025-01-30,RU,QA,RTAML,true
          2025-01-30,RU,QA,HLRS,true
          2025-01-30,RU,QB,PCxxR,true
      - input: ref('stg_days')
        format: csv
        rows: |
          operating_day,scope
          2025-01-30,qse
      - input: ref('int_own_load_shares')
        rows: []
    expect:
      format: csv
      rows: |
        qse,symbol
        QA,LRS

  - name: the_inventory_finds_a_key_that_stands_twice
    description: >-
      The first and last hours of a 25-hour day are different keys, as are two resources and two intervals.
    model: int_inventory
    given:
      - input: ref('stg_values')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval,determinant,qse,resource,value
          2024-11-03,480725,,DARUO,QA,,1
          2024-11-03,480749,,DARUO,QA,,2
          2024-11-03,480725,,PCRUR,QA,A1,3
          2024-11-03,480725,,PCRUR,QA,A2,4
          2024-11-03,480725,1,RTAML,QA,,5
          2024-11-03,480725,2,RTAML,QA,,6
          2024-11-03,480749,,RUFQ,QA,,7
          2024-11-03,480749,,RUFQ,QA,,7
          2024-11-03,,,AIML,QA,,8
          2024-11-03,,,AIML,QA,,8
      - input: ref('int_averages')
        rows: []
      - input: ref('stg_day_determinants')
        rows: []
    expect:
      format: csv
      rows: |
        determinant,total,has_repeated_key
        DARUO,3,false
        PCRUR,7,false
        RTAML,11,false
        RUFQ,14,true
        AIML,16,true

  - name: a_days_charges_add_up_and_one_that_stands_twice_is_found
    model: int_daily_charges
    given:
      - input: ref('int_charges')
        format: csv
        rows: |
          operating_day,service,hour_id,symbol,qse,amount
          2025-01-30,RU,1,RTxxAMT,QA,1.25
          2025-01-30,RU,2,RTxxAMT,QA,2
          2025-01-30,RU,1,RTxxAMT,QB,5
          2025-01-30,RU,1,RTxxAMT,QB,5
    expect:
      format: csv
      rows: |
        qse,amount,has_repeated_key
        QA,3.25,false
        QB,10,true

  - name: an_hours_charges_add_up_over_the_qses
    model: int_charge_sums
    given:
      - input: ref('int_charges')
        format: csv
        rows: |
          operating_day,hour_id,service,symbol,qse,amount
          2025-01-30,1,RU,RTxxAMT,QA,1.25
          2025-01-30,1,RU,RTxxAMT,QB,-5
      - input: ref('stg_days')
        format: csv
        rows: |
          operating_day,scope
          2025-01-30,market
    expect:
      format: csv
      rows: |
        amount,largest_amount,row_count
        -3.75,5,2

  - name: shares_add_up_over_the_qses
    model: int_share_totals
    given:
      - input: ref('int_shares')
        format: csv
        rows: |
          operating_day,hour_id,symbol,qse,load_mwh,total_load_mwh,share
          2025-01-30,1,HLRS,QA,1,4,0.25
          2025-01-30,1,HLRS,QB,2,4,0.5
      - input: ref('stg_days')
        format: csv
        rows: |
          operating_day,scope
          2025-01-30,market
    expect:
      format: csv
      rows: |
        summed_load_mwh,share_sum,qse_count
        3,0.75,2

  - name: a_share_is_needed_where_the_amounts_do_not_cancel
    description: >-
      They cancel in the first interval only.
    model: int_share_needs
    given:
      - input: ref('int_rtc_totals')
        format: csv
        rows: |
          operating_day,hour_id,service,settlement_interval,rtxximbamttot,rtxxoamttot,rtxxtoamttot,rtdasamttot
          2025-01-30,1,RU,1,7,-1,-2,-4
          2025-01-30,1,RU,2,7,1,2,4
      - input: ref('int_day_ahead_prices')
        rows: []
      - input: ref('int_charge_sums')
        rows: []
      - input: ref('int_nodal_allocation_prices')
        rows: []
      - input: ref('int_zonal_pool_costs')
        rows: []
    expect:
      format: csv
      rows: |
        settlement_interval,symbol
        2,LRS

  - name: the_sasms_of_an_hour_count_as_real_time_at_their_weighted_price
    model: int_resource_payments
    given:
      - input: ref('int_resource_capacity_payments')
        format: csv
        rows: |
          operating_day,hour_id,service,qse,resource,market,awarded_mw,mcpc,amount
          2025-01-30,1,RU,QA,A1,DAM,2,5,-10
          2025-01-30,1,RU,QA,A2,SASM1,1,20,-20
          2025-01-30,1,RU,QA,A2,SASM2,3,40,-120
      - input: ref('int_rtc_resource_imbalances')
        format: csv
        rows: |
          operating_day,hour_id,service,qse,resource,awarded_mw,price,buy_back_amount,amount
          2025-01-30,1,RU,QA,A3,1,2,7,5
    expect:
      format: csv
      rows: |
        resource,day_ahead_amount,day_ahead_mw,real_time_amount,real_time_mw,real_time_price,buy_back_amount
        A1,-10,2,0,,,
        A2,0,0,-140,4,35,
        A3,0,0,5,1,2,7
