unit_tests:
  - name: an_hours_charges_add_up_over_the_qses
    model: int_charge_sums
    given:
      - input: ref('int_charges')
        format: sql
        rows: |
          select
              date '2025-01-30' as operating_day, 1 as hour_id, null::int as settlement_interval, 'RU' as service,
              'RTxxAMT' as symbol, false as is_loaded, *
          from (values ('QA', 1.25), ('QB', -5)) as charges (qse, amount)
      - input: ref('stg_days')
        format: csv
        rows: |
          operating_day,scope
          2025-01-30,market
    expect:
      format: csv
      rows: |
        amount,largest_amount,row_count
        -3.75,5,2

  - name: a_days_charges_add_up_and_one_that_stands_twice_is_found
    model: int_daily_charges
    given:
      - input: ref('int_charges')
        format: sql
        rows: |
          select
              date '2025-01-30' as operating_day, 'RU' as service, 'RTxxAMT' as symbol, null::int as settlement_interval,
              null as resource, null as zone, null as market, *
          from (values (1, 'QA', 1.25), (2, 'QA', 2), (1, 'QB', 5), (1, 'QB', 5)) as charges (hour_id, qse, amount)
    expect:
      format: csv
      rows: |
        qse,amount,has_repeated_key
        QA,3.25,false
        QB,10,true

  - name: a_share_is_needed_where_the_amounts_do_not_cancel
    description: >-
      They cancel in the first interval only.
    model: int_share_needs
    config: {tags: [nodal, rtc, zonal]}
    given:
      - input: ref('int_rtc_totals')
        format: csv
        rows: |
          operating_day,hour_id,service,settlement_interval,rtxximbamttot,rtxxoamttot,rtxxtoamttot,rtdasamttot
          2025-01-30,1,RU,1,7,-1,-2,-4
          2025-01-30,1,RU,2,7,1,2,4
      - input: ref('int_day_ahead_prices')
        rows: []
      - input: ref('int_charge_sums')
        rows: []
      - input: ref('int_nodal_allocation_prices')
        rows: []
      - input: ref('int_zonal_pool_costs')
        rows: []
      - input: ref('int_nodal_cost_allocations')
        rows: []
      - input: ref('int_rtc_reallocations')
        rows: []
      - input: ref('int_zonal_capacity_allocations')
        rows: []
    expect:
      format: csv
      rows: |
        settlement_interval,symbol
        2,LRS
