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

  - name: an_obligation_gap_allows_only_its_own_worth
    description: >-
      0.001 MW at $1,000 is a dollar.
    model: invariant_rtc_nets_to_zero
    given:
      - input: ref('int_charge_sums')
        format: csv
        rows: |
          operating_day,service,family,scope,row_count,hour_id,symbol,amount
          2025-01-30,RU,rtc,market,1,1,DARTPCxxAMT,1
          2025-01-30,RU,rtc,market,1,2,DARTPCxxAMT,1.01
      - input: ref('int_rtc_reallocation_totals')
        format: csv
        rows: |
          operating_day,service,scope,hour_id,dapcxxqtot,obligation_mw,daxxpr,total_load_mwh
          2025-01-30,RU,market,1,100,99.999,1000,1
          2025-01-30,RU,market,2,100,99.999,1000,1
      - input: ref('int_share_totals')
        rows: []
      - input: ref('rule_findings')
        rows: []
    expect:
      format: csv
      rows: |
        hour_id,code
        2,charges_net_to_zero
