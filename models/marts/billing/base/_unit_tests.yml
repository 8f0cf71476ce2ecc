unit_tests:
  - name: of_a_true_up_only_the_change_for_the_worse_can_be_disputed
    model: dispute_versions
    given:
      - input: ref('statement_lines')
        format: csv
        rows: |
          operating_day,qse,statement,version,code,difference
          2025-01-30,QA,RTM,1,RTRUAMT,30
          2025-01-30,QA,RTM,2,RTRUAMT,50
      - input: ref('runs')
        format: csv
        rows: |
          operating_day
          2025-01-30
      - input: ref('statement_dates')
        format: csv
        rows: |
          operating_day,qse,statement,version,is_change_only
          2025-01-30,QA,RTM,1,false
          2025-01-30,QA,RTM,2,true
    expect:
      format: csv
      rows: |
        version,disputable
        1,30
        2,20

  - name: a_variance_is_billed_less_ours
    model: statement_variances
    given:
      - input: ref('statement_amounts')
        format: csv
        rows: |
          operating_day,qse,statement,version,is_latest,code,hour_ending,repeated_hour,amount
          2025-01-30,QA,RTM,1,true,RTRUAMT,17,false,130
      - input: ref('statement_versions')
        format: csv
        rows: |
          operating_day,qse,statement,version,is_latest
          2025-01-30,QA,RTM,1,true
      - input: ref('billed_charge_types')
        format: csv
        rows: |
          code,charge_type
          RTRUAMT,RTRUAMT
      - input: ref('charges')
        format: csv
        rows: |
          attempt_id,operating_day,hour_id,qse,charge_type,amount,is_loaded
          1,2025-01-30,1,QA,RTRUAMT,100,false
      - input: ref('runs')
        format: csv
        rows: |
          attempt_id,operating_day,is_latest
          1,2025-01-30,true
      - input: ref('hours')
        format: csv
        rows: |
          hour_id,hour_ending,repeated_hour
          1,17,false
      - input: ref('dim_charge_types')
        format: csv
        rows: |
          charge_type,statement
          RTRUAMT,RTM
    expect:
      format: csv
      rows: |
        our_amount,billed_amount,variance
        100,130,30

  - name: a_bill_amount_without_the_version_before_is_added_to_our_earlier_run
    model: statement_amounts
    given:
      - input: ref('statement_versions')
        format: csv
        rows: |
          operating_day,qse,statement,version,is_latest,version_name,dated,copy_id,channel
          2025-01-30,QA,RTM,1,true,2,2025-03-26,1,2
      - input: ref('statement_copies')
        format: sql
        rows: |
          select
          date '2025-01-30' as operating_day, 'QA' as qse, 'RTM' as statement, '2' as version_name,
          timestamp '2025-03-26' as dated, 1 as copy_id, true as is_statement_given, 'RTRUBILLAMT' as code,
          null::int as hour_ending, null::boolean as repeated_hour, null::int as settlement_interval,
          30.00 as amount, 1 as load_id
      - input: ref('billed_charge_types')
        format: csv
        rows: |
          code,charge_type,is_bill_amount
          RTRUBILLAMT,RTRUAMT,true
      - input: ref('fct_bill_amounts')
        format: csv
        rows: |
          operating_day,run_number,qse,charge_type,previous_amount
          2025-01-30,2,QA,RTRUAMT,100
      - input: ref('runs')
        format: csv
        rows: |
          operating_day,run_number,is_latest
          2025-01-30,2,true
    expect:
      format: csv
      rows: |
        code,amount
        RTRUAMT,130
