unit_tests:
  - name: a_bill_amount_is_a_code_of_its_charge
    model: billed_charge_types
    given:
      - input: ref('charge_names')
        format: sql
        rows: select 'RTRUAMT' as charge_type, 'RTM' as statement, 'nodal' as market_design
      - input: ref('billed_codes')
        format: csv
        rows: |
          code,symbol,statement
          xxFQAMTQSETOT,xxFQAMT,RTM
      - input: ref('services')
        format: csv
        rows: |
          service
          RU
    expect:
      format: csv
      rows: |
        code,charge_type,is_bill_amount
        RTRUAMT,RTRUAMT,false
        RTRUBILLAMT,RTRUAMT,true
        RUFQAMTQSETOT,RUFQAMT,false

  - name: thanksgiving_and_the_friday_after_it_are_no_business_days
    model: business_days
    overrides:
      macros: {numbers: "select days from (values (328), (329), (330), (331), (334), (335)) as numbers (days)"}
    given:
      - input: ref('clock_changes')
        format: csv
        rows: |
          spring_day
          2025-03-09
      - input: ref('holidays')
    expect:
      format: csv
      rows: |
        calendar_day,rolled,plus_2,due_date
        2025-11-25,2025-11-25,2025-12-01,2025-12-01
        2025-11-26,2025-11-26,2025-12-02,2025-12-01
        2025-11-27,2025-12-01,2025-12-02,2025-12-01
        2025-11-28,2025-12-01,2025-12-02,2025-12-02
        2025-12-01,2025-12-01,,
        2025-12-02,2025-12-02,,

  - name: the_calendar_wins_over_the_computed_due_date
    model: invoice_dates
    given:
      - input: ref('business_days')
        format: csv
        rows: |
          calendar_day,due_date
          2025-02-04,2025-02-06
          2025-02-05,2025-02-07
      - input: source('ercot_raw', 'calendar_rows')
        format: csv
        rows: |
          load_id,kind,invoice_date,due_date
          1,invoice,2025-02-05,2025-02-10
      - input: source('ercot_raw', 'loads')
        format: csv
        rows: |
          load_id,command_id,action,loaded_at
          1,1,load,2025-08-01
          2,1,load,2025-08-01
    expect:
      format: csv
      rows: |
        due_date,due_source
        2025-02-06,computed
        2025-02-10,calendar

  - name: the_first_invoice_wins_over_the_calendar_and_over_a_later_one
    model: printed_dates
    given:
      - input: source('ercot_raw', 'calendar_rows')
        format: csv
        rows: |
          load_id,operating_day,kind,post_date
          1,2025-01-30,dam,2025-02-03
      - input: source('ercot_raw', 'invoice_lines')
        format: csv
        rows: |
          load_id,invoice_id,operating_day,kind,invoice_date
          1,A,2025-01-30,dam,2025-02-04
          2,B,2025-01-30,dam,2025-02-05
      - input: source('ercot_raw', 'loads')
        format: csv
        rows: |
          load_id,command_id,action,loaded_at
          1,1,load,2025-08-01
          2,1,load,2025-08-01
    expect:
      format: csv
      rows: |
        post_date,post_source
        2025-02-04,invoice

  - name: the_initial_waits_for_the_third_business_day
    model: billing_schedule
    given:
      - input: ref('day_states')
        format: csv
        rows: |
          operating_day,status
          2025-11-26,current
      - input: ref('rulebooks')
      - input: ref('business_days')
        format: csv
        rows: |
          calendar_day,rolled,plus_2,plus_3
          2025-11-26,2025-11-26,2025-12-02,2025-12-03
          2025-12-01,2025-12-01,,
          2026-01-20,2026-01-20,,
          2026-05-25,2026-05-26,,
      - input: ref('printed_dates')
        rows: []
      - input: ref('invoice_dates')
        rows: []
      - input: ref('day_log')
        rows: []
      - input: source('ercot_raw', 'billed')
        rows: []
      - input: source('ercot_raw', 'statements')
        rows: []
      - input: source('ercot_raw', 'loads')
        rows: []
    expect:
      format: csv
      rows: |
        kind,issued_on
        dam,2025-12-02
        rtm_initial,2025-12-03
        rtm_final,2026-01-20
        rtm_true_up,2026-05-26

  - name: the_latest_run_is_compared
    model: compared_runs
    given:
      - input: ref('runs')
        format: csv
        rows: |
          operating_day,attempt_id,run_number
          2025-01-30,1,1
          2025-01-30,4,2
    expect:
      format: csv
      rows: |
        attempt_id,run_number
        4,2

  - name: undated_files_of_other_charges_are_one_copy
    model: statement_copies
    given:
      - input: ref('billed_charge_types')
        format: csv
        rows: |
          code,statement
          RTRUAMT,RTM
          RTRDAMT,RTM
      - input: source('ercot_raw', 'billed')
        format: csv
        rows: |
          load_id,operating_day,qse,charge_type
          1,2025-01-30,QA,RTRUAMT
          2,2025-01-30,QA,RTRDAMT
      - input: source('ercot_raw', 'statements')
        rows: []
      - input: source('ercot_raw', 'printed_amounts')
        rows: []
      - input: source('ercot_raw', 'other_charges')
        rows: []
      - input: source('ercot_raw', 'loads')
        format: csv
        rows: |
          load_id,command_id,action,loaded_at
          1,1,load,2025-08-01
          2,1,load,2025-08-01
    expect:
      format: csv
      rows: |
        code,statement,copy_id
        RTRUAMT,RTM,1
        RTRDAMT,RTM,1

  - name: channels_order_the_versions_whenever_they_were_loaded
    model: statement_versions
    given:
      - input: ref('statement_copies')
        format: csv
        rows: |
          operating_day,qse,statement,version_name,channel,dated,copy_id
          2025-01-30,QA,RTM,2,2,2025-04-01,1
          2025-01-30,QA,RTM,1,1,2025-05-01,2
    expect:
      format: csv
      rows: |
        channel,version,is_latest
        1,1,false
        2,2,true

  - name: a_second_version_near_the_final_is_a_resettlement
    model: statement_kinds
    given:
      - input: ref('statement_versions')
        format: csv
        rows: |
          operating_day,qse,statement,version,issued
          2025-01-30,QA,RTM,1,2025-03-26
          2025-01-30,QA,RTM,2,2025-04-20
      - input: source('ercot_raw', 'statements')
        rows: []
      - input: source('ercot_raw', 'invoice_lines')
        rows: []
      - input: source('ercot_raw', 'loads')
        rows: []
    expect:
      format: csv
      rows: |
        version,kind
        1,rtm_final
        2,rtm_resettlement

  - name: a_statement_prints_its_earlier_channels
    model: printed_amounts
    given:
      - input: source('ercot_raw', 'statements')
        format: csv
        rows: |
          load_id,operating_day,qse,statement,channel
          1,2025-01-30,QA,RTM,3
      - input: source('ercot_raw', 'printed_amounts')
        format: csv
        rows: |
          load_id,charge_type,channel,statement_type,amount
          1,RTRUAMT,2,FINAL,5
      - input: source('ercot_raw', 'loads')
        format: csv
        rows: |
          load_id,command_id,action,loaded_at
          1,1,load,2025-08-01
          2,1,load,2025-08-01
    expect:
      format: csv
      rows: |
        own_channel,printed_channel,printed_kind,amount
        3,2,rtm_final,5

  - name: a_channel_that_is_skipped_is_a_step
    model: statement_chain
    given:
      - input: ref('statement_kinds')
        format: csv
        rows: |
          operating_day,qse,statement,version,channel,kind
          2025-01-30,QA,RTM,1,1,rtm_initial
          2025-01-30,QA,RTM,2,3,rtm_true_up
      - input: ref('printed_amounts')
        rows: []
    expect:
      format: csv
      rows: |
        step,version,kind
        1,1,rtm_initial
        2,,rtm_final
        3,2,rtm_true_up

  - name: a_true_up_has_ten_days_of_its_own
    model: statement_dates
    given:
      - input: ref('statement_chain')
        format: csv
        rows: |
          operating_day,qse,statement,step,kind,own_date
          2025-01-30,QA,RTM,1,rtm_final,2025-03-26
          2025-01-30,QA,RTM,2,rtm_true_up,2025-07-29
      - input: ref('billing_schedule')
        rows: []
      - input: ref('dim_billing_dates')
        format: csv
        rows: |
          operating_day,event,date
          2025-01-30,rtm_dispute,2025-06-27
      - input: ref('invoice_dates')
        rows: []
      - input: ref('business_days')
        format: csv
        rows: |
          calendar_day,plus_10
          2025-07-29,2025-08-12
      - input: source('ercot_raw', 'calendar_rows')
        rows: []
      - input: source('ercot_raw', 'loads')
        rows: []
    expect:
      format: csv
      rows: |
        step,is_change_only,deadline
        1,false,2025-06-27
        2,true,2025-08-12

  - name: bill_amounts_add_up_but_not_across_a_missing_version
    model: statement_amounts
    given:
      - input: ref('statement_versions')
        format: csv
        rows: |
          operating_day,qse,statement,version,version_name,dated,copy_id
          2025-01-30,QA,RTM,1,1,2025-08-01,1
          2025-01-30,QA,RTM,2,2,2025-08-01,1
          2025-01-30,QA,RTM,3,4,2025-08-01,1
      - input: ref('statement_copies')
        format: csv
        rows: |
          operating_day,qse,statement,version_name,dated,copy_id,code,amount,load_id
          2025-01-30,QA,RTM,1,2025-08-01,1,RTRUBILLAMT,100,1
          2025-01-30,QA,RTM,2,2025-08-01,1,RTRUBILLAMT,30,1
          2025-01-30,QA,RTM,4,2025-08-01,1,RTRUBILLAMT,1,1
      - input: ref('statement_chain')
        format: csv
        rows: |
          operating_day,qse,statement,version,step
          2025-01-30,QA,RTM,1,1
          2025-01-30,QA,RTM,2,2
          2025-01-30,QA,RTM,3,4
      - input: ref('billed_charge_types')
        format: csv
        rows: |
          code,charge_type,is_bill_amount
          RTRUBILLAMT,RTRUAMT,true
      - input: ref('fct_bill_amounts')
        rows: []
      - input: ref('compared_runs')
        rows: []
    expect:
      format: csv
      rows: |
        version,code,amount
        1,RTRUAMT,100
        2,RTRUAMT,130
        3,RTRUAMT,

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
      - input: ref('compared_runs')
        format: csv
        rows: |
          operating_day,attempt_id,run_number
          2025-01-30,1,1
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

  - name: cents_within_the_tolerance_are_no_difference
    model: statement_lines
    given:
      - input: ref('statement_variances')
        format: csv
        rows: |
          operating_day,qse,statement,version,code,our_amount,billed_amount,variance,is_unknown,is_within_a_sum
          2025-01-30,QA,RTM,1,RTRUAMT,1,1.01,0.01,false,false
          2025-01-30,QA,RTM,1,RTRUAMT,1,1.01,0.01,false,false
      - input: ref('statement_versions')
        rows: []
      - input: source('ercot_raw', 'other_charges')
        rows: []
      - input: source('ercot_raw', 'loads')
        rows: []
    expect:
      format: csv
      rows: |
        billed_amount,difference
        2.02,0

  - name: a_statement_that_misprints_the_one_before_has_not_repaid_it
    model: statement_ledger
    given:
      - input: ref('statement_lines')
        format: csv
        rows: |
          operating_day,qse,statement,version,code,is_checked,is_billed,billed_amount,our_amount,difference
          2025-01-30,QA,RTM,1,RTRUAMT,true,true,130,100,30
          2025-01-30,QA,RTM,2,RTRUAMT,true,true,100,100,0
      - input: ref('printed_amounts')
        format: csv
        rows: |
          operating_day,qse,statement,version_name,code,own_channel,printed_channel,amount,bill_amount
          2025-01-30,QA,RTM,2,RTRUAMT,2,1,100,
          2025-01-30,QA,RTM,2,RTRUAMT,2,2,100,0
      - input: ref('statement_dates')
        format: csv
        rows: |
          operating_day,qse,statement,step,version,next_version,version_name,channel
          2025-01-30,QA,RTM,1,1,1,1,1
          2025-01-30,QA,RTM,2,2,2,2,2
    expect:
      format: csv
      rows: |
        step,cash,billed_amount,difference
        1,130,130,30
        2,0,130,30

  - name: a_total_is_unknown_if_a_part_is
    model: statement_totals
    given:
      - input: ref('statement_ledger')
        format: csv
        rows: |
          operating_day,qse,statement,step,is_checked,amount,cash
          2025-01-30,QA,RTM,1,true,5,
          2025-01-30,QA,RTM,1,true,7,7
      - input: ref('statement_dates')
        format: csv
        rows: |
          operating_day,qse,statement,step
          2025-01-30,QA,RTM,1
    expect:
      format: csv
      rows: |
        billed_total,billed_change
        12,

  - name: of_a_true_up_only_the_change_for_the_worse_can_be_disputed
    model: dispute_versions
    given:
      - input: ref('statement_ledger')
        format: csv
        rows: |
          operating_day,qse,statement,step,code,is_checked,is_change_only,difference
          2025-01-30,QA,RTM,1,RTRUAMT,true,false,30
          2025-01-30,QA,RTM,2,RTRUAMT,true,true,50
      - input: ref('compared_runs')
        format: csv
        rows: |
          operating_day,attempt_id,run_number
          2025-01-30,1,1
    expect:
      format: csv
      rows: |
        step,disputable
        1,30
        2,20

  - name: the_answer_counts_whichever_file_of_a_command_has_it
    model: filed_disputes
    given:
      - input: source('ercot_raw', 'filings')
        format: csv
        rows: |
          load_id,line,qse,charge_type,first_day,last_day,filed_on,dispute_id,status,resolution
          1,2,QA,RTRUAMT,2025-01-30,2025-01-30,2025-02-10,D,Closed,Denied
          2,2,QA,RTRUAMT,2025-01-30,2025-01-30,2025-02-10,D,Open,
      - input: source('ercot_raw', 'filing_details')
        rows: []
      - input: source('ercot_raw', 'loads')
        format: csv
        rows: |
          load_id,command_id,action,loaded_at
          1,1,load,2025-08-01
          2,1,load,2025-08-01
    expect:
      format: csv
      rows: |
        load_id,state
        1,denied

  - name: a_cover_shrinks_and_never_grows_again
    model: filing_covers
    given:
      - input: ref('dispute_versions')
        format: csv
        rows: |
          operating_day,qse,statement,code,step,issued_on,difference
          2025-01-30,QA,RTM,RTRUAMT,1,2025-02-04,300
          2025-01-30,QA,RTM,RTRUAMT,2,2025-03-26,100
          2025-01-30,QA,RTM,RTRUAMT,3,2025-07-29,500
      - input: ref('filed_disputes')
        format: csv
        rows: |
          filing,qse,charge_type,first_day,last_day,filed_on,state
          1,QA,RTRUAMT,2025-01-30,2025-01-30,2025-02-10,granted
    expect:
      format: csv
      rows: |
        added_amount,covered_amount
        300,100

  - name: what_stands_unchanged_on_the_true_up_has_expired
    model: claims
    given:
      - input: ref('dispute_versions')
        format: csv
        rows: |
          operating_day,qse,statement,code,step,is_latest,is_change_only,difference,disputable
          2025-01-30,QA,RTM,RTRUAMT,1,false,false,30,30
          2025-01-30,QA,RTM,RTRUAMT,2,true,true,50,20
      - input: ref('filing_covers')
        rows: []
      - input: ref('billed_charge_types')
        rows: []
      - input: ref('run_daily_amounts')
        rows: []
      - input: ref('runs')
        rows: []
    expect:
      format: csv
      rows: |
        to_file_amount,expired_amount
        20,30

  - name: a_sasm_is_on_the_real_time_statement
    model: our_statements
    given:
      - input: ref('run_daily_amounts')
        format: csv
        rows: |
          attempt_id,operating_day,charge_type,market,amount
          1,2025-01-30,PCRUAMT,DAM,-1
          1,2025-01-30,PCRUAMT,SASM1,-2
      - input: ref('compared_runs')
        format: csv
        rows: |
          operating_day,attempt_id,run_number
          2025-01-30,1,1
      - input: ref('dim_charge_types')
        format: csv
        rows: |
          charge_type,statement
          PCRUAMT,DAM
    expect:
      format: csv
      rows: |
        statement,amount
        DAM,-1
        RTM,-2

  - name: only_a_statement_that_is_not_loaded_accrues
    model: accruals
    given:
      - input: ref('our_statements')
        format: csv
        rows: |
          operating_day,qse,statement,charge_type,amount
          2025-01-30,QA,RTM,RTRUAMT,1
          2025-01-30,QA,DAM,DARUAMT,2
      - input: ref('statement_versions')
        format: csv
        rows: |
          operating_day,qse,statement
          2025-01-30,QA,RTM
      - input: source('ercot_raw', 'billed')
        rows: []
      - input: source('ercot_raw', 'loads')
        rows: []
    expect:
      format: csv
      rows: |
        code,amount
        DARUAMT,2
