unit_tests:
  - name: cost_that_reaches_no_qse_breaks_its_invariant
    description: >-
      Hour 2 lacks a little of its quantity, and hour 3 a dollar.
    model: invariant_nodal_cost_is_allocated
    given:
      - input: ref('int_nodal_cost_allocations')
        format: csv
        rows: |
          operating_day,service,hour_id,xxq
          2025-01-30,RU,1,3
          2025-01-30,RU,2,2.9999
          2025-01-30,RU,3,3
      - input: ref('int_charge_sums')
        format: csv
        rows: |
          operating_day,service,hour_id,symbol,amount,row_count
          2025-01-30,RU,1,DAxxAMT,90,1
          2025-01-30,RU,1,RTxxAMT,10.01,1
          2025-01-30,RU,2,RTxxAMT,100,1
          2025-01-30,RU,3,RTxxAMT,99,1
      - input: ref('int_nodal_allocation_prices')
        format: csv
        rows: |
          operating_day,service,scope,is_quotient,xxcosttot,xxqtot,hour_id
          2025-01-30,RU,market,true,100,3,1
          2025-01-30,RU,market,true,100,3,2
          2025-01-30,RU,market,true,100,3,3
    expect:
      format: csv
      rows: |
        hour_id,code
        2,allocated_cost_sums_to_total
        3,allocated_cost_sums_to_total
