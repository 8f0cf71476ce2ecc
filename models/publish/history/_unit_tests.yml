unit_tests:
  - name: a_day_adds_up_its_intervals_and_resources
    model: run_daily_amounts
    given:
      - input: ref('int_daily_charges')
        format: csv
        rows: |
          operating_day,service,qse,symbol,settlement_interval,amount
          2025-01-30,RU,QA,RTxxIMBAMT,1,5
          2025-01-30,RU,QA,RTxxIMBAMT,2,-7.5
      - input: ref('day_outcomes')
        format: csv
        rows: |
          operating_day,attempt_id,outcome
          2025-01-30,1,published
    expect:
      format: csv
      rows: |
        charge_type,amount
        RTRUIMBAMT,-2.5

  - name: payments_are_shown_as_costs
    model: run_market_hours
    config: {tags: zonal}
    given:
      - input: ref('int_charge_sums')
        format: csv
        rows: |
          operating_day,hour_id,service,symbol,amount
          2025-01-30,1,RU,PCxxAMT,-1000
          2025-01-30,1,RU,xxFQAMT,250
          2025-01-30,1,RU,RTxxIMBAMT,-30
          2025-01-30,1,RU,DAxxAMT,1000
      - input: ref('int_capacity_prices')
        format: csv
        rows: |
          operating_day,hour_id,service,market,mcpc
          2025-01-30,1,RU,DAM,10
      - input: ref('int_values')
        format: csv
        rows: |
          operating_day,hour_id,service,symbol,fine_value
          2025-01-30,1,RU,RTMCPCxx,4
          2025-01-30,1,RU,RTMCPCxx,5
      - input: ref('day_outcomes')
        format: csv
        rows: |
          operating_day,attempt_id,outcome
          2025-01-30,1,published
      - input: ref('charge_types')
      - input: ref('int_zonal_cleared_prices')
        rows: []
      - input: ref('int_zonal_capacity_allocations')
        rows: []
    expect:
      format: csv
      rows: |
        day_ahead_price,real_time_price,capacity_cost,failure_charges,real_time_cost
        10,4.5,1000,250,30
