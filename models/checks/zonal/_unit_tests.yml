unit_tests:
  - name: each_zonal_pool_breaks_its_invariant_when_its_payments_are_not_allocated
    description: >-
      Hour 1 nets, and in hour 2 each pool has a payment alone.
    model: invariant_zonal_nets_to_zero
    given:
      - input: ref('int_charge_sums')
        format: csv
        rows: |
          operating_day,family,row_count,hour_id,symbol,amount,service
          2025-01-30,zonal,1,1,PCBS,-5,
          2025-01-30,zonal,1,1,LABS,5,
          2025-01-30,zonal,1,2,PCxx,-5,RU
          2025-01-30,zonal,1,2,PCRP,-5,
          2025-01-30,zonal,1,2,PCBUL,-5,
          2025-01-30,zonal,1,2,PCOOMRP,-5,
          2025-01-30,zonal,1,2,PEOOMUP,-5,
          2025-01-30,zonal,1,2,SBRMR,-5,
          2025-01-30,zonal,1,2,SSB,-5,
          2025-01-30,zonal,1,2,PCBS,-5,
          2025-01-30,zonal,1,2,VARPAY,-5,
          2025-01-30,zonal,1,2,PLCUP,-5,
      - input: ref('zonal_pools')
      - input: ref('int_share_totals')
        rows: []
      - input: ref('rule_findings')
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
