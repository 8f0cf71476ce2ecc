unit_tests:
  - name: the_sasms_of_an_hour_count_as_real_time_at_their_weighted_price
    model: int_resource_payments
    config: {tags: rtc}
    given:
      - input: ref('int_resource_capacity_payments')
        format: csv
        rows: |
          operating_day,hour_id,service,qse,resource,market,awarded_mw,mcpc,amount
          2025-01-30,1,RU,QA,A1,DAM,2,5,-10
          2025-01-30,1,RU,QA,A2,SASM1,1,20,-20
          2025-01-30,1,RU,QA,A2,SASM2,3,40,-120
      - input: ref('int_rtc_resource_imbalances')
        format: csv
        rows: |
          operating_day,hour_id,service,qse,resource,awarded_mw,price,buy_back_amount,amount
          2025-01-30,1,RU,QA,A3,1,2,7,5
      - input: ref('int_rtc_reallocations')
        rows: []
    expect:
      format: csv
      rows: |
        resource,day_ahead_amount,day_ahead_mw,real_time_amount,real_time_mw,real_time_price,buy_back_amount
        A1,-10,2,0,,,
        A2,0,0,-140,4,35,
        A3,0,0,5,1,2,7
