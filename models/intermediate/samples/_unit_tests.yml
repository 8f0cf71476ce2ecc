unit_tests:
  - name: a_redeployment_within_three_hours_continues_the_event
    description: >-
      Recalls at minutes 10 and 200, deployments at 0, 189 and 380: the last is exactly 180 minutes after a
      recall.
    model: int_deployments
    given:
      - input: ref('stg_days')
        format: csv
        rows: |
          operating_day,scope
          2025-01-30,market
      - input: ref('stg_samples')
        format: csv
        rows: |
          operating_day,symbol,qse,resource,at_ms,value
          2025-01-30,DEPLOYED,QA,L1,0,1
          2025-01-30,DEPLOYED,QA,L1,600000,0
          2025-01-30,DEPLOYED,QA,L1,11340000,1
          2025-01-30,DEPLOYED,QA,L1,12000000,0
          2025-01-30,DEPLOYED,QA,L1,22800000,1
          2025-01-30,DEPLOYED,QA,L1,23400000,0
    expect:
      format: csv
      rows: |
        deployed_ms,released_ms
        0,22800000
        22800000,34200000

  - name: telemetry_is_carried_over_midnight_and_rounded_and_npf_is_frozen
    description: >-
      TELRUR is 10 for half the hour and 10.1 for the rest. NPF would drop at minute 20, but is deployed until
      minute 40.
    model: int_telemetry_averages
    given:
      - input: ref('stg_samples')
        format: csv
        rows: |
          qse,resource,operating_day,determinant,symbol,at_ms,value
          QA,L1,2025-01-29,TELRUR,TELxxR,0,10
          QA,L1,2025-01-30,TELRUR,TELxxR,5400000,10.1
          QA,L1,2025-01-30,NPF,NPF,3600000,50
          QA,L1,2025-01-30,NPF,NPF,4800000,0
      - input: ref('hours')
        format: csv
        rows: |
          operating_day,hour_id
          2025-01-30,1
      - input: ref('stg_days')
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
        determinant,average
        TELRUR,10.1
        NPF,33.333333333333

  - name: a_run_lasts_until_the_next_and_an_hour_at_most
    description: >-
      The run of the day before began 55 minutes before this hour. RD has no prices, and so the report's run.
    model: int_sced_runs
    given:
      - input: ref('stg_samples')
        format: csv
        rows: |
          service,operating_day,symbol,at_ms,value
          RU,2025-01-29,RTMCPCxxS,300000,4
          RU,2025-01-30,RTMCPCxxS,6240000,8
          RU,2025-01-30,RTRDPAxxS,6240000,1
      - input: ref('stg_sced_runs')
        rows: [{operating_day: 2025-01-30, at_ms: 6900000}]
      - input: ref('services')
        rows: [{service: RU}, {service: RD}]
      - input: ref('stg_days')
        format: csv
        rows: |
          operating_day,scope
          2025-01-30,market
      - input: ref('hours')
        format: csv
        rows: |
          operating_day,hour_id
          2025-01-30,1
    expect:
      format: csv
      rows: |
        settlement_interval,price,seconds
        1,4,300
        3,9,60
        4,9,900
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
      - input: ref('stg_samples')
        format: csv
        rows: |
          symbol,service,qse,resource,at_ms,value
          RTxxAWDS,RU,QA,A1,1,0.999
      - input: ref('stg_sced_listings')
        rows: []
    expect:
      format: csv
      rows: |
        determinant,average
        RTMCPCRU,25
        RTRUAWD,0.4995
        RTMCPCRUR,10.03

  - name: a_loaded_determinant_wins_over_an_average
    model: int_averages
    given:
      - input: ref('int_telemetry_averages')
        format: csv
        rows: |
          operating_day,determinant,qse,resource,hour_id,average
          2025-01-30,TELRUR,QA,A1,1,1
          2025-01-30,TELRUR,QA,A1,2,2
      - input: ref('int_sced_averages')
        rows: []
      - input: ref('stg_values')
        format: csv
        rows: |
          operating_day,determinant,qse,resource,hour_id
          2025-01-30,TELRUR,QA,A1,1
      - input: ref('stg_day_determinants')
        rows: []
    expect:
      format: csv
      rows: |
        hour_id,average
        2,2
