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

  - name: an_asset_that_earns_nothing_lowers_the_fleets_figure
    model: rpt_league
    given:
      - input: ref('rpt_chosen')
        format: csv
        rows: |
          operating_day,asset,resource,train,is_in_service,is_storage,is_charging_side,capacity_mw,day_ahead_revenue,real_time_revenue
          2025-02-03,A,A1,A1,true,true,false,28,600,0
          2025-02-03,A,A2,A2,true,true,true,28,400,0
          2025-02-03,B,B1,B1,true,true,false,28,,
      - input: ref('resource_hours')
        rows: []
      - input: ref('hours')
        rows: []
    expect:
      format: csv
      rows: |
        asset,revenue,per_kw_month
        A,1000,1
        B,0,0
        ,1000,0.5

  - name: what_no_resource_earned_is_the_qses_own
    model: rpt_revenue_ties
    given:
      - input: ref('run_daily_amounts')
        format: csv
        rows: |
          attempt_id,operating_day,qse,symbol,amount
          1,2025-01-30,QA,PCxxAMT,-100
          1,2025-01-30,QA,DAxxAMT,7
      - input: ref('runs')
        format: csv
        rows: |
          attempt_id,operating_day,is_latest
          1,2025-01-30,true
      - input: ref('resource_earnings')
        format: csv
        rows: |
          operating_day,qse,is_latest,day_ahead_revenue,real_time_revenue
          2025-01-30,QA,true,90,0
    expect:
      format: csv
      rows: |
        resource_revenue,remainder,qse_revenue
        90,10,100
