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

  - name: later_runs_stand_apart_from_the_close
    model: rpt_month_amounts
    given:
      - input: ref('fct_bill_amounts')
        format: csv
        rows: |
          operating_day,run_number,qse,charge_type,bill_amount
          2025-01-30,1,QA,PCRUAMT,-100
          2025-01-30,2,QA,PCRUAMT,-20
      - input: ref('rpt_closing_runs')
        format: csv
        rows: |
          operating_day,run_number
          2025-01-30,1
    expect:
      format: csv
      rows: |
        amount,later_changes,current_amount
        -100,-20,-120
