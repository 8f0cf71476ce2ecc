models:
  - name: int_zonal_bids
    description: The bids in force. One row for each bid.
  - name: int_zonal_same_hours
    description: The hour whose share an hour borrows. One row for each hour.
  - name: int_zonal_loads
    description: Load, exports and renewables. One row for each position in the log, hour and QSE.
  - name: int_zonal_shares
    description: HLRS, ASLRS and ASERS, also of earlier days. One row for each position in the log, hour, share and QSE.
  - name: int_zonal_obligation_shares
    description: The shares behind obligations. One row for each hour, share and QSE.
  - name: int_zonal_notices
    description: xxOBLDA. One row for each hour, service and QSE.
  - name: int_zonal_other_days
    description: Values in force on the days around. One row for each key of a determinant.
  - name: int_zonal_auction_needs
    description: What each auction must buy. One row for each hour and service.
  - name: int_zonal_auction
    description: What bids win. One row for each bid.
  - name: int_zonal_auction_results
    description: Marginal prices, shortfalls and DPxx. One row for each hour and service.
  - name: int_zonal_cleared_prices
    description: MCPCxx from the auction. One row for each hour and service.
  - name: int_zonal_capacity_prices
    description: The prices that capacity is paid. One row for each hour and service.
  - name: int_zonal_capacity
    description: CDxx, PCxx and PCIESxx. One row for each hour, service and QSE.
  - name: int_zonal_capacity_allocations
    description: COBxx, NTOxx, xxP and LAxx. One row for each hour, service and QSE.
  - name: int_zonal_replacement_prices
    description: MCPCRP and NEXTRP. One row for each hour and zone.
  - name: int_zonal_replacement
    description: PCRP and USRP. One row for each hour, QSE and zone.
  - name: int_zonal_local_replacement
    description: LPCRP and CSCRP. One row for each hour and QSE.
  - name: int_zonal_energy_prices
    description: MCPE. One row for each interval and zone.
  - name: int_zonal_imbalances
    description: RI and LI. One row for each interval, QSE and zone.
  - name: int_zonal_regulation
    description: UF. One row for each interval.
  - name: int_zonal_deviations
    description: TUD, ZUD and URC. One row for each interval, QSE and zone.
  - name: int_zonal_instructions
    description: DQ with short instructions extended. One row for each interval and QSE.
  - name: int_zonal_baselines
    description: AIML. One row for each day and QSE.
  - name: int_zonal_balancing_load
    description: BUL and PCBUL. One row for each interval and QSE.
  - name: int_zonal_oom_factors
    description: PFOOMRP. One row for each day, QSE and resource.
  - name: int_zonal_oom_capacity
    description: PCOOMRP. One row for each hour, QSE, resource and zone.
  - name: int_zonal_oom_energy
    description: PEOOMUP and PEOOMDN. One row for each interval, QSE, resource and zone.
  - name: int_zonal_contracts
    description: The terms of contracts. One row for each day, QSE and resource.
  - name: int_zonal_availability
    description: RMREAF, SCEAF and BSEAF. One row for each hour, QSE, resource and contract.
  - name: int_zonal_standby
    description: BILLCAP, SBRMR, SSB and PCBS. One row for each hour, QSE, resource and contract.
  - name: int_zonal_must_run_energy
    description: ERMR and ERRMR. One row for each interval, QSE, resource and zone.
  - name: int_zonal_fees
    description: SURMR, UMRMR, RUNFEE, SCURMR and VARPAY. One row for each hour or interval, QSE and resource.
  - name: int_zonal_payments
    description: The zonal charges that do not go by load. One row for each charge.
  - name: int_zonal_pool_costs
    description: What load pays for. One row for each hour or interval, and allocating charge.
  - name: int_zonal_load_allocations
    description: UCRP, LABUL, LAOOMRP, ELAOOM, LARMR, SCLA, LABS and LAVSS. One row for each charge.
  - name: int_zonal_charges
    description: All zonal charges. One row for each charge.
  - name: int_zonal_determinants
    description: All zonal determinants. One row for each value.
  - name: int_zonal_borrowings
    description: What a day wants of earlier days, and whether it has it. One row for each day, earlier day and need.
