unit_tests:
  - name: a_loaded_determinant_wins_over_an_average
    model: int_averages
    given:
      - input: ref('int_telemetry_averages')
        format: csv
        rows: |
          operating_day,determinant,qse,resource,hour_id,average
          2025-01-30,TELRUR,QA,A1,1,1
          2025-01-30,TELRUR,QA,A1,2,2
      - input: ref('stg_values')
        format: csv
        rows: |
          operating_day,hour_id,service,determinant,qse,resource
          2025-01-30,1,RU,TELRUR,QA,A1
      - input: ref('int_sced_averages')
        rows: []
      - input: ref('stg_day_determinants')
        rows: []
    expect:
      format: csv
      rows: |
        hour_id,average
        2,2

  - name: a_slot_counts_the_intervals
    model: int_intervals
    given:
      - input: ref('hours')
        format: csv
        rows: |
          operating_day,hour_id
          2025-01-30,10
      - input: ref('stg_days')
        rows: []
    expect:
      format: csv
      rows: |
        settlement_interval,slot
        1,40
        2,41
        3,42
        4,43

  - name: a_loaded_share_stands_as_load_in_a_million
    model: int_loaded_shares
    given:
      - input: ref('int_values')
        format: csv
        rows: |
          operating_day,hour_id,symbol,qse,fine_value
          2025-01-30,1,HLRS,QA,0.333333333333
    expect:
      format: csv
      rows: |
        share,load_mwh,total_load_mwh
        0.333333333333,333333.333333,1000000
