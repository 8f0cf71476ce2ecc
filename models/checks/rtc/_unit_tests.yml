unit_tests:
  - name: an_interval_that_does_not_net_breaks_its_invariant_but_for_the_part_that_loaded_shares_miss
    model: invariant_rtc_nets_to_zero
    given:
      - input: ref('int_charge_sums')
        format: csv
        rows: |
          operating_day,hour_id,service,family,scope,row_count,settlement_interval,symbol,amount
          2025-01-30,1,RU,rtc,market,1,1,RTxxIMBAMT,1000
          2025-01-30,1,RU,rtc,market,1,1,LARTxxAMT,-999
          2025-01-30,1,RU,rtc,market,1,2,RTxxIMBAMT,1000
          2025-01-30,1,RU,rtc,market,1,2,LARTxxAMT,-999
      - input: ref('int_share_totals')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval,share_sum
          2025-01-30,1,1,0.999
          2025-01-30,1,2,1
      - input: ref('int_rtc_reallocation_totals')
        rows: []
      - input: ref('rule_findings')
        rows: []
    expect:
      format: csv
      rows: |
        settlement_interval,code
        2,charges_net_to_zero
