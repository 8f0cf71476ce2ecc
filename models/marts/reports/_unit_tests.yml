unit_tests:
  - name: a_run_is_set_beside_any_other
    model: rpt_run_changes
    given:
      - input: ref('fct_runs')
        format: csv
        rows: |
          operating_day,run_number
          2025-01-30,1
          2025-01-30,2
      - input: ref('fct_charge_history')
        format: csv
        rows: |
          operating_day,service,run_number,qse,charge_type,amount
          2025-01-30,RU,1,QA,PCRUAMT,-100
          2025-01-30,RU,2,QA,PCRUAMT,-120
    expect:
      format: csv
      rows: |
        run_number,against_run_number,bill_amount
        1,0,-100
        1,1,0
        1,2,20
        2,0,-120
        2,1,-20
        2,2,0

  - name: what_is_paid_is_revenue
    model: rpt_revenue
    given:
      - input: ref('resource_hours')
        format: csv
        rows: |
          day_ahead_amount,real_time_amount
          -100,30
    expect:
      format: csv
      rows: |
        day_ahead_revenue,real_time_revenue
        100,-30

  - name: the_buy_back_is_a_line_of_its_own
    model: rpt_revenue_lines
    given:
      - input: ref('fct_resource_revenue')
        format: csv
        rows: |
          resource,day_ahead_mw,day_ahead_price,day_ahead_amount,real_time_mw,real_time_price,real_time_amount,buy_back_amount
          A1,10,10,-100,4,5,30,50
    expect:
      format: csv
      rows: |
        market,mw,revenue
        day-ahead,10,100
        real-time,4,20
        real-time buy-back,-10,-50

  - name: the_qses_payments_are_its_revenue
    model: rpt_revenue_ties
    given:
      - input: ref('run_daily_amounts')
        format: csv
        rows: |
          attempt_id,operating_day,symbol,amount
          1,2025-01-30,PCxxAMT,-100
          1,2025-01-30,DAxxAMT,7
      - input: ref('runs')
        format: csv
        rows: |
          attempt_id,operating_day,is_latest
          1,2025-01-30,true
    expect:
      format: csv
      rows: |
        revenue
        100

  - name: inputs_differ_unless_they_are_equal
    model: rpt_paired_inputs
    given:
      - input: source('ercot_raw', 'loads')
        format: sql  # A pipeline's own log may lack `layout`.
        rows: |
          select load_id, 'load' as action, layout, 'a.csv' as file_name, cast(null as int) as withdrawn_load_id
          from (values (1, 'determinants'), (2, 'extract')) as loads (load_id, layout)
      - input: source('ercot_raw', 'coverage')
        format: csv
        rows: |
          load_id,kind,operating_day,determinant
          1,determinants,2025-01-30,RUFQ
          2,compared_inputs,2025-01-30,RUFQ
      - input: source('ercot_raw', 'determinants')
        format: csv
        rows: |
          load_id,operating_day,determinant,qse,value
          1,2025-01-30,RUFQ,QA,5
          1,2025-01-30,RUFQ,QB,5
      - input: source('ercot_raw', 'compared_inputs')
        format: csv
        rows: |
          load_id,operating_day,determinant,qse,value
          2,2025-01-30,RUFQ,QA,5
          2,2025-01-30,RUFQ,QB,6
      - input: source('ercot_raw', 'replacements')
        rows: []
      - input: source('ercot_raw', 'resources')
        rows: []
      - input: source('ercot_raw', 'reported_qses')
        rows: []
      - input: source('ercot_raw', 'corrections')
        rows: []
      - input: source('ercot_raw', 'samples')
        rows: []
      - input: source('ercot_raw', 'extract_series')
        rows: []
      - input: source('ercot_raw', 'extract_channels')
        rows: []
      - input: ref('fct_determinants')
        rows: []
      - input: ref('dim_determinants')
        rows: []
    expect:
      format: csv
      rows: |
        qse,differs
        QA,false
        QB,true

  - name: later_runs_stand_apart_from_the_close
    model: rpt_month_amounts
    given:
      - input: ref('fct_bill_amounts')
        format: csv
        rows: |
          operating_day,run_number,qse,charge_type,bill_amount
          2025-01-30,1,QA,PCRUAMT,-100
          2025-01-30,2,QA,PCRUAMT,-20
      - input: ref('compared_runs')
        format: csv
        rows: |
          operating_day,attempt_id,run_number
          2025-01-30,1,1
    expect:
      format: csv
      rows: |
        amount,later_changes,current_amount
        -100,-20,-120
