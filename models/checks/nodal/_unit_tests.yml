unit_tests:
  - name: cost_that_reaches_no_qse_breaks_its_invariant
    description: >-
      Hour 2 lacks a little of its quantity, and hour 3 a dollar.
    model: invariant_nodal_cost_is_allocated
    given:
      - input: ref('int_allocations')
        format: csv
        rows: |
          operating_day,service,hour_id,quantity_mw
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

  - name: a_nodal_net_beyond_half_a_cent_a_row_breaks_its_invariant_unless_explained
    model: invariant_nodal_nets_to_zero
    given:
      - input: ref('int_charge_sums')
        format: csv
        rows: |
          operating_day,service,family,scope,row_count,hour_id,amount
          2025-01-30,RU,nodal,market,4,1,0.02
          2025-01-30,RU,nodal,market,4,2,0.03
          2025-01-30,RU,nodal,market,4,3,9
      - input: ref('rule_findings')
        format: csv
        rows: |
          operating_day,service,hour_id,code,determinant
          2025-01-30,RU,3,cost_unallocated,RUQTOT
    expect:
      format: csv
      rows: |
        hour_id,code
        2,charges_net_to_zero
