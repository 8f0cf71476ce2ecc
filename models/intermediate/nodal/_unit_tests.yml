unit_tests:
  - name: supply_responsibility_adds_what_is_sold_and_takes_what_is_lost
    description: >-
      Each term is a power of two, so every sign shows.
    model: int_nodal_positions
    given:
      - input: ref('int_capacity_payments')
        format: csv
        rows: |
          operating_day,hour_id,service,family,qse,pcxx
          2025-01-30,1,RU,nodal,QA,512
      - input: ref('int_qse_capacity')
        format: csv
        rows: |
          operating_day,hour_id,service,family,qse,self_arranged_mw,later_arranged_mw,sold_mw,bought_mw,day_ahead_amount
          2025-01-30,1,RU,nodal,QA,1,2,4,16,
          2025-01-30,1,RU,nodal,QC,,,,,1
      - input: ref('int_nodal_capacity_changes')
        format: csv
        rows: |
          operating_day,hour_id,service,qse,committed_mw,failed_mw,replaced_mw,infeasible_mw,telemetered_failure_mw
          2025-01-30,1,RU,QA,8,32,64,128,
          2025-01-30,1,RU,QT,,,,,1
      - input: ref('int_days')
        format: csv
        rows: |
          operating_day,family,nets_trades
          2025-01-30,nodal,false
    expect:
      format: csv
      rows: |
        saxxq,supply_mw
        3,287

  - name: a_reconfiguration_is_loaded_or_computed_and_has_its_own_price
    model: int_nodal_reconfigurations
    given:
      - input: ref('int_nodal_reconfiguration_offers')
        format: csv
        rows: |
          operating_day,hour_id,service,market,qse,given_up_mw,planned_mw
          2025-01-30,1,RU,RSASM1,QA,,40
          2025-01-30,1,RU,RSASM1,QB,2,0
          2025-01-30,1,RU,RSASM1,QC,,5
      - input: ref('int_nodal_positions')
        format: csv
        rows: |
          operating_day,hour_id,service,qse,supply_mw
          2025-01-30,1,RU,QA,50
          2025-01-30,1,RU,QC,1
      - input: ref('int_capacity_payments')
        format: csv
        rows: |
          operating_day,hour_id,service,qse,market,pcxx
          2025-01-30,1,RU,QA,RSASM1,6
      - input: ref('int_days')
        format: csv
        rows: |
          operating_day,charges_reconfiguration_as_failure
          2025-01-30,false
      - input: ref('int_capacity_prices')
        format: csv
        rows: |
          operating_day,hour_id,service,market,mcpc
          2025-01-30,1,RU,RSASM1,8
          2025-01-30,1,RU,DAM,99
    expect:
      format: csv
      rows: |
        qse,rxxfq,rxxfqamt
        QA,4,32
        QB,2,16
        QC,0,0

  - name: a_load_counts_no_more_than_it_can_shed
    description: >-
      L1 can shed 25 MW. G1 has no NPF, and L2 has a ready-made cap.
    model: int_nodal_counted_telemetry
    given:
      - input: ref('int_nodal_load_resources')
        format: csv
        rows: |
          operating_day,hour_id,qse,resource,flow_mw,low_limit_mw
          2025-01-30,1,QA,L1,30,5
          2025-01-30,1,QA,L2,1,
      - input: ref('int_nodal_telemetry')
        format: csv
        rows: |
          operating_day,hour_id,qse,resource,service,telemetered_mw,loaded_capped_mw
          2025-01-30,1,QA,L1,RR,20,
          2025-01-30,1,QA,L1,ECR,10,
          2025-01-30,1,QA,L1,NS,40,
          2025-01-30,1,QA,G1,RR,70,
          2025-01-30,1,QA,L2,RR,9,3
    expect:
      format: csv
      rows: |
        resource,service,telxxrc,counted_mw
        L1,RR,20,20
        L1,ECR,5,5
        L1,NS,20,20
        G1,RR,,70
        L2,RR,,3

  - name: a_telemetering_qse_fails_in_every_hour_and_any_other_keeps_its_loaded_value
    model: int_nodal_telemetered_failures
    given:
      - input: ref('int_nodal_counted_telemetry')
        format: csv
        rows: |
          operating_day,hour_id,service,qse,counted_mw
          2025-01-30,1,RU,QA,30
      - input: ref('int_nodal_supply_responsibilities')
        format: csv
        rows: |
          operating_day,service,hour_id,qse,xxsupply
          2025-01-30,RU,1,QA,44
          2025-01-30,RU,2,QA,7
          2025-01-30,RU,1,QB,9
      - input: ref('int_nodal_capacity_changes')
        format: csv
        rows: |
          operating_day,hour_id,service,qse,telemetered_failure_mw,failed_mw
          2025-01-30,1,RU,QA,99,
          2025-01-30,1,RU,QB,2,
          2025-01-30,1,RU,QF,,1
    expect:
      format: csv
      rows: |
        hour_id,qse,txxfq
        1,QA,14
        2,QA,7
        1,QB,2

  - name: avgrtasip_needs_all_four_intervals
    model: int_nodal_imbalance_prices
    given:
      - input: ref('int_nodal_reserve_prices')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval,reserve_price,deployment_price,average_price
          2025-01-30,1,1,10,1,
          2025-01-30,1,2,20,,
          2025-01-30,1,3,30,,
          2025-01-30,1,4,60,,
          2025-01-30,2,1,10,,
          2025-01-30,2,,,,7
          2025-01-30,3,1,10,,
    expect:
      format: csv
      rows: |
        hour_id,avgrtasip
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
          operating_day,hour_id,service,qse,is_failure,rxxfq
          2025-01-30,1,RU,QA,true,1
      - input: ref('int_nodal_telemetered_failures')
        format: csv
        rows: |
          operating_day,service,qse,hour_id,txxfq
          2025-01-30,RU,QA,2,2.5
      - input: ref('int_capacity_prices')
        format: csv
        rows: |
          operating_day,service,hour_id,market,mcpc
          2025-01-30,RU,1,DAM,10
          2025-01-30,RU,1,SASM1,25
          2025-01-30,RU,2,DAM,10
      - input: ref('int_days')
        format: csv
        rows: |
          operating_day,uses_telemetry
          2025-01-30,true
      - input: ref('int_nodal_imbalance_prices')
        format: csv
        rows: |
          operating_day,hour_id,avgrtasip
          2025-01-30,1,20
          2025-01-30,2,30
    expect:
      format: csv
      rows: |
        hour_id,xxfqamt,xxinfqamt
        1,275,40
        2,75,

  - name: the_pool_is_net_of_what_was_lost_and_one_qses_view_loads_its_terms
    model: int_nodal_pools
    given:
      - input: ref('int_days')
        format: csv
        rows: |
          operating_day,scope,family
          2025-01-30,market,nodal
          2025-01-31,qse,nodal
      - input: ref('int_nodal_positions')
        format: csv
        rows: |
          operating_day,hour_id,service,saxxq,awarded_mw,replaced_mw,failed_mw
          2025-01-30,1,RU,20,120,4,10
      - input: ref('int_nodal_reconfigurations')
        format: csv
        rows: |
          operating_day,hour_id,service,rxxfq
          2025-01-30,1,RU,6
      - input: ref('int_nodal_loaded_totals')
        format: csv
        rows: |
          service,operating_day,hour_id,self_arranged_mw,awarded_mw,sasm_awarded_mw,replaced_mw,failed_mw
          RU,2025-01-31,25,1,100,2,4,8
      - input: ref('int_day_ahead_charges')
        rows: []
      - input: ref('int_nodal_failures')
        rows: []
    expect:
      format: csv
      rows: |
        scope,saxxqtot,xxrptot,xxfqtot,pool_mw
        market,20,4,16,120
        qse,1,4,8,91

  - name: a_qse_has_a_part_by_its_load_its_position_or_its_day_ahead_charge
    model: int_nodal_parties
    given:
      - input: ref('int_nodal_pools')
        format: csv
        rows: |
          operating_day,hour_id,service,nets_trades,scope,pool_mw
          2025-01-30,1,RU,true,market,120
      - input: ref('int_load_ratio_shares')
        format: csv
        rows: |
          operating_day,hour_id,qse,load_mwh,total_load_mwh,hlrs
          2025-01-30,1,QA,1,4,0.25
      - input: ref('int_day_ahead_charges')
        format: csv
        rows: |
          operating_day,hour_id,service,family,qse,daxxq,daxxamt
          2025-01-30,1,RU,nodal,QB,2,7
      - input: ref('int_nodal_positions')
        format: csv
        rows: |
          operating_day,hour_id,service,nets_trades,qse,saxxq,sold_mw,bought_mw,replaced_mw
          2025-01-30,1,RU,true,QC,20,1,2,4
    expect:
      format: csv
      rows: |
        qse,pool_mw,load_mwh,hlrs,sold_mw,bought_mw,replaced_mw,saxxq,daxxamt
        QA,120,1,0.25,0,0,0,0,0
        QB,120,0,0,0,0,0,0,7
        QC,120,0,0,1,2,4,20,0

  - name: the_obligation_is_a_share_of_the_pool_net_of_trades
    description: >-
      A third of 120 MW, with 1 MW sold, 10 MW bought and 4 MW replaced.
    model: int_nodal_net_obligations
    given:
      - input: ref('int_nodal_parties')
        format: csv
        rows: |
          operating_day,hour_id,service,qse,pool_mw,load_mwh,total_load_mwh,sold_mw,bought_mw,replaced_mw
          2025-01-30,1,RU,QA,120,1,3,1,10,4
    expect:
      format: csv
      rows: |
        xxonet_times_total_load,xxonet
        105,35

  - name: the_quantity_is_the_obligation_less_what_is_self_arranged
    model: int_nodal_allocated_quantities
    given:
      - input: ref('int_nodal_net_obligations')
        format: csv
        rows: |
          operating_day,hour_id,service,qse,total_load_mwh,saxxq,xxonet_times_total_load,xxonet
          2025-01-30,1,RU,QA,3,20,105,35
          2025-01-30,1,RU,QB,3,0,267,89
    expect:
      format: csv
      rows: |
        qse,xxq_times_total_load,xxq
        QA,45,15
        QB,267,89

  - name: the_total_quantity_is_that_of_all_qses
    model: int_nodal_quantity_totals
    given:
      - input: ref('int_nodal_allocated_quantities')
        format: csv
        rows: |
          operating_day,hour_id,service,qse,total_load_mwh,xxq_times_total_load
          2025-01-30,1,RU,QA,3,45
          2025-01-30,1,RU,QB,3,267
      - input: ref('int_days')
        format: csv
        rows: |
          operating_day,scope
          2025-01-30,market
      - input: ref('int_nodal_loaded_totals')
        rows: []
    expect:
      format: csv
      rows: |
        xxqtot_times_total_load,xxqtot
        312,104

  - name: the_price_is_the_net_cost_over_the_quantity_and_zero_over_none
    model: int_nodal_allocation_prices
    given:
      - input: ref('int_capacity_payments')
        format: csv
        rows: |
          operating_day,service,hour_id,pcxxamt
          2025-01-30,RU,1,-1000
          2025-01-30,RU,2,-5
      - input: ref('int_nodal_reconfigurations')
        format: csv
        rows: |
          operating_day,hour_id,service,rxxfqamt
          2025-01-30,1,RU,48
      - input: ref('int_nodal_failures')
        format: csv
        rows: |
          operating_day,hour_id,service,xxfqamt,xxinfqamt
          2025-01-30,1,RU,250,2
      - input: ref('int_nodal_quantity_totals')
        format: csv
        rows: |
          operating_day,service,hour_id,xxqtot
          2025-01-30,RU,1,104
          2025-01-30,RU,2,0
      - input: ref('int_nodal_pools')
        format: csv
        rows: |
          operating_day,service,hour_id,scope,pool_mw
          2025-01-30,RU,1,market,120
          2025-01-30,RU,2,market,20
      - input: ref('int_nodal_loaded_totals')
        rows: []
    expect:
      format: csv
      rows: |
        hour_id,xxcosttot,xxqtot,xxpr
        1,700,104,6.730769230769
        2,5,0,0

  - name: the_day_ahead_charge_is_taken_off_before_rounding
    description: >-
      In hour 1, QA costs $0.005 and paid $1, so it gets -$0.995, or -$1.00. Rounding first would give -$0.99. In
      hour 2 the price is loaded, and QB's share is late.
    model: int_nodal_cost_allocations
    given:
      - input: ref('int_nodal_allocated_quantities')
        format: csv
        rows: |
          operating_day,service,hour_id,qse,xxq,xxq_times_total_load,daxxamt
          2025-01-30,RU,1,QA,15,45,1
          2025-01-30,RU,2,QA,15,45,1
          2025-01-30,RU,2,QB,15,45,1
      - input: ref('int_late_shares')
        format: csv
        rows: |
          operating_day,qse,symbol
          2025-01-30,QA,LRS
          2025-01-30,QB,HLRS
      - input: ref('int_nodal_allocation_prices')
        format: csv
        rows: |
          operating_day,service,hour_id,xxcosttot,xxqtot_times_total_load,is_quotient,xxpr
          2025-01-30,RU,1,0.01,90,true,0.000333333333
          2025-01-30,RU,2,,,false,2
    expect:
      format: csv
      rows: |
        hour_id,rtxxamt
        1,-1.00
        2,29

  - name: what_was_given_up_is_no_longer_to_be_supplied
    model: int_nodal_supply_responsibilities
    given:
      - input: ref('int_nodal_positions')
        format: csv
        rows: |
          operating_day,hour_id,service,qse,nets_trades,supply_mw
          2025-01-30,1,RU,QA,false,130
      - input: ref('int_nodal_reconfigurations')
        format: csv
        rows: |
          operating_day,hour_id,service,qse,market,rxxfq
          2025-01-30,1,RU,QA,RSASM1,20
          2025-01-30,1,RU,QA,RSASM2,10
    expect:
      format: csv
      rows: |
        xxsupply
        100

  - name: the_total_of_failures_has_the_reconfigurations
    model: int_nodal_failure_totals
    given:
      - input: ref('int_nodal_failures')
        format: csv
        rows: |
          operating_day,hour_id,service,qse,xxfqamt,xxinfqamt
          2025-01-30,1,RU,QA,250,9
          2025-01-30,1,RU,QB,1,
      - input: ref('int_nodal_reconfigurations')
        format: csv
        rows: |
          operating_day,hour_id,service,qse,rxxfqamt
          2025-01-30,1,RU,QA,48
      - input: ref('int_days')
        format: csv
        rows: |
          operating_day,scope
          2025-01-30,market
    expect:
      format: csv
      rows: |
        xxfqamttot
        299

  - name: a_qses_totals_cover_all_markets
    model: int_nodal_qse_totals
    given:
      - input: ref('int_capacity_payments')
        format: csv
        rows: |
          operating_day,hour_id,service,qse,market,is_rtpc,pcxxamt
          2025-01-30,1,RU,QA,DAM,false,-99
          2025-01-30,1,RU,QA,SASM1,true,-5
          2025-01-30,1,RU,QA,SASM2,true,-7
      - input: ref('int_nodal_failures')
        format: csv
        rows: |
          operating_day,hour_id,service,qse,xxfqamt
          2025-01-30,1,RU,QA,250
      - input: ref('int_nodal_reconfigurations')
        format: csv
        rows: |
          operating_day,hour_id,service,qse,rxxfqamt
          2025-01-30,1,RU,QA,48
      - input: ref('int_days')
        format: csv
        rows: |
          operating_day,nets_trades
          2025-01-30,false
    expect:
      format: csv
      rows: |
        rtpcxxamtqsetot,xxfqamtqsetot
        -12,298
