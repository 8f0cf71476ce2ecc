unit_tests:
  - name: shares_that_miss_one_break_their_invariant
    model: invariant_shares_sum_to_one
    given:
      - input: ref('int_share_totals')
        format: csv
        rows: |
          operating_day,symbol,is_summed,summed_load_mwh,total_load_mwh,qse_count,hour_id,share_sum
          2025-01-30,HLRS,true,3,3,3,1,0.999999999999
          2025-01-30,HLRS,true,3,3,3,2,0.9999
    expect:
      format: csv
      rows: |
        hour_id,code
        2,shares_sum_to_one

  - name: a_charge_in_no_known_group_holds_its_day
    model: hold_unlisted_charge
    given:
      - input: ref('int_charge_sums')
        format: csv
        rows: |
          operating_day,symbol
          2025-01-29,PCxxAMT
          2025-01-30,xxFQAMT
          2025-01-31,RTxxAMT
      - input: ref('charge_types')
        format: csv
        rows: |
          symbol,charge_group
          PCxxAMT,Capacity payments
          xxFQAMT,Failures
    expect:
      format: csv
      rows: |
        operating_day,code
        2025-01-30,unlisted_charge
        2025-01-31,unlisted_charge

  - name: a_payment_a_cent_off_breaks_its_invariant
    model: invariant_payments_equal_price_times_quantity
    given:
      - input: ref('int_capacity_payments')
        format: csv
        rows: |
          operating_day,hour_id,service,market,pcxx,qse,pcxxamt
          2025-01-30,1,RU,DAM,60.5,QA,-608.03
          2025-01-30,1,RU,DAM,60.5,QB,-608.04
      - input: ref('stg_values')
        format: csv
        rows: |
          operating_day,hour_id,service,symbol,market,value
          2025-01-30,1,RU,MCPCxx,DAM,10.05
      - input: ref('int_as_only_payments')
        rows: []
    expect:
      format: csv
      rows: |
        qse,code
        QB,payments_equal_price_times_quantity

  - name: a_value_or_a_charge_that_stands_twice_breaks_its_invariant
    model: invariant_keys_are_unique
    given:
      - input: ref('int_inventory')
        format: csv
        rows: |
          operating_day,service,determinant,has_repeated_key
          2025-01-30,RU,RUFQ,false
          2025-01-30,RU,DARUO,true
      - input: ref('int_daily_charges')
        format: csv
        rows: |
          operating_day,symbol,service,has_repeated_key
          2025-01-30,RTxxAMT,RU,true
          2025-01-30,RTxxAMT,RD,false
    expect:
      format: csv
      rows: |
        determinant,code
        DARUO,keys_are_unique
        RTRUAMT,keys_are_unique

  - name: an_award_that_reaches_no_payment_and_an_unknown_name_break_their_invariant
    model: invariant_nothing_staged_is_lost
    given:
      - input: ref('int_inventory')
        format: csv
        rows: |
          operating_day,is_not_zero,service,determinant,symbol,total,is_used,is_day_ahead
          2025-01-30,true,RU,PCRUR,PCxxR,100,true,true
          2025-01-30,true,,NOSUCH,,,,
      - input: ref('stg_days')
        format: csv
        rows: |
          operating_day,scope,rulebook
          2025-01-30,market,nodal_2024
      - input: ref('int_capacity_payments')
        format: csv
        rows: |
          operating_day,hour_id,service,market,resources_mw
          2025-01-30,1,RU,DAM,99
      - input: ref('stg_samples')
        rows: []
      - input: ref('int_day_ahead_charges')
        rows: []
    expect:
      format: csv
      rows: |
        service,code,determinant
        RU,nothing_staged_is_lost,
        ,nothing_staged_is_lost,NOSUCH

  - name: a_nodal_net_beyond_half_a_cent_a_row_breaks_its_invariant_unless_explained
    model: invariant_charges_net_to_zero
    config: {tags: rtc}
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
      - input: ref('zonal_pools')
      - input: ref('int_share_totals')
        rows: []
      - input: ref('int_rtc_reallocation_totals')
        rows: []
      - input: ref('int_rtc_reallocations')
        rows: []
    expect:
      format: csv
      rows: |
        hour_id,code
        2,charges_net_to_zero

  - name: an_interval_that_does_not_net_breaks_its_invariant_but_for_the_part_that_loaded_shares_miss
    model: invariant_charges_net_to_zero
    config: {tags: rtc}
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
          operating_day,hour_id,settlement_interval,symbol,share_sum
          2025-01-30,1,1,LRS,0.999
          2025-01-30,1,2,LRS,1
      - input: ref('int_rtc_reallocation_totals')
        rows: []
      - input: ref('rule_findings')
        rows: []
      - input: ref('zonal_pools')
      - input: ref('int_rtc_reallocations')
        rows: []
    expect:
      format: csv
      rows: |
        settlement_interval,code
        2,charges_net_to_zero

  - name: an_obligation_gap_allows_only_its_own_worth
    description: >-
      0.001 MW at $1,000 is a dollar.
    model: invariant_charges_net_to_zero
    config: {tags: rtc}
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
      - input: ref('zonal_pools')
      - input: ref('int_rtc_reallocations')
        rows: []
    expect:
      format: csv
      rows: |
        hour_id,code
        2,charges_net_to_zero

  - name: each_zonal_pool_breaks_its_invariant_when_its_payments_are_not_allocated
    description: >-
      Hour 1 nets, and in hour 2 each pool has a payment alone.
    model: invariant_charges_net_to_zero
    config: {tags: rtc}
    given:
      - input: ref('int_charge_sums')
        format: csv
        rows: |
          operating_day,family,scope,row_count,hour_id,symbol,amount,service
          2025-01-30,zonal,market,1,1,PCBS,-5,
          2025-01-30,zonal,market,1,1,LABS,5,
          2025-01-30,zonal,market,1,2,PCxx,-5,RU
          2025-01-30,zonal,market,1,2,PCRP,-5,
          2025-01-30,zonal,market,1,2,PCBUL,-5,
          2025-01-30,zonal,market,1,2,PCOOMRP,-5,
          2025-01-30,zonal,market,1,2,PEOOMUP,-5,
          2025-01-30,zonal,market,1,2,SBRMR,-5,
          2025-01-30,zonal,market,1,2,SSB,-5,
          2025-01-30,zonal,market,1,2,PCBS,-5,
          2025-01-30,zonal,market,1,2,VARPAY,-5,
          2025-01-30,zonal,market,1,2,PLCUP,-5,
      - input: ref('zonal_pools')
      - input: ref('int_share_totals')
        rows: []
      - input: ref('rule_findings')
        rows: []
      - input: ref('int_rtc_reallocation_totals')
        rows: []
      - input: ref('int_rtc_reallocations')
        rows: []
    expect:
      format: csv
      rows: |
        hour_id,determinant
        2,LARU
        2,UCRP
        2,LABUL
        2,LAOOMRP
        2,ELAOOM
        2,LARMR
        2,SCLA
        2,LABS
        2,LAVSS
        2,LALC
