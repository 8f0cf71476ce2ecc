unit_tests:
  - name: supply_responsibility_adds_what_is_sold_and_takes_what_is_lost
    description: >-
      Each term is a power of two, so every sign shows.
    model: int_nodal_positions
    given:
      - input: ref('int_values')
        format: csv
        rows: |
          operating_day,hour_id,service,family,qse,symbol,value
          2025-01-30,1,RU,nodal,QA,DASAxxQ,1
          2025-01-30,1,RU,nodal,QA,RTSAxxQ,2
          2025-01-30,1,RU,nodal,QA,xxTRSQ,4
          2025-01-30,1,RU,nodal,QA,RUCxxQ,8
          2025-01-30,1,RU,nodal,QA,xxTRPQ,16
          2025-01-30,1,RU,nodal,QA,xxFQ,32
          2025-01-30,1,RU,nodal,QA,xxRP,64
          2025-01-30,1,RU,nodal,QA,xxINFQ,128
      - input: ref('int_awards')
        format: csv
        rows: |
          operating_day,hour_id,service,family,qse,awarded_mw
          2025-01-30,1,RU,nodal,QA,512
      - input: ref('stg_days')
        format: csv
        rows: |
          operating_day,scope,nets_trades
          2025-01-30,market,false
    expect:
      format: csv
      rows: |
        self_arranged_mw,supply_mw
        3,287

  - name: a_reconfiguration_is_loaded_or_computed_and_has_its_own_price
    model: int_nodal_reconfigurations
    given:
      - input: ref('int_values')
        format: csv
        rows: |
          operating_day,hour_id,service,market,symbol,qse,value
          2025-01-30,1,RU,RSASM1,xxCOPQ,QA,40
          2025-01-30,1,RU,RSASM1,RxxFQ,QB,2
          2025-01-30,1,RU,RSASM1,xxCOPQ,QB,0
          2025-01-30,1,RU,RSASM1,xxCOPQ,QC,5
      - input: ref('int_nodal_positions')
        format: csv
        rows: |
          operating_day,hour_id,service,qse,supply_mw
          2025-01-30,1,RU,QA,50
          2025-01-30,1,RU,QC,1
      - input: ref('int_awards')
        format: csv
        rows: |
          operating_day,hour_id,service,qse,market,awarded_mw
          2025-01-30,1,RU,QA,RSASM1,6
      - input: ref('stg_days')
        format: csv
        rows: |
          operating_day,scope,charges_reconfiguration_as_failure
          2025-01-30,market,false
      - input: ref('int_prices')
        format: csv
        rows: |
          operating_day,hour_id,service,market,mcpc
          2025-01-30,1,RU,RSASM1,8
          2025-01-30,1,RU,DAM,99
    expect:
      format: csv
      rows: |
        qse,reconfigured_mw,amount
        QA,4,32
        QB,2,16
        QC,0,0

  - name: a_load_counts_no_more_than_it_can_shed
    description: >-
      L1 can shed 25 MW. G1 has no NPF, and L2 has a ready-made cap.
    model: int_nodal_counted_telemetry
    given:
      - input: ref('int_values')
        format: csv
        rows: |
          operating_day,hour_id,qse,symbol,resource,fine_value,service,value
          2025-01-30,1,QA,NPF,L1,30,,
          2025-01-30,1,QA,LPC,L1,5,,
          2025-01-30,1,QA,TELxxR,L1,,RR,20
          2025-01-30,1,QA,TELxxR,L1,,ECR,10
          2025-01-30,1,QA,TELxxR,L1,,NS,40
          2025-01-30,1,QA,TELxxR,G1,,RR,70
          2025-01-30,1,QA,NPF,L2,1,,
          2025-01-30,1,QA,TELxxR,L2,,RR,9
          2025-01-30,1,QA,TELxxRC,L2,3,RR,
    expect:
      format: csv
      rows: |
        resource,service,counted_mw
        L1,RR,20
        L1,ECR,5
        L1,NS,20
        G1,RR,70
        L2,RR,3

  - name: a_telemetering_qse_fails_in_every_hour_and_any_other_keeps_its_loaded_value
    model: int_nodal_telemetered_failures
    given:
      - input: ref('int_nodal_counted_telemetry')
        format: csv
        rows: |
          operating_day,hour_id,service,qse,counted_mw
          2025-01-30,1,RU,QA,30
      - input: ref('int_nodal_reconfigurations')
        format: csv
        rows: |
          operating_day,hour_id,service,qse,reconfigured_mw
          2025-01-30,1,RU,QA,6
      - input: ref('int_nodal_positions')
        format: csv
        rows: |
          operating_day,hour_id,service,qse,supply_mw
          2025-01-30,1,RU,QA,50
          2025-01-30,2,RU,QA,7
          2025-01-30,1,RU,QB,9
      - input: ref('int_values')
        format: csv
        rows: |
          operating_day,hour_id,service,symbol,qse,fine_value
          2025-01-30,1,RU,TxxFQ,QA,99
          2025-01-30,1,RU,TxxFQ,QB,2
    expect:
      format: csv
      rows: |
        hour_id,qse,failed_mw
        1,QA,14
        2,QA,7
        1,QB,2

  - name: avgrtasip_needs_all_four_intervals
    model: int_nodal_imbalance_prices
    given:
      - input: ref('int_values')
        format: csv
        rows: |
          operating_day,hour_id,symbol,settlement_interval,value,fine_value
          2025-01-30,1,RTRSVPOR,1,10,
          2025-01-30,1,RTRSVPOR,2,20,
          2025-01-30,1,RTRSVPOR,3,30,
          2025-01-30,1,RTRSVPOR,4,60,
          2025-01-30,1,RTRDP,1,1,
          2025-01-30,2,RTRSVPOR,1,10,
          2025-01-30,2,AVGRTASIP,,,7
          2025-01-30,3,RTRSVPOR,1,10,
    expect:
      format: csv
      rows: |
        hour_id,price
        1,30.25
        2,7

  - name: a_failure_has_the_highest_price_and_an_infeasibility_the_day_ahead_one
    model: int_nodal_failures
    given:
      - input: ref('int_nodal_positions')
        format: csv
        rows: |
          operating_day,hour_id,service,qse,failed_mw,infeasible_mw
          2025-01-30,1,RU,QA,10,4
      - input: ref('int_nodal_reconfigurations')
        format: csv
        rows: |
          operating_day,hour_id,service,qse,is_failure,reconfigured_mw
          2025-01-30,1,RU,QA,true,1
      - input: ref('int_nodal_telemetered_failures')
        format: csv
        rows: |
          operating_day,hour_id,service,qse,failed_mw
          2025-01-30,2,RU,QA,2.5
      - input: ref('int_prices')
        format: csv
        rows: |
          operating_day,hour_id,service,market,mcpc
          2025-01-30,1,RU,DAM,10
          2025-01-30,1,RU,SASM1,25
          2025-01-30,2,RU,DAM,10
      - input: ref('stg_days')
        format: csv
        rows: |
          operating_day,scope,uses_telemetry
          2025-01-30,market,true
      - input: ref('int_nodal_imbalance_prices')
        format: csv
        rows: |
          operating_day,hour_id,price
          2025-01-30,1,20
          2025-01-30,2,30
    expect:
      format: csv
      rows: |
        hour_id,failure_amount,infeasible_amount
        1,275,40
        2,75,

  - name: the_cost_is_net_of_charges_and_the_pool_of_what_was_lost
    model: int_nodal_totals
    given:
      - input: ref('stg_days')
        format: csv
        rows: |
          operating_day,scope,family
          2025-01-30,market,nodal
      - input: ref('int_awards')
        format: csv
        rows: |
          operating_day,hour_id,service,amount
          2025-01-30,1,RU,-1000
      - input: ref('int_nodal_reconfigurations')
        format: csv
        rows: |
          operating_day,hour_id,service,amount,reconfigured_mw
          2025-01-30,1,RU,48,6
      - input: ref('int_nodal_failures')
        format: csv
        rows: |
          operating_day,hour_id,service,failure_amount,infeasible_amount
          2025-01-30,1,RU,250,2
      - input: ref('int_values')
        rows: []
      - input: ref('int_nodal_positions')
        format: csv
        rows: |
          operating_day,hour_id,service,awarded_mw,self_arranged_mw,replaced_mw,failed_mw
          2025-01-30,1,RU,120,20,4,10
    expect:
      format: csv
      rows: |
        cost,failed_mw,pool_mw
        700,16,120

  - name: the_price_is_cost_over_the_quantity_that_is_not_self_arranged
    model: int_nodal_allocation_prices
    given:
      - input: ref('int_nodal_totals')
        format: csv
        rows: |
          operating_day,hour_id,service,scope,traded_obligation_mw,self_arranged_mw,cost,pool_mw,replaced_mw
          2025-01-30,1,RU,market,0,20,700,120,4
          2025-01-30,2,RU,market,0,20,5,20,0
      - input: ref('int_share_totals')
        format: csv
        rows: |
          operating_day,symbol,share_whole,share_parts,hour_id
          2025-01-30,HLRS,1200,1200,1
          2025-01-30,HLRS,1200,1200,2
    expect:
      format: csv
      rows: |
        hour_id,quantity_mw,price
        1,104,6.730769230769
        2,0,0

  - name: the_day_ahead_charge_is_taken_off_before_rounding
    description: >-
      QA costs $0.005 and paid $1, so it gets -$0.995, or -$1.00. Rounding first would give -$0.99.
    model: int_nodal_allocations
    given:
      - input: ref('int_nodal_allocation_prices')
        format: csv
        rows: |
          operating_day,hour_id,service,nets_trades,pool_mw,share_whole,cost,quantity_weight,price
          2025-01-30,1,RU,true,120,3,0.01,90,0.000333333333
      - input: ref('int_shares')
        format: csv
        rows: |
          operating_day,hour_id,symbol,qse,share_part
          2025-01-30,1,HLRS,QA,1
      - input: ref('int_day_ahead_charges')
        format: csv
        rows: |
          operating_day,hour_id,service,family,qse,amount
          2025-01-30,1,RU,nodal,QA,1
      - input: ref('int_nodal_positions')
        format: csv
        rows: |
          operating_day,hour_id,service,qse,traded_obligation_mw,replaced_mw,self_arranged_mw
          2025-01-30,1,RU,QA,-9,4,20
      - input: ref('int_late_shares')
        rows: []
    expect:
      format: csv
      rows: |
        obligation_symbol,obligation_mw,quantity_mw,amount
        xxONET,35,15,-1.00
