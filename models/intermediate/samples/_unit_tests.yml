unit_tests:
  - name: a_redeployment_within_three_hours_continues_the_event
    description: >-
      Recalls at minutes 10 and 200, deployments at 0, 189 and 380: the last is exactly 180 minutes after a
      recall. L2 was deployed the day before, and is never recalled.
    model: int_deployments
    given:
      - input: ref('int_days')
        format: csv
        rows: |
          operating_day,scope
          2025-01-30,market
      - input: ref('int_deployment_flags')
        format: csv
        rows: |
          operating_day,qse,resource,at_ms,deployed
          2025-01-30,QA,L1,0,1
          2025-01-30,QA,L1,600000,0
          2025-01-30,QA,L1,11340000,1
          2025-01-30,QA,L1,12000000,0
          2025-01-30,QA,L1,22800000,1
          2025-01-30,QA,L1,23400000,0
          2025-01-29,QA,L2,-1,1
    expect:
      format: csv
      rows: |
        resource,deployed_ms,released_ms
        L1,0,22800000
        L1,22800000,34200000
        L2,-1,269999999

  - name: telemetry_is_carried_over_midnight_and_rounded_and_npf_is_frozen
    description: >-
      TELRUR is 10 for half the first hour and 10.1 from then on. NPF would drop at minute 20, but is deployed
      until minute 40. TELRDR is 6 from minute 90 to 100.
    model: int_telemetry_averages
    given:
      - input: ref('int_telemetry_samples')
        format: csv
        rows: |
          qse,resource,operating_day,determinant,is_load_power,at_ms,value
          QA,L1,2025-01-29,TELRUR,false,0,10
          QA,L1,2025-01-30,TELRUR,false,5400000,10.1
          QA,L1,2025-01-30,NPF,true,3600000,50
          QA,L1,2025-01-30,NPF,true,4800000,0
          QA,L1,2025-01-30,TELRDR,false,9000000,6
          QA,L1,2025-01-30,TELRDR,false,9600000,0
      - input: ref('int_intervals')
        format: csv
        rows: |
          operating_day,hour_id
          2025-01-30,1
          2025-01-30,2
      - input: ref('int_days')
        format: csv
        rows: |
          operating_day,scope
          2025-01-30,market
      - input: ref('int_deployments')
        format: csv
        rows: |
          operating_day,qse,resource,deployed_ms,released_ms
          2025-01-30,QA,L1,4200000,6000000
    expect:
      format: csv
      rows: |
        determinant,hour_id,average
        TELRUR,1,10.1
        TELRUR,2,10.1
        NPF,1,33.333333333333
        NPF,2,0
        TELRDR,1,0
        TELRDR,2,1

  - name: a_run_lasts_until_the_next_and_an_hour_at_most
    description: >-
      The run of the day before began 55 minutes before this hour. A report has a run that has no price.
    model: int_sced_runs
    given:
      - input: ref('int_sced_prices')
        format: csv
        rows: |
          service,operating_day,at_ms,price,adder
          RU,2025-01-29,300000,4,
          RU,2025-01-30,6240000,8,1
      - input: ref('int_sced_reports')
        format: csv
        rows: |
          operating_day,at_ms,load_id
          2025-01-29,300000,1
          2025-01-30,6900000,1
      - input: ref('services')
        format: csv
        rows: |
          service
          RU
      - input: ref('int_days')
        format: csv
        rows: |
          operating_day,scope
          2025-01-30,market
      - input: ref('int_intervals')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval,slot
          2025-01-30,1,1,4
          2025-01-30,1,2,5
          2025-01-30,1,3,6
          2025-01-30,1,4,7
    expect:
      format: csv
      rows: |
        settlement_interval,price,seconds
        1,4,300
        3,9,60
        4,9,600
        4,,300

  - name: a_resources_price_weighs_a_run_without_an_award_by_a_thousandth
    description: >-
      (300 * 0.999 * 10 + 300 * 0.001 * 40) / (300 * 0.999 + 300 * 0.001) is 10.03.
    model: int_sced_averages
    given:
      - input: ref('int_sced_runs')
        format: csv
        rows: |
          operating_day,hour_id,service,settlement_interval,at_ms,price,seconds
          2025-01-30,1,RU,1,1,10,300
          2025-01-30,1,RU,1,2,40,300
      - input: ref('int_sced_awards')
        format: csv
        rows: |
          operating_day,service,qse,resource,train,at_ms,awarded_mw
          2025-01-30,RU,QA,A1,A1,1,0.999
      - input: ref('int_sced_listings')
        rows: []
      - input: ref('int_sced_gaps')
        rows: []
    expect:
      format: csv
      rows: |
        rtmcpcxx,rtxxawd,rtmcpcxxr
        25,,
        ,0.4995,10.03

  - name: a_report_that_stops_early_lacks_the_later_runs
    model: int_sced_gaps
    given:
      - input: ref('int_sced_listings')
        format: csv
        rows: |
          operating_day,service,train,load_id
          2025-01-30,RU,G1,1
          2025-01-30,RU,A1,2
      - input: ref('int_sced_reports')
        format: csv
        rows: |
          operating_day,load_id,at_ms
          2025-01-30,1,1
          2025-01-30,1,2
          2025-01-30,2,1
      - input: ref('int_sced_runs')
        format: csv
        rows: |
          operating_day,run_day,hour_id,service,settlement_interval,at_ms
          2025-01-30,2025-01-30,1,RU,1,1
          2025-01-30,2025-01-30,1,RU,2,2
    expect:
      format: csv
      rows: |
        train,settlement_interval,is_cut_short
        A1,2,true
