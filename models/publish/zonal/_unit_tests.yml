unit_tests:
  - name: a_measure_has_its_period_and_threshold_and_no_row_over_zero
    model: int_zonal_performance
    given:
      - input: ref('int_zonal_qse_measures')
        format: csv
        rows: |
          operating_day,measure,numerator,denominator
          2025-01-30,regulation,2,3
          2025-01-30,frequency_response,1,1
          2025-01-30,bul_delivery,1,0
      - input: ref('int_zonal_test_measures')
        format: csv
        rows: |
          operating_day,measure,starts_at_utc,numerator,denominator
          2025-01-30,regulation_test,2025-01-30 18:00:00,1,1
      - input: ref('int_zonal_reserve_measures')
        rows: []
      - input: ref('int_zonal_resource_measures')
        rows: []
      - input: ref('zonal_measures')
      - input: ref('zonal_constants')
    expect:
      format: csv
      rows: |
        measure,period,threshold,least_denominator
        regulation,2025-01,0.9,0
        frequency_response,2025-Q1,0.75,2
        regulation_test,2025-01-30 18:00:00,0.066666666667,0
