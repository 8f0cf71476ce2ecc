models:
  - name: int_values
    description: What the formulas read, loaded or averaged. One row for each key of a determinant.
  - name: int_inventory
    description: What each day has. One row for each day, determinant, QSE and shape of key.
  - name: int_prices
    description: MCPCxx. One row for each hour, service and market.
  - name: int_shares
    description: HLRS and LRS. One row for each hour or interval, and QSE.
  - name: int_share_totals
    description: The sums of shares. One row for each hour or interval.
  - name: int_late_shares
    description: Shares that one QSE's view still waits for. One row for each day, share and QSE.
  - name: int_share_needs
    description: Where there is an amount to allocate. One row for each hour or interval.
  - name: int_awards
    description: PCxx and PCxxAMT, or RTPCxx and RTPCxxAMT. One row for each hour, service, QSE and market.
  - name: int_as_only_awards
    description: DAPCxxOAMT. One row for each hour, service and QSE.
  - name: int_day_ahead_prices
    description: DAxxQTOT and DAxxPR. One row for each hour and service.
  - name: int_day_ahead_charges
    description: DAxxQ and DAxxAMT. One row for each hour, service and QSE.
  - name: int_common_charges
    description: DAPCxxOAMT. One row for each charge.
  - name: int_listed_charges
    description: The charges that no wide row holds. One row for each charge.
  - name: int_common_totals
    description: The totals of every rulebook. One row for each value.
  - name: int_charges
    description: All charges of the attempt. One row for each charge.
  - name: int_totals
    description: All public determinants of the attempt. One row for each value.
  - name: int_determinants
    description: The computed determinants that no wide row holds. One row for each value.
  - name: int_allocations
    description: Obligations, prices and allocations of every rulebook. One row for each hour, service and QSE.
  - name: int_charge_sums
    description: Charges summed over QSEs. One row for each hour or interval, and charge type.
  - name: int_daily_charges
    description: Charges summed over hours. One row for each day and each other key of a charge.
  - name: int_resource_payments
    description: What resources earn. One row for each hour, service, resource and market.
