models:
  - name: int_rtc_reallocation_totals
    description: DAPCxxQTOT. One row for each hour and service.
  - name: int_rtc_reallocations
    description: DAxxNOBL and DARTPCxxAMT. One row for each hour, service and QSE.
  - name: int_rtc_intervals
    description: Where real time is settled. One row for each interval.
  - name: int_rtc_prices
    description: RTMCPCxx. One row for each interval and service.
  - name: int_rtc_revenues
    description: RTxxREV. One row for each interval, service, QSE and resource.
  - name: int_rtc_imbalances
    description: RTxxIMBAMT, RTxxOAMT and RTxxTOAMT. One row for each interval, service and QSE.
  - name: int_rtc_resource_imbalances
    description: Resources' parts of RTxxIMBAMT. One row for each hour, service, QSE and resource.
  - name: int_rtc_derate_caps
    description: RTDASCAP. One row for each interval, QSE and resource.
  - name: int_rtc_derates
    description: RTDASAMT. One row for each interval and QSE.
  - name: int_rtc_totals
    description: The real-time amounts of all QSEs. One row for each interval, and service or derates.
  - name: int_rtc_load_allocations
    description: LARTxxAMT and LARTDASAMT. One row for each interval, QSE, and service or derates.
  - name: int_rtc_charges
    description: The real-time charges of co-optimization. One row for each charge.
  - name: int_rtc_determinants
    description: The private determinants of co-optimization. One row for each value.
  - name: int_rtc_public_totals
    description: The public determinants of co-optimization. One row for each value.
  - name: int_rtc_absent_awards
    description: Day-ahead awards of which real time says nothing. One row for each hour, service, QSE and resource.
