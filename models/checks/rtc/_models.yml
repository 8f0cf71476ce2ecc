models:
  - name: hold_no_real_time_price
    description: Real-time quantities without a price. One row for each finding.
  - name: warn_real_time_incomplete
    description: Days that real time reaches only in part. One row for each finding.
  - name: warn_obligation_gap
    description: Obligations that differ from the capacity procured. One row for each finding.
  - name: warn_rtc_missing_totals
    description: Allocations that lack ERCOT's totals. One row for each finding.
  - name: warn_unknown_awards
    description: Resources whose real-time awards are not known. One row for each finding.
  - name: warn_rtc_positions
    description: Trades and self-arranged capacity that lack an overage or an award. One row for each finding.
  - name: warn_report_missing
    description: DAM and SCED reports without their counterparts. One row for each finding.
  - name: warn_report_drops_resource
    description: Plants that one market's report no longer lists. One row for each finding.
  - name: warn_sced_runs
    description: SCED reports and prices that do not fit together. One row for each finding.
