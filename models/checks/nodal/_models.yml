models:
  - name: hold_unpriced_failure
    description: Failures without a price. One row for each finding.
  - name: warn_nodal_cost_unallocated
    description: Costs over a quantity of zero. One row for each finding.
  - name: warn_nodal_missing_totals
    description: Adjustments that lack ERCOT's totals. One row for each finding.
  - name: warn_reconfiguration_over_offer
    description: Reconfigurations above the offer. One row for each finding.
  - name: warn_no_telemetry
    description: Responsibilities without telemetry. One row for each finding.
  - name: invariant_nodal_cost_is_allocated
    description: Allocated costs that miss the total. One row for each finding.
