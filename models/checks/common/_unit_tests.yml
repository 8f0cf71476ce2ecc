unit_tests:
  - name: shares_that_miss_one_break_their_invariant
    model: invariant_shares_sum_to_one
    given:
      - input: ref('int_share_totals')
        format: csv
        rows: |
          operating_day,symbol,is_summed,summed_load_mwh,total_load_mwh,qse_count,hour_id,share_sum
          2025-01-30,HLRS,true,3,3,3,1,0.999999999999
          2025-01-30,HLRS,true,3,3,3,2,0.9999
    expect:
      format: csv
      rows: |
        hour_id,code
        2,shares_sum_to_one

  - name: a_payment_a_cent_off_breaks_its_invariant
    model: invariant_payments_equal_price_times_quantity
    given:
      - input: ref('int_capacity_payments')
        format: csv
        rows: |
          operating_day,hour_id,service,market,pcxx,qse,pcxxamt
          2025-01-30,1,RU,DAM,60.5,QA,-608.03
          2025-01-30,1,RU,DAM,60.5,QB,-608.04
      - input: ref('stg_values')
        format: csv
        rows: |
          operating_day,hour_id,service,symbol,market,value
          2025-01-30,1,RU,MCPCxx,DAM,10.05
      - input: ref('int_as_only_payments')
        rows: []
    expect:
      format: csv
      rows: |
        qse,code
        QB,payments_equal_price_times_quantity

  - name: a_value_or_a_charge_that_stands_twice_breaks_its_invariant
    model: invariant_keys_are_unique
    given:
      - input: ref('int_inventory')
        format: csv
        rows: |
          operating_day,service,determinant,has_repeated_key
          2025-01-30,RU,RUFQ,false
          2025-01-30,RU,DARUO,true
      - input: ref('int_daily_charges')
        format: csv
        rows: |
          operating_day,symbol,service,has_repeated_key
          2025-01-30,RTxxAMT,RU,true
          2025-01-30,RTxxAMT,RD,false
    expect:
      format: csv
      rows: |
        determinant,code
        DARUO,keys_are_unique
        RTRUAMT,keys_are_unique

  - name: an_award_that_reaches_no_payment_and_an_unknown_name_break_their_invariant
    model: invariant_nothing_staged_is_lost
    given:
      - input: ref('int_inventory')
        format: csv
        rows: |
          operating_day,is_not_zero,service,determinant,symbol,total,is_used,is_day_ahead
          2025-01-30,true,RU,PCRUR,PCxxR,100,true,true
          2025-01-30,true,,NOSUCH,,,,
      - input: ref('stg_days')
        format: csv
        rows: |
          operating_day,scope,rulebook
          2025-01-30,market,nodal_2024
      - input: ref('int_capacity_payments')
        format: csv
        rows: |
          operating_day,hour_id,service,market,resources_mw
          2025-01-30,1,RU,DAM,99
      - input: ref('stg_samples')
        rows: []
      - input: ref('int_day_ahead_charges')
        rows: []
    expect:
      format: csv
      rows: |
        service,code,determinant
        RU,nothing_staged_is_lost,
        ,nothing_staged_is_lost,NOSUCH
