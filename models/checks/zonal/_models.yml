models:
  - name: hold_zonal_missing_input
    description: Zonal quantities without a price, term or reading. One row for each finding.
  - name: warn_zonal_capacity
    description: Short bids, and capacity that cannot be allocated or notified. One row for each finding.
  - name: warn_zonal_oklaunion
    description: Exempt exports above Oklaunion's output. One row for each finding.
  - name: warn_zonal_availability_gap
    description: Units with a gap in their availability. One row for each finding.
  - name: warn_zonal_cost_without_instruction
    description: Verified costs without an instruction. One row for each finding.
  - name: hold_zonal_bid_out_of_range
    description: Bids outside their range. One row for each finding.
  - name: hold_zonal_default_not_replaced
    description: Defaults for which no market bought the capacity again. One row for each finding.
  - name: hold_zonal_missing_reading
    description: Zonal instructions without their meter reading. One row for each finding.
  - name: warn_zonal_left_out
    description: Bids under 1 MW, and misconduct after the day's first. One row for each finding.
