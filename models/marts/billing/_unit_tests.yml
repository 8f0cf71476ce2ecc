unit_tests:
  - name: an_underbilled_amount_keeps_its_sign_and_a_resettled_one_is_no_dispute
    model: fct_disputes
    given:
      - input: ref('dispute_versions')
        format: sql
        rows: |
          select
          date '2025-01-30' as operating_day, 'QA' as qse, 'RTM' as statement, 'rtm_final' as kind, date '2025-07-01' as deadline, *
          from (
          values ('RTRUAMT', 1, true, 100.00, 70.00, -30.00, 30.00), ('RTRDAMT', 1, false, 50.00, 40.00, -10.00, 10.00),
          ('RTRDAMT', 2, true, 50.00, 50.00, 0.00, 0.00)
          ) as versions (code, version, is_latest, our_amount, billed_amount, difference, disputable)
      - input: ref('billed_charge_types')
        format: csv
        rows: |
          code,charge_type
          RTRDAMT,RTRDAMT
      - input: ref('fct_bill_amounts')
        format: csv
        rows: |
          operating_day,run_number,qse,charge_type,amount
          2025-01-30,1,QA,RTRDAMT,40
      - input: source('ercot_raw', 'filings')
        rows: []
      - input: source('ercot_raw', 'loads')
        rows: []
    expect:
      format: csv
      rows: |
        charge_type,disputable_amount,status
        RTRUAMT,-30,open

  - name: a_line_ties_to_the_change_in_all_charges
    model: fct_invoice_lines
    given:
      - input: ref('fct_statements')
        format: csv
        rows: |
          operating_day,qse,statement,version,billed_change,unchecked_total
          2025-01-30,QA,RTM,1,100,1000
          2025-01-30,QA,RTM,2,30,1200
      - input: ref('statement_dates')
        format: csv
        rows: |
          operating_day,qse,statement,version,invoice_id,invoice_line
          2025-01-30,QA,RTM,1,,
          2025-01-30,QA,RTM,2,I1,1
      - input: source('ercot_raw', 'invoice_lines')
        format: csv
        rows: |
          load_id,invoice_id,line,amount
          1,I1,1,235
      - input: source('ercot_raw', 'loads')
        format: csv
        rows: |
          load_id,action
          1,load
    expect:
      format: csv
      rows: |
        net_amount,difference,status
        230,5,differs

  - name: a_version_bills_its_change_from_the_one_before
    model: fct_statements
    given:
      - input: ref('statement_lines')
        format: csv
        rows: |
          operating_day,qse,statement,version,billed_amount,our_amount,difference
          2025-01-30,QA,RTM,1,130,100,30
          2025-01-30,QA,RTM,2,100,100,0
      - input: ref('statement_dates')
        format: csv
        rows: |
          operating_day,qse,statement,version,kind
          2025-01-30,QA,RTM,1,rtm_initial
          2025-01-30,QA,RTM,2,rtm_final
      - input: ref('runs')
        rows: []
    expect:
      format: csv
      rows: |
        version,billed_total,billed_change
        1,130,130
        2,100,-30
