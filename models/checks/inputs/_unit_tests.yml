unit_tests:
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
