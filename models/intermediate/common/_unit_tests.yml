unit_tests:
  - name: hlrs_floors_a_qses_summed_load
    description: >-
      QB sums to -10 MWh in the hour, and is floored.
    model: int_load_ratio_shares
    given:
      - input: ref('int_days')
        format: csv
        rows: |
          operating_day,scope,floors_load
          2025-01-30,market,true
      - input: ref('int_metered_loads')
        format: csv
        rows: |
          operating_day,hour_id,qse,settlement_interval,load_mwh
          2025-01-30,1,QA,1,20
          2025-01-30,1,QB,1,10
          2025-01-30,1,QB,2,-20
          2025-01-30,1,QC,1,60
      - input: ref('int_loaded_shares')
        rows: []
      - input: ref('int_own_load_shares')
        rows: []
    expect:
      format: csv
      rows: |
        qse,load_mwh,total_load_mwh,hlrs
        QA,20,80,0.25
        QB,0,80,0
        QC,60,80,0.75

  - name: hlrs_may_be_negative_before_the_floor_and_a_loaded_one_fills_an_hour_without_load
    model: int_load_ratio_shares
    given:
      - input: ref('int_days')
        format: csv
        rows: |
          operating_day,scope,floors_load
          2025-01-30,market,false
      - input: ref('int_metered_loads')
        format: csv
        rows: |
          operating_day,hour_id,qse,settlement_interval,load_mwh
          2025-01-30,1,QA,1,30
          2025-01-30,1,QB,1,-10
      - input: ref('int_loaded_shares')
        format: csv
        rows: |
          operating_day,hour_id,qse,share,load_mwh,total_load_mwh
          2025-01-30,1,QA,0.9,900000,1000000
          2025-01-30,2,QA,0.25,250000,1000000
      - input: ref('int_own_load_shares')
        rows: []
    expect:
      format: csv
      rows: |
        hour_id,qse,hlrs
        1,QA,1.5
        1,QB,-0.5
        2,QA,0.25

  - name: lrs_is_a_share_of_its_own_interval
    model: int_interval_load_ratio_shares
    given:
      - input: ref('int_days')
        format: csv
        rows: |
          operating_day,scope,floors_load
          2025-01-30,market,true
      - input: ref('int_metered_loads')
        format: csv
        rows: |
          operating_day,hour_id,qse,settlement_interval,load_mwh
          2025-01-30,1,QA,1,20
          2025-01-30,1,QB,1,10
          2025-01-30,1,QA,2,5
          2025-01-30,1,QB,2,-20
      - input: ref('int_loaded_shares')
        rows: []
      - input: ref('int_own_load_shares')
        rows: []
    expect:
      format: csv
      rows: |
        settlement_interval,qse,total_load_mwh,lrs
        1,QA,30,0.666666666667
        1,QB,30,0.333333333333
        2,QA,5,1
        2,QB,5,0

  - name: a_payment_is_rounded_once_for_the_qse_and_a_tie_goes_away_from_zero
    description: >-
      60.5 MW at $10.05 is $608.025. Resources win over a loaded total, which stands in without them.
    model: int_capacity_payments
    given:
      - input: ref('int_resource_awards')
        format: csv
        rows: |
          operating_day,hour_id,service,family,qse,resource,market,awarded_mw
          2025-01-30,1,RU,nodal,QA,A1,DAM,60
          2025-01-30,1,RU,nodal,QA,A2,DAM,0.5
      - input: ref('int_qse_awards')
        format: csv
        rows: |
          operating_day,hour_id,service,family,qse,market,awarded_mw
          2025-01-30,1,RU,nodal,QA,DAM,99
          2025-01-30,1,RU,nodal,QB,SASM1,3000
      - input: ref('int_days')
        format: csv
        rows: |
          operating_day,family,nets_trades
          2025-01-30,nodal,false
      - input: ref('int_capacity_prices')
        format: csv
        rows: |
          operating_day,hour_id,service,family,market,mcpc
          2025-01-30,1,RU,nodal,DAM,10.05
          2025-01-30,1,RU,nodal,SASM1,25000
    expect:
      format: csv
      rows: |
        qse,is_rtpc,resources_mw,pcxx,pcxxamt
        QA,false,60.5,60.5,-608.03
        QB,true,,3000,-75000000

  - name: a_resource_earns_its_award_at_the_price_of_its_market
    model: int_resource_capacity_payments
    given:
      - input: ref('int_resource_awards')
        format: csv
        rows: |
          operating_day,hour_id,service,family,qse,resource,market,awarded_mw
          2025-01-30,1,RU,nodal,QA,A1,DAM,60.5
          2025-01-30,1,RU,nodal,QA,A1,SASM1,2
      - input: ref('int_capacity_prices')
        format: csv
        rows: |
          operating_day,hour_id,service,family,market,mcpc
          2025-01-30,1,RU,nodal,DAM,10.05
          2025-01-30,1,RU,nodal,SASM1,25
    expect:
      format: csv
      rows: |
        market,amount
        DAM,-608.03
        SASM1,-50

  - name: an_as_only_award_is_paid_the_day_ahead_price
    model: int_as_only_payments
    given:
      - input: ref('int_qse_capacity')
        format: csv
        rows: |
          operating_day,hour_id,service,qse,as_only_mw,sold_mw
          2025-01-30,1,RU,QV,0.5,
          2025-01-30,1,RU,QT,,1
      - input: ref('int_capacity_prices')
        format: csv
        rows: |
          operating_day,hour_id,service,market,mcpc
          2025-01-30,1,RU,DAM,10.05
    expect:
      format: csv
      rows: |
        qse,dapcxxoamt
        QV,-5.03

  - name: the_day_ahead_price_spreads_both_kinds_of_payment_and_is_zero_over_no_quantity
    model: int_day_ahead_prices
    given:
      - input: ref('int_day_ahead_obligations')
        format: csv
        rows: |
          operating_day,service,hour_id,qse,obligation_mw
          2025-01-30,RU,1,QA,40
          2025-01-30,RU,2,QA,5
      - input: ref('int_qse_capacity')
        format: csv
        rows: |
          operating_day,service,hour_id,qse,self_arranged_mw
          2025-01-30,RU,1,QA,10
          2025-01-30,RU,2,QA,5
      - input: ref('int_capacity_payments')
        format: csv
        rows: |
          operating_day,service,hour_id,market,pcxxamt
          2025-01-30,RU,1,DAM,-90
          2025-01-30,RU,1,SASM1,-7
          2025-01-30,RU,2,DAM,-1
      - input: ref('int_as_only_payments')
        format: csv
        rows: |
          operating_day,hour_id,service,dapcxxoamt
          2025-01-30,1,RU,-10
      - input: ref('int_days')
        format: csv
        rows: |
          operating_day,scope
          2025-01-30,market
      - input: ref('int_loaded_day_ahead_totals')
        rows: []
    expect:
      format: csv
      rows: |
        hour_id,cost,daxxqtot,daxxpr
        1,100,30,3.333333333333
        2,1,0,0

  - name: the_day_ahead_charge_uses_the_exact_price_else_a_loaded_one_else_a_loaded_amount
    description: >-
      $0.01 over 6 MW, times 3 MW, is a tie that the 12 places of the price would not be.
    model: int_day_ahead_charges
    given:
      - input: ref('int_day_ahead_obligations')
        format: csv
        rows: |
          operating_day,service,family,hour_id,qse,obligation_mw
          2025-01-30,RU,nodal,1,QA,3
          2025-01-30,RU,nodal,3,QD,4
      - input: ref('int_qse_capacity')
        format: csv
        rows: |
          operating_day,hour_id,service,family,qse,self_arranged_mw,day_ahead_amount,sold_mw
          2025-01-30,1,RU,nodal,QB,3,,
          2025-01-30,2,RU,nodal,QC,,1.005,
          2025-01-30,1,RU,nodal,QT,,,1
      - input: ref('int_day_ahead_prices')
        format: csv
        rows: |
          operating_day,service,hour_id,scope,cost,daxxqtot,daxxpr
          2025-01-30,RU,1,market,0.01,6,0.001666666666
          2025-01-30,RU,3,qse,,,2.5
    expect:
      format: csv
      rows: |
        qse,daxxq,daxxamt
        QA,3,0.01
        QB,-3,-0.01
        QC,0,1.01
        QD,4,10

  - name: a_qses_share_is_its_load_over_ercots_total
    description: >-
      Hour 1 has the totals of its four intervals, and hour 2 its own. There QB's share is loaded.
    model: int_own_load_shares
    given:
      - input: ref('int_days')
        format: csv
        rows: |
          operating_day,scope,floors_load
          2025-01-30,qse,true
      - input: ref('int_loaded_total_loads')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval,total_load_mwh
          2025-01-30,1,1,100
          2025-01-30,1,2,100
          2025-01-30,1,3,100
          2025-01-30,1,4,200
          2025-01-30,2,,50
      - input: ref('int_metered_loads')
        format: csv
        rows: |
          operating_day,hour_id,settlement_interval,qse,load_mwh
          2025-01-30,1,1,QA,30
          2025-01-30,1,2,QA,-5
          2025-01-30,2,1,QA,10
      - input: ref('int_loaded_shares')
        format: csv
        rows: |
          operating_day,hour_id,qse,total_load_mwh
          2025-01-30,2,QB,1000000
    expect:
      format: csv
      rows: |
        hour_id,settlement_interval,qse,load_mwh,total_load_mwh,share
        1,1,QA,30,100,0.3
        1,2,QA,0,100,0
        1,3,QA,0,100,0
        1,4,QA,0,200,0
        1,,QA,25,500,0.05
        2,,QA,200000,1000000,0.2

  - name: a_market_buys_the_awards_of_all_qses
    model: int_market_totals
    given:
      - input: ref('int_capacity_payments')
        format: csv
        rows: |
          operating_day,hour_id,service,family,qse,market,is_rtpc,pcxx,pcxxamt
          2025-01-30,1,RU,nodal,QA,DAM,false,60,-600
          2025-01-30,1,RU,nodal,QB,DAM,false,40,-400
          2025-01-30,1,RU,nodal,QB,SASM1,true,5,-7
      - input: ref('int_days')
        format: csv
        rows: |
          operating_day,family,scope
          2025-01-30,nodal,market
    expect:
      format: csv
      rows: |
        market,pcxxtot,pcxxamttot
        DAM,100,-1000
        SASM1,5,-7

  - name: a_share_is_late_for_a_qse_with_load_but_not_for_a_battery
    model: int_late_shares
    given:
      - input: ref('int_metered_loads')
        format: csv
        rows: |
          operating_day,qse,load_mwh
          2025-01-30,QA,5
          2025-01-30,QB,0
      - input: ref('int_loaded_shares')
        format: csv
        rows: |
          operating_day,qse,share
          2025-01-30,QA,0.5
      - input: ref('int_day_ahead_obligations')
        rows: []
      - input: ref('int_days')
        format: csv
        rows: |
          operating_day,scope
          2025-01-30,qse
      - input: ref('int_own_load_shares')
        rows: []
    expect:
      format: csv
      rows: |
        qse,symbol
        QA,LRS
