models:
  - name: hold_no_rulebook
    description: Days outside every rulebook. One row for each finding.
  - name: hold_service_not_in_rulebook
    description: Quantities of a service that the rulebook lacks. One row for each finding.
  - name: hold_unlisted_charge
    description: Charges that the seed charge_types lacks, or has in an unknown group. One row for each finding.
  - name: hold_unpriced_award
    description: Awards without a price. One row for each finding.
  - name: hold_loaded_shares
    description: Loaded shares that do not sum to 1. One row for each finding.
  - name: hold_one_qse
    description: Markets of one QSE. One row for each finding.
  - name: hold_resource_twice
    description: Resources with awards under two QSEs. One row for each finding.
  - name: hold_load_twice
    description: Load that stands both whole and by zone. One row for each finding.
  - name: check_shares_present
    description: Amounts to allocate without shares. One row for each finding.
  - name: warn_late_share
    description: QSEs whose share is late. One row for each finding.
  - name: warn_unknown_qse
    description: Resources without a QSE. One row for each finding.
  - name: warn_unused_quantity
    description: Quantities that the rulebook does not use. One row for each finding.
  - name: warn_unbalanced_trades
    description: Trades whose sales and purchases differ. One row for each finding.
  - name: warn_total_differs
    description: Loaded totals that differ from computed ones. One row for each finding.
  - name: warn_day_ahead
    description: Day-ahead payments that are not recovered. One row for each finding.
  - name: warn_no_day_ahead_price
    description: Day-ahead charges that lack DAxxPR. One row for each finding.
  - name: warn_award_without_run
    description: SCED awards without a run. One row for each finding.
  - name: invariant_shares_sum_to_one
    description: Computed shares that do not sum to 1. One row for each finding.
  - name: invariant_payments_equal_price_times_quantity
    description: Payments that are not price times quantity. One row for each finding.
  - name: invariant_keys_are_unique
    description: Values and charges that stand twice. One row for each finding.
  - name: invariant_nothing_staged_is_lost
    description: Staged values that reach no formula. One row for each finding.
  - name: hold_out_of_range
    description: Values outside the catalogue's range. One row for each finding.
  - name: hold_too_large
    description: Amounts, prices and quantities of a trillion or more. One row for each finding.
  - name: hold_half_written
    description: Loads whose rows do not match their coverage. One row for each finding.
  - name: invariant_charges_net_to_zero
    description: Services and zonal pools whose charges do not net to zero. One row for each finding.
  - name: warn_report_cut_short
    description: Resources that a report lists for only a part of the day. One row for each finding.
