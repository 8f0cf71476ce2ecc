unit_tests:
  - name: the_real_time_deadline_is_21_business_days_before_the_true_up
    model: dim_billing_dates
    given:
      - input: ref('billing_schedule')
        format: csv
        rows: |
          operating_day,kind,issued_on
          2025-01-30,rtm_true_up,2025-07-29
      - input: ref('business_days')
        format: csv
        rows: |
          calendar_day,plus_10,minus_21
          2025-07-29,2025-08-12,2025-06-27
    expect:
      format: csv
      rows: |
        event,date
        rtm_true_up,2025-07-29
        rtm_true_up_due,
        rtm_true_up_payout,
        rtm_true_up_dispute,2025-08-12
        rtm_dispute,2025-06-27

  - name: an_overpayment_keeps_its_sign_and_a_resettlement_is_no_dispute
    model: fct_disputes
    given:
      - input: ref('claims')
        format: csv
        rows: |
          operating_day,qse,statement,code,difference,disputable,has_differed,to_file_amount,not_comparable_amount
          2025-01-30,QA,RTM,RTRUAMT,-30,30,true,0,0
          2025-01-30,QA,RTM,RTRDAMT,0,10,false,0,0
      - input: ref('filing_covers')
        rows: []
    expect:
      format: csv
      rows: |
        charge_type,disputable_amount,to_file_amount,status
        RTRUAMT,-30,0,open

  - name: a_statement_is_on_one_line_of_its_invoice
    model: fct_invoice_lines
    given:
      - input: ref('statement_totals')
        format: csv
        rows: |
          operating_day,qse,statement,version,statement_id,issued_on,invoice_id,invoiced_amount
          2025-01-30,QA,RTM,1,A,2025-02-04,I1,10
          2025-01-29,QA,RTM,1,B,2025-02-04,,20
      - input: source('ercot_raw', 'invoice_lines')
        format: csv
        rows: |
          load_id,invoice_id,line,operating_day,statement_id,invoice_date,amount
          1,I1,1,2025-01-30,A,2025-02-04,10
          2,I2,1,2025-01-30,A,2025-02-05,10
      - input: source('ercot_raw', 'loads')
        format: csv
        rows: |
          load_id,command_id,action,loaded_at
          1,1,load,2025-08-01
          2,1,load,2025-08-01
    expect:
      format: csv
      rows: |
        invoice_id,difference,status
        I1,0,repeated
        I2,10,repeated
        I1,-20,not_invoiced

  - name: a_version_counts_those_that_are_missing_before_it
    model: fct_statements
    given:
      - input: ref('statement_totals')
        format: csv
        rows: |
          operating_day,qse,statement,version,next_version
          2025-01-30,QA,RTM,1,1
          2025-01-30,QA,RTM,,2
          2025-01-30,QA,RTM,2,2
      - input: ref('compared_runs')
        rows: []
    expect:
      format: csv
      rows: |
        version,versions_missing
        1,0
        2,1

  - name: a_break_in_the_chain_is_a_variance
    model: fct_variances
    given:
      - input: ref('statement_variances')
        rows: []
      - input: ref('statement_ledger')
        format: csv
        rows: |
          operating_day,qse,statement,version,code,is_latest,is_checked,carried
          2025-01-30,QA,RTM,2,RTRUAMT,true,true,700
      - input: ref('statement_versions')
        format: csv
        rows: |
          operating_day,qse,statement,version
          2025-01-30,QA,RTM,2
      - input: ref('compared_runs')
        format: csv
        rows: |
          operating_day,attempt_id,run_number
          2025-01-30,1,1
      - input: ref('hours')
        rows: []
    expect:
      format: csv
      rows: |
        variance,status,is_carried
        700,only_billed,true

  - name: a_cent_that_the_tolerance_hides_has_a_name
    model: fct_close
    given:
      - input: ref('statement_ledger')
        format: csv
        rows: |
          operating_day,qse,statement,code,is_ancillary,is_checked,is_latest,our_amount,billed_amount,difference
          2025-01-30,QA,RTM,RTRUAMT,true,true,true,100,100.01,0
      - input: ref('compared_runs')
        format: csv
        rows: |
          operating_day,attempt_id,run_number
          2025-01-30,1,1
      - input: ref('claims')
        rows: []
      - input: ref('accruals')
        rows: []
    expect:
      format: csv
      rows: |
        billed_amount,within_tolerance_amount,to_file_amount
        100.01,0.01,0

  - name: cash_that_nets_below_zero_comes_on_the_day_of_the_payout
    model: fct_cash
    given:
      - input: ref('statement_totals')
        format: csv
        rows: |
          operating_day,qse,issued_on,due_date,payout_date,ancillary_cash
          2025-01-30,QA,2025-02-04,2025-02-06,2025-02-07,10
      - input: ref('accruals')
        format: csv
        rows: |
          operating_day,qse,statement,amount
          2025-01-30,QA,RTM,-50
      - input: ref('billing_schedule')
        format: csv
        rows: |
          operating_day,statement,kind,issued_on,due_date,payout_date
          2025-01-30,RTM,rtm_initial,2025-02-04,2025-02-06,2025-02-07
      - input: source('ercot_raw', 'invoice_lines')
        rows: []
      - input: source('ercot_raw', 'loads')
        rows: []
    expect:
      format: csv
      rows: |
        billed_amount,accrued_amount,cash_date
        10,0,2025-02-07
        0,-50,2025-02-07
