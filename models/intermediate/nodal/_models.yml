models:
  - name: int_nodal_positions
    description: Quantities and supply responsibility. One row for each hour, service and QSE.
  - name: int_nodal_reconfigurations
    description: RxxFQ and RxxFQAMT. One row for each hour, service, QSE and market.
  - name: int_nodal_counted_telemetry
    description: Telemetry, and TELRRSRC, TELECRRC and TELNSRC. One row for each hour, service, QSE and resource.
  - name: int_nodal_telemetered_failures
    description: TxxFQ. One row for each hour, service and QSE.
  - name: int_nodal_imbalance_prices
    description: AVGRTASIP. One row for each hour.
  - name: int_nodal_failures
    description: xxFQAMT and xxINFQAMT. One row for each hour, service and QSE.
  - name: int_nodal_totals
    description: xxCOSTTOT and the pool. One row for each hour and service.
  - name: int_nodal_allocation_prices
    description: xxQTOT and xxPR. One row for each hour and service.
  - name: int_nodal_allocations
    description: xxONET or xxO, xxQ and RTxxAMT. One row for each hour, service and QSE.
  - name: int_nodal_charges
    description: The real-time charges before co-optimization. One row for each charge.
  - name: int_nodal_determinants
    description: The private determinants before co-optimization. One row for each value.
  - name: int_nodal_public_totals
    description: The public determinants before co-optimization. One row for each value.
