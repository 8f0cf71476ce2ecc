unit_tests:
  - name: shares_floor_a_qses_summed_load
    description: >-
      QB sums to -10 MWh in the hour and is floored; its positive interval still counts for LRS.
    model: int_shares
    given:
      - input: ref('stg_days')
        format: csv
        rows: |
          operating_day,scope,floors_load
          2025-01-30,market,true
      - input: ref('int_values')
        format: csv
        rows: |
          operating_day,hour_id,symbol,qse,settlement_interval,value
          2025-01-30,1,RTAML,QA,1,20
          2025-01-30,1,RTAML,QB,1,10
          2025-01-30,1,RTAML,QB,2,-20
    expect:
      format: csv
      rows: |
        symbol,qse,share
        HLRS,QA,1
        HLRS,QB,0
        LRS,QA,0.666666666667
        LRS,QB,0.333333333333

  - name: shares_may_be_negative_before_the_floor_and_loaded_ones_fill_hours_without_load
    model: int_shares
    given:
      - input: ref('stg_days')
        format: csv
        rows: |
          operating_day,scope,floors_load
          2025-01-30,market,false
      - input: ref('int_values')
        format: csv
        rows: |
          operating_day,hour_id,symbol,qse,settlement_interval,value,fine_value
          2025-01-30,1,RTAML,QA,1,30,
          2025-01-30,1,RTAML,QB,1,-10,
          2025-01-30,1,HLRS,QA,,,0.9
          2025-01-30,2,HLRS,QA,,,0.25
    expect:
      format: csv
      rows: |
        hour_id,symbol,qse,share
        1,HLRS,QA,1.5
        1,HLRS,QB,-0.5
        1,LRS,QA,1.5
        1,LRS,QB,-0.5
        2,HLRS,QA,0.25

  - name: a_share_is_late_for_a_qse_with_load_but_not_for_a_battery
    model: int_late_shares
    given:
      - input: ref('int_inventory')
        format: csv
        rows: |
          operating_day,qse,symbol,is_not_zero
          2025-01-30,QA,RTAML,true
          2025-01-30,QA,HLRS,true
          2025-01-30,QB,PCxxR,true
      - input: ref('stg_days')
        format: csv
        rows: |
          operating_day,scope
          2025-01-30,qse
    expect:
      format: csv
      rows: |
        qse,symbol
        QA,LRS

  - name: a_payment_is_rounded_once_for_the_qse_and_a_tie_goes_away_from_zero
    description: >-
      60.5 MW at $10.05 is $608.025. Resources win over a loaded total, which stands in without them.
    model: int_awards
    given:
      - input: ref('int_values')
        format: csv
        rows: |
          operating_day,hour_id,service,family,symbol,qse,resource,market,value
          2025-01-30,1,RU,nodal,PCxxR,QA,A1,DAM,60
          2025-01-30,1,RU,nodal,PCxxR,QA,A2,DAM,0.5
          2025-01-30,1,RU,nodal,PCxx,QA,,DAM,99
          2025-01-30,1,RU,nodal,RTPCxx,QB,,SASM1,3000
      - input: ref('stg_days')
        format: csv
        rows: |
          operating_day,scope,nets_trades
          2025-01-30,market,false
      - input: ref('int_prices')
        format: csv
        rows: |
          operating_day,hour_id,service,market,mcpc
          2025-01-30,1,RU,DAM,10.05
          2025-01-30,1,RU,SASM1,25000
    expect:
      format: csv
      rows: |
        qse,is_rtpc,awarded_mw,amount
        QA,false,60.5,-608.03
        QB,true,3000,-75000000

  - name: an_as_only_award_is_paid_the_day_ahead_price
    model: int_as_only_awards
    given:
      - input: ref('int_values')
        format: csv
        rows: |
          operating_day,hour_id,service,symbol,qse,value
          2025-01-30,1,RU,DAxxOAWD,QV,0.5
      - input: ref('int_prices')
        format: csv
        rows: |
          operating_day,hour_id,service,market,mcpc
          2025-01-30,1,RU,DAM,10.05
    expect:
      format: csv
      rows: |
        qse,amount
        QV,-5.03

  - name: the_day_ahead_price_spreads_both_kinds_of_payment_and_is_zero_over_no_quantity
    model: int_day_ahead_prices
    given:
      - input: ref('int_values')
        format: csv
        rows: |
          operating_day,hour_id,service,symbol,qse,value
          2025-01-30,1,RU,DAxxO,QA,40
          2025-01-30,1,RU,DASAxxQ,QA,10
          2025-01-30,2,RU,DAxxO,QA,5
          2025-01-30,2,RU,DASAxxQ,QA,5
      - input: ref('int_awards')
        format: csv
        rows: |
          operating_day,hour_id,service,market,amount
          2025-01-30,1,RU,DAM,-90
          2025-01-30,1,RU,SASM1,-7
          2025-01-30,2,RU,DAM,-1
      - input: ref('int_as_only_awards')
        format: csv
        rows: |
          operating_day,hour_id,service,amount
          2025-01-30,1,RU,-10
      - input: ref('stg_days')
        format: csv
        rows: |
          operating_day,scope
          2025-01-30,market
    expect:
      format: csv
      rows: |
        hour_id,quantity_mw,price
        1,30,3.333333333333
        2,0,0

  - name: the_day_ahead_charge_uses_the_exact_price_else_a_loaded_amount
    description: >-
      $0.01 over 6 MW, times 3 MW, is a tie that the 12 places of the price would not be.
    model: int_day_ahead_charges
    given:
      - input: ref('int_values')
        format: csv
        rows: |
          operating_day,hour_id,service,symbol,qse,value
          2025-01-30,1,RU,DAxxO,QA,3
          2025-01-30,1,RU,DASAxxQ,QB,3
          2025-01-30,2,RU,DAxxAMT,QC,1.005
      - input: ref('int_day_ahead_prices')
        format: csv
        rows: |
          operating_day,hour_id,service,scope,cost,quantity_mw,price
          2025-01-30,1,RU,market,0.01,6,0.001666666666
    expect:
      format: csv
      rows: |
        qse,quantity_mw,amount
        QA,3,0.01
        QB,-3,-0.01
        QC,0,1.01

  - name: the_inventory_finds_a_key_that_stands_twice
    description: >-
      The first and last hours of a 25-hour day are different keys, as are two resources and two intervals.
    model: int_inventory
    given:
      - input: ref('stg_values')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval,determinant,qse,resource
          2024-11-03,480725,,DARUO,QA,
          2024-11-03,480749,,DARUO,QA,
          2024-11-03,480725,,PCRUR,QA,A1
          2024-11-03,480725,,PCRUR,QA,A2
          2024-11-03,480725,1,RTAML,QA,
          2024-11-03,480725,2,RTAML,QA,
          2024-11-03,480749,,RUFQ,QA,
          2024-11-03,480749,,RUFQ,QA,
          2024-11-03,,,AIML,QA,
          2024-11-03,,,AIML,QA,
      - input: ref('int_averages')
        rows: []
      - input: ref('stg_day_determinants')
        rows: []
    expect:
      format: csv
      rows: |
        determinant,has_repeated_key
        DARUO,false
        PCRUR,false
        RTAML,false
        RUFQ,true
        AIML,true

  - name: a_days_charges_add_up_and_one_that_stands_twice_is_found
    model: int_daily_charges
    given:
      - input: ref('int_charges')
        format: csv
        rows: |
          operating_day,hour_id,symbol,service,qse,amount
          2025-01-30,1,RTxxAMT,RU,QA,1.25
          2025-01-30,2,RTxxAMT,RU,QA,2
          2025-01-30,1,RTxxAMT,RU,QB,5
          2025-01-30,1,RTxxAMT,RU,QB,5
    expect:
      format: csv
      rows: |
        qse,amount,has_repeated_key
        QA,3.25,false
        QB,10,true
