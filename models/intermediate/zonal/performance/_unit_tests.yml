unit_tests:
  - name: sce_is_sampled_or_output_less_all_that_was_asked
    description: >-
      A load resource could shed 4, so output is 1,004.
    model: int_zonal_control_errors
    given:
      - input: ref('int_zonal_qse_minutes')
        format: csv
        rows: |
          operating_day,qse,minute_id,sce_area,generation_area,base_area,dynamic_area,governor_area,balancing_load_area,regulation_area,responsive_area,non_spin_area,balancing_area
          2025-01-30,QA,76,,1000,1,2,4,8,16,32,64,128
          2025-01-30,QA,77,5,1000,1,,,,,,,
          2025-01-30,QA,78,,1000,,,,,,,,
      - input: ref('int_zonal_resource_minutes')
        format: csv
        rows: |
          operating_day,qse,minute_id,use_area,upper_use_area,lower_use_area
          2025-01-30,QA,76,1,10,6
    expect:
      format: csv
      rows: |
        minute_id,hour_id,settlement_interval,output_area,sce_area
        76,1,2,1004,749
        77,1,2,1000,5
        78,1,2,1000,

  - name: an_hour_is_judged_on_one_service_and_not_while_excused
    model: int_zonal_judged_minutes
    given:
      - input: ref('int_zonal_control_errors')
        format: csv
        rows: |
          operating_day,hour_id,qse,settlement_interval,minute_id,is_excused
          2025-01-30,1,QA,1,60,false
          2025-01-30,1,QA,1,61,true
          2025-01-30,1,QA,2,75,false
          2025-01-30,1,QB,1,60,false
          2025-01-30,1,QC,1,60,false
      - input: ref('int_zonal_responsibilities')
        format: csv
        rows: |
          operating_day,hour_id,qse,service,xxresp
          2025-01-30,1,QA,RD,1
          2025-01-30,1,QA,RR,1
          2025-01-30,1,QB,RU,0
          2025-01-30,1,QB,NS,1
      - input: ref('int_zonal_unit_energy')
        format: csv
        rows: |
          operating_day,hour_id,qse,settlement_interval,oom_up_mwh
          2025-01-30,1,QA,2,1
    expect:
      format: csv
      rows: |
        qse,minute_id,judged_on
        QA,60,RG
        QA,61,
        QA,75,
        QB,60,NS
        QC,60,BE

  - name: sce_must_stay_under_a_twentieth_of_the_instruction
    model: int_zonal_interval_errors
    given:
      - input: ref('int_zonal_judged_minutes')
        format: sql
        rows: |
          select
              date '2025-01-30' as operating_day, 1 as hour_id, settlement_interval, 'QA' as qse, 'BE' as judged_on,
              cast(sce * 60000 as decimal(20, 6)) as sce_area
          from (values (1, -4), (2, 5)) as means (settlement_interval, sce), range(15)
      - input: ref('int_zonal_qse_energy')
        format: csv
        rows: |
          operating_day,hour_id,qse,zone,settlement_interval,instructed_mwh
          2025-01-30,1,QA,N,1,20
          2025-01-30,1,QA,S,1,-5
          2025-01-30,1,QA,N,2,25
      - input: ref('int_zonal_constants')
        format: csv
        rows: |
          energy_error_part
          0.05
    expect:
      format: csv
      rows: |
        settlement_interval,sce,is_followed
        1,-4,true
        2,5,false

  - name: the_limit_on_sce_goes_by_the_root_of_the_qses_part
    description: >-
      A bias of 5,000 and a quarter of regulation give 24.391125 MW.
    model: int_zonal_regulation_periods
    given:
      - input: ref('int_zonal_judged_minutes')
        format: sql
        rows: |
          select
              date '2025-01-30' as operating_day, 1 as hour_id, period_id * 10 + step as minute_id, 'QA' as qse,
              'RG' as judged_on, cast(sce * 60000 as decimal(20, 6)) as sce_area
          from (values (6, -24.391125), (7, 24.391126)) as means (period_id, sce), range(10) as steps (step)
      - input: ref('int_zonal_bias_minutes')
        format: csv
        rows: |
          operating_day,minute_id,bias_area
          2025-01-30,60,-3000000000
          2025-01-30,70,3000000000
      - input: ref('int_zonal_responsibilities')
        format: csv
        rows: |
          operating_day,hour_id,qse,service,xxresp
          2025-01-30,1,QA,RU,1
          2025-01-30,1,QA,RD,1
          2025-01-30,1,QB,RU,6
      - input: ref('int_zonal_qse_capacity')
        rows: []
      - input: ref('int_zonal_constants')
        format: csv
        rows: |
          sce_limit_part,sce_limit_deviations,sce_limit_mhz
          0.81,1.65,7.3
    expect:
      format: csv
      rows: |
        period_id,is_within
        6,true
        7,false

  - name: a_new_instruction_starts_a_stretch_and_one_after_zero_a_deployment
    model: int_zonal_reserve_minutes
    given:
      - input: ref('int_zonal_judged_minutes')
        format: csv
        rows: |
          operating_day,hour_id,qse,minute_id,responsive_area
          2025-01-30,1,QA,1,0
          2025-01-30,1,QA,2,50
          2025-01-30,1,QA,3,50
          2025-01-30,1,QA,4,80
          2025-01-30,1,QA,5,0
      - input: ref('int_zonal_constants')
        format: csv
        rows: |
          rr_wait_minutes,ns_wait_minutes
          10,30
    expect:
      format: csv
      rows: |
        minute_id,stretch_minute_id,deployed_minute_id
        1,1,
        2,2,2
        3,2,2
        4,4,2
        5,5,2

  - name: a_deployment_is_judged_after_its_wait_and_a_recall_at_the_end_of_it
    model: int_zonal_reserve_measures
    given:
      - input: ref('int_zonal_reserve_minutes')
        format: csv
        rows: |
          operating_day,service,qse,is_judged,wait_minutes,minute_id,stretch_minute_id,deployed_minute_id,instructed_area,sce_area,output_area,schedule_area
          2025-01-30,RR,QA,true,10,0,0,,0,0,100,100
          2025-01-30,RR,QA,true,10,10,1,1,50,-50,,
          2025-01-30,RR,QA,true,10,11,1,1,50,-2,,
          2025-01-30,RR,QA,true,10,12,1,1,50,11,,
          2025-01-30,RR,QA,true,10,23,13,1,0,0,108,7
          2025-01-30,RR,QA,true,10,40,30,30,-50,5,,
    expect:
      format: csv
      rows: |
        measure,numerator,denominator
        rr_least,48,50
        rr_most,61,50
        rr_recall,8,100
        rr_least,45,50
        rr_most,45,50

  - name: a_test_is_judged_on_its_gain_or_its_correlation
    description: >-
      QA's output falls as RGEXP rises, so c * abs(c) is -1. QB gains 5% too much in minute 11, and more in minute
      12.
    model: int_zonal_test_measures
    given:
      - input: ref('int_zonal_events')
        format: csv
        rows: |
          operating_day,qse,sampled_at_utc,minute_id,tested,asked_mw
          2025-01-30,QA,1970-01-01 01:00:00,60,RG,1
          2025-01-30,QB,1970-01-01 01:00:00,60,RR,1
      - input: ref('int_zonal_control_errors')
        format: csv
        rows: |
          operating_day,hour_id,qse,minute_id,output_area,expected_area
          2025-01-30,1,QA,60,30000000,10000000
          2025-01-30,1,QA,61,10000000,20000000
          2025-01-30,1,QB,59,1000,
          2025-01-30,1,QB,70,0,
          2025-01-30,1,QB,71,64000,
          2025-01-30,1,QB,72,64001,
      - input: ref('int_zonal_constants')
        format: csv
        rows: |
          rr_wait_minutes,ns_wait_minutes,rg_test_minutes,rr_test_minutes,ns_test_minutes,test_error_part
          10,30,60,30,60,0.05
    expect:
      format: csv
      rows: |
        measure,numerator,denominator
        regulation_test,-40,40
        rr_test,1,2

  - name: each_resource_is_measured_on_its_own
    model: int_zonal_resource_measures
    given:
      - input: ref('int_zonal_resource_minutes')
        format: csv
        rows: |
          operating_day,qse,resource,minute_id,limited_ms,output_area,lower_area,upper_area
          2025-01-30,QA,A1,60,60000,10,13,
          2025-01-30,QA,A1,61,59999,0,13,
          2025-01-30,QA,A2,60,60000,25,,20
      - input: ref('int_zonal_replacement_withholdings')
        format: csv
        rows: |
          operating_day,hour_id,qse,resource,bid_mw,bought_mw
          2025-01-30,1,QA,A1,25,40
      - input: ref('int_zonal_events')
        format: csv
        rows: |
          operating_day,qse,resource,acknowledged_seconds
          2025-01-30,QA,A1,119
      - input: ref('int_zonal_equipment')
        format: csv
        rows: |
          operating_day,hour_id,qse,resource,regulated_minutes,service_minutes,start_age,line_age,carrying_age
          2025-01-30,1,QA,A1,58,60,,,
          2025-01-30,1,QA,A1,60,60,,,
          2025-01-30,1,QA,A1,,,0.5,2,1
      - input: ref('int_zonal_constants')
        format: csv
        rows: |
          start_test_years,line_test_years,carrying_test_years
          1,3,6
    expect:
      format: csv
      rows: |
        resource,measure,numerator,denominator
        A1,resource_dispatch,3,60000
        A2,resource_dispatch,5,60000
        A1,replacement_reserve,25,40
        A1,voltage_response,119,1
        A1,voltage_regulator,118,120
        A1,black_start_tests,12,18

  - name: a_day_keeps_its_counts
    model: int_zonal_qse_measures
    given:
      - input: ref('int_zonal_regulation_periods')
        format: csv
        rows: |
          operating_day,hour_id,qse,is_within
          2025-01-30,1,QA,true
          2025-01-30,1,QA,true
          2025-01-30,1,QA,false
      - input: ref('int_zonal_interval_errors')
        format: csv
        rows: |
          operating_day,hour_id,qse,settlement_interval,is_followed
          2025-01-30,1,QA,1,true
          2025-01-30,1,QA,2,false
          2025-01-30,1,QA,3,
      - input: ref('int_zonal_events')
        format: csv
        rows: |
          operating_day,qse,answered
          2025-01-30,QA,1
          2025-01-30,QA,0
          2025-01-30,QA,1
          2025-01-30,QA,1
      - input: ref('int_zonal_balancing_control')
        format: csv
        rows: |
          operating_day,qse,excess_mwh,delivered_mwh,signal_mwh
          2025-01-30,QA,1,19,20
    expect:
      format: csv
      rows: |
        measure,numerator,denominator
        regulation,2,3
        balancing_energy,1,2
        frequency_response,3,4
        bul_control,1,1
        bul_delivery,19,20
